package plot

import "math"

// Scale maps a range of values onto a range of places.
type Scale struct{ low, high, from, to float64 }

// ScaleOf returns the Scale that takes the least of the values to from, and the greatest to to.
func ScaleOf(values []float64, from, to float64) Scale {
	s := Scale{math.Inf(1), math.Inf(-1), from, to}
	for _, v := range values {
		if v < s.low {
			s.low = v
		}
		if v > s.high {
			s.high = v
		}
	}
	return s
}

// At returns the place of a value.
func (s Scale) At(value float64) float64 {
	share := (value/2 - s.low/2) / (s.high/2 - s.low/2) // halved, so as not to overflow
	if math.IsNaN(share) {
		share = 0.5
	}
	return s.from + max(0, min(share, 1))*(s.to-s.from)
}

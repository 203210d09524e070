package plot

import (
	"math"
	"slices"
	"strconv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/number"
)

// Scale maps values to heights on a plot that includes 0. If it is logarithmic, it is still
// linear between −unit and unit, so that zeros and negative values have a place.
type Scale struct {
	Heights Range
	unit    float64 // a power of ten; 0 on a linear scale
}

// NewScale fits a scale to a sample of the values, which must include their extremes. It is
// logarithmic if a linear one would flatten a quarter of those that are not 0.
func NewScale(sample []float64) Scale {
	const flattened, mostDecades = 100, 9
	var sizes []float64
	for _, x := range sample {
		if x != 0 {
			sizes = append(sizes, math.Abs(Plottable(x)))
		}
	}
	slices.Sort(sizes)
	var s Scale
	if last := len(sizes) - 1; last > 0 && sizes[last] > flattened*sizes[last/4] {
		decade := max(math.Log10(sizes[last/20]), math.Log10(sizes[last])-mostDecades, -300)
		s.unit = math.Pow10(int(math.Floor(decade)))
	}
	return s.fitted(sample)
}

// LinearScale is [NewScale] for values that must keep their shape.
func LinearScale(sample []float64) Scale { return Scale{}.fitted(sample) }

func (s Scale) fitted(sample []float64) Scale {
	for _, x := range sample {
		s.Heights = s.Heights.With(s.Height(x))
	}
	if s.Heights.Width() < 1/hugest {
		s.Heights = Range{0, 1}
	}
	return s
}

// IsLog reports whether the scale is logarithmic.
func (s Scale) IsLog() bool { return s.unit > 0 }

// Height returns the height of a value.
func (s Scale) Height(x float64) float64 {
	x = Plottable(x)
	switch {
	case !s.IsLog():
		return x
	case math.Abs(x) < s.unit:
		return x / s.unit
	}
	return math.Copysign(1+math.Log10(math.Abs(x)/s.unit), x)
}

// Ticks returns round values at their heights, for a plot of so many rows. 0 comes first.
func (s Scale) Ticks(rows int) []Tick {
	ticks := []Tick{{0, "0"}}
	if !s.IsLog() {
		return append(ticks, s.Heights.Ticks(max(min(rows, rows/3+3), 3))...)
	}
	rowsApart := 1 + min(rows/10, 1)
	stride := int(math.Ceil(s.Heights.Width() * float64(rowsApart) / float64(max(rows, 1))))
	lowest := int(math.Round(math.Log10(s.unit)))
	for height := int(max(s.Heights.High, -s.Heights.Low)); height > 0; height -= stride {
		power, err := algo.ParseNumber("1e" + strconv.Itoa(lowest+height-1))
		if err != nil {
			continue // beyond what a number can hold, so beyond every value
		}
		for _, tick := range []Tick{{float64(height), number.Tick(power)}, {-float64(height), number.Tick(power.Neg())}} {
			if s.Heights.Holds(tick.At) {
				ticks = append(ticks, tick)
			}
		}
	}
	return ticks
}

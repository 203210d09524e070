package plot

import (
	"math"
	"slices"
	"strconv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/number"
)

// Gauge maps values to heights on a plot that includes 0. If it is logarithmic, it is still
// linear between −unit and unit, so that zeros and negative values have a place.
type Gauge struct {
	Heights Range
	unit    float64 // a power of ten; 0 on a linear gauge
}

// NewGauge fits a gauge to a sample of the values, which must include their extremes. It is
// logarithmic if a linear one would flatten a quarter of those that are not 0.
func NewGauge(sample []float64) Gauge {
	const flattened, mostDecades = 100, 9
	var sizes []float64
	for _, x := range sample {
		if x != 0 {
			sizes = append(sizes, math.Abs(Plottable(x)))
		}
	}
	slices.Sort(sizes)
	var g Gauge
	if last := len(sizes) - 1; last > 0 && sizes[last] > flattened*sizes[last/4] {
		decade := max(math.Log10(sizes[last/20]), math.Log10(sizes[last])-mostDecades, -300)
		g.unit = math.Pow10(int(math.Floor(decade)))
	}
	return g.fitted(sample)
}

// LinearGauge is [NewGauge] for values that must keep their shape.
func LinearGauge(sample []float64) Gauge { return Gauge{}.fitted(sample) }

func (g Gauge) fitted(sample []float64) Gauge {
	for _, x := range sample {
		g.Heights = g.Heights.With(g.Height(x))
	}
	if g.Heights.Width() < 1/hugest {
		g.Heights = Range{0, 1}
	}
	return g
}

// IsLog reports whether the gauge is logarithmic.
func (g Gauge) IsLog() bool { return g.unit > 0 }

// Height returns the height of a value.
func (g Gauge) Height(x float64) float64 {
	x = Plottable(x)
	switch {
	case !g.IsLog():
		return x
	case math.Abs(x) < g.unit:
		return x / g.unit
	}
	return math.Copysign(1+math.Log10(math.Abs(x)/g.unit), x)
}

// Ticks returns round values at their heights, for a plot of so many rows. 0 comes first.
func (g Gauge) Ticks(rows int) []Tick {
	ticks := []Tick{{0, "0"}}
	if !g.IsLog() {
		return append(ticks, g.Heights.Ticks(max(min(rows, rows/3+3), 3))...)
	}
	rowsApart := 1 + min(rows/10, 1)
	stride := int(math.Ceil(g.Heights.Width() * float64(rowsApart) / float64(max(rows, 1))))
	lowest := int(math.Round(math.Log10(g.unit)))
	for height := int(max(g.Heights.High, -g.Heights.Low)); height > 0; height -= stride {
		power, err := algo.ParseNumber("1e" + strconv.Itoa(lowest+height-1))
		if err != nil {
			continue // beyond what a number can hold, so beyond every value
		}
		for _, tick := range []Tick{{float64(height), number.Tick(power)}, {-float64(height), number.Tick(power.Neg())}} {
			if g.Heights.Holds(tick.At) {
				ticks = append(ticks, tick)
			}
		}
	}
	return ticks
}

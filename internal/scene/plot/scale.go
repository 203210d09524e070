package plot

import (
	"math"
	"slices"
	"sort"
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

// ScaleOfF is [NewScale] for the costs or the slopes of f. With few points it is linear: a
// logarithm would hide that f is convex, which a small instance is there to show.
func ScaleOfF(f algo.Curve, sample []float64) Scale {
	const fewPoints = 40
	if len(f) <= fewPoints {
		return Scale{}.fitted(sample)
	}
	return NewScale(sample)
}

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

// Bend returns the size at which the eye sees f turn upwards, in O(len(f)): where its slope passes
// the average, or an earlier cliff in the slopes, if their scale is logarithmic. f must have two points.
func Bend(f algo.Curve) float64 {
	const cliffDecades, cliffShare = 1.5, 20 // a cliff rises so far within a twentieth of the points
	slopes := make([]float64, len(f)-1)
	for i := range slopes {
		slopes[i] = f[i+1].Slope.Float64()
	}
	end := f[len(f)-1]
	average := sort.Search(len(slopes), func(i int) bool { return f[i+1].Slope.Mul(end.K).Cmp(end.Cost) > 0 })

	scale, half := ScaleOfF(f, slopes), len(slopes)/cliffShare/2
	bend, steepest := average, cliffDecades
	for i := half; scale.IsLog() && i < min(average, len(slopes)-half); i++ {
		if rise := scale.Height(slopes[i+half]) - scale.Height(slopes[i-half]); rise > steepest {
			bend, steepest = i, rise
		}
	}
	return f[bend].K.Float64()
}

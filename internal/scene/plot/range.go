// Package plot is the geometry that the viewer and the exports share.
package plot

import (
	"math"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/number"
)

// Range is a stretch of an axis.
type Range struct{ Low, High float64 }

// hugest leaves room to subtract any two values of a plot.
const hugest = 1e300

// Plottable brings a value within what a [Range] can hold.
func Plottable(x float64) float64 { return max(-hugest, min(x, hugest)) }

// RangeOf returns the least range that holds the values. That of none is empty.
func RangeOf(values ...float64) Range {
	r := Range{math.Inf(1), math.Inf(-1)}
	for _, x := range values {
		r = r.With(x)
	}
	return r
}

// IsEmpty reports whether the range holds no value.
func (r Range) IsEmpty() bool { return r.Low > r.High }

// With returns the range extended to x.
func (r Range) With(x float64) Range { return Range{min(r.Low, x), max(r.High, x)} }

// Holds reports whether x is in the range.
func (r Range) Holds(x float64) bool { return r.Low <= x && x <= r.High }

// Width returns the length of the range.
func (r Range) Width() float64 { return r.High - r.Low }

// Share returns how far along the range x is, from 0 to 1 if it is inside.
func (r Range) Share(x float64) float64 { return (x - r.Low) / r.Width() }

// At is the inverse of [Range.Share].
func (r Range) At(share float64) float64 { return r.Low + share*r.Width() }

// Onto returns the place of x when the range is laid from one place to another. It is never
// beyond them, and it is their middle if the range is a single value.
func (r Range) Onto(x, from, to float64) float64 {
	share := (x/2 - r.Low/2) / (r.High/2 - r.Low/2) // halved, so as not to overflow
	if math.IsNaN(share) {
		share = 0.5
	}
	return from + max(0, min(share, 1))*(to-from)
}

// Opened returns the range, widened if floating point could not divide it up.
func (r Range) Opened() Range {
	least := max(max(-r.Low, r.High)*1e-12, 1/hugest)
	switch {
	case r.IsEmpty():
		return Range{0, 1}
	case r.Width() == 0:
		least = max(least, 1)
	case r.Width() >= least:
		return r
	}
	return Range{r.Low - least, r.High + least}
}

// Tick is a labelled place on an axis.
type Tick struct {
	At   float64
	Text string
}

// Ticks returns round values in an opened range, with up to so many gaps between them.
// Each text is exactly its value.
func (r Range) Ticks(gaps int) (ticks []Tick) {
	step := algo.NumberOf(roundAbove(r.Width()/float64(max(gaps, 1)), 1, 2, 5)).Round(1)
	size := step.Float64()
	first := math.Ceil(r.Low / size)
	for i := range gaps + 1 {
		if value := step.Mul(algo.NumberOf(first + float64(i))); value.Float64() <= r.High {
			ticks = append(ticks, Tick{value.Float64(), number.Tick(value)})
		}
	}
	return ticks
}

// roundAbove returns the least number from x upwards that is one of the increasing
// leading figures times a power of ten.
func roundAbove(x float64, figures ...float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(x)))
	for _, figure := range figures {
		if figure*power >= x {
			return figure * power
		}
	}
	return 10 * power
}

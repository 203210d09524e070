package plot

import (
	"math"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
)

// Axis is the vertical axis of a plot of walks. Its range is that of their final
// shapes, so that a plot does not move as it fills. Its marks are lengths that are
// known by now, so that it gives no answer away. The zero Axis covers nothing.
type Axis struct {
	all, known extremes
}

// extremes are the least and the greatest of some lengths.
type extremes struct {
	least, greatest algo.Number
	low, high       float64
	isSet           bool
}

func (e *extremes) add(length algo.Number, height float64) {
	if !e.isSet || height < e.low {
		e.least, e.low = length, height
	}
	if !e.isSet || height > e.high {
		e.greatest, e.high = length, height
	}
	e.isSet = true
}

// Cover extends the axis to vertex k of a walk.
func (a *Axis) Cover(w *scene.Walk, k int) {
	length := w.Length(k)
	height := length.Float64()
	if math.IsInf(height, 0) || math.IsNaN(height) {
		return
	}
	a.all.add(length, height)
	if k < w.Known {
		a.known.add(length, height)
	}
}

// Width returns the distance from the least length to the greatest.
func (a Axis) Width() float64 { return Plottable(a.all.high) - Plottable(a.all.low) }

// Onto is [Range.Onto] for the lengths that the axis covers.
func (a Axis) Onto(length, bottom, top float64) float64 {
	return Range{a.all.low, a.all.high}.Onto(length, bottom, top)
}

// Ends returns the least and the greatest length that will ever be marked.
func (a Axis) Ends() (least, greatest algo.Number) { return a.all.least, a.all.greatest }

// Marks returns the lengths to write on the axis, the most useful first: the
// least, the greatest, and zero if it lies between them.
func (a Axis) Marks() []algo.Number {
	switch known := a.known; {
	case !known.isSet:
		return nil
	case known.low < 0 && 0 < known.high:
		return []algo.Number{known.least, known.greatest, {}}
	default:
		return []algo.Number{known.least, known.greatest}
	}
}

package explain

import (
	"math"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
)

// spread is where an instance's vertices lie on one axis: measurements at their values,
// and the rows and columns of a matrix evenly from 0 to 1. Places need not ascend along a
// side. Stand-ins are left out.
type spread struct {
	places, masses [2][]float64
	countsUnits    bool
	all            plot.Range
	bulk           plot.Range // all but the outliers
	grain          float64    // a round number that divides the places, or 0
}

// newSpread takes O(n + m): it finds the outliers and the grain from a sample.
func newSpread(in *algo.Instance, countsUnits bool) *spread {
	const sampleSize, tailShare = 2000, 20
	sp := &spread{all: plot.EmptyRange(), countsUnits: countsUnits}
	n, m := in.Size()
	sp.add(in, 0, n, in.Source)
	sp.add(in, 1, m, in.Target)

	core := plot.EmptyRange()
	var samples []float64
	for _, places := range sp.places {
		var sample []float64
		for i := 0; i < len(places); i += len(places)/sampleSize + 1 {
			sample = append(sample, places[i])
		}
		slices.Sort(sample)
		tail := len(sample) / tailShare
		core = core.With(sample[tail]).With(sample[len(sample)-1-tail])
		samples = append(samples, sample...)
	}
	// An outlier is further from the core than the core is wide.
	fence := plot.Range{Low: core.Low - core.Width(), High: core.High + core.Width()}
	sp.bulk = core
	for _, place := range slices.Concat(sp.places[:]...) {
		if fence.Holds(place) || core.Width() == 0 {
			sp.bulk = sp.bulk.With(place)
		}
	}
	sp.bulk = sp.bulk.Opened()
	sp.grain = grainOf(samples, sp.bulk.Width())
	return sp
}

func (sp *spread) add(in *algo.Instance, side, count int, vertex func(int) algo.Vertex) {
	for i := range count {
		v := vertex(i)
		if v.StandIn {
			continue
		}
		place := plot.Plottable(v.Value.Float64())
		if in.IsMatrix() {
			place = (float64(i) + 0.5) / float64(count)
		}
		sp.all = sp.all.With(place)
		sp.places[side] = append(sp.places[side], place)
		mass := 1.0
		if sp.countsUnits {
			mass = plot.Plottable(v.Amount.Float64())
		}
		sp.masses[side] = append(sp.masses[side], mass)
	}
}

// grainOf returns the largest round number that divides all the values, or 0 if that is
// too small to see on an axis of the given width.
func grainOf(values []float64, width float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(width)))
	for range 6 {
		for _, figure := range []float64{5, 2.5, 2, 1} {
			grain := figure * power
			if !slices.ContainsFunc(values, func(x float64) bool { return !divides(grain, x) }) {
				return grain
			}
		}
		power /= 10
	}
	return 0
}

func divides(grain, x float64) bool { return math.Abs(x/grain-math.Round(x/grain)) < 1e-6 }

// Place returns where a vertex lies on the overview's axis. A stand-in lies on its neighbour.
func (n *Narrator) Place(ref scene.Ref) float64 {
	places := n.spread().places[ref.Side()]
	return places[min(ref.I, len(places)-1)]
}

// Nearest returns the vertex nearest to a place on the axis, in O(n + m). In a matrix it is a column.
func (n *Narrator) Nearest(place float64) (nearest scene.Ref) {
	least := math.Inf(1)
	for side, places := range n.spread().places {
		if side == 0 && n.Graph.IsMatrix() {
			continue
		}
		for i, other := range places {
			if distance := math.Abs(other - place); distance < least {
				nearest, least = scene.Ref{Kind: scene.Sides[side], I: i}, distance
			}
		}
	}
	return nearest
}

// WholeAxis returns the range of the overview before any zoom.
func (n *Narrator) WholeAxis() plot.Range {
	if n.Graph.IsMatrix() {
		return plot.Range{Low: 0, High: 1}
	}
	return n.spread().bulk
}

// AxisTicks labels a range of measurements in the user's units. Values that were typed
// as times have no round numbers, so there the ticks are vertices.
func (n *Narrator) AxisTicks(r plot.Range, gaps int) []plot.Tick {
	ticks := r.Ticks(gaps)
	if n.Graph.Problem().SourceTexts == nil {
		return ticks
	}
	for i, tick := range ticks {
		ref := n.Nearest(tick.At)
		ticks[i] = plot.Tick{At: n.Place(ref), Text: n.Measurement(ref)}
	}
	return ticks
}

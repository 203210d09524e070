package plot

import (
	"math"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
)

// Spread lays the vertices out in O(n + m): it finds the outliers and the grain from a sample.
func Spread(g *scene.Graph) *scene.Places {
	const sampleSize, tailShare = 2000, 20
	sp := &scene.Places{}
	n, m := g.Size()
	sp.At[0], sp.Masses[0] = spreadSide(g, n, g.Source)
	sp.At[1], sp.Masses[1] = spreadSide(g, m, g.Target)

	core := RangeOf()
	var samples []float64
	for _, places := range sp.At {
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
	fence := Range{Low: core.Low - core.Width(), High: core.High + core.Width()}
	all, bulk := RangeOf(), core
	for _, place := range slices.Concat(sp.At[:]...) {
		all = all.With(place)
		if fence.Holds(place) || core.Width() == 0 {
			bulk = bulk.With(place)
		}
	}
	bulk = bulk.Opened()
	sp.Low, sp.High, sp.Width = bulk.Low, bulk.High, all.Width()
	sp.Grain = grainOf(samples, bulk.Width())
	return sp
}

func spreadSide(g *scene.Graph, count int, vertex func(int) algo.Vertex) (places, masses []float64) {
	for i := range count {
		v := vertex(i)
		if v.StandIn {
			continue
		}
		place := Plottable(v.Value.Float64())
		if g.IsMatrix() {
			place = (float64(i) + 0.5) / float64(count)
		}
		mass := 1.0
		if g.CountsUnits() {
			mass = Plottable(v.Amount.Float64())
		}
		places, masses = append(places, place), append(masses, mass)
	}
	return places, masses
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
func Place(s *scene.Scene, ref scene.Ref) float64 {
	places := s.Places().At[ref.Side()]
	return places[min(ref.I, len(places)-1)]
}

// Nearest returns the vertex nearest to a place on the axis, in O(n + m). In a matrix it is a column.
func Nearest(s *scene.Scene, place float64) (nearest scene.Ref) {
	least := math.Inf(1)
	for side, places := range s.Places().At {
		if side == 0 && s.IsMatrix() {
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
func WholeAxis(s *scene.Scene) Range {
	if s.IsMatrix() {
		return Range{Low: 0, High: 1}
	}
	return Range{Low: s.Places().Low, High: s.Places().High}
}

// AxisTicks labels a range of measurements in the user's units. Values that were typed
// as times have no round numbers, so there the ticks are vertices.
func AxisTicks(s *scene.Scene, r Range, gaps int) []Tick {
	ticks := r.Ticks(gaps)
	if s.Problem().SourceTexts == nil {
		return ticks
	}
	for i, tick := range ticks {
		ref := Nearest(s, tick.At)
		ticks[i] = Tick{At: Place(s, ref), Text: s.Measurement(ref)}
	}
	return ticks
}

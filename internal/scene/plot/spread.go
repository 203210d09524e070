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

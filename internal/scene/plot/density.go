package plot

import (
	"math"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
)

// Mass is how much of a side lies somewhere, and how much of that is matched.
// A vertex counts as its amount; under a ratio, it counts once.
type Mass struct{ Matched, All float64 }

// Density is both sides of a scene of measurements, in equal bins along one axis.
type Density struct {
	Axis    Range // from the first bin's edge to the last one's
	Bins    [2][]Mass
	Tallest float64 // of the bins

	// Below and Above are what lies off the axis: the outliers, or all that the lens leaves out.
	Below, Above [2]Mass
}

// DensityOf sorts what the lens shows into at most so many bins, in O(n + m).
func DensityOf(s *scene.Scene, most int) *Density {
	sp := s.Places()
	d := &Density{}
	var count int
	d.Axis, count = bins(sp, InSight(s, centreOf(s)), most, Magnification(s.Lens))
	for side, places := range sp.At {
		d.Bins[side] = make([]Mass, count)
		for i, place := range places {
			d.massAt(side, place).All += sp.Masses[side][i]
		}
		for _, bin := range d.Bins[side] {
			d.Tallest = max(d.Tallest, bin.All)
		}
	}
	eachMatched(s, func(ends [2]int, masses [2]float64) {
		for side, i := range ends {
			d.massAt(side, sp.At[side][i]).Matched += masses[side]
		}
	})
	return d
}

func (d *Density) massAt(side int, place float64) *Mass {
	switch share := d.Axis.Share(place); {
	case share < 0:
		return &d.Below[side]
	case share > 1:
		return &d.Above[side]
	default:
		count := len(d.Bins[side])
		return &d.Bins[side][min(int(share*float64(count)), count-1)]
	}
}

// bins covers a range. Few vertices get few bins, or else each would be a spike. A bin
// is a whole number of grains, or else rounded measurements would make a comb.
func bins(sp *scene.Places, r Range, most int, magnified float64) (axis Range, count int) {
	vertices := float64(max(len(sp.At[0]), len(sp.At[1]))) / magnified
	count = max(min(most, max(int(2.2*math.Sqrt(vertices)), 16)), 1)
	if sp.Grain == 0 || r.Width()/sp.Grain > 1e9 {
		return r, count
	}
	first, last := math.Floor(r.Low/sp.Grain+1e-6), math.Ceil(r.High/sp.Grain-1e-6)
	grains := max(last-first+1, 1)
	each := math.Ceil(grains / float64(count))
	count = int(math.Ceil(grains / each))
	low := (first - 0.5) * sp.Grain
	return Range{Low: low, High: low + float64(count)*each*sp.Grain}.Opened(), count
}

// eachMatched visits the edges of the matching that join two of the user's vertices, with
// what each adds to the [Mass] of its ends.
func eachMatched(s *scene.Scene, visit func(ends [2]int, masses [2]float64)) {
	places, hasAmounts := s.Places().At, s.CountsUnits()
	lastSource := -1
	add := func(source, target int, amount algo.Number) {
		mass := 1.0
		if hasAmounts {
			mass = Plottable(amount.Float64())
		}
		if source < len(places[0]) && target < len(places[1]) {
			masses := [2]float64{mass, mass}
			if !hasAmounts && source == lastSource {
				masses[0] = 0 // under a ratio, a source counts once
			}
			visit([2]int{source, target}, masses)
			lastSource = source
		}
	}
	for i := range s.Matching {
		e := &s.Matching[i]
		add(e.Source, e.Target, e.Amount)
	}
	if len(s.Matching) > 0 {
		return
	}
	for _, l := range s.Links {
		if l.Role.InMatching() {
			add(l.Source, l.Target, l.Amount)
		}
	}
}

// Tallies says how much of each side is matched. width is enough for either at any step.
func Tallies(s *scene.Scene) (tallies [2]styled.Text, width int) {
	var matched [2]float64
	eachMatched(s, func(_ [2]int, masses [2]float64) {
		matched = [2]float64{matched[0] + masses[0], matched[1] + masses[1]}
	})
	for side, masses := range s.Places().Masses {
		var all float64
		for _, mass := range masses {
			all += mass
		}
		tallies[side] = s.Say("overview.tally", i18n.Args{"matched": number.Mass(matched[side]), "all": number.Mass(all)})
		full := s.Say("overview.tally", i18n.Args{"matched": number.Mass(all), "all": number.Mass(all)})
		width = max(width, full.Width(), tallies[side].Width())
	}
	return tallies, width
}

// Stretch returns the range of the axis that the step's path covers, which is empty if
// there is no path yet.
func Stretch(s *scene.Scene) Range {
	stretch := RangeOf()
	for _, l := range s.Focus {
		if l.Role != scene.Stays && l.Role != scene.Spare {
			stretch = stretch.With(Place(s, scene.SourceRef(l.Source))).With(Place(s, scene.TargetRef(l.Target)))
		}
	}
	return stretch
}

// Heat returns a function that grades the numbers of a grid from 0 to levels − 1. The
// grades are quantiles of a sample, so that all are used whatever the spread.
func Heat(g *scene.Graph, grid scene.Grid, levels int) func(i, j int) int {
	rows, columns := g.Size()
	var sample []float64
	for i := 0; i < rows; i += rows/16 + 1 {
		for j := 0; j < columns; j += columns/17 + 1 {
			sample = append(sample, grid.Value(i, j).Float64())
		}
	}
	slices.Sort(sample)
	bounds := make([]float64, levels-1)
	for i := range bounds {
		bounds[i] = sample[(i+1)*(len(sample)-1)/levels]
	}
	return func(i, j int) int {
		level, _ := slices.BinarySearch(bounds, grid.Value(i, j).Float64())
		return level
	}
}

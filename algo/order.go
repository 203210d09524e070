package algo

import (
	"cmp"
	"math"
	"slices"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/internal/text/phrase"
)

// orderMeasurements sorts both sides: a convex cost of the difference is then
// Monge. Its negation is Monge when the targets descend.
func (in *Instance) orderMeasurements() error {
	p := in.problem
	targetOrder := 1.0
	if p.Maximize {
		targetOrder = -1
	}
	sources, targets := sortedOrder(p.Sources, 1), sortedOrder(p.Targets, targetOrder)
	sourceStrata, targetStrata := numberStrata(p)
	sources, targets = groupedByStratum(sources, sourceStrata), groupedByStratum(targets, targetStrata)
	sorted := slices.IsSorted(sources) && slices.IsSorted(targets)
	in.sorted = sorted || !p.KeepOrder
	if !p.KeepOrder {
		in.sources.index, in.targets.index = sources, targets
		in.reordered = !sorted
	}
	in.sources.strata, in.targets.strata = pick(sourceStrata, in.sources.index), pick(targetStrata, in.targets.index)
	in.values = decimal.NewTable(
		pick(p.Sources, in.sources.index),
		pick(p.Targets, in.targets.index),
		[]float64{p.Offset},
	)
	in.offset = Number{in.values.At(offsetRow, 0)}
	in.power = cmp.Or(p.Power, 2)

	above := slices.Max(p.Targets) - slices.Min(p.Sources) - p.Offset
	below := slices.Max(p.Sources) - slices.Min(p.Targets) + p.Offset
	if math.Pow(max(above, below), in.power) > 1e300 {
		return phrase.Errorf("some weights would exceed 1e300; rescale the measurements or choose a lower power")
	}
	closedPair := in.findClosed()
	in.closes = closedPair != nil
	switch {
	case in.closes && (p.Maximize || !in.sorted):
		in.sortedByStratum = in.sorted && p.Caliper == nil
		in.violation, in.sorted = closedPair, false
	case !in.sorted:
		in.violation = in.findViolation()
	}
	return nil
}

// sortedOrder returns the stable order of values·direction.
func sortedOrder(values []float64, direction float64) []int {
	keys := make([]uint64, len(values))
	for i, x := range values {
		keys[i] = floatKey(x * direction)
	}
	return stableOrder(keys)
}

// orderMatrix runs the Monge test, and looks for a hidden order if that fails.
func (in *Instance) orderMatrix() {
	in.values = decimal.NewTable(openWeights(in.problem)...)
	in.violation = in.findForbidden()
	if in.violation != nil {
		return
	}
	in.problem.Listed, in.problem.TargetCount = nil, 0 // a list of every pair is a matrix
	in.violation = in.findViolation()
	if in.violation != nil && !in.problem.KeepOrder && !in.isPlainlyUnorderable() {
		in.tryHiddenOrder()
	}
}

package algo

import (
	"cmp"
	"math"
	"slices"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/internal/i18n/phrase"
)

// tryHiddenOrder looks for orders of the rows and columns that make the matrix
// Monge, and adopts them if the Monge test agrees. It takes O(nm), plus sorting.
//
// Call spread(r, s) the range of the values w(r,·) − w(s,·). In a Monge order
// all these differences rise together, so spreads add up along the rows like
// distances on a line. The row farthest from any row is thus an end of the
// line, and the distances from it give the order of the rows. The difference of
// the two ends then orders the columns. Lines that tie in either sort differ by
// a constant, so their order is free.
func (in *Instance) tryHiddenOrder() {
	n, m := in.Size()
	rows := orderBy(n, func(r int) Number { return in.spread(0, r) })
	end := rows[n-1]
	rows = orderBy(n, func(r int) Number { return in.spread(end, r) })
	if rows[0] > rows[n-1] { // both directions work; this one disturbs less
		far := rows[n-1]
		rows = orderBy(n, func(r int) Number { return in.spread(far, r) })
	}
	columns := orderBy(m, func(j int) Number { return in.Weight(rows[0], j).Sub(in.Weight(rows[n-1], j)) })

	candidate := *in
	candidate.sources.index, candidate.targets.index = rows, columns
	candidate.violation = candidate.findViolation()
	if candidate.violation == nil {
		candidate.reordered = true
		*in = candidate
	}
}

func (in *Instance) spread(r, s int) Number {
	lowest := in.Weight(r, 0).Sub(in.Weight(s, 0))
	highest := lowest
	for j := range in.targets.index {
		difference := in.Weight(r, j).Sub(in.Weight(s, j))
		lowest, highest = least(lowest, difference), greatest(highest, difference)
	}
	return highest.Sub(lowest)
}

// orderBy returns 0…n−1 in the stable order of their keys.
func orderBy(n int, key func(int) Number) []int {
	keys := make([]Number, n)
	for i := range keys {
		keys[i] = key(i)
	}
	order := identity(n)
	slices.SortStableFunc(order, func(a, b int) int { return keys[a].Cmp(keys[b]) })
	return order
}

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
	in.offset = Number{in.values.At(2, 0)}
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

func (in *Instance) orderMatrix() {
	in.values = decimal.NewTable(openWeights(in.problem)...)
	in.violation = in.findForbidden()
	if in.violation != nil {
		return
	}
	in.violation = in.findViolation()
	if in.violation != nil && !in.problem.KeepOrder && !in.isPlainlyUnorderable() {
		in.tryHiddenOrder()
	}
}

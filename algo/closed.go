package algo

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/monge/monge/algo/internal/fast"
)

// A caliper and strata close pairs. Measurements are ordered by stratum and then by
// value, so the targets that are open to a source form a window, and the windows move
// right as the sources do. With +∞ outside them the weights are still Monge.

// numberStrata gives each vertex the number of its stratum. Strata are numbered in the
// order in which they first appear, so a problem that is already grouped keeps its order.
func numberStrata(p Problem) (sources, targets []int32) {
	numbers := map[string]int32{}
	number := func(names []string) []int32 {
		var strata []int32
		for _, name := range names {
			stratum, isKnown := numbers[name]
			if !isKnown {
				stratum = int32(len(numbers))
				numbers[name] = stratum
			}
			strata = append(strata, stratum)
		}
		return strata
	}
	return number(p.SourceStrata), number(p.TargetStrata)
}

// groupedByStratum sorts an order again, by stratum. It is stable.
func groupedByStratum(order []int, strata []int32) []int {
	if strata == nil {
		return order
	}
	keys := make([]uint64, len(order))
	for at, index := range order {
		keys[at] = uint64(strata[index])
	}
	return pick(order, stableOrder(keys))
}

// beyond places target j against the window of source i: -1 before it, 0 in it and +1
// after it. It is for measurements, and exact.
func (in *Instance) beyond(i, j int) int {
	if in.sources.strata != nil && in.sources.strata[i] != in.targets.strata[j] {
		return cmp.Compare(in.targets.strata[j], in.sources.strata[i])
	}
	p := &in.problem
	if p.Caliper == nil {
		return 0
	}

	// Floating point decides, unless the pair is within its error of the caliper.
	source, target := in.values.Row(sourceRow)[i], in.values.Row(targetRow)[j]
	difference := target - source - p.Offset
	excess := math.Abs(difference) - *p.Caliper
	doubt := 1e-14 * (math.Abs(source) + math.Abs(target) + math.Abs(p.Offset) + *p.Caliper)
	switch {
	case excess < -doubt-math.SmallestNonzeroFloat64*8:
		return 0
	case excess > doubt+math.SmallestNonzeroFloat64*8:
		return cmp.Compare(difference, 0)
	}
	exact := in.difference(i, j)
	if exact.Abs().Cmp(NumberOf(*p.Caliper)) <= 0 {
		return 0
	}
	return exact.Sign()
}

// findClosed returns some closed pair of measurements, or nil, in O(n + m). It is enough
// to try the vertices outside the first stratum, and the two pairs of extreme values.
func (in *Instance) findClosed() *Violation {
	n, m := in.Size()
	var pairs [][2]int
	if in.sources.strata != nil {
		isOther := func(stratum int32) bool { return stratum != in.sources.strata[0] }
		source := max(slices.IndexFunc(in.sources.strata, isOther), 0)
		target := max(slices.IndexFunc(in.targets.strata, isOther), 0)
		pairs = [][2]int{{0, target}, {source, 0}}
	}
	if in.problem.Caliper != nil {
		sources, targets := in.values.Row(sourceRow)[:n], in.values.Row(targetRow)[:m]
		pairs = append(pairs,
			[2]int{slices.Index(sources, slices.Min(sources)), slices.Index(targets, slices.Max(targets))},
			[2]int{slices.Index(sources, slices.Max(sources)), slices.Index(targets, slices.Min(targets))})
	}
	for _, pair := range pairs {
		if in.beyond(pair[0], pair[1]) != 0 {
			return forbidden(pair[0], pair[1])
		}
	}
	return nil
}

// hasWindows reports whether some pairs are closed, and the weights are Monge all the same.
func (in *Instance) hasWindows() bool { return in.closes && in.violation == nil }

// largestWithinWindows returns the largest k that the open pairs allow, in O(n + m).
// It gives each source the first targets that it can still have.
func (in *Instance) largestWithinWindows() (total Number) {
	n, m := in.Size()
	var sent, taken Number // by source i, and by target j
	for i, j := 0, 0; i < n && j < m; {
		place := in.beyond(i, j)
		if place == 0 {
			amount := least(in.sources.amount(i).Sub(sent), in.targets.amount(j).Sub(taken))
			total, sent, taken = total.Add(amount), sent.Add(amount), taken.Add(amount)
		}
		if place < 0 || place == 0 && taken.Cmp(in.targets.amount(j)) == 0 {
			j, taken = j+1, Number{}
		} else {
			i, sent = i+1, Number{}
		}
	}
	return total
}

// largestOptimum returns an optimum of the largest size, from which Algorithm 2 starts
// where there are windows. The last rounds are left with its closest pairs, so it uses
// the kernel only if that can tell even those apart.
func (s *solver) largestOptimum() (Matching, error) {
	in := s.in
	if s.mayUseKernels() && fast.SuitsEveryRound(in.forKernel()) {
		found, err := s.solveByPrice(&in.largest)
		if !errors.Is(err, errUnsuited) {
			return found.pairs, err
		}
	}
	var log history
	var err error
	if in.HasAmounts() {
		log, err = s.general(nil)
	} else {
		log, err = s.grow(int(in.largest.Float64()))
	}
	if err != nil {
		return nil, err
	}
	return s.northWestCorner(in.usedBy(log.matching(log.rounds()))), nil
}

// openWeights returns a matrix with +∞ for its closed pairs.
func openWeights(p Problem) [][]float64 {
	if p.Caliper == nil && p.SourceStrata == nil {
		return p.Weights
	}
	weights := make([][]float64, len(p.Weights))
	for i, row := range p.Weights {
		weights[i] = slices.Clone(row)
		for j, w := range row {
			isTooFar := p.Caliper != nil && w > *p.Caliper
			if isTooFar || p.SourceStrata != nil && p.SourceStrata[i] != p.TargetStrata[p.targetOf(i, j)] {
				weights[i][j] = math.Inf(1)
			}
		}
	}
	return weights
}

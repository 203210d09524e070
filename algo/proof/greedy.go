package proof

import (
	"slices"

	"github.com/monge/monge/algo"
)

// Greedy takes the lightest free pair k times. It returns the matching that comes of breaking
// ties in order, and the cheapest that any way of breaking them gives. It reports false if greed
// runs out of pairs, or if there are too many ties to try them all.
// It moves one unit at a time, and lists a pair once for each. The instance must be small.
func Greedy(in *algo.Instance, k int) (first, best algo.Matching, found bool) {
	const mostTries = 20_000
	n, m := in.Size()
	var pairs []algo.Edge
	for cell := range n * m {
		if e := Edge(in, cell/m, cell%m); !e.Weight.IsInf() {
			pairs = append(pairs, e)
		}
	}
	slices.SortStableFunc(pairs, func(a, b algo.Edge) int { return a.Weight.Cmp(b.Weight) })

	tries := 0
	// Pairs of one weight are taken in the order of the list, so that each set of them is tried once.
	var take func(taken algo.Matching, free []algo.Edge, from int)
	take = func(taken algo.Matching, free []algo.Edge, from int) {
		if len(taken) == k {
			if !found {
				first, best, found = Sorted(taken), Sorted(taken), true
			} else if taken.Cost().Cmp(best.Cost()) < 0 {
				best = Sorted(taken)
			}
			return
		}
		for i := from; i < len(free) && free[i].Weight.Cmp(free[0].Weight) == 0 && tries < mostTries; i++ {
			tries++
			e := free[i]
			more := append(slices.Clip(taken), e)
			isSourceFull, isTargetFull := fills(in, more)
			clashes := func(other algo.Edge) bool {
				return isSourceFull && other.Source == e.Source || isTargetFull && other.Target == e.Target
			}
			passed := slices.DeleteFunc(slices.Clone(free[:i]), clashes)
			rest := slices.DeleteFunc(slices.Clone(free[i:]), clashes)
			take(more, append(passed, rest...), len(passed))
		}
	}
	take(nil, pairs, 0)
	return first, best, found && tries < mostTries
}

// fills reports whether the last of some single units leaves no room at its source, and at its target.
func fills(in *algo.Instance, units algo.Matching) (source, target bool) {
	last, fromSource, toTarget := units[len(units)-1], 0.0, 0.0
	for _, e := range units {
		if e.Source == last.Source {
			fromSource++
		}
		if e.Target == last.Target {
			toTarget++
		}
	}
	return fromSource+1 > in.Source(last.Source).Amount.Float64(), toTarget+1 > in.Target(last.Target).Amount.Float64()
}

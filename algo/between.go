package algo

import (
	"slices"
)

// Between returns the length of the shortest path that a round, counting from 1,
// could take between a source and a target. It is infinite if there is none.
func (r *Run) Between(round, source, target int) Number {
	n, m := r.graph.Size()
	work := r.Round(round)
	if work == nil || source < 0 || source >= n || target < 0 || target >= m {
		return infinity
	}
	w := &weightReader{in: r.graph}
	switch r.method {
	case General:
		net := r.history.(*replayLog).seek(round - 1).(*flowNetwork)
		return net.between(w, source, target)
	case Shrink:
		return least(work.P1.between(source, target), work.P2.between(source, target))
	}

	// Grow takes both vertices in, and pairs all in order again.
	l := nonCrossingOf(work.Before)
	i, hasSource := slices.BinarySearch(l.sources, source)
	j, hasTarget := slices.BinarySearch(l.targets, target)
	if hasSource || hasTarget {
		return infinity
	}
	l.sources = slices.Insert(l.sources, i, source)
	l.targets = slices.Insert(l.targets, j, target)
	return w.withWeights(l).Cost().Sub(work.Cost)
}

// between returns the length of the chain's shortest piece that frees source and target.
func (c *Chain) between(source, target int) Number {
	best, peak := infinity, infinity.Neg()
	for l, e := range c.Edges {
		if l > 0 && c.isCutAfter(l-1) {
			peak = infinity.Neg()
		}
		begins, ends := e.Source == source, e.Target == target
		if c.Via == ViaP2 {
			begins, ends = ends, begins
		}
		if begins {
			peak = greatest(peak, c.Begin(l))
		}
		if ends {
			best = least(best, c.End(l).Sub(peak))
		}
	}
	return best
}

// between searches as if source were the only free one.
func (net *flowNetwork) between(w *weightReader, source, target int) Number {
	if net.supply[source].Sign() == 0 || net.demand[target].Sign() == 0 {
		return infinity
	}
	alone := *net
	alone.supply = make([]Number, len(net.supply))
	alone.supply[source] = one
	t := newSearchTree(&alone, w, false)
	t.relax(source, Number{}, 1)
	t.growUntil(func(settled int) bool { return settled == target })
	return t.labels[target].Length
}

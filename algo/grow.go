package algo

import "slices"

// Gap holds the free vertices between two neighbouring edges of a non-crossing
// matching. Gap g comes before edge g; the last comes after every edge.
type Gap struct {
	Sources, Targets [2]int // half-open ranges

	// Best is the lightest edge inside. Its weight is infinite if either range
	// is empty.
	Best Edge

	// BySMAWK says that the gap was searched with SMAWK, and not read whole.
	BySMAWK bool
}

// grow is Algorithm 1 of the paper. With SMAWK in the gaps a round takes
// O(n + m), and the whole O(k(n + m)) where the paper has O(kn²).
func (s *solver) grow(k int) (history, error) {
	// Step 1: M is empty.
	var m Matching
	if len(s.follow) > 0 {
		m = s.withWeights(s.follow[len(s.follow)-1])
	}
	log := s.newLog(nonCrossingOf(m), true)

	// Step 2: stop when |M| = k.
	for len(m) < k {
		// Step 3: by Corollary 4, a shortest augmenting path is one free edge, or
		// lies in P1 or P2 but for its first and last edge.
		path := s.candidates(m).shortestAugmentingPath()

		// Step 4: by Lemma 1, M Δ P* is optimal with one edge more.
		m = path.applyTo(m)

		log.record(path.Source, path.Target, path.Length)
		if err := s.report(len(m), k); err != nil {
			return nil, err
		}
	}
	return log, nil
}

// candidates finds the best edge in each gap and the best path through each chain.
func (w *weightReader) candidates(m Matching) *Round {
	r := &Round{Before: m, Gaps: w.gaps(m)}
	if len(m) == 0 {
		return r
	}
	r.P1, r.P2 = w.unroll(m, ViaP1), w.unroll(m, ViaP2)
	for l, e := range m {
		before, after := r.Gaps[l], r.Gaps[l+1]
		source, target := [2]int{e.Source, e.Source + 1}, [2]int{e.Target, e.Target + 1}
		r.P1.Enter = append(r.P1.Enter, w.lightest(source, before.Targets))
		r.P1.Exit = append(r.P1.Exit, w.lightest(after.Sources, target))
		r.P2.Enter = append(r.P2.Enter, w.lightest(before.Sources, target))
		r.P2.Exit = append(r.P2.Exit, w.lightest(source, after.Targets))
	}
	r.P1.findShortest()
	r.P2.findShortest()
	return r
}

func (w *weightReader) gaps(m Matching) []Gap {
	gaps := make([]Gap, len(m)+1)
	last := &gaps[len(m)]
	last.Sources[1], last.Targets[1] = w.in.Size()
	for l, e := range m {
		gaps[l].Sources[1], gaps[l].Targets[1] = e.Source, e.Target
		gaps[l+1].Sources[0], gaps[l+1].Targets[0] = e.Source+1, e.Target+1
	}
	for g := range gaps {
		gaps[g].Best = w.lightest(gaps[g].Sources, gaps[g].Targets)
		gaps[g].BySMAWK = w.in.suitsSMAWK(gaps[g].Sources, gaps[g].Targets)
	}
	return gaps
}

// BestGap returns the first of the gaps with the lightest edge, in a round of
// Algorithm 1.
func (r *Round) BestGap() int {
	best := 0
	for g := range r.Gaps {
		if r.Gaps[g].Best.Weight.Cmp(r.Gaps[best].Best.Weight) < 0 {
			best = g
		}
	}
	return best
}

// shortestAugmentingPath breaks ties for a gap first, and then for P1.
func (r *Round) shortestAugmentingPath() Path {
	inGap := r.Gaps[r.BestGap()].Best
	if r.P1 != nil {
		if c := shorter(r.P1, r.P2); c.Length.Cmp(inGap.Weight) < 0 {
			return c.augmentingPath()
		}
	}
	return singleEdgePath(inGap)
}

func singleEdgePath(e Edge) Path {
	path := newPath(ViaGap, []Edge{e}, false)
	path.Source, path.Target = e.Source, e.Target
	return path
}

// augmentingPath returns the chain's choice with its two end edges.
func (c *Chain) augmentingPath() Path {
	enter, exit := c.Enter[c.First], c.Exit[c.Last]
	path := newPath(c.Via, slices.Concat([]Edge{enter}, c.segment(), []Edge{exit}), false)
	path.Source, path.Target = exit.Source, enter.Target
	if c.Via == ViaP2 {
		path.Source, path.Target = enter.Source, exit.Target
	}
	return path
}

// growRound rebuilds the round of Algorithm 1 that leads from before to after.
func (w *weightReader) growRound(before, after Matching) *Round {
	r := w.candidates(before)
	r.After = after
	sourceGap, targetGap, ok := extraVertices(after, before)
	switch {
	case !ok:
		r.Path = difference(before, after)
	case sourceGap == targetGap:
		r.Gaps[sourceGap].Best = after[sourceGap]
		r.Path = singleEdgePath(after[sourceGap])
	default:
		c, p, q := r.P1, targetGap, sourceGap-1
		if sourceGap < targetGap {
			c, p, q = r.P2, sourceGap, targetGap-1
		}
		c.Enter[p], c.Exit[q] = after[p], after[q+1]
		r.Path = c.adopt(p, q).augmentingPath()
	}
	return r
}

package algo

import "slices"

// shrink is Algorithm 2 of the paper. It takes O(n) a round, and so
// O((n − k)n) in all (Theorem 6).
func (s *solver) shrink(k int) (history, error) {
	// Step 1: M is an optimal assignment of the shorter side.
	m, err := s.fullAssignment()
	if err != nil {
		return nil, err
	}
	log := s.newLog(nonCrossingOf(m), false)

	// Step 2: stop when |M| = k.
	for len(m) > k {
		// Step 3: by Corollary 5, a shortest decreasing path lies in P1 or P2.
		path := shorter(s.chains(m)).decreasingPath()

		// Step 4: by Lemma 1, M Δ P* is optimal with one edge less.
		m = path.applyTo(m)

		log.record(path.Source, path.Target, path.Length)
		if err := s.report(len(log.moves), len(log.moves)+len(m)-k); err != nil {
			return nil, err
		}
	}
	return log, nil
}

// chains scans P1(m) and P2(m).
func (w *weightReader) chains(m Matching) (p1, p2 *Chain) {
	return w.unroll(m, ViaP1).findShortest(), w.unroll(m, ViaP2).findShortest()
}

// fullAssignment returns an optimal matching with min(n, m) edges. In a square
// instance that is the diagonal, the only one without crossings (Lemma 2).
func (s *solver) fullAssignment() (Matching, error) {
	if len(s.follow) > 0 {
		return s.withWeights(s.follow[len(s.follow)-1]), nil
	}
	if s.in.hasWindows() {
		return s.largestOptimum()
	}
	n, m := s.in.Size()
	if n == m {
		return s.withWeights(nonCrossing{identity(n), identity(n)}), nil
	}
	start, err := s.bandStart()
	return s.withWeights(start), err
}

// shrinkRound rebuilds the round of Algorithm 2 that leads from before to after.
func (w *weightReader) shrinkRound(before, after Matching) *Round {
	r := &Round{Before: before, After: after}
	r.P1, r.P2 = w.chains(before)
	heaviest := slices.MaxFunc(before, func(a, b Edge) int { return a.Weight.Cmp(b.Weight) })
	r.Heaviest = &heaviest

	p, q, ok := extraVertices(before, after)
	switch {
	case !ok:
		r.Path = difference(before, after)
	case p <= q:
		r.Path = r.P1.adopt(p, q).decreasingPath()
	default:
		r.Path = r.P2.adopt(q, p).decreasingPath()
	}
	return r
}

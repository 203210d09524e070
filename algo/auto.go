package algo

// Up to these sizes the rounds are quick, and Auto gives just the pairs that they end with.
const (
	mostForRounds            = 1000
	mostForRoundsWithAmounts = 100
)

// solveQuickly is Auto: it takes a shortcut to one k where there is one.
func (s *solver) solveQuickly(k *Number) (answer, error) {
	in := s.in
	n, m := in.Size()
	isSmall := max(n, m) <= mostForRoundsWithAmounts || max(n, m) <= mostForRounds && !in.HasAmounts()
	switch {
	case isSmall || in.IsMatrix() || !in.sorted:
		return s.solveByRounds(k)
	case in.problem.Maximize:
		return answer{method: Shrink, pairs: s.farthestFirst(*k)}, nil
	}
	pairs, ok, err := s.solveByPrice(*k)
	if ok || err != nil {
		return answer{method: Shrink, pairs: pairs}, err
	}

	// In exact arithmetic a round of either method costs much the same.
	shrinkRounds := float64(min(n, m)) - k.Float64()
	startRounds := float64(max(n, m) - min(n, m))
	growIsCheaper := k.Float64()*float64(n+m) < (shrinkRounds+startRounds)*float64(2*min(n, m))
	if !in.HasAmounts() && (growIsCheaper || in.hasWindows()) {
		s.options.Method = Grow
	}
	return s.solveByRounds(k)
}

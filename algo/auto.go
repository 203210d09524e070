package algo

// Up to so many vertices a side the rounds are quick. Auto then takes no shortcut, and
// so breaks ties as the viewer does.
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

	// The kernel cannot hold these numbers, so the rounds run in exact arithmetic. Take
	// the method that reads fewer weights; a rectangle's band counts as so many more rounds.
	shrinkRounds := float64(min(n, m)) - k.Float64()
	startRounds := float64(max(n, m) - min(n, m))
	growIsCheaper := k.Float64()*float64(n+m) < (shrinkRounds+startRounds)*float64(2*min(n, m))
	if !in.HasAmounts() && (growIsCheaper || in.hasWindows()) {
		s.options.Method = Grow
	}
	return s.solveByRounds(k)
}

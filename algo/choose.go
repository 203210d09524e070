package algo

import "github.com/monge/monge/algo/internal/fast"

// This file alone says which solver runs, once [Options.Resolve] has named the method.
// The first case that holds decides.

// errUnsuited is how a kernel says that its arithmetic cannot hold the numbers.
var errUnsuited = fast.ErrUnsuited

// chooseShortcut returns a way straight to one k, or nil if the rounds are to run.
func (s *solver) chooseShortcut(method Method) func(k *Number) (answer, error) {
	switch in := s.in; {
	case !s.mayBreakTiesOtherwise(method):
		return nil
	case method == General && in.IsMatrix():
		return s.solveByForest
	case s.takesFarthestFirst(method):
		return s.solveFarthestFirst
	case in.sorted:
		return s.solveByPrice
	}
	return nil
}

// chooseRounds returns the way to run a method round by round. A kernel makes the
// same choices as its reference, except shrinkAtOnce.
func (s *solver) chooseRounds(method Method) func(k *Number) (history, error) {
	switch in := s.in; {
	case method == General:
		return s.general
	case in.HasAmounts() && s.mayUseKernels() && !in.closes:
		return s.transportFast
	case in.HasAmounts():
		return func(q *Number) (history, error) { return s.transport(*q) }
	case method == Grow:
		return counting(s.grow)
	case s.mayUseKernels() && s.shrinksAtOnce():
		return counting(s.shrinkAtOnce)
	case s.mayUseKernels():
		return counting(s.shrinkFast)
	}
	return counting(s.shrink)
}

func (s *solver) takesFarthestFirst(method Method) bool {
	return s.mayBreakTiesOtherwise(method) && s.in.problem.Maximize && (s.in.sorted || s.in.sortedByStratum)
}

// shrinksAtOnce reports whether the rounds of Algorithm 2 are found by those of Algorithm 1, on a line.
func (s *solver) shrinksAtOnce() bool {
	in := s.in
	return s.mayBreakTiesOtherwise(Shrink) && in.sorted && !in.problem.Maximize && (in.power == 1 || in.power == 2)
}

func (s *solver) mayBreakTiesOtherwise(method Method) bool {
	return s.options.isAuto() && !s.options.Textbook && !s.in.isSmall(method)
}

func (s *solver) mayUseKernels() bool {
	return !s.options.Textbook && s.follow == nil && s.in.violation == nil
}

// isSmall reports whether the rounds are quick. Auto then takes no shortcut, and so
// breaks ties as the viewer does.
func (in *Instance) isSmall(method Method) bool {
	n, m := in.Size()
	if method == General || in.HasAmounts() {
		return max(n, m) <= 100
	}
	return max(n, m) <= 1000
}

// cheaperMethod is for measurements whose shortcut has failed. It returns the method that reads
// fewer weights on the way to k; a rectangle's band counts as so many more rounds of Shrink.
func (in *Instance) cheaperMethod(k Number) Method {
	n, m := in.Size()
	growReads := k.Float64() * float64(n+m)
	shrinkReads := (float64(max(n, m)) - k.Float64()) * float64(2*min(n, m))
	if !in.HasAmounts() && (growReads < shrinkReads || in.hasWindows()) {
		return Grow
	}
	return Shrink
}

// counting adapts a method whose k is a whole number.
func counting(rounds func(k int) (history, error)) func(*Number) (history, error) {
	return func(k *Number) (history, error) { return rounds(int(k.Float64())) }
}

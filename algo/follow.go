package algo

import (
	"context"
	"errors"
	"fmt"
)

// Follow is like [NewRun], but the run first passes through the given
// matchings, which may have broken ties in another way. Each is a list of
// (source, target) pairs without crossings. They start where Shrink or Grow
// starts, and differ in size by one. Follow does not check that they are optimal.
func Follow(ctx context.Context, in *Instance, options Options, matchings [][][2]int) (*Run, error) {
	if in.HasAmounts() || options.Method != Shrink && options.Method != Grow {
		return nil, errors.New("only shrink and grow, without amounts, can follow given matchings")
	}
	s := newSolver(ctx, in, options)
	n, m := in.Size()
	for r, pairs := range matchings {
		size := r
		if options.Method == Shrink {
			size = min(n, m) - r
		}
		l := nonCrossing{make([]int, len(pairs)), make([]int, len(pairs))}
		if k := in.problem.K; k != nil && (options.Method == Shrink && float64(size) < *k || options.Method == Grow && float64(size) > *k) {
			return nil, fmt.Errorf("matching %d is past k = %v", r, *k)
		}
		valid, previous := len(pairs) == size, [2]int{-1, -1}
		for at, pair := range pairs {
			valid = valid && previous[0] < pair[0] && pair[0] < n && previous[1] < pair[1] && pair[1] < m
			l.sources[at], l.targets[at], previous = pair[0], pair[1], pair
		}
		if !valid {
			return nil, fmt.Errorf("matching %d is not an ordered list of %d pairs without crossings", r, size)
		}
		s.follow = append(s.follow, l)
	}
	return s.run(in.k())
}

// Examine returns the round that Shrink or Grow would make from m. It returns nil
// if m is not a matching of in without crossings, or the method has no round to make.
func (in *Instance) Examine(method Method, m Matching) *Round {
	w := weightReader{in: in}
	var r *Round
	n, columns := in.Size()
	previous := noEdge
	for _, e := range m {
		if e.Source <= previous.Source || e.Source >= n || e.Target <= previous.Target || e.Target >= columns {
			return nil
		}
		previous = e
	}
	switch {
	case method == Shrink && len(m) > 0:
		r = w.shrinkRound(m, shorter(w.chains(m)).decreasingPath().applyTo(m))
	case method == Grow && len(m) < min(n, columns):
		r = w.growRound(m, w.candidates(m).shortestAugmentingPath().applyTo(m))
	default:
		return nil
	}
	r.Cost, r.NextCost = m.Cost(), r.After.Cost()
	return r
}

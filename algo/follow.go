package algo

import (
	"context"

	"github.com/monge/monge/internal/text/phrase"
)

// Follow is like [NewRun], but the run first passes through the given
// matchings, which may have broken ties in another way. Each is a list of
// (source, target) pairs without crossings. They start where Shrink or Grow
// starts, and differ in size by one. Follow does not check that they are optimal.
func Follow(ctx context.Context, in *Instance, options Options, matchings [][][2]int) (*Run, error) {
	if in.HasAmounts() || options.Method != Shrink && options.Method != Grow {
		return nil, phrase.Errorf("only shrink and grow, without amounts, can follow given matchings")
	}
	s := newSolver(ctx, in, options)
	n, m := in.Size()
	k := in.problem.K
	for r, pairs := range matchings {
		size := r
		isPastK := k != nil && float64(size) > *k
		if options.Method == Shrink {
			size = int(in.Capacity().Float64()) - r
			isPastK = k != nil && float64(size) < *k
		}
		if isPastK {
			return nil, phrase.Errorf("matching %d is past k = %v", r, *k)
		}
		var given nonCrossing
		for _, pair := range pairs {
			given.sources = append(given.sources, pair[0])
			given.targets = append(given.targets, pair[1])
		}
		if len(pairs) != size || !given.isValid(n, m) {
			return nil, phrase.Errorf("matching %d is not an ordered list of %d pairs without crossings", r, size)
		}
		if s.withWeights(given).Cost().IsInf() {
			return nil, phrase.Errorf("matching %d has a forbidden pair", r)
		}
		s.follow = append(s.follow, given)
	}
	method, err := options.Resolve(in)
	if err != nil {
		return nil, err
	}
	return s.run(method, in.k())
}

// Examine returns the round that Shrink or Grow would make from m. It returns nil
// if m is not a matching of in without crossings, or the method has no round to make.
func (in *Instance) Examine(method Method, m Matching) *Round {
	sources, targets := in.Size()
	if !nonCrossingOf(m).isValid(sources, targets) || m.Cost().IsInf() {
		return nil
	}
	w := weightReader{in: in}
	var r *Round
	switch {
	case method == Shrink && len(m) > 0:
		path := shorter(w.chains(m)).decreasingPath()
		r = w.shrinkRound(m, path.applyTo(m))
	case method == Grow && integer(len(m)).Cmp(in.Capacity()) < 0:
		path := w.candidates(m).shortestAugmentingPath()
		if path.Length.IsInf() {
			return nil
		}
		r = w.growRound(m, path.applyTo(m))
	default:
		return nil
	}
	r.Cost, r.NextCost = m.Cost(), r.After.Cost()
	return r
}

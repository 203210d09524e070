package algo

import (
	"context"
	"slices"
	"sync"
)

// Run is a finished run of one method. It keeps little, and rebuilds any round
// on request. It is safe for concurrent use. What its methods return is the
// caller's to change, except for [Run.Band].
type Run struct {
	instance, graph *Instance
	method          Method
	reads           int64
	history         history
	band            func() *Band
}

// NewRun runs a method on in as far as its k, or to the method's own end if the
// problem has no k: Shrink to no edges, the others to as many as possible.
func NewRun(ctx context.Context, in *Instance, options Options) (*Run, error) {
	method, err := options.Resolve(in)
	if err != nil {
		return nil, err
	}
	return newSolver(ctx, in, options).run(method, in.k())
}

func (s *solver) run(method Method, k *Number) (_ *Run, err error) {
	in := s.in
	if k == nil && method == Shrink {
		k = &Number{}
	} else if k == nil && method == Grow {
		k = new(in.Capacity())
	}
	run := &Run{instance: in, method: method, band: sync.OnceValue(func() *Band { return keptBand(in) })}
	run.history, err = s.chooseRounds(method)(k)
	if err != nil {
		return nil, err
	}
	run.graph, run.reads = s.in, s.reads
	return run, nil
}

// Instance returns the instance that was solved.
func (r *Run) Instance() *Instance { return r.instance }

// Graph returns the instance that the rounds refer to. It differs from
// [Run.Instance] only when Shrink runs on supplies and demands of unequal totals.
// The short side then ends with a stand-in: a copy of its last vertex, which holds
// the missing amount until the first rounds have taken that back.
func (r *Run) Graph() *Instance { return r.graph }

// Method returns the method that ran; it is never Auto.
func (r *Run) Method() Method { return r.method }

// Forced reports whether the method ran on weights that do not suit it, so that
// its matchings are not known to be optimal.
func (r *Run) Forced() bool { return r.method != General && r.instance.violation != nil }

// Rounds returns the number of rounds.
func (r *Run) Rounds() int { return r.history.rounds() }

// Matching returns the matching after the given number of rounds, which is
// clamped to 0…Rounds. For Shrink and Grow without amounts it takes O(n + m).
func (r *Run) Matching(rounds int) Matching {
	return slices.Clip(r.history.matching(max(0, min(rounds, r.Rounds()))))
}

// Round rebuilds a round, counting from 1, or returns nil if there is no such round.
func (r *Run) Round(number int) *Round {
	if number < 1 || number > r.Rounds() {
		return nil
	}
	round := r.history.round(number - 1)
	round.Cost, round.NextCost = round.Before.Cost(), round.After.Cost()
	return round
}

// Extent returns, in O(1), the length of a round's chains, or the number of
// targets that its search settles. It is 0 if there is no such round.
func (r *Run) Extent(round int) int {
	if round < 1 || round > r.Rounds() {
		return 0
	}
	return r.history.extent(round - 1)
}

// Band returns the dynamic programme that gave the first matching, or nil if
// the run did not need one. It is too large to copy, so every call returns the
// same Band, which must not be changed. The rounds do not depend on it.
func (r *Run) Band() *Band {
	if n, m := r.instance.Size(); n == m || r.method != Shrink || r.instance.HasAmounts() || r.instance.closes {
		return nil
	}
	return r.band()
}

// Changes lists the rounds in which the edge from source to target joins or
// leaves the matching. With -1 for one of the two, it lists the rounds whose
// path ends at the other, and so matches or frees it.
func (r *Run) Changes(source, target int) []int { return r.history.changes(source, target) }

// history is what a method keeps of its run: enough to rebuild any round.
type history interface {
	rounds() int
	// extent returns how many entries the arrays of round r have.
	extent(r int) int
	// matching returns the matching after r rounds.
	matching(r int) Matching
	// round rebuilds the round from matching r to matching r + 1, but for its costs.
	round(r int) *Round
	// changes is [Run.Changes].
	changes(source, target int) []int
	// curve returns f, for a run that followed nothing and went to its end.
	curve() Curve
}

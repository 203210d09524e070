package algo

import (
	"context"
	"errors"

	"github.com/monge/monge/algo/internal/forest"
)

// Solution is an answer in the terms of the [Problem]: its own indices, and its
// own weights even when it maximizes.
type Solution struct {
	Method  Method // never Auto
	K, Cost Number

	// Pairs numbers the vertices as the Problem does. [Instance.Weight] and
	// [Instance.Source] use the solvers' order instead, so do not pass these
	// indices to them; each pair has its weight with it.
	Pairs Matching

	// Optimal is false only after a forced run.
	Optimal bool

	// Curve is nil unless it was asked for.
	Curve Curve

	// Certificate is nil unless it was asked for, and after a forced run.
	Certificate *Certificate

	// Rounds and Reads count the rounds, and with [Options.Textbook] the weights
	// read, on the way to Pairs. Both are 0 when Auto has taken a shortcut on
	// measurements. Its shortcut on a matrix counts a round for each pair.
	Rounds int
	Reads  int64
}

// Solve finds an optimal k-assignment, or a largest one if the problem has no k.
// The error is a [*Violation] if the method needs Monge weights and these are
// not, and an [*InfeasibleError] if forbidden pairs put k out of reach.
func Solve(ctx context.Context, in *Instance, options Options) (*Solution, error) {
	method, err := options.Resolve(in)
	if err != nil {
		return nil, err
	}
	k := in.k()
	if k == nil && method != General {
		k = new(in.Capacity())
	}
	found, err := newSolver(ctx, in, options).solve(method, k)
	if err != nil {
		return nil, err
	}
	solution := &Solution{
		Method:  found.method,
		K:       found.pairs.Amount(),
		Optimal: found.method == General || in.violation == nil,
		Rounds:  found.rounds,
		Reads:   found.reads,
	}
	if options.Certificate && solution.Optimal {
		solution.Certificate, err = in.certifyForProblem(ctx, found)
		if err != nil {
			return nil, err
		}
	}
	solution.Pairs = in.renumberForProblem(found.pairs)
	solution.Cost = solution.Pairs.Cost()
	if options.Curve {
		solution.Curve, err = newSolver(ctx, in, options).curve(method, found)
		if err != nil {
			return nil, err
		}
	}
	return solution, nil
}

// answer is a matching in the solvers' order, and how it was found.
type answer struct {
	method Method
	pairs  Matching
	rounds int
	reads  int64
	// forest, if that kernel found the pairs, has most of their certificate and of the curve.
	forest *forest.Result
}

// solve finds an optimum of size k, or with none and the general method, of the largest size.
func (s *solver) solve(method Method, k *Number) (answer, error) {
	if shortcut := s.chooseShortcut(method); shortcut != nil {
		found, err := shortcut(k)
		if !errors.Is(err, errUnsuited) {
			return found, err
		}
		if method == Shrink {
			method = s.in.cheaperMethod(*k)
		}
	}
	run, err := s.run(method, k)
	if err != nil {
		return answer{}, err
	}
	return answer{method: method, pairs: run.Matching(run.Rounds()), rounds: run.Rounds(), reads: run.reads}, nil
}

// renumberForProblem gives pairs the problem's indices and weights, in place.
func (in *Instance) renumberForProblem(pairs Matching) Matching {
	for i := range pairs {
		e := &pairs[i]
		e.Source = in.sources.index[e.Source]
		e.Target = in.targets.index[e.Target]
		e.Weight = in.signed(e.Weight)
	}
	pairs.sort()
	return pairs
}

// signed turns a cost as the solvers see it into the problem's own.
func (in *Instance) signed(cost Number) Number {
	if in.problem.Maximize {
		return cost.Neg()
	}
	return cost
}

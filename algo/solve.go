package algo

import "context"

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
	// read, on the way to Pairs.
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
	s := newSolver(ctx, in, options)
	tuned, ok, err := s.solveDense(k)
	if ok || err != nil {
		return tuned, err
	}
	var run *Run
	isAuto := options.Method != method
	canGrow := in.violation == nil && !in.HasAmounts()
	if isAuto && canGrow && !options.Textbook {
		run, err = s.runCheaper(*k)
	} else {
		run, err = s.run(k)
	}
	if err != nil {
		return nil, err
	}
	solution := run.solution()
	if options.Certificate && solution.Optimal {
		solution.Certificate, err = in.certifyForProblem(ctx, run.Matching(run.Rounds()))
		if err != nil {
			return nil, err
		}
	}
	if options.Curve {
		if solution.Curve, err = curve(ctx, in, options); err != nil {
			return nil, err
		}
	}
	return solution, nil
}

func (r *Run) solution() *Solution {
	in, pairs := r.instance, r.Matching(r.Rounds())
	for i := range pairs {
		e := &pairs[i]
		e.Source = in.sources.index[e.Source]
		e.Target = in.targets.index[e.Target]
		e.Weight = in.signed(e.Weight)
	}
	pairs.sort()
	return &Solution{
		Method:  r.method,
		K:       pairs.Amount(),
		Cost:    pairs.Cost(),
		Pairs:   pairs,
		Optimal: !r.Forced(),
		Rounds:  r.Rounds(),
		Reads:   r.reads,
	}
}

// signed turns a cost as the solvers see it into the problem's own.
func (in *Instance) signed(cost Number) Number {
	if in.problem.Maximize {
		return cost.Neg()
	}
	return cost
}

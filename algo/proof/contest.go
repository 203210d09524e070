package proof

import (
	"context"

	"github.com/monge/monge/algo"
)

// Contest is what Algorithm 2 finds on some weights, Monge or not, beside the true optimum.
type Contest struct {
	Instance       *algo.Instance
	Found, Optimum algo.Matching
}

// HoldContest solves a matrix, in its given order, by Algorithm 2 and by the general method.
func HoldContest(ctx context.Context, p algo.Problem) (Contest, error) {
	p.KeepOrder = true
	in, err := algo.New(p)
	if err != nil {
		return Contest{}, err
	}
	found, err := algo.Solve(ctx, in, algo.Options{Method: algo.Shrink, Force: true})
	if err != nil {
		return Contest{}, err
	}
	optimum, err := algo.Solve(ctx, in, algo.Options{Method: algo.General})
	if err != nil {
		return Contest{}, err
	}
	if found.Pairs.Cost().Cmp(optimum.Pairs.Cost()) == 0 {
		optimum = found // and not another that ties with it
	}
	return Contest{Instance: in, Found: found.Pairs, Optimum: optimum.Pairs}, nil
}

// IsLost reports whether Algorithm 2 has missed the optimum.
func (c Contest) IsLost() bool { return c.Found.Cost().Cmp(c.Optimum.Cost()) > 0 }

// Optimum returns a least matching of some size, on any weights.
func Optimum(ctx context.Context, in *algo.Instance, size float64) (algo.Matching, error) {
	sized, err := in.WithK(&size)
	if err != nil {
		return nil, err
	}
	run, err := algo.NewRun(ctx, sized, algo.Options{Method: algo.General})
	if err != nil {
		return nil, err
	}
	return run.Matching(run.Rounds()), nil
}

// Package optimum finds the least cost of each size k. Comparing a matching's cost with
// it tells whether a forced run, or a line of a trace, is optimal.
package optimum

import (
	"context"

	"github.com/monge/monge/algo"
)

// Curve returns the least cost of every size, whatever k the problem asks for. The costs
// are those of [algo.Instance.Weight], and so are negated if the problem maximizes.
func Curve(ctx context.Context, in *algo.Instance) (algo.Curve, error) {
	// The curve does not depend on k, but Solve fails if k is out of reach, which 0 never is.
	withNoPairs, err := in.WithK(new(0.0))
	if err != nil {
		return nil, err
	}
	solution, err := algo.Solve(ctx, withNoPairs, algo.Options{Curve: true})
	if err != nil {
		return nil, err
	}
	if in.Problem().Maximize {
		return solution.Curve.Negated(), nil
	}
	return solution.Curve, nil
}

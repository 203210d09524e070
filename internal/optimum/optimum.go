// Package optimum finds the curve that runs and traces are held against.
package optimum

import (
	"context"

	"github.com/monge/monge/algo"
)

// Curve returns f as the rounds see it: negated if the problem maximizes.
func Curve(ctx context.Context, in *algo.Instance) (algo.Curve, error) {
	whole, err := in.WithK(new(0.0)) // the problem's own k may be out of reach
	if err != nil {
		return nil, err
	}
	solution, err := algo.Solve(ctx, whole, algo.Options{Curve: true})
	if err != nil {
		return nil, err
	}
	if in.Problem().Maximize {
		return solution.Curve.Negated(), nil
	}
	return solution.Curve, nil
}

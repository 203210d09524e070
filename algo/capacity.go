package algo

import (
	"fmt"
	"math"
)

// Capacity returns the largest k that the sizes or amounts allow.
func (in *Instance) Capacity() Number { return least(in.sources.total(), in.targets.total()) }

// WithK returns the same instance with another [Problem.K].
func (in *Instance) WithK(k *float64) (*Instance, error) {
	if k != nil {
		if err := in.checkK(*k); err != nil {
			return nil, err
		}
	}
	changed := *in
	changed.problem.K = k
	return &changed, nil
}

func (in *Instance) checkK(k float64) error {
	inRange := k >= 0 && !in.Capacity().less(NumberOf(k))
	switch n, m := in.Size(); {
	case in.HasAmounts() && !inRange:
		return fmt.Errorf("q = %v is out of range: the supplies total %v and the demands %v, so choose an amount from 0 to %v",
			describe(k), in.sources.total(), in.targets.total(), in.Capacity())
	case !in.HasAmounts() && (!inRange || k != math.Trunc(k)):
		return fmt.Errorf("k = %v is out of range: with %d sources and %d targets, choose a whole number from 0 to %d",
			describe(k), n, m, min(n, m))
	}
	return nil
}

func describe(x float64) string {
	if math.IsNaN(x) {
		return "NaN"
	}
	return NumberOf(x).String()
}

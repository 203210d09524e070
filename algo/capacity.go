package algo

import (
	"math"
	"slices"

	"github.com/monge/monge/internal/text/phrase"
)

// Capacity returns the largest k that the sizes or amounts allow. On Monge measurements
// it also allows for a caliper and strata, and so can always be reached.
func (in *Instance) Capacity() Number {
	if in.hasWindows() {
		return in.largest
	}
	return least(in.sources.total(), in.targets.total())
}

// WithK returns the same instance with another [Problem.K].
func (in *Instance) WithK(k *float64) (*Instance, error) {
	if k != nil {
		if err := in.checkK(*k); err != nil {
			return nil, err
		}
	}
	changed := *in
	changed.problem.K = clonePointer(k)
	return &changed, nil
}

// k returns the size wanted, or nil. It is never over the capacity; see [Instance.isCapacityRounded].
func (in *Instance) k() *Number {
	if in.problem.K == nil {
		return nil
	}
	return new(least(NumberOf(*in.problem.K), in.Capacity()))
}

// isCapacityRounded reports whether an amount differs from the capacity only by
// floating-point rounding, as 1 does from three times 0.3333333333333333.
// Typed amounts get no such allowance.
func (in *Instance) isCapacityRounded(amount float64) bool {
	const tolerance = 1e-12
	anyRounded := looksRounded(NumberOf(amount)) ||
		slices.ContainsFunc(in.sources.amounts, looksRounded) ||
		slices.ContainsFunc(in.targets.amounts, looksRounded)
	capacity := in.Capacity().Float64()
	return in.HasAmounts() && anyRounded && math.Abs(amount-capacity) <= tolerance*capacity
}

func (in *Instance) checkK(k float64) error {
	inRange := k >= 0 && (NumberOf(k).Cmp(in.Capacity()) <= 0 || in.isCapacityRounded(k))
	switch n, m := in.Size(); {
	case in.hasWindows() && !inRange && k > 0 && isFinite(k):
		return &InfeasibleError{K: NumberOf(k), Largest: in.largest}
	case in.HasAmounts() && !inRange:
		return phrase.Errorf("q = %v is out of range: the supplies total %v and the demands %v, "+
			"so choose an amount from 0 to %v",
			formatFloat(k), in.sources.total(), in.targets.total(), in.Capacity())
	case !in.HasAmounts() && (!inRange || k != math.Trunc(k)):
		return phrase.Errorf("k = %v is out of range: with %d sources and %d targets, choose a whole number from 0 to %v",
			formatFloat(k), n, m, in.Capacity())
	}
	return nil
}

// formatFloat writes x as a Number does, except for NaN, which would become 0.
func formatFloat(x float64) string {
	if math.IsNaN(x) {
		return "NaN"
	}
	return NumberOf(x).String()
}

// InfeasibleError says that forbidden pairs leave no matching of size K.
type InfeasibleError struct {
	K, Largest Number
}

func (e *InfeasibleError) Error() string { return e.Unwrap().Error() }

// Unwrap returns the same message in the form that monge translates.
func (e *InfeasibleError) Unwrap() error {
	return phrase.Errorf("k = %v cannot be reached without a forbidden pair; the largest k that can is %v",
		e.K, e.Largest)
}

package trace

import (
	"strings"

	"github.com/monge/monge/algo"
)

// agrees allows for a program that computes in floating point, unless both
// numbers are whole and small enough to have been exact.
func (j *judge) agrees(found, want algo.Number) bool {
	if found.Cmp(want) == 0 {
		return true
	}
	exact := isWhole(found) && isWhole(want) && !j.in.Rounded() && j.magnitude.Float64() < 1<<53
	return !exact && !found.IsInf() && !want.IsInf() && within(found, want, j.magnitude.Add(want.Abs()))
}

// ties reports whether cost is no worse than best. Both are our own sums, so only the
// rounding of the data is allowed for.
func (j *judge) ties(cost, best, scale algo.Number) bool {
	return cost.Cmp(best) <= 0 || j.in.Rounded() && within(cost, best, scale)
}

// within reports whether x and y differ by at most one part in 10¹² of scale.
func within(x, y, scale algo.Number) bool {
	return x.Sub(y).Abs().Cmp(scale.Mul(algo.NumberOf(1e-12))) <= 0
}

// isWhole reports whether x is written with neither a point nor a negative exponent.
func isWhole(x algo.Number) bool { return !strings.ContainsAny(x.Abs().String(), ".-") }

// absoluteCost returns the sum of |weight × amount|, which is the scale of the rounding
// in any sum of those edges. It leaves out closed links, or that would be infinite.
func absoluteCost(edges []algo.Edge) (sum algo.Number) {
	for _, e := range edges {
		if !e.Weight.IsInf() {
			sum = sum.Add(e.Weight.Mul(e.Amount).Abs())
		}
	}
	return sum
}

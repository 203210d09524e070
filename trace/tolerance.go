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

// ties reports whether two costs that we computed ourselves are equally good.
func (j *judge) ties(cost, best, scale algo.Number) bool {
	return cost.Cmp(best) <= 0 || j.in.Rounded() && within(cost, best, scale)
}

func within(x, y, scale algo.Number) bool {
	return x.Sub(y).Abs().Cmp(scale.Mul(algo.NumberOf(1e-12))) <= 0
}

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

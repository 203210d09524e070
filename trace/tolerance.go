package trace

import (
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
)

// agrees allows for a program that computes in floating point, unless both
// numbers are whole and small enough to have been exact.
func (j *judge) agrees(found, want algo.Number) bool {
	if found.Cmp(want) == 0 {
		return true
	}
	exact := isWhole(found) && isWhole(want) && !j.in.Rounded() && j.magnitude.Float64() < 1<<53
	return !exact && !found.IsInf() && !want.IsInf() && proof.Within(found, want, j.magnitude.Add(want.Abs()))
}

// isWhole reports whether x is written with neither a point nor a negative exponent.
func isWhole(x algo.Number) bool { return !strings.ContainsAny(x.Abs().String(), ".-") }

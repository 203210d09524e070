package result

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/number"
)

// Quality returns the mean and the worst [Result.Difference] of a result that has pairs. A pair counts
// in the mean by its amount. If the problem maximizes, the worst is the least.
//
// The worst is exact. The mean is rounded to so many digits, but never in its whole part, and
// never so that it reaches or passes a worst that it does not equal.
func (r *Result) Quality(digits int) (mean, worst algo.Number) {
	byWeight := func(a, b algo.Edge) int { return a.Weight.Cmp(b.Weight) }
	worst = r.Difference(slices.MaxFunc(r.Pairs, byWeight))
	if r.problem.Maximize {
		worst = r.Difference(slices.MinFunc(r.Pairs, byWeight))
	}
	sum, total := 0.0, r.Pairs.Amount().Float64()
	for _, e := range r.Pairs {
		sum += r.roughDifference(e) * (e.Amount.Float64() / total)
	}
	mean = number.Trusted(algo.NumberOf(sum))
	side := mean.Cmp(number.Trusted(worst))
	if side == 0 {
		return mean, worst
	}
	digits = max(digits, len(fmt.Sprintf("%.0f", mean.Abs())))
	for mean.Round(digits).Cmp(number.Trusted(worst)) != side {
		digits++
	}
	return mean.Round(digits), worst
}

// Difference returns the exact |target − source − offset| of a pair, or in a matrix its weight.
func (r *Result) Difference(e algo.Edge) algo.Number {
	if r.Instance.IsMatrix() {
		return e.Weight
	}
	p := &r.problem
	source, target := algo.NumberOf(p.Sources[e.Source]), algo.NumberOf(p.Targets[e.Target])
	return target.Sub(source).Sub(algo.NumberOf(p.Offset)).Abs()
}

// roughDifference takes the root of the exact weight. That is quicker than [Result.Difference], and
// unlike subtracting two float64s it loses no digits when they are large and close.
func (r *Result) roughDifference(e algo.Edge) float64 {
	weight := e.Weight.Float64()
	switch {
	case r.Instance.IsMatrix() || e.Weight.Sign() == 0:
		return weight
	case weight < 1e-300 || weight > 1e300:
		return r.Difference(e).Float64()
	}
	return math.Pow(weight, 1/cmp.Or(r.problem.Power, 2))
}

// AreTimes reports whether the measurements are dates or times, and so count seconds. The
// other measurements that have texts are long numbers.
func AreTimes(p algo.Problem) bool {
	return len(p.SourceTexts) > 0 && cell.IsTime(p.SourceTexts[0])
}

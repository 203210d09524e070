package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/number"
)

// Summary says how good the pairs of a solution are, and who is in none.
type Summary struct {
	// Mean and Worst are of |target − source − offset|, or in a matrix of the weights, and 0 without pairs.
	// A pair counts in the mean by its amount. If the problem maximizes, the worst is the least.
	// Worst is exact, and Mean has 12 significant digits.
	Mean, Worst algo.Number

	// The vertices that are in no pair, as indices into the Problem's slices, in the order of their numbers.
	UnmatchedSources, UnmatchedTargets []int
}

// Summarize reads only s.Pairs, which number the vertices as the Problem does.
func Summarize(in *algo.Instance, s *algo.Solution) Summary {
	var summary Summary
	summary.UnmatchedSources, summary.UnmatchedTargets = unmatched(in, s)
	if len(s.Pairs) == 0 {
		return summary
	}
	p := in.Problem()
	byWeight := func(a, b algo.Edge) int { return a.Weight.Cmp(b.Weight) }
	worst := slices.MaxFunc[algo.Matching]
	if p.Maximize {
		worst = slices.MinFunc[algo.Matching]
	}
	summary.Worst = Difference(&p, worst(s.Pairs, byWeight))

	mean, total := 0.0, s.Pairs.Amount().Float64()
	for _, e := range s.Pairs {
		mean += roughDifference(&p, e) * (e.Amount.Float64() / total)
	}
	summary.Mean = number.Trusted(algo.NumberOf(mean))
	return summary
}

// Difference returns the exact |target − source − offset| of a pair, or in a matrix its weight.
func Difference(p *algo.Problem, e algo.Edge) algo.Number {
	if len(p.Weights) > 0 {
		return e.Weight
	}
	source, target := algo.NumberOf(p.Sources[e.Source]), algo.NumberOf(p.Targets[e.Target])
	return target.Sub(source).Sub(algo.NumberOf(p.Offset)).Abs()
}

// roughDifference takes the root of the exact weight. That is quicker than [Difference], and
// unlike subtracting two float64s it loses no digits when they are large and close.
func roughDifference(p *algo.Problem, e algo.Edge) float64 {
	weight := e.Weight.Float64()
	switch {
	case len(p.Weights) > 0 || e.Weight.Sign() == 0:
		return weight
	case weight < 1e-300 || weight > 1e300:
		return Difference(p, e).Float64()
	}
	return math.Pow(weight, 1/cmp.Or(p.Power, 2))
}

// unmatched returns the two lists of a [Summary].
func unmatched(in *algo.Instance, s *algo.Solution) (sources, targets []int) {
	p := in.Problem()
	n, m := p.Size()
	isSourceTaken, isTargetTaken := make([]bool, n), make([]bool, m)
	for _, e := range s.Pairs {
		isSourceTaken[e.Source], isTargetTaken[e.Target] = true, true
	}
	return notTaken(isSourceTaken, p.SourcePositions), notTaken(isTargetTaken, p.TargetPositions)
}

func notTaken(isTaken []bool, positions []int) (indices []int) {
	for i, taken := range isTaken {
		if !taken {
			indices = append(indices, i)
		}
	}
	if !slices.IsSorted(positions) {
		slices.SortStableFunc(indices, func(a, b int) int { return cmp.Compare(positions[a], positions[b]) })
	}
	return indices
}

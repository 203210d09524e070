package proof

import (
	"context"
	"slices"

	"github.com/monge/monge/algo"
)

// Paths that a round did not take.

// BestIn returns the shortest path that a round found by a route, or false if it found none.
func BestIn(round *algo.Round, via algo.Route) (Change, bool) {
	if via == algo.ViaGap && round.Gaps != nil {
		best := round.Gaps[round.BestGap()].Best
		return Change{Add: algo.Matching{best}}, !best.Weight.IsInf()
	}
	chain := round.Chain(via)
	if chain == nil || chain.Length.IsInf() {
		return Change{}, false
	}
	add := slices.Clone(chain.Links[chain.First:chain.Last])
	if round.Gaps != nil {
		add = append(add, chain.Enter[chain.First], chain.Exit[chain.Last])
	}
	return Change{Remove: chain.Edges[chain.First : chain.Last+1], Add: Sorted(add)}, true
}

// PathBetween returns the shortest path that a round of an assignment problem could take
// between a source and a target, or nil if there is none to draw.
func PathBetween(run *algo.Run, round *algo.Round, source, target int) *Change {
	in := run.Graph()
	const mostEdges = 60 // more could not be drawn, and would be slow to find
	if in.HasAmounts() || run.Method() == algo.General && len(round.Before) > mostEdges {
		return nil
	}
	step := slide
	if run.Method() == algo.General {
		step = rematch
	}
	next, ok := step(in, round.Before, source, target)
	if !ok {
		return nil
	}
	return new(Difference(round.Before, next))
}

// rematch finds the best way to match m's vertices together with two more.
func rematch(in *algo.Instance, m algo.Matching, source, target int) (algo.Matching, bool) {
	vertices := append(slices.Clone(m), algo.Edge{Source: source, Target: target})
	weights := make([][]float64, len(vertices))
	for i, row := range vertices {
		for _, column := range vertices {
			weights[i] = append(weights[i], in.Weight(row.Source, column.Target).Float64())
		}
	}
	small, err := algo.New(algo.Problem{Weights: weights})
	if err != nil {
		return nil, false
	}
	solution, err := algo.Solve(context.Background(), small, algo.Options{})
	if err != nil || len(solution.Pairs) < len(vertices) {
		return nil, false
	}
	var next algo.Matching
	for _, e := range solution.Pairs {
		next = append(next, Edge(in, vertices[e.Source].Source, vertices[e.Target].Target))
	}
	return Sorted(next), true
}

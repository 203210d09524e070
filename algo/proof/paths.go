package proof

import (
	"context"
	"fmt"
	"slices"
	"strings"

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

// StepTo returns the path that a program took from a round's matching to next, without its Walk.
// Both must be uncrossed, and one edge apart in size. If they differ in more than one source or
// target, no one path joins them, and its Source and Target are -1. Via is the chain whose links
// it adds, or else ViaOther.
func StepTo(round *algo.Round, next algo.Matching) algo.Path {
	change := Difference(round.Before, next)
	path := algo.Path{
		Via: algo.ViaOther, Length: change.Length(), Amount: algo.NumberOf(1), Remove: change.Remove, Add: change.Add,
		Source: loneEnd(change, func(e algo.Edge) int { return e.Source }),
		Target: loneEnd(change, func(e algo.Edge) int { return e.Target }),
	}
	if path.Source < 0 || path.Target < 0 {
		path.Source, path.Target = -1, -1
		return path
	}
	if len(change.Remove) == 1 && len(change.Add) == 2 { // it has no link, but P1 leaves for a later source
		path.Via = algo.ViaP2
		if path.Source > change.Remove[0].Source {
			path.Via = algo.ViaP1
		}
	}
	for _, chain := range []*algo.Chain{round.P1, round.P2} {
		if chain != nil && len(without(change.Add, chain.Links)) < len(change.Add) {
			path.Via = chain.Via
		}
	}
	return path
}

// RouteToName returns where a path is said to lie. A path that only drops an edge lies in
// both chains, so it gets ViaOther, whichever chain it was found in.
func RouteToName(path algo.Path) algo.Route {
	if len(path.Remove) == 1 && len(path.Add) == 0 {
		return algo.ViaOther
	}
	return path.Via
}

// loneEnd returns the one vertex of a side that a change frees or matches, or else -1.
func loneEnd(change Change, end func(algo.Edge) int) int {
	touches := map[int]int{}
	for _, e := range slices.Concat(change.Remove, change.Add) {
		touches[end(e)]++
	}
	var ends []int
	for vertex, count := range touches {
		if count == 1 {
			ends = append(ends, vertex)
		}
	}
	if len(ends) != 1 {
		return -1
	}
	return ends[0]
}

// Spell writes a matching in order and from 1, as "i j i j …" or "i j amount i j amount …".
func Spell(m algo.Matching, withAmounts bool) string {
	var words []string
	for _, e := range Sorted(m) {
		words = append(words, fmt.Sprint(e.Source+1, e.Target+1))
		if withAmounts {
			words = append(words, e.Amount.String())
		}
	}
	return strings.Join(words, " ")
}

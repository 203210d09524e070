package proof

import (
	"slices"

	"github.com/monge/monge/algo"
)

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

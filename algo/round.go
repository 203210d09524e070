package algo

import (
	"slices"
)

// Route says where a round found its path.
type Route string

// The routes. ViaOther occurs only in a run that follows given matchings, when
// one is as good as the method's own but is not a single path away.
const (
	ViaP1     Route = "p1"
	ViaP2     Route = "p2"
	ViaGap    Route = "gap"
	ViaSearch Route = "search"
	ViaOther  Route = "other"
)

// Path is an alternating path P and what M Δ P does to M.
type Path struct {
	Via Route

	// Source and Target are its ends: the vertices that it frees or matches.
	Source, Target int

	// Length is the change in cost for each unit of the Amount that it pushes.
	Length, Amount Number

	// Remove and Add list the edges that lose and gain that amount.
	Remove, Add []Edge

	// Walk lists its edges from end to end.
	Walk []Hop
}

// Hop is one edge of a path.
type Hop struct {
	Edge
	Leaves bool   // the edge is in M, so its weight counts negatively
	Length Number // of the path up to and including this edge
}

// Round is everything that one round computes. Fields that its method does not
// use are nil.
type Round struct {
	Before, After  Matching
	Cost, NextCost Number

	P1, P2 *Chain
	Gaps   []Gap   // Algorithm 1
	Search *Search // the general method

	// Heaviest is the edge of Before that a greedy Algorithm 2 would drop.
	Heaviest *Edge

	// StandIn marks a round that takes amounts off a stand-in vertex. Before is
	// then not yet an optimum of the user's problem.
	StandIn bool

	Path Path
}

// Chain returns P1 or P2, or nil for any other route.
func (r *Round) Chain(via Route) *Chain {
	switch via {
	case ViaP1:
		return r.P1
	case ViaP2:
		return r.P2
	}
	return nil
}

// newPath sums a walk whose edges alternate between leaving and joining.
func newPath(via Route, walk []Edge, firstLeaves bool) Path {
	path := Path{Via: via, Amount: one, Walk: make([]Hop, len(walk))}
	path.Remove, path.Add = make([]Edge, 0, len(walk)/2+1), make([]Edge, 0, len(walk)/2+1)
	for i, e := range walk {
		leaves := (i%2 == 0) == firstLeaves
		if leaves {
			path.Length = path.Length.Sub(e.Weight)
			path.Remove = append(path.Remove, e)
		} else {
			path.Length = path.Length.Add(e.Weight)
			path.Add = append(path.Add, e)
		}
		path.Walk[i] = Hop{Edge: e, Leaves: leaves, Length: path.Length}
	}
	return path
}

// difference returns before Δ after, for matchings that no one path connects.
func difference(before, after Matching) Path {
	missing := func(from, in Matching) []Edge {
		return slices.DeleteFunc(slices.Clone(from), func(e Edge) bool {
			_, found := in.Find(e.Source, e.Target)
			return found
		})
	}
	return Path{
		Via: ViaOther, Source: -1, Target: -1, Length: after.Cost().Sub(before.Cost()), Amount: one,
		Remove: missing(before, after), Add: missing(after, before),
	}
}

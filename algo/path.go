package algo

import (
	"slices"
)

// Route says where a round found its path.
type Route string

// The routes: along one of the two chains (see [Chain]), inside a [Gap], or by a
// [Search]. ViaOther occurs only in a run that follows given matchings, when one is
// as good as the method's own but is not a single path away.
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

// applyTo returns m Δ path, for a path that keeps m free of crossings.
func (path Path) applyTo(m Matching) Matching {
	from := 0
	if len(path.Remove) > 0 {
		from, _ = m.Find(path.Remove[0].Source, path.Remove[0].Target)
	} else {
		from, _ = m.Find(path.Source, path.Target)
	}
	return slices.Concat(m[:from], path.Add, m[from+len(path.Remove):])
}

// push returns m after as much as possible, up to limit, has moved from the
// path's Remove edges to its Add edges. It records that amount in the path.
func (path *Path) push(m Matching, limit Number) Matching {
	after := slices.Clone(m)
	path.Amount = limit
	for _, e := range path.Remove {
		at, _ := m.Find(e.Source, e.Target)
		path.Amount = least(path.Amount, m[at].Amount)
	}
	for i, e := range path.Remove {
		at, _ := m.Find(e.Source, e.Target)
		path.Remove[i].Amount = path.Amount
		after[at].Amount = after[at].Amount.Sub(path.Amount)
	}
	for i, e := range path.Add {
		path.Add[i].Amount = path.Amount
		if at, found := m.Find(e.Source, e.Target); found {
			after[at].Amount = after[at].Amount.Add(path.Amount)
		} else {
			after = append(after, path.Add[i])
		}
	}
	after = slices.DeleteFunc(after, func(e Edge) bool { return e.Amount.Sign() == 0 })
	slices.SortFunc(after, compareEdges)
	return after
}

// cancel drops the cells that the path both empties and fills. When two
// neighbouring cells share a row or a column, the link between them is one of
// the two.
func (path *Path) cancel() {
	var remove, add []Edge
	for _, hop := range path.Walk {
		same, opposite := &add, &remove
		if hop.Leaves {
			same, opposite = &remove, &add
		}
		if last := len(*opposite) - 1; last >= 0 && compareEdges((*opposite)[last], hop.Edge) == 0 {
			*opposite = (*opposite)[:last]
		} else {
			*same = append(*same, hop.Edge)
		}
	}
	path.Remove, path.Add = remove, add
}

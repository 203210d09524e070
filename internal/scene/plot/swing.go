package plot

import (
	"cmp"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
)

// Flight returns where a moving edge is, given a place along its side for each vertex.
// It starts at top among the sources and heads for bottom among the targets, and
// covers the share reach of that distance.
func Flight(m scene.Move, place func(scene.Ref) float64) (top, bottom, reach float64) {
	from, to := cmp.Or(m.From, m.To), cmp.Or(m.To, m.From)
	between := func(a, b scene.Ref) float64 { return place(a) + m.Share*(place(b)-place(a)) }
	top = between(scene.SourceRef(from.Source), scene.SourceRef(to.Source))
	bottom = between(scene.TargetRef(from.Target), scene.TargetRef(to.Target))
	switch {
	case m.From == nil:
		return top, bottom, m.Share
	case m.To == nil:
		return top, bottom, 1 - m.Share
	}
	return top, bottom, 1
}

// Swing catches a scene at time t, from 0 to 1, of an eased change from one matching of
// its graph to another. It sets the Moves, and marks the links that they stand in for.
// Nothing else changes, so a picture keeps its layout. It takes O(n + m).
func Swing(s *scene.Scene, change scene.Change, t float64) {
	givers, departing := surplus(change.From, change.To)
	takers, arriving := surplus(change.To, change.From)
	roles := map[scene.Ref]scene.Role{}
	s.Links = slices.Clone(s.Links)
	for i, l := range s.Links {
		// What merely marks the place that an edge has left, such as a ghost, is not in flight.
		s.Links[i].IsInFlight = arriving[l.Ref()] || departing[l.Ref()] && l.Role.InMatching()
		if arriving[l.Ref()] && l.Role.InMatching() {
			roles[l.Ref()] = l.Role
		}
	}
	s.Moves = pairUp(givers, takers)
	for i := range s.Moves {
		move := &s.Moves[i]
		move.Share = ease(t)
		move.Role = scene.Leaves
		if move.To != nil {
			move.Role = cmp.Or(roles[scene.RefOf(*move.To)], scene.Fresh)
		}
	}
}

// ease starts and ends at no speed.
func ease(t float64) float64 { return t * t * (3 - 2*t) }

// surplus returns the edges that carry more in m than in other, and which of
// them other lacks altogether.
func surplus(m, other algo.Matching) (edges []*algo.Edge, lacking map[scene.Ref]bool) {
	lacking = map[scene.Ref]bool{}
	for i := range m {
		e := &m[i]
		for len(other) > 0 && scene.CompareEdges(other[0], *e) < 0 {
			other = other[1:]
		}
		switch {
		case len(other) == 0 || scene.RefOf(other[0]) != scene.RefOf(*e):
			edges = append(edges, e)
			lacking[scene.RefOf(*e)] = true
		case e.Amount.Cmp(other[0].Amount) > 0:
			edges = append(edges, e)
		}
	}
	return edges, lacking
}

// pairUp turns each giver into a taker at the same source, or failing that at the
// same target. Sources come first so that a whole path swings the same way.
func pairUp(givers, takers []*algo.Edge) (moves []scene.Move) {
	pivots := []func(*algo.Edge) int{
		func(e *algo.Edge) int { return e.Source },
		func(e *algo.Edge) int { return e.Target },
	}
	paired := map[*algo.Edge]bool{}
	for _, pivot := range pivots {
		waiting := map[int]*algo.Edge{}
		for _, giver := range givers {
			if !paired[giver] {
				waiting[pivot(giver)] = giver
			}
		}
		for _, taker := range takers {
			if giver := waiting[pivot(taker)]; giver != nil && !paired[giver] && !paired[taker] {
				moves = append(moves, scene.Move{From: giver, To: taker})
				paired[giver], paired[taker] = true, true
			}
		}
	}
	for _, giver := range givers {
		if !paired[giver] {
			moves = append(moves, scene.Move{From: giver})
		}
	}
	for _, taker := range takers {
		if !paired[taker] {
			moves = append(moves, scene.Move{To: taker})
		}
	}
	return moves
}

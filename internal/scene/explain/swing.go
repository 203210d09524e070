package explain

import (
	"cmp"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
)

// Move is an edge on its way from one matching to another. With both From and
// To it turns about the vertex that they share. With only From it shrinks into
// its source, and with only To it grows out of it.
type Move struct {
	From, To *algo.Edge
	Role     scene.Role
	Share    float64 // of the way, from 0 to 1
}

// Line returns where the edge is, given a place along its side for each vertex.
// It starts at top among the sources and heads for bottom among the targets, and
// covers the share reach of that distance.
func (m Move) Line(place func(scene.Ref) float64) (top, bottom, reach float64) {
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

// Swing catches the scene at time t, from 0 to 1, of an eased change from one
// matching of its graph to another. It sets Moves, to be drawn in place of the
// links that are [Scene.InFlight]. Nothing else changes, so a picture keeps its
// layout; and from t = 1 on, the scene is at rest. It takes O(n + m).
func (s *Scene) Swing(from, to algo.Matching, t float64) {
	s.Moves, s.arriving, s.departing = nil, nil, nil
	if t >= 1 {
		return
	}
	var givers, takers []*algo.Edge
	givers, s.departing = surplus(from, to)
	takers, s.arriving = surplus(to, from)
	roles := map[scene.Ref]scene.Role{}
	for _, l := range s.Links {
		if s.arriving[l.Ref()] && l.Role.InMatching() {
			roles[l.Ref()] = l.Role
		}
	}
	s.Moves = pairUp(givers, takers)
	for i := range s.Moves {
		move := &s.Moves[i]
		move.Share = ease(max(t, 0))
		move.Role = scene.Leaves
		if move.To != nil {
			move.Role = cmp.Or(roles[scene.RefOf(*move.To)], scene.Fresh)
		}
	}
}

// InFlight reports whether one of the Moves stands in for a link. What merely
// marks the place that an edge has left, such as a ghost, is not in flight.
func (s *Scene) InFlight(l scene.Link) bool {
	return s.arriving[l.Ref()] || s.departing[l.Ref()] && l.Role.InMatching()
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
func pairUp(givers, takers []*algo.Edge) (moves []Move) {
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
				moves = append(moves, Move{From: giver, To: taker})
				paired[giver], paired[taker] = true, true
			}
		}
	}
	for _, giver := range givers {
		if !paired[giver] {
			moves = append(moves, Move{From: giver})
		}
	}
	for _, taker := range takers {
		if !paired[taker] {
			moves = append(moves, Move{To: taker})
		}
	}
	return moves
}

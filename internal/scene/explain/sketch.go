package explain

import (
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
)

// Sketch returns a scene of the given links, outside any run.
func (n *Narrator) Sketch(caption string, links ...scene.Link) *Scene {
	return &Scene{Narrator: n, Caption: caption, Links: links, Focus: links, Line: -1}
}

// SketchMatching returns a scene of links that form a matching, with its size and cost.
func (n *Narrator) SketchMatching(links ...scene.Link) *Scene {
	s := n.Sketch(n.SayPlain("caption.matching"), links...)
	var m algo.Matching
	for _, l := range links {
		if l.Role.InMatching() {
			m = append(m, *l.Edge)
		}
	}
	s.Status = n.status(n.Number(m.Amount()), n.Number(m.Cost()))
	return s
}

// Link returns the edge from source i to target j in a role.
func (n *Narrator) Link(i, j int, role scene.Role) scene.Link {
	return scene.Link{Edge: new(proof.Edge(n.Instance, i, j)), Role: role}
}

// SketchChange returns a scene of m with the edges that would leave and join it.
func (n *Narrator) SketchChange(m algo.Matching, change proof.Change) *Scene {
	s := n.SketchMatching(scene.Links(m, scene.Stays)...)
	s.Frame.Matching, s.Focus = m, nil
	for i := range change.Remove {
		s.focusOn(&change.Remove[i], scene.Leaves, true)
	}
	for i := range change.Add {
		s.focusOn(&change.Add[i], scene.Joins, true)
	}
	s.addToLegend(scene.Stays, "stays")
	s.addToLegend(scene.Leaves, "leaves")
	s.addToLegend(scene.Joins, "joins")
	return s
}

// sketchExchange is like [Narrator.SketchChange], but with no status or legend, and with the
// focus in order along the graph. An edge may both leave and join, if its amount changes.
func (n *Narrator) sketchExchange(caption string, m algo.Matching, change proof.Change) *Scene {
	s := n.Sketch(caption)
	s.Frame.Matching = m
	for i, e := range m {
		_, leaves := change.Remove.Find(e.Source, e.Target)
		_, gains := change.Add.Find(e.Source, e.Target)
		if !leaves && !gains {
			s.Links = append(s.Links, scene.Link{Edge: &m[i], Role: scene.Stays})
		}
	}
	for i := range change.Remove {
		s.Focus = append(s.Focus, scene.Link{Edge: &change.Remove[i], Role: scene.Leaves, IsSigned: true})
	}
	for i := range change.Add {
		s.Focus = append(s.Focus, scene.Link{Edge: &change.Add[i], Role: scene.Joins, IsSigned: true})
	}
	slices.SortStableFunc(s.Focus, func(a, b scene.Link) int { return scene.CompareEdges(*a.Edge, *b.Edge) })
	s.Links = append(s.Links, s.Focus...)
	return s
}

// Pointing returns the scene with an edge in focus, or with some vertices marked.
func (s *Scene) Pointing(at ...scene.Ref) *Scene {
	pointing := *s
	if edge := at[0]; edge.Kind == scene.Edge {
		pointing.Focus = []scene.Link{s.Link(edge.I, edge.J, scene.Spare)}
		return &pointing
	}
	pointing.Ends = nil
	for _, vertex := range at {
		pointing.Ends = append(pointing.Ends, scene.Mark{Ref: vertex, Tone: styled.Key})
	}
	return &pointing
}

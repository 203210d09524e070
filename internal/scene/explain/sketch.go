package explain

import (
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// Sketch returns a scene of the given links, outside any run.
func (n *Narrator) Sketch(caption string, links ...scene.Link) *scene.Scene {
	return n.sketch(caption, links...).Scene
}

func (n *Narrator) sketch(caption string, links ...scene.Link) *teller {
	s := n.begin(trace.Frame{})
	s.Caption, s.Links, s.Focus = caption, links, links
	return s
}

// SketchMatching returns a scene of links that form a matching, with its size and cost.
func (n *Narrator) SketchMatching(links ...scene.Link) *scene.Scene {
	return n.sketchMatching(links).Scene
}

func (n *Narrator) sketchMatching(links []scene.Link) *teller {
	s := n.sketch(n.SayPlain("caption.matching"), links...)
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
func (n *Narrator) SketchChange(m algo.Matching, change proof.Change) *scene.Scene {
	s := n.sketchMatching(scene.Links(m, scene.Stays))
	s.Matching, s.Focus = m, nil
	for i := range change.Remove {
		s.focusOn(&change.Remove[i], scene.Leaves, true)
	}
	for i := range change.Add {
		s.focusOn(&change.Add[i], scene.Joins, true)
	}
	s.addToLegend("stays", scene.Stays)
	s.addToLegend("leaves", scene.Leaves)
	s.addToLegend("joins", scene.Joins)
	return s.Scene
}

// sketchExchange is like [Narrator.SketchChange], but with no status or legend, and with the
// focus in order along the graph. An edge may both leave and join, if its amount changes.
func (n *Narrator) sketchExchange(caption string, m algo.Matching, change proof.Change) *teller {
	s := n.sketch(caption)
	s.Matching = m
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

// Pointing returns a scene with an edge in focus, or with some vertices marked.
func Pointing(s *scene.Scene, at ...scene.Ref) *scene.Scene {
	pointing := *s
	if edge := at[0]; edge.Kind == scene.Edge {
		pointing.Focus = []scene.Link{{Edge: new(proof.Edge(s.Instance, edge.I, edge.J)), Role: scene.Spare}}
		return &pointing
	}
	pointing.Ends = nil
	for _, vertex := range at {
		pointing.Ends = append(pointing.Ends, scene.Mark{Ref: vertex, Tone: styled.Key})
	}
	return &pointing
}

// TellViolation shows the cells that keep the weights from being Monge.
func (n *Narrator) TellViolation(v *algo.Violation) *scene.Scene {
	i, i2, j, j2 := v.Rows[0], v.Rows[1], v.Columns[0], v.Columns[1]
	if v.Forbidden {
		s := n.sketch(n.SayPlain("caption.problem"), n.Link(i, j, scene.Leaves))
		s.Sentence = n.Say("violation.forbidden", i18n.Args{"edge": n.EdgeName(*s.Links[0].Edge)})
		return s.Scene
	}
	s := n.sketch(n.SayPlain("caption.violation"),
		n.Link(i, j2, scene.Joins), n.Link(i2, j, scene.Joins),
		n.Link(i, j, scene.Leaves), n.Link(i2, j2, scene.Leaves))
	s.addToLegend("straight", scene.Leaves)
	s.addToLegend("crossed", scene.Joins)
	sum := func(a, b scene.Link, total algo.Number) string {
		return n.Number(a.Weight) + " + " + n.Operand(b.Weight) + " = " + n.Full(total)
	}
	args := i18n.Args{
		"s": n.source(i), "s2": n.source(i2), "t": n.target(j), "t2": n.target(j2),
		"straight": sum(s.Links[2], s.Links[3], v.Straight), "crossed": sum(s.Links[0], s.Links[1], v.Crossed),
	}
	s.Sentence = n.Say("violation.block", args)
	return s.Scene
}

package explain

import (
	"strings"

	"github.com/monge/monge/algo"
)

// Sketch returns a scene of the given links, outside any run.
func (n *Narrator) Sketch(caption string, links ...Link) *Scene {
	return &Scene{Narrator: n, Caption: caption, Links: links, Focus: links, Line: -1}
}

// SketchMatching returns a scene of links that form a matching, with its size and cost.
func (n *Narrator) SketchMatching(links ...Link) *Scene {
	s := n.Sketch(n.Plain("caption.matching"), links...)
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
func (n *Narrator) Link(i, j int, role Role) Link {
	return Link{Edge: &algo.Edge{Source: i, Target: j, Weight: n.Graph.Weight(i, j), Amount: algo.NumberOf(1)}, Role: role}
}

// Simplify takes out of a scene what a beginner has not met: the pseudocode, and
// the names of the chains and their arrays.
func (s *Scene) Simplify() {
	s.Code, s.Line, s.Caption = nil, -1, strings.ReplaceAll(s.Caption, "P*", "P")
	if len(s.Tables) > 0 {
		t := s.Tables[s.Active]
		t.Title, t.Rows = s.Plain("learn.unrolled"), t.Rows[:2]
		t.Rows[0].Name, t.Rows[1].Name = s.Plain("row.so_far"), ""
		s.Tables, s.Active = []*Table{t}, 0
	}
}

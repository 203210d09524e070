package explain

import (
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
)

// Simplify takes out of a scene what a beginner has not met: the pseudocode, and
// the names of the chains and their arrays.
func (s *Scene) Simplify() {
	s.Code, s.Line, s.Caption = nil, -1, strings.ReplaceAll(s.Caption, "P*", "P")
	if len(s.Tables) > 0 {
		t := s.keepActiveTable()
		t.Title, t.Rows = s.SayPlain("learn.unrolled"), t.Rows[:2]
		t.Rows[0].Name, t.Rows[1].Name = s.SayPlain("row.so_far"), ""
	}
}

// KeepRows leaves only some arrays in the active table, and drops any other table.
// If Enter or Exit is kept, the graph also shows those edges of P1.
func (s *Scene) KeepRows(kinds ...scene.Kind) {
	if len(s.Tables) == 0 {
		return
	}
	t := s.keepActiveTable()
	t.Rows = slices.DeleteFunc(t.Rows, func(row scene.Row) bool {
		return !slices.ContainsFunc(kinds, func(kind scene.Kind) bool { return row.Name == s.rowName(kind) })
	})
	t.FocusRow, s.Lit = 0, nil
	if slices.Contains(kinds, scene.Enter) {
		s.showEnds(s.Frame.Work.P1.Enter)
	}
	if slices.Contains(kinds, scene.Exit) {
		s.showEnds(s.Frame.Work.P1.Exit)
	}
}

func (s *Scene) showEnds(edges []algo.Edge) {
	for l := range edges {
		if !edges[l].Weight.IsInf() {
			s.setRole(&edges[l], scene.Joins, true)
		}
	}
}

// keepActiveTable drops the other tables, and returns the one that is left.
func (s *Scene) keepActiveTable() *scene.Table {
	t := s.Tables[s.Active]
	s.Tables, s.Active = []*scene.Table{t}, 0
	return t
}

package explain

import (
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
)

// Paring says what a page of a lesson leaves of a scene.
type Paring struct {
	// OnlyWeights puts the weights in place of the tables.
	OnlyWeights bool
	// Rows, if not nil, are the only arrays to show. With Enter or Exit, the graph also has those edges of P1.
	Rows []scene.Kind
	// IsEarly takes out what a beginner has not met: the pseudocode, and the names of the chains and their arrays.
	IsEarly bool
}

// Pared returns what is left of the scene.
func (s Scene) Pared(p Paring) *Scene {
	s.Links = slices.Clone(s.Links)
	if p.OnlyWeights {
		s.Tables = nil
	}
	if p.Rows != nil && s.Tables != nil {
		s.keepRows(p.Rows)
	}
	if p.IsEarly {
		s.simplify()
	}
	return &s
}

func (s *Scene) simplify() {
	s.Code, s.Line, s.Caption = nil, -1, strings.ReplaceAll(s.Caption, "P*", "P")
	if len(s.Tables) > 0 {
		t := s.keepActiveTable()
		t.Title, t.Rows = s.SayPlain("learn.unrolled"), t.Rows[:2]
		t.Rows[0].Name, t.Rows[1].Name = s.SayPlain("row.so_far"), ""
	}
}

func (s *Scene) keepRows(kinds []scene.Kind) {
	t := s.keepActiveTable()
	t.Rows = slices.DeleteFunc(t.Rows, func(row scene.Row) bool {
		return !slices.ContainsFunc(kinds, func(kind scene.Kind) bool { return row.Name == s.rowName(kind) })
	})
	t.FocusRow = 0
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

// keepActiveTable drops the other tables, and returns the one that is left, which is the scene's own to change.
func (s *Scene) keepActiveTable() *scene.Table {
	t := *s.Tables[s.Active]
	t.Rows = slices.Clone(t.Rows)
	s.Tables, s.Active = []*scene.Table{&t}, 0
	return &t
}

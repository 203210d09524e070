package explain

import (
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/trace"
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

// Pared returns what is left of a scene on a page about a frame.
func (n *Narrator) Pared(whole *scene.Scene, f trace.Frame, p Paring) *scene.Scene {
	s := &teller{Graph: whole.Graph, Narrator: n, Scene: new(*whole), Frame: f}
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
	return s.Scene
}

func (s *teller) simplify() {
	s.Code, s.Caption = scene.Code{}, strings.ReplaceAll(s.Caption, "P*", "P")
	if len(s.Tables) > 0 {
		t := s.keepActiveTable()
		t.Title, t.Rows = s.SayPlain("learn.unrolled"), t.Rows[:2]
		t.Rows[0].Name, t.Rows[1].Name = s.SayPlain("row.so_far"), ""
	}
}

func (s *teller) keepRows(kinds []scene.Kind) {
	t := s.keepActiveTable()
	t.Rows = slices.DeleteFunc(t.Rows, func(row scene.Row) bool { return !slices.Contains(kinds, row.Array) })
	t.FocusRow = 0
	if slices.Contains(kinds, scene.Enter) {
		s.showEnds(s.Frame.Work.P1.Enter)
	}
	if slices.Contains(kinds, scene.Exit) {
		s.showEnds(s.Frame.Work.P1.Exit)
	}
}

func (s *teller) showEnds(edges []algo.Edge) {
	for l := range edges {
		if !edges[l].Weight.IsInf() {
			s.setRole(&edges[l], scene.Joins, true)
		}
	}
	s.Weights = s.weights()
}

// keepActiveTable drops the other tables, and returns the one that is left, which is the scene's own to change.
func (s *teller) keepActiveTable() *scene.Table {
	t := *s.Tables[s.Active]
	t.Rows = slices.Clone(t.Rows)
	s.Tables, s.Active = []*scene.Table{&t}, 0
	return &t
}

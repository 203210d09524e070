package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
)

// showChains puts up the tables of both chains.
func (s *Scene) showChains(active algo.Route) {
	s.Tables = []*Table{s.chainTable(s.stateOf(s.Frame.Work.P1)), s.chainTable(s.stateOf(s.Frame.Work.P2))}
	if active == algo.ViaP2 {
		s.Active = 1
	}
}

func (s *Scene) chainTable(c chainState) *Table {
	f := s.Frame
	_, best := phasesOf(c.Via)
	t := &Table{Columns: len(c.Edges), Focus: [2]int{c.First, c.Last}, ShowDerived: f.Phase == best}
	if c.current.Kind != "" || s.blind && !c.complete {
		t.Focus = [2]int{c.current.I, c.current.I}
	}
	title := "table.drop"
	switch {
	case c.filled <= 2*len(c.Edges):
		title = "table.scan"
	case s.pathIsChosen() && c.Via != f.Work.Path.Via:
		title, c.complete = "table.lost", f.Phase == trace.Choose
	case f.Phase == trace.Apply:
		title = "table.old"
	case f.Work.StandIn:
		title = "table.stand_in"
	case s.Augments():
		title = "table.through"
	}
	t.Title, t.Walk = s.Plain(title, i18n.Args{"chain": s.RouteName(c.Via)}), s.chainWalk(c)

	if s.Graph.HasAmounts() {
		t.Rows = append(t.Rows, plainRow(s.Plain("row.amount"), styled.Dim, func(l int) string { return s.Number(c.Edges[l].Amount) }))
	}
	kinds := []Kind{ArrayB, ArrayA, MaxB, MinA, Through}
	if s.Augments() {
		kinds = []Kind{ArrayB, ArrayA, Enter, Exit, MaxB, MinA, Through}
	}
	for _, kind := range kinds {
		row := Row{Name: s.rowName(kind), Derived: kind != ArrayB && kind != ArrayA, Cell: func(l int) Cell { return s.chainCell(c, kind, l) }}
		row.Under = map[Kind]Under{ArrayB: UnderFirst, MaxB: UnderFirst, Enter: UnderFirst, ArrayA: UnderSecond, MinA: UnderSecond, Exit: UnderSecond}[kind]
		if kind == c.current.Kind || kind == Through && c.complete && t.ShowDerived {
			t.FocusRow = len(t.Rows)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func (s *Scene) pathIsChosen() bool {
	return s.Frame.Phase == trace.Choose || s.Frame.Phase == trace.Swap || s.Frame.Phase == trace.Apply
}

func (s *Scene) rowName(kind Kind) string {
	if other, differs := map[Kind]string{MaxB: "max_b_in", MinA: "min_a_out", Through: "best"}[kind]; differs && s.Augments() {
		return s.Plain("row." + other)
	}
	return s.Plain("row." + string(kind))
}

func (s *Scene) chainCell(c chainState, kind Kind, l int) Cell {
	ref := Ref{Kind: kind, Via: c.Via, I: l}
	if order(ref, len(c.Edges)) >= c.filled {
		return Cell{}
	}
	cell := Cell{Text: s.finite(c.value(kind, l)), Ref: ref, Current: ref == c.current}
	var picked bool
	switch kind {
	case ArrayB, Enter:
		picked = l == c.First
	case ArrayA, Exit:
		picked = l == c.Last
	case Through:
		picked = c.First <= l && l <= c.Last
	default:
		cell.Tone = styled.Dim
	}
	if picked && c.hasPath() {
		cell.Tone = styled.Key
	}
	return cell
}

func (s *Scene) chainWalk(c chainState) *Walk {
	f := s.Frame
	taken := s.pathIsChosen() && c.Via == f.Work.Path.Via
	w := &Walk{
		Vertex: c.vertex, Known: min(c.filled, 2*len(c.Edges)), From: 2 * c.First, To: 2*c.Last + 1,
		Height: func(k int) float64 { return c.value([]Kind{ArrayB, ArrayA}[k%2], k/2).Float64() },
		Hop: func(k int) Link {
			link := c.hop(k)
			// With amounts, a hop can be cancelled by its neighbour.
			changed := [2]algo.Matching{f.Work.Path.Remove, f.Work.Path.Add}[k%2]
			if _, changes := changed.Find(link.Source, link.Target); taken && !changes {
				link.Role = [2]Role{Stays, Spare}[k%2]
			} else if taken && f.Phase != trace.Choose {
				link.Role = swapped(link.Role)
			}
			return link
		},
	}
	if c.hasPath() {
		if w.Change = s.Number(c.Length); s.Augments() {
			w.Change = indexed(ArrayA, c.Last) + " − " + indexed(ArrayB, c.First)
		}
	}
	return w
}

// swapped returns the role that an edge of the chosen path has in M Δ P*.
func swapped(role Role) Role {
	switch role {
	case Picked:
		return Leaves
	case PickedLink:
		return Joins
	}
	return role
}

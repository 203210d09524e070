package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// showChains puts up the tables of both chains.
func (s *teller) showChains(active algo.Route) {
	s.Tables = []*scene.Table{s.chainTable(s.stateOf(s.Frame.Work.P1)), s.chainTable(s.stateOf(s.Frame.Work.P2))}
	if active == algo.ViaP2 {
		s.Active = 1
	}
}

func (s *teller) chainTable(c chainState) *scene.Table {
	f := s.Frame
	_, best := phasesOf(c.Via)
	t := &scene.Table{Columns: len(c.Edges), Focus: [2]int{c.First, c.Last}, ShowDerived: f.Phase == best}
	t.ColumnAt = s.columnOfEdge()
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
	case f.Phase == trace.Swap && !s.HasAmounts():
		title = "table.swap"
	case f.Work.StandIn:
		title = "table.stand_in"
	case s.Augments:
		title = "table.through"
	}
	t.Title, t.Walk = s.SayPlain(title, i18n.Args{"chain": s.RouteName(c.Via)}), s.chainWalk(c)

	if s.HasAmounts() {
		amount := func(l int) string { return s.Number(c.Edges[l].Amount) }
		t.Rows = append(t.Rows, plainRow(s.SayPlain("row.amount"), styled.Dim, amount))
		if !s.blind { // a question may be about them
			t.Rows[0].Yields = 1
		}
	}
	kinds := []scene.Kind{scene.ArrayB, scene.ArrayA, scene.MaxB, scene.MinA, scene.Through}
	if s.Augments {
		kinds = []scene.Kind{scene.ArrayB, scene.ArrayA, scene.Enter, scene.Exit, scene.MaxB, scene.MinA, scene.Through}
	}
	for _, kind := range kinds {
		row := scene.Row{
			Name:    s.rowName(kind),
			Array:   kind,
			Under:   placeOf(kind),
			Derived: kind != scene.ArrayB && kind != scene.ArrayA,
			Cell:    func(l int) scene.Cell { return s.chainCell(c, kind, l) },
		}
		if !s.IsByCell || !t.ShowDerived { // or else the step is about these digits
			row.Yields = yielding[kind]
		}
		if kind == c.current.Kind || kind == scene.Through && c.complete && t.ShowDerived {
			t.FocusRow = len(t.Rows)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

var yielding = map[scene.Kind]int{scene.MaxB: 3, scene.MinA: 3, scene.Through: 2, scene.Enter: 1, scene.Exit: 1}

// placeOf returns the vertex of a column that an array's entries belong to.
func placeOf(kind scene.Kind) scene.Under {
	switch kind {
	case scene.ArrayB, scene.MaxB, scene.Enter:
		return scene.UnderFirst
	case scene.ArrayA, scene.MinA, scene.Exit:
		return scene.UnderSecond
	}
	return scene.UnderMiddle
}

func (s *teller) pathIsChosen() bool {
	return s.Frame.Phase == trace.Choose || s.Frame.Phase == trace.Swap || s.Frame.Phase == trace.Apply
}

func (s *teller) rowName(kind scene.Kind) string {
	if s.Augments {
		switch kind {
		case scene.MaxB:
			return s.SayPlain("row.max_b_in")
		case scene.MinA:
			return s.SayPlain("row.min_a_out")
		case scene.Through:
			return s.SayPlain("row.best")
		}
	}
	return s.SayPlain("row." + string(kind))
}

func (s *teller) chainCell(c chainState, kind scene.Kind, l int) scene.Cell {
	ref := c.ref(kind, l)
	if order(ref, len(c.Edges)) >= c.filled {
		return scene.Cell{}
	}
	cell := scene.Cell{Text: s.finite(c.value(kind, l)), Ref: ref, Current: ref == c.current}
	var picked bool
	switch kind {
	case scene.ArrayB, scene.Enter:
		picked = l == c.First
	case scene.ArrayA, scene.Exit:
		picked = l == c.Last
	case scene.Through:
		picked = c.First <= l && l <= c.Last
	default:
		cell.Tone = styled.Dim
	}
	if picked && c.hasPath() {
		cell.Tone = styled.Key
	}
	return cell
}

func (s *teller) chainWalk(c chainState) *scene.Walk {
	w := &scene.Walk{
		Name:   s.RouteName(c.Via),
		Vertex: c.vertex,
		Hop:    func(k int) scene.Link { return s.chainHop(c, k) },
		Length: func(k int) algo.Number { return c.value(lengthArray(k), k/2) },
		Known:  min(c.filled, 2*len(c.Edges)),
		From:   2 * c.First,
		To:     2*c.Last + 1,
	}
	switch {
	case c.hasPath() && s.Augments:
		w.Change = dropFormula(c.First, c.Last)
	case c.hasPath():
		w.Change = s.Number(c.Length)
	}
	return w
}

// chainHop returns hop k in the role that it has at this step.
func (s *teller) chainHop(c chainState, k int) scene.Link {
	link, path := c.hop(k), &s.Frame.Work.Path
	if !s.pathIsChosen() || c.Via != path.Via {
		return link
	}
	changed, idleRole := algo.Matching(path.Remove), scene.Stays
	if k%2 == 1 {
		changed, idleRole = path.Add, scene.Spare
	}
	// With amounts, a hop can be cancelled by its neighbour. If the path meets one cell three
	// times, as plus, minus and plus, the last two cancel.
	_, changes := changed.Find(link.Source, link.Target)
	isRepeat := k-2 >= 2*c.First && c.hop(k-2).Ref() == link.Ref()
	if !changes || isRepeat {
		link.Role = idleRole
	} else if s.Frame.Phase != trace.Choose {
		link.Role = swapped(link.Role)
	}
	return link
}

// swapped returns the role that an edge of the chosen path has in M Δ P*.
func swapped(role scene.Role) scene.Role {
	switch role {
	case scene.Picked:
		return scene.Leaves
	case scene.PickedLink:
		return scene.Joins
	}
	return role
}

// columnOfEdge is for a table that runs along the round's matching. A step by cell keeps its own focus.
func (s *teller) columnOfEdge() func(source, target int) int {
	if s.IsByCell {
		return nil
	}
	return func(source, target int) int {
		column, _ := s.Frame.Work.Before.Find(source, target)
		return column
	}
}

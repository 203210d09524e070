package explain

import (
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
)

// weights returns the matrix, which with amounts is the tableau. A cell shows the role of its edge.
func (s *teller) weights() scene.Grid {
	title := "table.weights"
	if s.HasAmounts() {
		title = "table.tableau"
	}
	g := s.grid(title, s.Weight, 1)
	g.Cells = func(sources, targets []int) [][]scene.Cell {
		roles := map[scene.Ref]scene.Role{}
		for _, l := range s.Links {
			if _, isShown := slices.BinarySearch(sources, l.Source); isShown {
				roles[l.Ref()] = max(roles[l.Ref()], l.Role)
			}
		}
		return s.gridCells(sources, targets, func(i, j int) scene.Cell { return s.weightCell(i, j, roles) })
	}
	return g
}

// weightCell returns a weight, with its amount and its role if it has them.
func (s *teller) weightCell(i, j int, roles map[scene.Ref]scene.Role) scene.Cell {
	cell := scene.Cell{Text: s.Number(s.Weight(i, j)), Tone: styled.Dim, Ref: scene.EdgeRef(i, j)}
	role, hasRole := roles[cell.Ref]
	if !hasRole {
		return cell
	}
	if at, found := s.Matching.Find(i, j); found && s.HasAmounts() {
		cell.Text = s.Number(s.Matching[at].Amount) + "×" + cell.Text
	}
	cell.Text, cell.Tone = scene.Bracketed(cell.Text, role), role.Tone()
	switch role {
	case scene.Ghost, scene.Spare:
		cell.Tone = styled.Plain
	case scene.Stays:
		cell.Tone = styled.Strong
	}
	return cell
}

// grid returns one without its cells.
func (n *Narrator) grid(title string, value func(i, j int) algo.Number, head int) scene.Grid {
	g := scene.Grid{Title: n.SayPlain(title), Value: value, Head: head, Margins: head}
	if n.HasAmounts() {
		g.Margins++
	}
	return g
}

// gridCells puts the cells of some pairs after the names of their vertices, and before any amounts.
func (n *Narrator) gridCells(sources, targets []int, pair func(i, j int) scene.Cell) [][]scene.Cell {
	name := func(vertex scene.Ref) scene.Cell {
		return scene.Cell{Text: n.Name(vertex), Tone: styled.Dim, Ref: vertex}
	}
	amount := func(vertex scene.Ref) scene.Cell { return scene.Cell{Text: n.Number(n.Vertex(vertex).Amount)} }

	names, demands := []scene.Cell{{}}, []scene.Cell{n.heading("row.demand")}
	for _, j := range targets {
		names = append(names, name(scene.TargetRef(j)))
		demands = append(demands, amount(scene.TargetRef(j)))
	}
	rows := [][]scene.Cell{names}
	for _, i := range sources {
		row := []scene.Cell{name(scene.SourceRef(i))}
		for _, j := range targets {
			row = append(row, pair(i, j))
		}
		rows = append(rows, row)
	}
	if !n.HasAmounts() {
		return rows
	}
	rows[0] = append(rows[0], n.heading("row.supply"))
	for r, i := range sources {
		rows[r+1] = append(rows[r+1], amount(scene.SourceRef(i)))
	}
	return append(rows, append(demands, scene.Cell{}))
}

func (n *Narrator) heading(key string) scene.Cell {
	return scene.Cell{Text: n.SayPlain(key), Tone: styled.Dim}
}

func plainRow(name string, tone styled.Tone, text func(column int) string) scene.Row {
	return scene.Row{Name: name, Cell: func(c int) scene.Cell { return scene.Cell{Text: text(c), Tone: tone} }}
}

func headingRow(name string, text func(column int) string) scene.Row {
	row := plainRow(name, styled.Dim, text)
	row.Heading = true
	return row
}

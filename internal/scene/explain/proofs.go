package explain

import (
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
)

// The pictures of the proofs that a learner works through.

// The kinds of thing in their tables. They can be clicked, but not inspected.
const (
	ChoiceCell scene.Kind = "choice" // I and J are positions in the matching
	PieceCell  scene.Kind = "piece"
)

// SketchOverlay returns a scene of m, with the edges of another matching laid over it.
// The edges of one piece of their difference stand out.
func (n *Narrator) SketchOverlay(m, other algo.Matching, piece proof.Change) *scene.Scene {
	s := n.sketchMatching(scene.Links(m, scene.Stays))
	s.Caption = n.SayPlain("proof.overlay")
	s.Links = append(s.Links, scene.Links(proof.Difference(m, other).Add, scene.Joins)...)
	s.Legend = []scene.LegendEntry{{Name: n.SayPlain("proof.held"), Roles: []scene.Role{scene.Stays}}, {Name: n.SayPlain("proof.other"), Roles: []scene.Role{scene.Joins}}}
	for i, l := range s.Links {
		_, leaves := piece.Remove.Find(l.Source, l.Target)
		_, joins := piece.Add.Find(l.Source, l.Target)
		switch {
		case !leaves && !joins:
		case l.Role == scene.Stays:
			s.Links[i].Role = scene.Picked
		default:
			s.Links[i].Role = scene.PickedLink
		}
	}
	s.addToLegend("piece", scene.Picked, scene.PickedLink)
	return s.Scene
}

// PieceState is a piece of a difference, and what the learner has done with it.
type PieceState struct {
	proof.Change
	IsTried, IsApplied bool
}

// PieceTable has a column for each piece. What one does to the matching shows once it has been tried.
func (n *Narrator) PieceTable(pieces []PieceState, cursor int) *scene.Table {
	row := func(name string, text func(p PieceState) string) scene.Row {
		return scene.Row{Name: n.SayPlain("proof." + name), Cell: func(c int) scene.Cell {
			return scene.Cell{Text: text(pieces[c]), Ref: scene.Ref{Kind: PieceCell, I: c}}
		}}
	}
	effect := func(name string, change func(proof.Change) algo.Number) scene.Row {
		return row(name, func(p PieceState) string {
			if !p.IsTried {
				return "?"
			}
			return n.Signed(change(p.Change))
		})
	}
	heading := scene.Row{Name: n.SayPlain("proof.piece"), Heading: true, Cell: func(c int) scene.Cell {
		name := n.SayPlain("proof.unapplied", i18n.Args{"number": c + 1})
		if pieces[c].IsApplied {
			name = n.SayPlain("proof.applied", i18n.Args{"number": c + 1})
		}
		return scene.Cell{Text: name, Tone: styled.Strong, Ref: scene.Ref{Kind: PieceCell, I: c}, Current: c == cursor}
	}}
	return &scene.Table{Title: n.SayPlain("proof.pieces"), Columns: len(pieces), Rows: []scene.Row{
		heading,
		row("edges_of_m", func(p PieceState) string { return n.edgeNames(p.Remove) }),
		row("edges_of_n", func(p PieceState) string { return n.edgeNames(p.Add) }),
		effect("growth", func(c proof.Change) algo.Number { return algo.NumberOf(float64(c.Growth())) }),
		effect("length", proof.Change.Length),
	}}
}

func (n *Narrator) edgeNames(edges algo.Matching) string {
	var names []string
	for _, e := range edges {
		names = append(names, n.EdgeName(e))
	}
	return strings.Join(names, " ")
}

// ChoiceTable is that of Corollary 5, with a row for each source that could be freed
// and a column for each target. isKnown says which lengths to show.
func (n *Narrator) ChoiceTable(m algo.Matching, choices [][]proof.Choice, isKnown func(scene.Ref) bool, cursor scene.Ref) *scene.Table {
	t := &scene.Table{Title: n.SayPlain("proof.choices"), Columns: len(m)}
	t.Rows = []scene.Row{headingRow("", func(q int) string { return n.target(m[q].Target) })}
	for p := range m {
		t.Rows = append(t.Rows, scene.Row{Name: n.source(m[p].Source), Cell: func(q int) scene.Cell {
			ref := scene.Ref{Kind: ChoiceCell, I: p, J: q}
			cell := scene.Cell{Text: " · ", Tone: styled.Dim, Ref: ref, Current: ref == cursor}
			if choice := choices[p][q]; isKnown(ref) {
				cell.Text, cell.Tone = n.Signed(choice.Length()), styled.Plain
				if choice.Via != "" {
					cell.Text += " " + n.RouteName(choice.Via)
				}
			}
			return cell
		}})
	}
	return t
}

// DropTable is the half of a [Narrator.ChoiceTable] that belongs to P1, with b beside
// its rows and a over its columns.
func (n *Narrator) DropTable(p1 *algo.Chain, choices [][]proof.Choice, isKnown func(scene.Ref) bool, cursor scene.Ref) *scene.Table {
	t := n.ChoiceTable(p1.Edges, choices, isKnown, cursor)
	t.Title = n.SayPlain("proof.drops")
	t.Rows[0] = headingRow("", func(q int) string { return indexed(scene.ArrayA, q) + "=" + n.Number(p1.A[q]) })
	for p, row := range t.Rows[1:] {
		t.Rows[p+1].Name = indexed(scene.ArrayB, p) + "=" + n.Number(p1.B[p])
		t.Rows[p+1].Cell = func(q int) scene.Cell {
			cell := row.Cell(q)
			cell.Text = strings.TrimSuffix(cell.Text, " "+n.RouteName(algo.ViaP1))
			if q < p {
				return scene.Cell{}
			}
			return cell
		}
	}
	return t
}

// DropSum writes the length of a piece of P1, as in a₄ − b₂ = −48 − 4 = −52.
func (n *Narrator) DropSum(p1 *algo.Chain, first, last int, length algo.Number) string {
	names := dropFormula(first, last)
	return names + " = " + n.Number(p1.A[last]) + " − " + n.Operand(p1.B[first]) + " = " + n.Number(length)
}

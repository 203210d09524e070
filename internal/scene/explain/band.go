package explain

import (
	"fmt"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

func (s *teller) tellBand() {
	f, band := s.Frame, s.Frame.Run.Band()
	if band.Cells == nil {
		note := s.SayPlain("table.band_large", i18n.Args{"rows": band.Rows, "width": band.Width})
		s.Tables = []*scene.Table{{Title: s.SayPlain("table.band"), Note: note}}
		s.Sentence = s.Say("band.large", i18n.Args{"rows": band.Rows, "columns": band.Rows + band.Width - 1})
		if f.Phase == trace.Traceback {
			s.Sentence = s.Say("band.traced", i18n.Args{"size": len(f.Matching)})
		}
		return
	}
	current := scene.Ref{Kind: scene.BandValue, I: band.Rows - 1, J: band.Width - 1}
	switch {
	case f.Phase == trace.Band && f.Cell == 0:
		s.Sentence = s.Say("band.filled", i18n.Args{"cost": s.Number(band.Cells[current.I][current.J].Best)})
	case f.Phase == trace.Band:
		current.I, current.J = (f.Cell-1)/band.Width, (f.Cell-1)%band.Width
		s.Sentence, s.Lit = s.deriveBand(current)
		s.focusOn(&band.Cells[current.I][current.J].Edge, scene.PickedLink, false)
	case f.Cell == 0:
		s.Sentence = s.Say("band.traced", i18n.Args{"size": len(f.Matching)})
	default:
		e := &f.Matching[0]
		current.I, current.J = min(e.Source, e.Target), max(e.Source, e.Target)-min(e.Source, e.Target)
		row, _ := bandVertices(band, current.I, 0)
		s.focusOn(e, scene.Picked, false)
		s.Sentence = s.Say("band.trace", i18n.Args{"row": s.Name(row), "cell": s.bandName(current), "edge": s.EdgeName(*e)})
	}
	s.Tables = []*scene.Table{s.bandTable(band, current)}
}

func bandVertices(band *algo.Band, row, column int) (scene.Ref, scene.Ref) {
	if band.Transposed {
		return scene.TargetRef(row), scene.SourceRef(column)
	}
	return scene.SourceRef(row), scene.TargetRef(column)
}

func (s *teller) bandName(ref scene.Ref) string {
	row, column := bandVertices(s.Frame.Run.Band(), ref.I, ref.I+ref.J)
	return fmt.Sprintf("D(%s,%s)", s.Name(row), s.Name(column))
}

func (s *teller) bandTable(band *algo.Band, current scene.Ref) *scene.Table {
	f := s.Frame
	t := &scene.Table{
		Title: s.SayPlain("table.band"), Columns: band.Rows + band.Width - 1,
		Focus: [2]int{current.I + current.J, current.I + current.J}, FocusRow: current.I + 1,
	}
	t.Rows = append(t.Rows, headingRow("", func(c int) string {
		_, column := bandVertices(band, 0, c)
		return s.Name(column)
	}))
	for r := range band.Rows {
		name, _ := bandVertices(band, r, 0)
		t.Rows = append(t.Rows, scene.Row{Name: s.Name(name), Cell: func(c int) scene.Cell {
			d := c - r
			if d < 0 || d >= band.Width {
				return scene.Cell{}
			}
			if f.Phase == trace.Band && r*band.Width+d >= f.Filled {
				return scene.Cell{Text: "·", Tone: styled.Dim}
			}
			value, ref := band.Cells[r][d], scene.Ref{Kind: scene.BandValue, I: r, J: d}
			cell := scene.Cell{Text: "←" + s.Number(value.Best), Tone: styled.Dim, Ref: ref, Current: f.Cell > 0 && ref == current}
			if value.Taken {
				cell.Text, cell.Tone = s.Number(value.Best), styled.Plain
			}
			if _, traced := f.Matching.Find(value.Edge.Source, value.Edge.Target); traced {
				cell.Text, cell.Tone = "["+cell.Text+"]", styled.Key
			}
			return cell
		}})
	}
	return t
}

func (s *teller) deriveBand(ref scene.Ref) (styled.Text, []scene.Ref) {
	cells := s.Frame.Run.Band().Cells
	cell := cells[ref.I][ref.J]
	args := i18n.Args{
		"cell": s.bandName(ref), "edge": s.EdgeName(cell.Edge), "weight": s.Operand(cell.Edge.Weight),
		"above": "0", "take": s.Number(cell.Take), "best": s.Number(cell.Best),
	}
	operands := []scene.Ref{scene.RefOf(cell.Edge)}
	if ref.I > 0 {
		args["above"] = s.Number(cells[ref.I-1][ref.J].Best)
		operands = append(operands, scene.Ref{Kind: scene.BandValue, I: ref.I - 1, J: ref.J})
	}
	if ref.J == 0 {
		return s.Say("band.first", args), operands
	}
	args["left"] = s.Number(cells[ref.I][ref.J-1].Best)
	operands = append(operands, scene.Ref{Kind: scene.BandValue, I: ref.I, J: ref.J - 1})
	if cell.Taken {
		return s.Say("band.take", args), operands
	}
	return s.Say("band.skip", args), operands
}

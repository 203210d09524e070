package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// pathTable unrolls an augmenting path.
func (s *Scene) pathTable() *Table {
	path := &s.Frame.Work.Path
	hops := path.Walk
	fromSource := hops[0].Source == path.Source
	height := func(k int) (length algo.Number) {
		if k > 0 {
			length = hops[k-1].Length
		}
		return length
	}
	w := &Walk{Length: height, Known: len(hops) + 1, To: len(hops), Change: s.Number(path.Length)}
	w.Vertex = func(k int) Ref {
		e := hops[min(k, len(hops)-1)]
		if (k%2 == 0) == fromSource {
			return SourceRef(e.Source)
		}
		return TargetRef(e.Target)
	}
	w.Hop = func(k int) Link {
		link := Link{Edge: &hops[k].Edge, Role: PickedLink, signed: true}
		if k%2 == 1 {
			link.Role = Picked
		}
		if s.Frame.Phase != trace.Choose {
			link.Role = swapped(link.Role)
		}
		return link
	}
	row := func(name string, under Under, offset int) Row {
		return Row{Name: name, Under: under, Cell: func(c int) Cell {
			k := 2*c + offset
			cell := Cell{Text: s.Number(height(k))}
			if k > 0 {
				cell.Ref = Ref{Kind: Running, I: k - 1}
			}
			if k == len(hops) {
				cell.Tone = styled.Key
			}
			return cell
		}}
	}
	columns := (len(hops) + 1) / 2
	return &Table{
		Title: s.SayPlain("table.path"), Columns: columns, Walk: w, Focus: [2]int{0, columns - 1},
		Rows: []Row{row(s.SayPlain("row.so_far"), UnderFirst, 0), row("", UnderSecond, 1)},
	}
}

func (s *Scene) deriveRunning(k int) (styled.Text, []Ref) {
	hops := s.Frame.Work.Path.Walk
	var before algo.Number
	if k > 0 {
		before = hops[k-1].Length
	}
	term := hops[k].Weight
	if hops[k].Leaves {
		term = term.Neg()
	}
	text := s.Say("cell.walk", i18n.Args{
		"edge":  s.EdgeName(hops[k].Edge),
		"sum":   s.sum(before, term),
		"value": s.Number(hops[k].Length),
	})
	return text, []Ref{{Kind: Running, I: k - 1}, refOf(hops[k].Edge)}
}

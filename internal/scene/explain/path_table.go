package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// pathTable unrolls an augmenting path.
func (s *teller) pathTable() *scene.Table {
	path := &s.Frame.Work.Path
	hops := path.Walk
	fromSource := hops[0].Source == path.Source
	height := func(k int) (length algo.Number) {
		if k > 0 {
			length = hops[k-1].Length
		}
		return length
	}
	w := &scene.Walk{Length: height, Known: len(hops) + 1, To: len(hops), Change: s.Number(path.Length)}
	w.Vertex = func(k int) scene.Ref {
		e := hops[min(k, len(hops)-1)]
		if (k%2 == 0) == fromSource {
			return scene.SourceRef(e.Source)
		}
		return scene.TargetRef(e.Target)
	}
	w.Hop = func(k int) scene.Link {
		link := scene.Link{Edge: &hops[k].Edge, Role: scene.PickedLink, IsSigned: true}
		if k%2 == 1 {
			link.Role = scene.Picked
		}
		if s.Frame.Phase != trace.Choose {
			link.Role = swapped(link.Role)
		}
		return link
	}
	row := func(name string, under scene.Under, offset int) scene.Row {
		return scene.Row{Name: name, Under: under, Cell: func(c int) scene.Cell {
			k := 2*c + offset
			cell := scene.Cell{Text: s.Number(height(k))}
			if k > 0 {
				cell.Ref = scene.Ref{Kind: scene.Running, I: k - 1}
			}
			if k == len(hops) {
				cell.Tone = styled.Key
			}
			return cell
		}}
	}
	columns := (len(hops) + 1) / 2
	return &scene.Table{
		Title: s.SayPlain("table.path"), Columns: columns, Walk: w, Focus: [2]int{0, columns - 1},
		Rows: []scene.Row{row(s.SayPlain("row.so_far"), scene.UnderFirst, 0), row("", scene.UnderSecond, 1)},
	}
}

func (s *teller) deriveRunning(k int) (styled.Text, []scene.Ref) {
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
	return text, []scene.Ref{{Kind: scene.Running, I: k - 1}, scene.RefOf(hops[k].Edge)}
}

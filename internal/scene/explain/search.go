package explain

import (
	"slices"
	"strconv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// searchState is the search as it stands when its latest target is settled.
type searchState struct {
	*algo.Search
	settled []algo.Settlement
	labels  []*algo.Label // by target; nil if not reached
	rank    []int         // by target: when it was settled, from 1; otherwise 0
}

func (s *teller) searchState() searchState {
	search := s.Frame.Work.Search
	state := searchState{
		Search:  search,
		settled: search.Settled,
		labels:  make([]*algo.Label, len(search.Potential)),
		rank:    make([]int, len(search.Potential)),
	}
	if s.Frame.Phase == trace.Search {
		state.settled = search.Settled[:s.Frame.Filled]
	}
	for i := range search.Labels[:state.latest().Seen] {
		state.labels[search.Labels[i].Target] = &search.Labels[i]
	}
	for i, settlement := range state.settled {
		state.rank[settlement.Target] = i + 1
	}
	return state
}

func (s searchState) latest() algo.Settlement { return s.settled[len(s.settled)-1] }

func (s *teller) tellSearch() {
	f, state := s.Frame, s.searchState()
	latest := state.latest()
	s.Caption, s.Tables = s.SayPlain("caption.search"), []*scene.Table{s.searchTable(state)}
	for _, settled := range state.settled {
		e := &algo.Edge{Source: settled.Source, Target: settled.Target}
		e.Weight = s.Weight(e.Source, e.Target)
		if settled.Target == latest.Target {
			s.focusOn(e, scene.PickedLink, true)
		} else {
			s.setRole(e, scene.Spare, true)
		}
	}
	s.Ends = []scene.Mark{{Ref: scene.TargetRef(latest.Target), Tone: styled.Key}}
	s.addToLegend("matched", scene.Stays)
	s.addToLegend("link", scene.Spare)
	s.addToLegend("best", scene.PickedLink)

	args := i18n.Args{
		"target": s.target(latest.Target), "length": s.Number(latest.Length), "count": len(state.settled),
		"potential": s.Operand(state.Potential[latest.Target]), "excess": s.Number(latest.Excess),
	}
	switch f.Cell {
	case 0:
		s.Sentence, s.Remark = s.Say("search.done", args), s.Say("search.done_why", args)
	case f.Cells:
		s.Sentence, s.Remark = s.Say("search.settle", args), s.Say("search.free")
	default:
		s.Sentence, s.Remark = s.Say("search.settle", args), s.Say("search.onward")
	}
}

func (s *teller) searchTable(state searchState) *scene.Table {
	latest := state.latest().Target
	labelRow := func(name string, kind scene.Kind, text func(*algo.Label) string) scene.Row {
		return scene.Row{Name: s.SayPlain("row." + name), Cell: func(j int) scene.Cell {
			if state.labels[j] == nil {
				return scene.Cell{Text: "·", Tone: styled.Dim}
			}
			cell := scene.Cell{Text: text(state.labels[j]), Ref: scene.Ref{Kind: kind, I: j}}
			cell.Current = j == latest && s.Frame.Cell > 0 && kind == scene.Excess
			if j == latest {
				cell.Tone = styled.Key
			} else if state.rank[j] > 0 {
				cell.Tone = styled.Strong
			}
			return cell
		}}
	}
	rows := []scene.Row{
		headingRow(s.SayPlain("row.target"), s.target),
		labelRow("from", scene.Length, func(l *algo.Label) string { return s.source(l.Source) }),
		labelRow("length", scene.Length, func(l *algo.Label) string { return s.Number(l.Length) }),
		{Name: s.SayPlain("row.potential"), Cell: func(j int) scene.Cell {
			return scene.Cell{Text: s.Number(state.Potential[j]), Tone: styled.Dim, Ref: scene.Ref{Kind: scene.Potential, I: j}}
		}},
		labelRow("excess", scene.Excess, func(l *algo.Label) string { return s.Number(l.Excess) }),
		plainRow(s.SayPlain("row.order"), styled.Strong, func(j int) string {
			if state.rank[j] == 0 {
				return ""
			}
			return "#" + strconv.Itoa(state.rank[j])
		}),
	}
	t := &scene.Table{Title: s.SayPlain("table.search"), Columns: len(state.labels), Focus: [2]int{latest, latest}, Rows: rows}
	if !s.IsByCell {
		t.ColumnAt = func(_, target int) int { return target }
	}
	t.Series = &scene.Series{Title: s.SayPlain("overview.search"), Counted: s.SayPlain("row.target"), First: 1}
	t.Series.Value = func(j int) (length algo.Number, has bool) {
		if state.labels[j] == nil {
			return length, false
		}
		return state.labels[j].Length, !state.labels[j].Length.IsInf()
	}
	return t
}

func (s *teller) deriveSearch(ref scene.Ref) (styled.Text, []scene.Ref) {
	state, j := s.searchState(), ref.I
	args := i18n.Args{"target": s.target(j)}
	switch label := state.labels[j]; {
	case ref.Kind == scene.Potential && s.Frame.Round == 1:
		return s.Say("cell.potential_first"), []scene.Ref{scene.TargetRef(j)}
	case ref.Kind == scene.Potential:
		return s.Say("cell.potential", args, i18n.Args{"value": s.Number(state.Potential[j])}), []scene.Ref{scene.TargetRef(j)}
	case label == nil:
		return nil, nil
	case ref.Kind == scene.Excess:
		return s.Say("cell.excess", args, i18n.Args{
			"length": s.Number(label.Length), "potential": s.Operand(state.Potential[j]), "value": s.Number(label.Excess),
		}), []scene.Ref{{Kind: scene.Length, I: j}, {Kind: scene.Potential, I: j}}
	default:
		e := algo.Edge{Source: label.Source, Target: j, Weight: s.Weight(label.Source, j)}
		return s.Say("cell.length", args, i18n.Args{
			"edge":   s.EdgeName(e),
			"before": s.Number(label.Reach),
			"weight": s.Operand(e.Weight),
			"value":  s.Number(label.Length),
		}), []scene.Ref{scene.RefOf(e)}
	}
}

// cellOf returns the first cell of the search that shows the entry as it is now, or 0 if none does.
func (s searchState) cellOf(ref scene.Ref) int {
	if ref.Kind == scene.Potential {
		return 1
	}
	for i := range s.Labels {
		if &s.Labels[i] == s.labels[ref.I] {
			return 1 + slices.IndexFunc(s.Settled, func(settlement algo.Settlement) bool { return settlement.Seen > i })
		}
	}
	return 0
}

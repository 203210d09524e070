package explain

import (
	"cmp"
	"strconv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

func (s *teller) tellGaps() {
	f := s.Frame
	gaps, featured := f.Work.Gaps, f.Work.BestGap()
	if f.Cell > 0 {
		featured = f.Cell - 1
	}
	s.Caption, s.Tables = s.SayPlain("caption.gaps"), []*scene.Table{s.gapTable(featured)}
	for g := range gaps[:f.Filled] {
		e := &gaps[g].Best
		if e.Weight.IsInf() {
			continue
		}
		if g == featured {
			s.focusOn(e, scene.PickedLink, true)
			s.markEnds(styled.Key, e.Source, e.Target)
		} else {
			s.setRole(e, scene.Spare, true)
		}
	}
	if len(s.Focus) == 0 && len(f.Matching) > 0 {
		s.Focus = []scene.Link{s.Links[min(featured, len(f.Matching)-1)]}
	}
	s.addToLegend("matched", scene.Stays)
	s.addToLegend("link", scene.Spare)
	s.addToLegend("best", scene.PickedLink)

	best := gaps[featured].Best
	switch {
	case f.Cell > 0:
		s.Sentence, s.Lit = s.deriveGap(featured)
	case best.Weight.IsInf():
		s.Sentence = s.Say("gaps.none")
	default:
		key := "gaps.best"
		if len(gaps) == 1 {
			key = "gaps.first"
		}
		s.Sentence = s.Say(key, i18n.Args{"edge": s.EdgeName(best), "weight": s.Number(best.Weight)})
		if gaps[featured].BySMAWK {
			s.Remark = s.Say("gaps.why")
		}
	}
}

// markGaps shows where the free vertices lie, until Algorithm 1 has chosen its path.
func (s *teller) markGaps() {
	if s.Frame.Work == nil || s.Frame.Phase == trace.Swap || s.Frame.Phase == trace.Apply {
		return
	}
	for _, gap := range s.Frame.Work.Gaps {
		if gap.Sources[0] < gap.Sources[1] || gap.Targets[0] < gap.Targets[1] {
			s.Gaps = append(s.Gaps, scene.Gap{Sources: gap.Sources, Targets: gap.Targets})
		}
	}
}

func (s *teller) gapTable(focused int) *scene.Table {
	f, gaps := s.Frame, s.Frame.Work.Gaps
	filling := f.Phase == trace.Gaps && f.Cell > 0
	span := func(name func(int) string, ends [2]int) string {
		switch ends[1] - ends[0] {
		case 0:
			return "·"
		case 1:
			return name(ends[0])
		}
		return name(ends[0]) + "…" + name(ends[1]-1)
	}
	result := func(text func(g int) string) func(int) scene.Cell {
		return func(g int) scene.Cell {
			if filling && g >= f.Filled {
				return scene.Cell{}
			}
			cell := scene.Cell{Text: "·", Tone: styled.Dim, Ref: scene.Ref{Kind: scene.GapBest, I: g}, Current: filling && g == focused}
			if !gaps[g].Best.Weight.IsInf() {
				cell.Text, cell.Tone = text(g), styled.Plain
				if g == focused {
					cell.Tone = styled.Key
				}
			}
			return cell
		}
	}
	sources := cmp.Or(s.OwnName(scene.Source), s.SayPlain("row.sources"))
	targets := cmp.Or(s.OwnName(scene.Target), s.SayPlain("row.targets"))
	t := &scene.Table{Title: s.SayPlain("table.gaps"), Columns: len(gaps), Focus: [2]int{focused, focused}, Rows: []scene.Row{
		headingRow(s.SayPlain("row.gap"), strconv.Itoa),
		plainRow(sources, styled.Plain, func(g int) string { return span(s.source, gaps[g].Sources) }),
		plainRow(targets, styled.Plain, func(g int) string { return span(s.target, gaps[g].Targets) }),
		{Name: s.SayPlain("row.edge"), Cell: result(func(g int) string { return s.EdgeName(gaps[g].Best) })},
		{Name: s.SayPlain("row.weight"), Cell: result(func(g int) string { return s.Number(gaps[g].Best.Weight) })},
	}}
	t.ColumnAt = s.columnOfEdge()
	t.Series = &scene.Series{Title: s.SayPlain("overview.gaps"), Counted: s.SayPlain("row.gap")}
	t.Series.Value = func(g int) (algo.Number, bool) {
		return gaps[g].Best.Weight, !gaps[g].Best.Weight.IsInf() && (!filling || g < f.Filled)
	}
	return t
}

func (s *teller) deriveGap(g int) (styled.Text, []scene.Ref) {
	gap := s.Frame.Work.Gaps[g]
	args := i18n.Args{"gap": g, "sources": gap.Sources[1] - gap.Sources[0], "targets": gap.Targets[1] - gap.Targets[0]}
	if gap.Best.Weight.IsInf() {
		return s.Say("cell.no_gap", args), nil
	}
	args["edge"], args["value"] = s.EdgeName(gap.Best), s.Number(gap.Best.Weight)
	return s.Say("cell.gap", args), []scene.Ref{scene.RefOf(gap.Best)}
}

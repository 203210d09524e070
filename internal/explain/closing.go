package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
)

func (s *Scene) tellDone() {
	f, p := s.Frame, s.Graph.Problem()
	s.Caption = s.Plain("caption.result")
	key, cost := "done.pairs", f.Cost
	switch {
	case f.Run.Forced():
		key = "done.forced"
	case p.Maximize:
		key, cost = "done.maximum", cost.Neg()
	case s.ratio > 0:
		key = "done.ratio"
	case s.Graph.HasAmounts():
		key = "done.amount"
	}
	s.Sentence = s.Say(key, i18n.Args{"size": s.Exact(f.Amount), "cost": s.Full(cost)})
	switch {
	case s.EndsOnCurve():
		s.Sentence, s.Remark = s.Say("done.every"), s.Say("done.every_how", i18n.Args{"goal": s.Goal()})
	case f.Run.Forced():
		s.Sentence = s.Sentences(s.Sentence, s.againstOptimum())
	case p.K == nil && f.Run.Method() == algo.General && f.Amount.Cmp(s.Graph.Capacity()) < 0:
		s.Remark = s.Say("done.stuck")
	default:
		if len(f.Matching) > 0 {
			s.Sentence = s.Sentences(s.Sentence, s.outcome(f.Run.Instance(), SolutionOf(f), true))
		}
		s.Remark = s.Say("done.rounds", i18n.Args{"rounds": f.Run.Rounds()})
	}
}

// Pair describes an edge of the result in the user's terms: its source, its
// target and its weight.
func (s *Scene) Pair(e algo.Edge) [3]styled.Text {
	describe := func(ref Ref) styled.Text {
		if identity := s.Identity(ref); identity != "" {
			return styled.Text{{Text: s.Name(ref)}, {Text: " (" + identity + ")", Tone: styled.Dim}}
		}
		return styled.In(styled.Plain, s.Name(ref))
	}
	if s.Graph.Problem().Maximize {
		e.Weight = e.Weight.Neg()
	}
	weight := s.Number(e.Weight)
	if s.CountsUnits() {
		weight = s.Number(e.Amount) + " × " + s.Operand(e.Weight)
	}
	return [3]styled.Text{describe(SourceRef(e.Source)), describe(TargetRef(e.Target)), styled.In(styled.Strong, weight)}
}

// CurveTable lists f(k) and its slopes, around the size of the matching.
func (s *Scene) CurveTable() *Table {
	curve := s.Optimum
	t := &Table{Title: s.Plain("table.curve"), Columns: len(curve), Steady: true}
	if s.CountsUnits() {
		t.Title = s.Plain("table.curve_amount")
	}
	if s.NoOptimum != nil {
		t.Note = s.Plain("table.curve_failed", i18n.Args{"reason": s.NoOptimum})
		return t
	}
	if curve == nil {
		t.Note = s.Plain("table.curve_waiting")
		if s.blind {
			t.Note = s.Plain("table.curve_hidden")
		}
		return t
	}
	here := min(curve.Index(s.Frame.Amount), len(curve)-1)
	t.Focus = [2]int{here, here}
	t.Rows = []Row{
		headingRow(s.Goal(), func(i int) string { return s.Number(curve[i].K) }),
		{Name: "f(" + s.Goal() + ")", Cell: func(i int) Cell {
			cell := Cell{Text: s.Number(curve[i].Cost)}
			if s.OnCurve() && curve[i].K.Cmp(s.Frame.Amount) == 0 {
				cell.Tone = styled.Key
			}
			return cell
		}},
		plainRow(s.Plain("row.slope"), styled.Dim, func(i int) string {
			if i == 0 {
				return ""
			}
			return s.Term(curve[i].Slope, false)
		}),
	}
	return t
}

// OnCurve reports whether the step has a finished matching to mark beside f.
func (s *Scene) OnCurve() bool {
	return s.Frame.Run != nil && (s.Frame.Round > 0 || s.Frame.Phase == trace.Start) && !s.usesStandIn()
}

// IsOffCurve reports whether a forced run has a matching that costs more than f.
func (s *Scene) IsOffCurve() bool {
	excess, known := proof.Excess(s.Optimum, s.Frame.Amount, s.Frame.Cost)
	return known && s.Frame.Run.Forced() && excess.Sign() > 0
}

// EndsOnCurve reports whether the run went down to nothing for want of a k, so
// that its result is f and not its last matching. So is that of a choice of k.
func (s *Scene) EndsOnCurve() bool {
	if s.IsChoice {
		return true
	}
	run := s.Frame.Run
	return s.Frame.Phase == trace.Done && !s.Augments() && !run.Forced() && run.Rounds() > 0 && s.Graph.Problem().K == nil
}

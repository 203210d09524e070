package explain

import (
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// CurveTable lists f(k) and its slopes, around the size of the matching.
func (s *Scene) CurveTable() *scene.Table {
	curve := s.Optimum
	t := &scene.Table{Title: s.SayPlain(s.forAmounts("table.curve")), Columns: len(curve), Steady: true}
	if s.NoOptimum != nil {
		t.Note = s.SayPlain("table.curve_failed", i18n.Args{"reason": s.NoOptimum})
		return t
	}
	if curve == nil {
		t.Note = s.SayPlain("table.curve_waiting")
		if s.blind {
			t.Note = s.SayPlain("table.curve_hidden")
		}
		return t
	}
	here := min(curve.Index(s.Frame.Amount), len(curve)-1)
	t.Focus = [2]int{here, here}
	t.Rows = []scene.Row{
		headingRow(s.Goal(), func(i int) string { return s.Number(curve[i].K) }),
		{Name: "f(" + s.Goal() + ")", Cell: func(i int) scene.Cell {
			cell := scene.Cell{Text: s.Number(curve[i].Cost)}
			if s.OnCurve() && curve[i].K.Cmp(s.Frame.Amount) == 0 {
				cell.Tone = styled.Key
			}
			return cell
		}},
		plainRow(s.SayPlain("row.slope"), styled.Dim, func(i int) string {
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

// EndsOnCurve reports whether the result to show is f and not a matching: while k is
// being chosen, or after a run that had no k and so went down to the empty matching.
func (s *Scene) EndsOnCurve() bool {
	if s.IsChoice {
		return true
	}
	run := s.Frame.Run
	return s.Frame.Phase == trace.Done && !s.Augments() && !run.Forced() && run.Rounds() > 0 && s.Graph.Problem().K == nil
}

// usesStandIn reports whether the matching still sends anything to or from a
// stand-in, and so has no place on the curve f.
func (s *Scene) usesStandIn() bool {
	m := s.Frame.Matching
	return len(m) > 0 && (s.Graph.Source(m[len(m)-1].Source).StandIn || s.Graph.Target(m[len(m)-1].Target).StandIn)
}

// againstOptimum compares the matching of a forced run with the true optimum.
func (s *Scene) againstOptimum() styled.Text {
	best, known := s.Optimum.At(s.Frame.Amount)
	switch {
	case !known:
		return nil
	case s.IsOffCurve():
		return s.Say("apply.off", i18n.Args{"best": s.Number(best)})
	}
	return s.Say("apply.level")
}

package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

func (s *teller) curve() scene.Curve {
	f := s.Frame
	excess, isKnown := proof.Excess(s.Optimum, f.Amount, f.Cost)
	return scene.Curve{
		Points: s.Optimum, Table: s.curveTable(), Size: f.Amount, Cost: f.Cost,
		IsMarked: f.Run != nil && (f.Round > 0 || f.Phase == trace.Start) && !s.usesStandIn(f.Matching),
		IsOff:    f.Run != nil && f.Run.Forced() && isKnown && excess.Sign() > 0,
	}
}

// curveTable lists f(k) and its slopes, around the size of the matching.
func (s *teller) curveTable() *scene.Table {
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
			if s.Curve.IsMarked && curve[i].K.Cmp(s.Frame.Amount) == 0 {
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

// usesStandIn reports whether a matching still sends anything to or from a
// stand-in, and so has no place on the curve f.
func (n *Narrator) usesStandIn(m algo.Matching) bool {
	return len(m) > 0 && (n.Source(m[len(m)-1].Source).StandIn || n.Target(m[len(m)-1].Target).StandIn)
}

// againstOptimum compares the matching of a forced run with the true optimum.
func (s *teller) againstOptimum() styled.Text {
	best, known := s.Optimum.At(s.Frame.Amount)
	switch {
	case !known:
		return nil
	case s.Curve.IsOff:
		return s.Say("apply.off", i18n.Args{"best": s.Number(best)})
	}
	return s.Say("apply.level")
}

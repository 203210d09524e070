package explain

import (
	"context"
	"math"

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
	c := scene.Curve{
		Points: s.Optimum, Most: math.Inf(1), Size: f.Amount, Cost: f.Cost,
		IsMarked: f.Run != nil && (f.Round > 0 || f.Phase == trace.Start) && !s.usesStandIn(f.Matching),
		IsOff:    f.Run != nil && f.Run.Forced() && isKnown && excess.Sign() > 0,
	}
	switch {
	case f.Run == nil || f.Run.Forced() || f.Phase == trace.Done || s.showsAllOfF:
	case !c.IsMarked:
		c.Most = -1
	case s.Augments:
		c.Most = f.Amount.Float64()
	default:
		c.Least = f.Amount.Float64()
	}
	c.Table = s.curveTable(c)
	return c
}

// curveTable lists f(k) and its slopes, around the size of the matching.
func (s *teller) curveTable(c scene.Curve) *scene.Table {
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
	if c.Most < 0 {
		t.Note = s.SayPlain("table.curve_unfound")
		return t
	}
	isShown := func(i int) bool { return c.Shows(curve[i].K.Float64()) }
	here := min(curve.Index(s.Frame.Amount), len(curve)-1)
	t.Focus = [2]int{here, here}
	t.Rows = []scene.Row{
		headingRow(s.Goal(), func(i int) string {
			if s.HasAmounts() && !isShown(i) { // a round finds where the next breakpoint lies, too
				return "?"
			}
			return s.Number(curve[i].K)
		}),
		{Name: "f(" + s.Goal() + ")", Cell: func(i int) scene.Cell {
			if !isShown(i) {
				return scene.Cell{Text: "?", Tone: styled.Dim}
			}
			cell := scene.Cell{Text: s.Number(curve[i].Cost)}
			if c.IsMarked && curve[i].K.Cmp(s.Frame.Amount) == 0 {
				cell.Tone = styled.Key
			}
			return cell
		}},
		plainRow(s.SayPlain("row.slope"), styled.Dim, func(i int) string {
			if i == 0 || !isShown(i-1) || !isShown(i) {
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

// againstOptimum compares the matching of a forced run with the true optimum, and sets that beside it.
func (s *teller) againstOptimum() styled.Text {
	best, known := s.Optimum.At(s.Frame.Amount)
	switch {
	case !known:
		return nil
	case !s.Curve.IsOff:
		return s.Say("apply.level")
	}
	if s.hasRoomBeside() {
		// If it cannot be had, the sentence still gives its cost.
		if m, err := proof.Optimum(context.Background(), s.Frame.Run.Instance(), s.Frame.Amount.Float64()); err == nil {
			s.setBeside(s.SayPlain("caption.optimum", i18n.Args{"cost": s.Number(best)}), m, scene.Stays)
		}
	}
	return s.Say("apply.off", i18n.Args{"best": s.Number(best)})
}

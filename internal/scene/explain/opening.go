package explain

import (
	"cmp"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
)

func (s *teller) tellIntro() {
	s.Caption = s.SayPlain("caption.problem")
	p := s.Problem()
	withK, withoutK := "intro.pairs", "intro.every"
	if s.CountsUnits() {
		withK, withoutK = "intro.amount", "intro.any_amount"
	}
	if s.HasNames() {
		withK, withoutK = "names."+withK, "names."+withoutK
	}
	if s.Ratio > 0 {
		withK, withoutK = "intro.ratio", "intro.any_ratio"
	}
	ratio := i18n.Args{"ratio": s.Ratio}
	s.Sentence = s.Say(withoutK, s.SideNames(), ratio)
	if k := s.K; k != nil {
		s.Sentence = s.Say(withK, s.SideNames(), ratio, i18n.Args{"k": s.Full(algo.NumberOf(*k))})
	}
	s.Remark = s.Point
	if s.Remark == nil {
		s.Remark = s.DescribeWeights()
	}
	if p.Caliper != nil {
		s.Sentence = s.Sentences(s.Sentence, s.Say("intro.caliper", i18n.Args{"caliper": number.Exact(algo.NumberOf(*p.Caliper))}))
	}
	if p.SourceStrata != nil {
		s.Sentence = s.Sentences(s.Sentence, s.Say("intro.strata"))
	}
}

// closesPairs reports whether the problem has a caliper or strata.
func (n *Narrator) closesPairs() bool {
	p := n.Problem()
	return p.Caliper != nil || p.SourceStrata != nil
}

// DescribeWeights says where the weights come from.
func (n *Narrator) DescribeWeights() styled.Text {
	p := n.Problem()
	key := "power"
	switch power := cmp.Or(p.Power, 2); {
	case p.Maximize:
		key = "negated"
	case n.Violation() != nil:
		key = "not_monge"
	case n.IsMatrix() && n.Reordered():
		key = "reordered"
	case n.IsMatrix():
		key = "matrix"
	case p.Offset != 0:
		key = "offset"
	case power == 1:
		key = "abs"
	case power == 2:
		key = "square"
	}
	if n.ValueName() != "" && (key == "abs" || key == "square") {
		return n.Say("names.intro."+key, i18n.Args{"value": n.ValueName()})
	}
	return n.Say("intro."+key, i18n.Args{"power": cmp.Or(p.Power, 2), "offset": n.Operand(algo.NumberOf(p.Offset))})
}

func (s *teller) tellStart() {
	f := s.Frame
	args := i18n.Args{"size": s.Number(f.Amount), "cost": s.Number(f.Cost)}
	standIn, hasStandIn := s.standIn()
	switch {
	case f.Run.Method() != algo.Shrink && s.HasAmounts():
		s.Sentence, s.Remark = s.Say("start.empty"), s.Say("start.push")
	case f.Run.Method() != algo.Shrink:
		s.Sentence, s.Remark = s.Say("start.empty"), s.Say("start.grow")
	case hasStandIn:
		amount := s.Number(s.Vertex(standIn).Amount)
		s.Sentence = s.Say("start.stand_in", i18n.Args{"vertex": s.Name(standIn), "amount": amount})
		s.Ends = []scene.Mark{{Ref: standIn, Tone: styled.Key}}
	case f.Run.Forced():
		s.Sentence = s.Sentences(s.Say("start.forced", args), s.againstOptimum())
	case s.closesPairs() && f.Run.Band() == nil:
		s.Sentence, s.Remark = s.Say("start.largest", args), s.Say("start.shrink")
		if s.HasAmounts() {
			s.Remark = s.Say("start.take_back")
		}
	case s.HasAmounts():
		s.Sentence, s.Remark = s.Say("start.corner", args), s.Say("start.take_back")
	case f.Run.Band() != nil:
		s.Sentence, s.Remark = s.Say("start.band", args), s.Say("start.shrink")
	default:
		s.Sentence, s.Remark = s.Say("start.diagonal", args), s.Say("start.shrink")
	}
	if f.Run.Rounds() == 0 {
		s.Remark = nil
	}
}

func (n *Narrator) standIn() (scene.Ref, bool) {
	rows, columns := n.Size()
	if last := scene.SourceRef(rows - 1); n.Vertex(last).StandIn {
		return last, true
	}
	last := scene.TargetRef(columns - 1)
	return last, n.Vertex(last).StandIn
}

func (s *teller) tellCorner() {
	f := s.Frame
	if f.Cell == 0 {
		s.Sentence = s.Say("corner.filled", i18n.Args{"cells": f.Cells})
		return
	}
	e := &f.Matching[f.Cell-1]
	s.focusOn(e, scene.Picked, false)
	s.markEnds(styled.Key, e.Source, e.Target)
	s.Sentence = s.Say("corner.cell", i18n.Args{
		"amount": s.Number(e.Amount), "edge": s.EdgeName(*e), "source": s.source(e.Source), "target": s.target(e.Target),
	})
}

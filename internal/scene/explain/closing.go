package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
)

func (s *teller) tellDone() {
	f, p := s.Frame, s.Problem()
	s.Caption = s.SayPlain("caption.result")
	key, cost := "done.pairs", f.Cost
	switch {
	case f.Run.Forced():
		key = "done.forced"
	case p.Maximize:
		key, cost = "done.maximum", cost.Neg()
	case s.Ratio > 0:
		key = "done.ratio"
	case s.HasAmounts():
		key = "done.amount"
	}
	s.Sentence = s.Say(key, i18n.Args{"size": number.Exact(f.Amount), "cost": s.Full(cost)})
	// With no k, the run has gone down to the empty matching.
	s.EndsOnCurve = p.K == nil && !s.Augments && !f.Run.Forced() && f.Run.Rounds() > 0
	switch {
	case s.EndsOnCurve:
		s.Sentence, s.Remark = s.Say("done.every"), s.Say("done.every_how", i18n.Args{"goal": s.Goal()})
	case f.Run.Forced():
		s.Sentence = s.Sentences(s.Sentence, s.againstOptimum())
	case p.K == nil && f.Run.Method() == algo.General && f.Amount.Cmp(s.Capacity()) < 0:
		s.Remark = s.Say("done.stuck")
	default:
		if len(f.Matching) > 0 {
			s.Sentence = s.Sentences(s.Sentence, s.outcome(ResultOf(f), true))
		}
		s.Remark = s.Say("done.rounds", i18n.Args{"rounds": f.Run.Rounds()})
	}
}

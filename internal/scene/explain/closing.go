package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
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
		s.showGreed()
	}
}

// showGreed sets beside the result what the lightest free pairs would have cost, if that is more.
func (s *teller) showGreed() {
	if !s.hasRoomBeside() || s.HasAmounts() {
		return
	}
	first, best, found := proof.Greedy(s.Instance, len(s.Matching))
	if !found || best.Cost().Cmp(s.Frame.Cost) <= 0 {
		return
	}
	key, costs := "caption.greed", i18n.Args{"cost": s.Number(first.Cost()), "best": s.Number(best.Cost())}
	if best.Cost().Cmp(first.Cost()) < 0 {
		key = "caption.greed_tied"
	}
	s.setBeside(s.SayPlain(key, costs), first, scene.Leaves)
}

// hasRoomBeside reports whether a second matching is small enough to draw, and so to work out at every step.
func (s *teller) hasRoomBeside() bool {
	const mostVertices = 16
	n, m := s.Size()
	return max(n, m) <= mostVertices && !s.blind
}

// setBeside gives a role to the edges that M lacks.
func (s *teller) setBeside(caption string, m algo.Matching, role scene.Role) {
	links := scene.Links(m, scene.Stays)
	for i, e := range m {
		if _, isShared := s.Matching.Find(e.Source, e.Target); !isShared {
			links[i].Role = role
		}
	}
	beside := s.begin(trace.Frame{Run: s.Frame.Run, Matching: m})
	beside.Caption, beside.Links = caption, links
	s.Beside = beside.Scene
}

// Choice returns the scene of an optimum as one size among all those on f.
func (n *Narrator) Choice(f trace.Frame) *scene.Scene {
	s := n.newScene(f)
	s.IsChoice, s.EndsOnCurve, s.Code.Running = true, true, 0
	s.Sentence, s.Remark = n.outcome(ResultOf(f), false), s.margins()
	return s.Scene
}

// margins says what the last pair added, and what the next would.
func (s *teller) margins() styled.Text {
	curve := s.Optimum
	here := curve.Index(s.Frame.Amount)
	if here >= len(curve) {
		return nil
	}
	say := func(key string, point int) styled.Text {
		slope := curve[point].Slope
		if s.Problem().Maximize {
			slope = slope.Neg()
		}
		return s.Say(s.forAmounts(key), i18n.Args{"slope": s.Number(slope)})
	}
	next := here
	if curve[here].K.Cmp(s.Frame.Amount) == 0 {
		next++
	}
	var last styled.Text
	if here > 0 {
		last = say("choice.last", here)
	}
	switch {
	case next < len(curve):
		return s.Sentences(last, say("choice.next", next))
	case s.Frame.Run.Method() == algo.General && s.Frame.Amount.Cmp(s.Capacity()) < 0:
		return s.Sentences(last, s.Say("done.stuck"))
	}
	return s.Sentences(last, s.Say("choice.most"))
}

// ResultOf returns the result that the matching of a frame stands for.
func ResultOf(f trace.Frame) *result.Result {
	r := result.Of(f.Run.Instance(), f.Run.Graph(), f.Matching)
	r.Method, r.Optimal = f.Run.Method(), !f.Run.Forced()
	return r
}

// meanDigits is how many significant digits of a mean a sentence gives.
const meanDigits = 3

// outcome says how good the pairs are and who is left out, in O(n + m). It counts the
// pairs unless the sentence before it has.
func (n *Narrator) outcome(r *result.Result, isCounted bool) styled.Text {
	in := r.Instance
	if len(r.Pairs) == 0 {
		return n.Say("outcome.none")
	}
	key := "outcome.differ"
	switch {
	case in.IsMatrix():
		key = "outcome.weigh"
	case in.Problem().Offset != 0:
		key = "outcome.offset"
	}
	if n.CountsUnits() {
		key += "_amount"
	} else if isCounted {
		key += "_counted"
	}
	mean, worst := r.Quality(meanDigits)
	quality := n.Say(key, i18n.Args{
		"size": n.Number(r.K), "mean": n.Number(mean), "worst": n.Number(worst),
		"value": n.valueClause(in),
	})
	return n.Sentences(quality, n.leftOut(r))
}

func (n *Narrator) valueClause(in *algo.Instance) string {
	if n.ValueName() == "" || in.IsMatrix() {
		return ""
	}
	return n.SayPlain("outcome.value", i18n.Args{"name": n.ValueName()})
}

func (n *Narrator) leftOut(r *result.Result) styled.Text {
	some := func(side scene.Kind, count int) styled.Text {
		return n.Say("outcome.some", i18n.Args{"count": number.Count(count), "side": n.SideWord(side, count)})
	}
	sources, targets := len(r.Sides[0].Unmatched), len(r.Sides[1].Unmatched)
	switch {
	case sources+targets == 0 && n.CountsUnits():
		return nil // some may still have an amount to spare
	case sources+targets == 0:
		return n.Say("outcome.nobody")
	case targets == 0:
		return n.Say("outcome.one_side", i18n.Args{"who": some(scene.Source, sources), "count": sources})
	case sources == 0:
		return n.Say("outcome.one_side", i18n.Args{"who": some(scene.Target, targets), "count": targets})
	}
	return n.Say("outcome.both_sides", i18n.Args{"sources": some(scene.Source, sources), "targets": some(scene.Target, targets)})
}

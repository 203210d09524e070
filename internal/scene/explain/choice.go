package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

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

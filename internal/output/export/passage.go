// Package export tells a run outside the viewer: as a figure, slides, a
// worksheet or plain text, all from the viewer's own scenes.
package export

import (
	"context"
	"errors"
	"iter"
	"time"

	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// Passage is some rounds of a session. The opening comes with the first round of
// the run, and the closing with the last.
type Passage struct {
	*session.Session
	FirstRound, LastRound int
}

func (p Passage) reachesEnd() bool { return p.LastRound >= p.Run().Rounds() }

func (p Passage) bounds() (from, to int) {
	to = p.Len(trace.ByPhase)
	if !p.reachesEnd() {
		to = p.Step(trace.ByPhase, trace.Position{Round: p.LastRound + 1})
	}
	if p.FirstRound > 1 {
		from = p.Step(trace.ByPhase, trace.Position{Round: p.FirstRound})
	}
	return from, to
}

// Steps returns the number of steps.
func (p Passage) Steps() int {
	from, to := p.bounds()
	return to - from
}

// scenes yields each step's number, from 1 in the whole run, and its scene.
func (p Passage) scenes() iter.Seq2[int, *explain.Scene] {
	return func(yield func(int, *explain.Scene) bool) {
		for step, to := p.bounds(); step < to; step++ {
			if !yield(step+1, p.Scene(p.Position(trace.ByPhase, step))) {
				return
			}
		}
	}
}

func about(opened *session.Session) string {
	return styled.Concat(styled.In(styled.Plain, " · "), opened.Narrator.About(opened.Run())...).String()
}

// certificate returns the proof that ends a passage, or nil if the passage stops short
// of the run's end or the run was forced. It is quick beside the run, and is not interrupted.
func (p Passage) certificate() (*explain.Why, error) {
	if !p.reachesEnd() {
		return nil, nil
	}
	return p.ClosingWhy(context.Background())
}

// before returns the step whose matching the first round starts from.
func (p Passage) before() trace.Position {
	if p.FirstRound <= 1 {
		return trace.Position{Phase: trace.Start}
	}
	return trace.Position{Round: p.FirstRound - 1, Phase: trace.Apply}
}

// curvePatience is how long an export waits for an f that needs a run of its own.
var curvePatience = 5 * time.Second

// withCurve adds f to a passage that reaches the end. If f cannot be had in time, the
// passage keeps the reason, and ends without it.
func (p Passage) withCurve() Passage {
	if !p.reachesEnd() || p.Narrator.Optimum != nil {
		return p
	}
	ctx, cancel := context.WithTimeout(context.Background(), curvePatience)
	defer cancel()
	curve, err := p.FindCurve(ctx)
	if errors.Is(err, context.DeadlineExceeded) {
		err = errors.New(p.Narrator.SayPlain("picture.slow_curve"))
	}
	p.Session = p.WithCurve(curve, err)
	return p
}

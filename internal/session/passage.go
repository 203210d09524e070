package session

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/trace"
)

// Passage is some rounds of a session. The opening comes with the first round of
// the run, and the closing with the last.
type Passage struct {
	*Session
	FirstRound, LastRound int
	// Stride, if not 0, makes it a time-lapse: of so many rounds, it shows only the step at which one chooses its path.
	Stride int
}

// ReachesEnd reports whether the passage has the closing.
func (p Passage) ReachesEnd() bool { return p.LastRound >= p.Run().Rounds() }

func (p Passage) bounds() (from, to int) {
	to = p.Len(trace.ByPhase)
	if !p.ReachesEnd() {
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

// Deck returns the passage as slides. If it reaches the end, they go on to f and the certificate.
func (p Passage) Deck(ctx context.Context) (*scene.Deck, error) {
	p = p.withCurve(ctx)
	deck := &scene.Deck{Last: p.Scene(p.End()), StepsOfRun: p.Len(trace.ByPhase), IsLapse: p.Stride > 0}
	deck.Steps = func(yield func(int, *scene.Scene) bool) {
		from, to := p.bounds()
		for step := from; step < to; step++ {
			at := p.Position(trace.ByPhase, step)
			isKept := p.Stride == 0 || step == from || step == to-1 || at.Phase == trace.Choose && at.Round%p.Stride == 0
			if isKept && !yield(step+1, p.Scene(at)) {
				return
			}
		}
	}
	if !p.ReachesEnd() {
		return deck, nil
	}
	deck.ShowsCurve = len(deck.Last.Curve.Points) > 1 && !deck.Last.EndsOnCurve
	why, err := p.ClosingWhy(ctx)
	if why != nil {
		deck.Certificate = why.Board()
	}
	return deck, err
}

// curvePatience is how long an export waits for an f that needs a run of its own.
var curvePatience = 5 * time.Second

// withCurve adds f to a passage that reaches the end. If f cannot be had in time, the
// passage keeps the reason, and ends without it.
func (p Passage) withCurve(ctx context.Context) Passage {
	if !p.ReachesEnd() || p.Narrator.Optimum != nil {
		return p
	}
	ctx, cancel := context.WithTimeout(ctx, curvePatience)
	defer cancel()
	curve, err := p.FindCurve(ctx)
	if errors.Is(err, context.DeadlineExceeded) {
		err = errors.New(p.Narrator.SayPlain("picture.slow_curve"))
	}
	p.Session = p.WithCurve(curve, err)
	return p
}

// Account writes the run as plain sentences, for screen readers and pipes, from the
// given step on. It ends with the certificate.
func (s *Session) Account(ctx context.Context, w io.Writer, from trace.Position) error {
	write := func(lines ...string) error {
		_, err := fmt.Fprintln(w, strings.Join(lines, "\n"))
		return err
	}
	first := s.Scene(from)
	if err := write(first.Title, first.Facts()); err != nil {
		return err
	}
	for step, where := s.Step(trace.ByPhase, from), ""; step < s.Len(trace.ByPhase); step++ {
		told, details := s.Narrator.Spell(s.At(s.Position(trace.ByPhase, step)))
		var lines []string
		if told.Where != where {
			where, lines = told.Where, []string{"", "[" + told.Where + "]"}
		}
		lines = append(lines, fmt.Sprintf("%d. %s", step+1, told.Narration()))
		for _, detail := range details {
			lines = append(lines, "   "+detail)
		}
		if err := write(lines...); err != nil {
			return err
		}
	}
	closing, err := s.ClosingWhy(ctx)
	if closing == nil {
		return err
	}
	return write(closing.Spell()...)
}

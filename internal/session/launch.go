package session

import (
	"context"
	"math"
	"slices"

	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/trace"
)

// Launch tells the viewer what to open, and how to look.
type Launch struct {
	Setup
	Step        string   // see [Session.FindStep]; empty for the first
	Breakpoints []string // with no Step, the viewer opens at their first stop
	Notice      string   // what was read, to be said at the first step
	Catalog     *i18n.Catalog
	Theme       string // one of Themes
	ASCII       bool

	// Learn opens the lesson at position Lesson in the course, or with -1 their list.
	Learn  bool
	Lesson int
}

// Themes lists the themes of the viewer.
var Themes = []string{"auto", "dark", "light", "contrast"}

// FirstStep returns where to open: at the step asked for, or else at the first
// stop of a breakpoint, or at a trace's fault, or at the beginning.
func (l Launch) FirstStep(ctx context.Context, sess *Session) (trace.Position, error) {
	first := math.MaxInt
	for _, text := range l.Breakpoints {
		b, err := sess.ParseBreakpoint(text)
		if err != nil {
			return trace.Position{}, err
		}
		stops, err := sess.Stops(ctx, b, nil)
		if err != nil {
			return trace.Position{}, err
		}
		first = slices.Min(append(stops, first))
	}
	switch {
	case l.Step != "":
		return sess.FindStep(l.Step)
	case first < math.MaxInt:
		return sess.Position(trace.ByPhase, first), nil
	}
	var at trace.Position
	if fault := l.Fault(); fault != nil {
		at = fault.At
	}
	return sess.At(at).Position, nil
}

package session

import (
	"context"
	"math"

	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
)

// Launch tells the viewer what to open, and how to look.
type Launch struct {
	Setup
	Doubt       *Doubt   // if not nil, it takes the place of the setup
	Step        string   // see [Session.FindStep]; empty for the first
	Breakpoints []string // with no Step, the viewer opens at their first stop
	Catalog     *i18n.Catalog
	Theme       string // one of Themes
	ASCII       bool
	NoMotion    bool

	// Answer, if not nil, is a finished matching to show first, over Step or else the end of the run.
	// AnswerFile is where it was read, unless that was standard input.
	Answer     *proof.Verdict
	AnswerFile string

	// Learn opens a Page of the lesson at position Lesson in the course, or with -1 their list.
	Learn        bool
	Lesson, Page int

	// Download, if not nil, takes what the user saves, in place of the disk.
	Download save.Saver

	// Marks is nil if nothing remembers the finished lessons.
	Marks Marks
}

// Marks remembers which lessons are finished, by their names.
type Marks interface {
	Finished() ([]string, error)
	Finish(name string) error
}

// Themes lists the themes of the viewer.
var Themes = []string{"auto", "dark", "light", "contrast"}

// FirstStep returns where to open: at the step asked for, or else at the first
// stop of a breakpoint, or at a trace's fault, or at the beginning.
func (l Launch) FirstStep(ctx context.Context, s *Session) (trace.Position, error) {
	first := math.MaxInt
	for _, text := range l.Breakpoints {
		b, err := s.ParseBreakpoint(text)
		if err != nil {
			return trace.Position{}, err
		}
		stops, err := s.Stops(ctx, b, nil)
		if err != nil {
			return trace.Position{}, err
		}
		if len(stops) > 0 {
			first = min(first, stops[0])
		}
	}
	switch {
	case l.Step != "":
		return s.FindStep(l.Step)
	case l.Answer != nil:
		return s.End(), nil
	case first < math.MaxInt:
		return s.Position(trace.ByPhase, first), nil
	}
	var at trace.Position
	if fault := l.Fault(); fault != nil {
		at = fault.At
	}
	return s.At(at).Position, nil
}

// Place is where the viewer is, for a host that shows it somewhere else too.
type Place struct {
	Setup          // without an Instance until the first is open
	Flags []string // those that follow the instance's own: its k, its method, the step

	Lesson string // its name, if one is open
	Page   int

	Title              string
	Narration          string // empty while a dialog covers it
	IsLight, IsUnsaved bool
}

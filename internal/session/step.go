package session

import (
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/trace"
)

// Users count steps by phase, from 1. Step 7.3 is the third cell of step 7.

// StepName returns the number of the step at a position.
func (s *Session) StepName(at trace.Position) string {
	name := strconv.Itoa(s.Step(trace.ByPhase, at) + 1)
	if at.Cell > 0 {
		name += "." + strconv.Itoa(at.Cell)
	}
	return name
}

// FindStep is the inverse of [Session.StepName]. It also takes "end".
func (s *Session) FindStep(name string) (trace.Position, error) {
	steps := s.Len(trace.ByPhase)
	if name == "end" {
		return s.Position(trace.ByPhase, steps-1), nil
	}
	stepText, cellText, hasCell := strings.Cut(name, ".")
	step, err := strconv.Atoi(stepText)
	if err != nil || step < 1 || step > steps {
		return trace.Position{}, phrase.Errorf("there is no step %q; choose one from 1 to %d", name, steps)
	}
	at := s.Position(trace.ByPhase, step-1)
	if hasCell {
		cells := s.Cells(at.Round, at.Phase)
		at.Cell, err = strconv.Atoi(cellText)
		if err != nil || at.Cell < 1 || at.Cell > cells {
			return trace.Position{}, phrase.Errorf("there is no step %q; step %d has %d cells", name, step, cells)
		}
	}
	return at, nil
}

// FindPlace reads "12" as a step, "r3" as a round, and "k=4" as a size of M.
func (s *Session) FindPlace(text string) (at trace.Position, found bool) {
	text = strings.ToLower(strings.NewReplacer(" ", "", "=", "", "|", "", ",", "").Replace(text))
	if at, err := s.FindStep(text); err == nil || text == "" {
		return at, err == nil
	}
	value := strings.TrimLeft(text, "abcdefghijklmnopqrstuvwxyz")
	switch text[0] {
	case 'r':
		round, err := strconv.Atoi(value)
		return s.At(trace.Position{Round: round}).Position, err == nil && 1 <= round && round <= s.Run().Rounds()
	case 'k', 'q', 'm', 's':
		if size, err := algo.ParseNumber(value); err == nil {
			return s.findSize(size)
		}
	}
	return at, false
}

// findSize returns the step at which the matching reaches or passes a size.
func (s *Session) findSize(size algo.Number) (at trace.Position, found bool) {
	run, direction := s.Run(), 1
	if run.Method() == algo.Shrink {
		direction = -1
	}
	round := sort.Search(run.Rounds()+1, func(r int) bool { return run.Matching(r).Amount().Cmp(size)*direction >= 0 })
	if round == 0 {
		return trace.Position{Phase: trace.Start}, run.Matching(0).Amount().Cmp(size) == 0
	}
	return trace.Position{Round: round, Phase: trace.Apply}, round <= run.Rounds()
}

// End returns the last step.
func (s *Session) End() trace.Position { return s.Position(trace.ByRound, math.MaxInt) }

// After returns the step that first shows the matching after some rounds, or the nearest that there is.
func (s *Session) After(rounds int) trace.Position {
	rounds = min(rounds, s.Run().Rounds())
	if rounds <= 0 {
		return trace.Position{Phase: trace.Start}
	}
	return trace.Position{Round: rounds, Phase: trace.Apply}
}

// Fullest returns the step with the largest matching.
func (s *Session) Fullest() trace.Position {
	if s.Run().Method() == algo.Shrink {
		return trace.Position{Phase: trace.Start}
	}
	return s.End()
}

// Nearest returns the step that matches one of a run on an earlier draft.
func (s *Session) Nearest(at trace.Position) trace.Position {
	if at.Phase == trace.Done {
		return s.End()
	}
	at = s.At(at).Position
	if at.Round == 0 {
		return s.Fullest()
	}
	return at
}

// ArgsAt returns the arguments that open the session at a position, or nil if none do.
func (s *Session) ArgsAt(at trace.Position) []string {
	if s.Args == nil {
		return nil
	}
	return slices.Concat(s.Args, s.FlagsAt(at))
}

// FlagsAt returns the flags that lead from the instance to a position.
func (s *Session) FlagsAt(at trace.Position) (flags []string) {
	if s.Recording == nil {
		run := s.Run()
		if k := s.Instance.Problem().K; k != nil {
			flags = append(flags, "-k", algo.NumberOf(*k).String())
		}
		if run.Method() != algo.Shrink || s.Method == algo.Shrink {
			flags = append(flags, "--algo", string(run.Method()))
		}
		if run.Forced() {
			flags = append(flags, "--force")
		}
	}
	return append(flags, "--step", s.StepName(at))
}

package session

import (
	"fmt"
	"strconv"
	"strings"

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
		return trace.Position{}, fmt.Errorf("there is no step %q; choose one from 1 to %d", name, steps)
	}
	at := s.Position(trace.ByPhase, step-1)
	if hasCell {
		cells := s.Cells(at.Round, at.Phase)
		if at.Cell, err = strconv.Atoi(cellText); err != nil || at.Cell < 1 || at.Cell > cells {
			return trace.Position{}, fmt.Errorf("there is no step %q; step %d has %d cells", name, step, cells)
		}
	}
	return at, nil
}

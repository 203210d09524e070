package session

import (
	"context"
	"slices"
	"strconv"

	"github.com/monge/monge/internal/teach/condition"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/trace"
)

// Breakpoint is a line of the pseudocode or a condition on a round.
type Breakpoint struct {
	Text string
	Line int // from 1, or 0 for a condition

	condition *condition.Condition
}

// ParseBreakpoint reads a line number or a condition.
func (s *Session) ParseBreakpoint(text string) (Breakpoint, error) {
	line, err := strconv.Atoi(text)
	if err != nil {
		compiled, err := condition.Compile(text, s.Run().Instance())
		return Breakpoint{Text: text, condition: compiled}, err
	}
	if lines := len(s.Narrator.Pseudocode(s.Run())); line < 1 || line > lines {
		return Breakpoint{}, &condition.Error{Text: text, Reason: phrase.Errorf("the pseudocode has lines 1 to %d", lines)}
	}
	return Breakpoint{Text: text, Line: line}, nil
}

// Stops lists, in order, the steps by phase at which a breakpoint stops. A
// condition stops where its round has chosen a path and not yet changed M.
func (s *Session) Stops(ctx context.Context, b Breakpoint, progress func(float64)) (steps []int, err error) {
	stopAt := func(round int, phase trace.Phase) {
		steps = append(steps, s.Step(trace.ByPhase, trace.Position{Round: round, Phase: phase}))
	}
	if b.condition != nil {
		rounds, err := b.condition.Rounds(ctx, s.Run(), 0, progress)
		for _, round := range rounds {
			stopAt(round, trace.Choose)
		}
		return steps, err
	}
	phases := s.Narrator.Pseudocode(s.Run())[b.Line-1].Phases
	for round := range s.Run().Rounds() + 2 {
		all := s.Phases(round)
		if at := slices.IndexFunc(all, func(p trace.Phase) bool { return slices.Contains(phases, p) }); at >= 0 {
			stopAt(round, all[at])
		} else if phases == nil && round <= s.Run().Rounds() { // the loop's test follows each round
			stopAt(round, all[len(all)-1])
		}
	}
	return steps, nil
}

package study

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
	"github.com/monge/monge/tui/internal/stepper"
)

// stepping goes from a step to the end of the run.
type stepping struct {
	brief
	from trace.Position
}

func newStepping(s mode.State, b brief) task { return stepping{b, s.At} }

func (stepping) isDone(s mode.State) bool { return s.At.Phase == trace.Done }

func (t stepping) solved(mode.State) (task, tea.Cmd) { return t, mode.Send(stepper.Last) }

func (t stepping) update(s mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	switch right, down := mode.Arrow(msg); {
	case right > 0:
		return t, mode.Send(stepper.Forward), true
	case down > 0:
		return t, mode.Send(stepper.NextRound), true
	case right < 0 && s.At != t.from:
		return t, mode.Send(stepper.Backward), true
	}
	return t, nil, false
}

func (t stepping) view(s mode.State, screen pane.Screen) pane.Screen {
	screen.Sentence = screen.Narration()
	if s.At == t.from || t.isDone(s) {
		screen.Sentence = t.instruction(s, t.isDone(s), nil)
	}
	screen.Hints = pane.Hints("→", "step", "↓", "round")
	return screen
}

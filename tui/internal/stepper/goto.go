package stepper

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// GoTo is a mode that asks for a step, a round or a size.
type GoTo struct{ prompt dialog.Prompt }

// Update implements [mode.Mode].
func (g GoTo) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	switch text := g.prompt.Text(); {
	case mode.Starts(msg):
		guide := s.Say("goto.guide", i18n.Args{"steps": s.Session.Len(trace.ByPhase), "goal": s.Session.Narrator.Goal()})
		g.prompt = dialog.NewPrompt(s, s.SayPlain("goto.label"), "", guide)
	case mode.Pressed(msg, "esc"), mode.Pressed(msg, "enter") && text == "":
		return nil, nil
	case mode.Pressed(msg, "enter"):
		if at, found := s.Session.FindPlace(text); found {
			return nil, goTo(at)
		}
		g.prompt.Err = errors.New(s.SayPlain("goto.unknown", i18n.Args{"text": text}))
	default:
		g.prompt = g.prompt.Update(msg)
	}
	return g, nil
}

// View implements [mode.Mode].
func (g GoTo) View(s mode.State, screen pane.Screen) pane.Screen { return g.prompt.View(s, screen) }

package editor

import (
	"errors"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// numberPrompt is a mode that asks for a new value or amount.
type numberPrompt struct {
	cursor cursor
	field  field
	prompt dialog.Prompt
}

func (n numberPrompt) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	switch {
	case mode.Starts(msg):
		now := s.Say("edit.type", i18n.Args{"value": n.cursor.get(s.Draft().Problem(), n.field)})
		n.prompt = dialog.NewPrompt(s, s.SayPlain("edit."+string(n.field)), "", s.Sentences(now, advice(s, n.cursor)))
	case mode.Pressed(msg, "esc"), mode.Pressed(msg, "enter") && n.prompt.Text() == "":
		return nil, nil
	case mode.Pressed(msg, "enter"):
		changed, err := n.apply(s)
		if err == nil {
			return nil, mode.Send(mode.OpenMsg{Source: changed})
		}
		n.prompt.Err = err
	default:
		n.prompt = n.prompt.Update(msg)
	}
	return n, nil
}

func (n numberPrompt) apply(s mode.State) (*session.Draft, error) {
	text := n.prompt.Text()
	value, err := codec.ParseFloat(strings.Replace(text, "−", "-", 1))
	if err != nil {
		return nil, errors.New(s.SayPlain("edit.not_a_number", i18n.Args{"text": text}))
	}
	p := s.Draft().Problem()
	*n.cursor.number(&p, n.field) = value
	return s.Draft().Change(p)
}

func (n numberPrompt) View(s mode.State, screen pane.Screen) pane.Screen {
	return n.prompt.View(s, screen)
}

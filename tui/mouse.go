package tui

import (
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/tui/internal/pane"
)

func (m *model) mouse(msg tea.MouseMsg) tea.Cmd {
	switch {
	case msg.Button == tea.MouseButtonWheelDown:
		return m.press(tea.KeyMsg{Type: tea.KeyPgDown})
	case msg.Button == tea.MouseButtonWheelUp:
		return m.press(tea.KeyMsg{Type: tea.KeyPgUp})
	case msg.Button != tea.MouseButtonLeft || msg.Action == tea.MouseActionRelease:
		return nil
	}
	thing := m.draw().ThingAt(msg.X, msg.Y)
	if step, ok := thing.(pane.Step); ok && m.mode == nil {
		return m.goTo(m.doc.Position(m.barGrain(), int(step)))
	}
	if msg.Action != tea.MouseActionPress {
		return nil // only the timeline can be dragged
	}
	switch mode := m.mode.(type) {
	case nil:
		return m.clickWhileStepping(thing, msg.X, msg.Y)
	case *picker:
		return mode.take(m, thing)
	case clickable:
		mode.click(m, thing, msg.X, msg.Y)
	}
	return nil
}

func (m *model) clickWhileStepping(thing any, x, y int) tea.Cmd {
	if line, ok := thing.(pane.CodeLine); ok {
		cmd, _ := m.toggleBreakpoint(strconv.Itoa(int(line))) // a line that is shown exists
		return cmd
	}
	new(inspector).click(m, thing, x, y)
	return nil
}

package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/tui/internal/editor"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
	"github.com/monge/monge/tui/internal/stepper"
)

// separateKeys returns the presses that one message stands for. Quick presses arrive
// together, and Esc with the key straight after it arrives as Alt and that key.
// A paste stays whole: it is text for a prompt, and never commands.
func separateKeys(msg tea.KeyMsg, system string) (keys []tea.KeyMsg) {
	if msg.Paste {
		return []tea.KeyMsg{msg}
	}
	switch msg.Type {
	case tea.KeyRunes, tea.KeySpace, tea.KeyEnter, tea.KeyTab, tea.KeyEsc, tea.KeyCtrlC:
		// On Windows, Alt is also set for a character that is typed with AltGr.
		if msg.Alt && system != "windows" {
			keys = append(keys, tea.KeyMsg{Type: tea.KeyEsc})
		}
		msg.Alt = false
	}
	if msg.Type != tea.KeyRunes {
		return append(keys, msg)
	}
	for _, r := range msg.Runes {
		if r != 0 { // as Windows reports Alt, or any other modifier, on its own
			keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
		}
	}
	return keys
}

func (m *model) press(key tea.KeyMsg) tea.Cmd {
	m.notice = nil
	m.motion.stop()
	_, isAskingToSave := m.modes.top().(editor.Unsaved)
	switch {
	case key.Type == tea.KeyCtrlC && isAskingToSave:
		return tea.Quit // the edits are rescued on the way out
	case key.Type == tea.KeyCtrlC:
		return m.handle(quitMsg)
	case key.Type == tea.KeyCtrlZ:
		return suspend()
	case key.Type == tea.KeyEsc && m.canCancelOpening():
		m.cancelOpening()
		return nil
	case m.modes.hasOpen():
		return m.perform(m.modes.updateTop(m.state, key))
	}
	return m.command(key)
}

func (m *model) isStepping() bool { return m.state.Session != nil && !m.modes.hasOpen() }

func (m *model) mouse(msg tea.MouseMsg) tea.Cmd {
	switch {
	case msg.Button == tea.MouseButtonWheelDown:
		return m.press(tea.KeyMsg{Type: tea.KeyPgDown})
	case msg.Button == tea.MouseButtonWheelUp:
		return m.press(tea.KeyMsg{Type: tea.KeyPgUp})
	case msg.Button == tea.MouseButtonRight && msg.Action == tea.MouseActionPress && m.isStepping():
		return m.handle(stepper.ZoomOut)
	case msg.Button == tea.MouseButtonWheelLeft && m.isStepping():
		return m.handle(stepper.PanLeft)
	case msg.Button == tea.MouseButtonWheelRight && m.isStepping():
		return m.handle(stepper.PanRight)
	case msg.Button != tea.MouseButtonLeft || msg.Action == tea.MouseActionRelease:
		return nil
	}
	m.motion.stop()
	click := mode.ClickMsg{X: msg.X, Y: msg.Y, IsDrag: msg.Action == tea.MouseActionMotion}
	click.Thing = m.draw(m.modes).ThingAt(msg.X, msg.Y)
	_, followsDrags := m.modes.top().(mode.Dragger)
	switch hinted, isHint := click.Thing.(pane.Key); {
	case isHint && !click.IsDrag:
		return m.pressHinted(hinted)
	case !m.modes.hasOpen():
		return m.handle(click)
	case !click.IsDrag || followsDrags:
		return m.perform(m.modes.updateTop(m.state, click))
	}
	return nil
}

// hintedKeys are those that a hint does not show as the character that they type.
var hintedKeys = map[pane.Key]tea.KeyType{
	"←": tea.KeyLeft, "→": tea.KeyRight, "↑": tea.KeyUp, "↓": tea.KeyDown, "pgup": tea.KeyPgUp, "pgdn": tea.KeyPgDown,
	"enter": tea.KeyEnter, "esc": tea.KeyEsc, "tab": tea.KeyTab, "space": tea.KeySpace, "bksp": tea.KeyBackspace,
}

// pressHinted does nothing for a hint that names no one key, such as "arrows".
func (m *model) pressHinted(key pane.Key) tea.Cmd {
	if named, isNamed := hintedKeys[key]; isNamed {
		return m.press(tea.KeyMsg{Type: named})
	}
	if len(key) == 1 {
		return m.press(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(key)})
	}
	return nil
}

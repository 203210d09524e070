package dialog

import (
	"errors"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/teach/condition"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Prompt is a mode that asks for one line, in the bar. If the answer is refused, the
// reason shows in place and the text stays to be corrected.
type Prompt struct {
	Label   string
	Initial string // typing replaces it, and other keys edit it
	Guide   styled.Text
	// Accept returns what to send as the prompt closes, or why the text will not do.
	Accept func(s mode.State, text string) (tea.Cmd, error)
	// Lower, if not nil, takes the place of the arrays.
	Lower func(canvas.Area)

	input    Input
	err      error // until the next key
	isEdited bool
}

// Update implements [mode.Mode].
func (p Prompt) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	switch {
	case mode.Pressed(msg, "esc"):
		return nil, nil
	case !mode.Pressed(msg, "enter"):
		return p.edited(s, msg), nil
	}
	cmd, err := p.Accept(s, p.input.Text())
	if err == nil {
		return nil, cmd
	}
	p.err = err
	if mistake, hasPlace := errors.AsType[*condition.Error](err); hasPlace {
		p.input.SetValue(p.input.Text())
		p.input.SetCursor(mistake.Column)
		p.err = mistake.Reason
	}
	return p, nil
}

func (p Prompt) edited(s mode.State, msg tea.Msg) Prompt {
	if mode.Starts(msg) {
		p.input = NewInput(p.Label+" ", p.Initial, s.Width-2)
	}
	if key, isKey := msg.(tea.KeyMsg); isKey {
		if key.Type == tea.KeyRunes && !p.isEdited && p.err == nil {
			p.input.Reset()
		}
		p.input, p.err, p.isEdited = p.input.Update(key), nil, true
	}
	return p
}

// View implements [mode.Mode].
func (p Prompt) View(s mode.State, screen pane.Screen) pane.Screen {
	screen.Tell(p.Guide)
	if p.err != nil {
		screen.Sentence, screen.Remark = styled.In(styled.Leave, s.SayPlain(p.err)+"\n"), p.Guide
	}
	if p.Lower != nil {
		screen.View, screen.Zoom, screen.Lower = pane.StepsView, pane.NoZoom, p.Lower
	}
	screen.Dialog, screen.BarEnd = nil, nil
	screen.Bar = func(a canvas.Area) { a.Embed(0, 0, p.input.View(s.Theme)) }
	screen.Hints = pane.Hints("enter", "accept", "esc", "cancel")
	return screen
}

// Input is a line of text being typed.
type Input struct{ textinput.Model }

// NewInput returns a focused input that takes the given width, label included.
func NewInput(label, text string, width int) Input {
	input := textinput.New()
	input.Prompt = label
	input.Width = max(width-styled.Width(label)-1, 1)
	tame(&input)
	input.Focus()
	input.SetValue(text)
	return Input{input}
}

// tame keeps an input from setting timers and running programs. The terminal's own paste still works.
func tame(input *textinput.Model) {
	input.CharLimit = 500
	input.KeyMap.Paste.SetEnabled(false)
	input.Cursor.SetMode(cursor.CursorStatic)
}

// Update edits the text.
func (i Input) Update(msg tea.Msg) Input {
	i.Model, _ = i.Model.Update(msg) // a tamed input has no commands
	return i
}

// Text returns what was typed, without spaces around it.
func (i Input) Text() string { return strings.TrimSpace(i.Value()) }

// View renders the input.
func (i Input) View(theme *canvas.Theme) string {
	i.PromptStyle = theme.Style(styled.Key)
	i.TextStyle = theme.Style(styled.Strong)
	i.Cursor.Style = theme.Style(styled.Plain)
	i.Cursor.TextStyle = i.TextStyle
	return i.Model.View()
}

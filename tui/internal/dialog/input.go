package dialog

import (
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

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

// Prompt asks for one line, in the bar. If the answer is refused, the reason
// shows in place and the text stays to be corrected.
type Prompt struct {
	Input
	Guide styled.Text
	Err   error // why the answer was refused, until the next key

	isEdited bool // until then, typing replaces the text that it began with
}

// NewPrompt returns a prompt with a label and some text to start from.
func NewPrompt(s mode.State, label, text string, guide styled.Text) Prompt {
	return Prompt{Input: NewInput(label+" ", text, s.Width-2), Guide: guide}
}

// Update edits the text. Enter and Esc are for the prompt's owner to handle.
func (p Prompt) Update(msg tea.Msg) Prompt {
	key, isKey := msg.(tea.KeyMsg)
	if !isKey {
		return p
	}
	if key.Type == tea.KeyRunes && !p.isEdited && p.Err == nil {
		p.Reset()
	}
	p.Input, p.Err, p.isEdited = p.Input.Update(key), nil, true
	return p
}

// View puts the prompt on a screen.
func (p Prompt) View(s mode.State, screen pane.Screen) pane.Screen {
	screen.Tell(p.Guide)
	if p.Err != nil {
		screen.Sentence, screen.Remark = styled.In(styled.Leave, s.SayPlain(p.Err)+"\n"), p.Guide
	}
	screen.Dialog, screen.BarEnd = nil, nil
	screen.Bar = func(a canvas.Area) { a.Embed(0, 0, p.Input.View(s.Theme)) }
	screen.Hints = pane.Hints("enter", "accept", "esc", "cancel")
	return screen
}

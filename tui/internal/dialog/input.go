package dialog

import (
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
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

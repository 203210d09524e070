package tui

import (
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// field is a line of text being typed. Bubbles does the editing; the drawing is
// ours, so that it is clipped and themed like everything else.
type field struct{ textinput.Model }

func newField(text string) *field {
	f := &field{textinput.New()}
	f.CharLimit = 500
	f.KeyMap.Paste.SetEnabled(false) // that would run a clipboard program; the terminal's own paste works
	f.Cursor.SetMode(cursor.CursorStatic)
	f.Focus()
	f.SetValue(text)
	return f
}

func (f *field) press(k tea.KeyMsg) { f.Model, _ = f.Update(k) }

func (f *field) text() string { return strings.TrimSpace(f.Value()) }

func (f *field) draw(a canvas.Area, label string) {
	runes := append([]rune(f.Value()), ' ')
	before, under, after := string(runes[:f.Position()]), string(runes[f.Position()]), string(runes[f.Position()+1:])
	x := a.Write(0, 0, styled.In(styled.Key, label+" "))
	a = a.Part(x, 0, a.W, 1)
	x = a.Put(min(0, a.W-styled.Width(before)-2), 0, before, canvas.Toned(styled.Strong))
	a.Put(a.Put(x, 0, under, canvas.Style{Reverse: true}), 0, after, canvas.Toned(styled.Strong))
}

// prompt asks for one line. If submit refuses it, the reason shows in place and
// the text stays to be corrected.
type prompt struct {
	*field
	label  string
	guide  styled.Text
	submit func(m *model, text string) (tea.Cmd, error)
	lower  func(canvas.Area, *explain.Scene) // if not nil, it takes the place of the arrays
	behind mode
	err    error
}

func (m *model) ask(label string, guide styled.Text, text string, submit func(*model, string) (tea.Cmd, error)) *prompt {
	p := &prompt{field: newField(text), label: label, guide: guide, submit: submit, behind: m.mode}
	m.playing, m.mode = false, p
	return p
}

func (p *prompt) press(m *model, k tea.KeyMsg) (cmd tea.Cmd) {
	switch p.err = nil; k.Type {
	case tea.KeyEsc:
		m.mode = p.behind
	case tea.KeyEnter:
		m.mode = p.behind
		if cmd, p.err = p.submit(m, p.text()); p.err != nil {
			m.mode = p
		}
	default:
		p.field.press(k)
	}
	return cmd
}

func (p *prompt) dress(m *model, s *screen) {
	if p.behind != nil {
		p.behind.dress(m, s)
	}
	if p.lower != nil {
		s.view, s.zoom, s.lower = stepsView, noZoom, func(a canvas.Area) { p.lower(a, s.scene) }
	}
	s.scene.Sentence, s.scene.Remark, s.dialog = p.guide, nil, nil
	s.bar = func(a canvas.Area) { p.draw(a, p.label) }
	if s.hints = []hint{{"enter", "accept"}, {"esc", "cancel"}}; p.err != nil {
		s.scene.Sentence, s.scene.Remark = styled.In(styled.Leave, p.err.Error()), p.guide
	}
}

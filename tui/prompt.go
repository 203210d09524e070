package tui

import (
	"errors"
	"sort"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/words"
	"github.com/monge/monge/trace"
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
	x := a.Write(0, 0, words.In(words.Key, label+" "))
	a = a.Part(x, 0, a.W, 1)
	x = a.Put(min(0, a.W-words.Width(before)-2), 0, before, canvas.Toned(words.Strong))
	a.Put(a.Put(x, 0, under, canvas.Style{Reverse: true}), 0, after, canvas.Toned(words.Strong))
}

// prompt asks for one line. If submit refuses it, the reason shows in place and
// the text stays to be corrected.
type prompt struct {
	*field
	label  string
	guide  words.Text
	submit func(m *model, text string) (tea.Cmd, error)
	lower  func(canvas.Area, *explain.Scene) // if not nil, it takes the place of the arrays
	behind mode
	err    error
}

func (m *model) ask(label string, guide words.Text, text string, submit func(*model, string) (tea.Cmd, error)) *prompt {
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
		s.scene.Sentence, s.scene.Remark = words.In(words.Leave, p.err.Error()), p.guide
	}
}

func (m *model) askStep() tea.Cmd {
	guide := m.Say("goto.guide", words.Args{"steps": m.doc.Len(trace.ByPhase), "goal": m.doc.Narrator.Goal()})
	m.ask(m.Plain("goto.label"), guide, "", func(m *model, text string) (tea.Cmd, error) {
		at, ok := m.findPlace(text)
		if !ok && text != "" {
			return nil, errors.New(m.Plain("goto.unknown", words.Args{"text": text}))
		}
		if ok {
			m.at = at
			m.matchGrain()
		}
		return nil, nil
	})
	return nil
}

// findPlace reads "12" as a step, "r3" as a round, and "k=4" as a size of M.
func (m *model) findPlace(text string) (trace.Position, bool) {
	text = strings.ToLower(strings.NewReplacer(" ", "", "=", "", "|", "").Replace(text))
	if at, err := m.doc.FindStep(text); err == nil || text == "" {
		return at, err == nil
	}
	run, value := m.doc.Story.Run(), strings.TrimLeft(text, "abcdefghijklmnopqrstuvwxyz")
	if text[0] == 'r' {
		round, err := strconv.Atoi(value)
		return m.doc.Position(trace.ByPhase, m.doc.Step(trace.ByPhase, trace.Position{Round: round})), err == nil && 1 <= round && round <= run.Rounds()
	}
	size, err := algo.ParseNumber(value)
	if err != nil || !strings.ContainsAny(text[:1], "kqms") {
		return trace.Position{}, false
	}
	direction := 1
	if run.Method() == algo.Shrink {
		direction = -1
	}
	round := sort.Search(run.Rounds()+1, func(r int) bool { return run.Matching(r).Amount().Cmp(size)*direction >= 0 })
	if round == 0 {
		return trace.Position{Phase: trace.Start}, run.Matching(0).Amount().Cmp(size) == 0
	}
	return trace.Position{Round: round, Phase: trace.Apply}, round <= run.Rounds()
}

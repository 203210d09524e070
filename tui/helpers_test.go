package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/tui/internal/pane"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func example(name string) session.Setup { return must(session.FromExample(name, i18n.English)) }

func random(family string, n, m int) session.Setup {
	return must(session.FromRandom(session.Random{Family: family, N: n, M: m, Seed: 1}))
}

func problem(p algo.Problem) session.Setup { return session.Setup{Instance: must(algo.New(p))} }

func by(method algo.Method, s session.Setup) session.Setup {
	s.Method, s.Force = method, true
	return s
}

// viewer drives a model by its keys.
type viewer struct {
	*model
	t    testing.TB
	quit bool
}

// launch turns motion off, since settling would wait for every swing.
func launch(t testing.TB, l session.Launch) *viewer {
	l.NoMotion = true
	if l.Catalog == nil {
		l.Catalog = i18n.English
	}
	v := &viewer{model: newModel(t.Context(), l, look{colours: termenv.TrueColor, ascii: l.ASCII}), t: t}
	v.settle(v.size(80, 24).launch(l))
	return v
}

// moving turns motion back on.
func (v *viewer) moving() *viewer {
	v.motion.isOff = false
	return v
}

func open(t testing.TB, s session.Setup) *viewer { return launch(t, session.Launch{Setup: s}) }

func (v *viewer) size(width, height int) *viewer {
	v.Update(tea.WindowSizeMsg{Width: width, Height: height})
	return v
}

// settle runs commands until none is left. Playing goes on to the end of the run.
func (v *viewer) settle(cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	switch msg := cmd().(type) {
	case tea.BatchMsg:
		for _, cmd := range msg {
			v.settle(cmd)
		}
	case tea.QuitMsg:
		v.quit = true
	default:
		v.send(msg)
	}
}

func (v *viewer) send(msg tea.Msg) *viewer {
	_, cmd := v.Update(msg)
	v.settle(cmd)
	return v
}

var namedKeys = map[string]tea.KeyType{
	"right": tea.KeyRight, "left": tea.KeyLeft, "up": tea.KeyUp, "down": tea.KeyDown, "home": tea.KeyHome, "end": tea.KeyEnd,
	"pgdown": tea.KeyPgDown, "pgup": tea.KeyPgUp, "enter": tea.KeyEnter, "esc": tea.KeyEsc, "tab": tea.KeyTab, "shift+tab": tea.KeyShiftTab,
	"backspace": tea.KeyBackspace, "ctrl+c": tea.KeyCtrlC, "ctrl+u": tea.KeyCtrlU,
}

// keys presses named keys and types anything else.
func (v *viewer) keys(keys string) *viewer {
	for name := range strings.FieldsSeq(keys) {
		if key, ok := namedKeys[name]; ok {
			v.send(tea.KeyMsg{Type: key})
		} else if name == "space" {
			v.send(tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{' '}})
		} else {
			v.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)})
		}
	}
	return v
}

// answer replaces the text of a prompt and accepts it.
func (v *viewer) answer(text string) *viewer {
	return v.keys("end ctrl+u").send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true}).keys("enter")
}

func (v *viewer) screen() pane.Screen { return v.modes.view(v.state, pane.Screen{}) }

// start presses a key, and returns the work that it sets going.
func (v *viewer) start(key tea.KeyMsg) tea.Cmd {
	_, cmd := v.Update(key)
	return cmd
}

func typed(text string) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text)} }

func (v *viewer) text() string { return ansi.Strip(v.View()) }

// clickOn clicks the first place where text is shown.
func (v *viewer) clickOn(text string) *viewer {
	v.t.Helper()
	for y, line := range strings.Split(v.text(), "\n") {
		if before, _, found := strings.Cut(line, text); found {
			return v.send(tea.MouseMsg{X: ansi.StringWidth(before), Y: y, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress})
		}
	}
	v.t.Fatalf("nothing to click: %q is not in\n%s", text, v.text())
	return v
}

func (v *viewer) says(text string) bool {
	return strings.Contains(strings.Join(strings.Fields(v.text()), " "), text)
}

func (v *viewer) shows(texts ...string) *viewer {
	v.t.Helper()
	for _, text := range texts {
		if !v.says(text) {
			v.t.Fatalf("%q is not in\n%s", text, v.text())
		}
	}
	return v
}

func (v *viewer) hides(texts ...string) *viewer {
	v.t.Helper()
	for _, text := range texts {
		if v.says(text) {
			v.t.Fatalf("%q is in\n%s", text, v.text())
		}
	}
	return v
}

// checkFrame fails unless the screen fills its window, stays inside it, and has all its words.
func (v *viewer) checkFrame() {
	v.t.Helper()
	text := v.text()
	lines := strings.Split(text, "\n")
	if len(lines) != max(v.state.Height, 1) || strings.Contains(text, i18n.Missing) || strings.ContainsAny(text, "\x1b\a\r") {
		v.t.Fatalf("%d×%d has %d lines, a missing message or a control character:\n%s", v.state.Width, v.state.Height, len(lines), text)
	}
	for _, line := range lines {
		if ansi.StringWidth(line) > v.state.Width {
			v.t.Fatalf("%q is wider than %d", line, v.state.Width)
		}
	}
}

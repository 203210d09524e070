package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// command is a key of plain stepping. Its binding's help gives the key as shown
// and the name of its message; a binding without help shares the line before it.
type command struct {
	group string
	key.Binding
	do func(*model) tea.Cmd
}

func bind(group, shown, message, keys string, do func(*model) tea.Cmd) command {
	return command{group, key.NewBinding(key.WithKeys(strings.Split(keys, ",")...), key.WithHelp(shown, message)), do}
}

func commands() []command {
	return []command{
		bind("move", "→ ←", "step", "right,l,pgdown", (*model).forward),
		bind("move", "", "", "left,h,pgup", (*model).backward),
		bind("move", "↓ ↑", "round", "down,j", (*model).nextRound),
		bind("move", "", "", "up,k", (*model).previousRound),
		bind("move", "] [", "grain", "]", (*model).finer),
		bind("move", "", "", "[", (*model).coarser),
		bind("move", "g G", "ends", "home,g", (*model).first),
		bind("move", "", "", "end,G", (*model).last),
		bind("move", ":", "goto", ":", (*model).askStep),
		bind("move", "space", "play", " ", (*model).togglePlay),
		bind("move", "+ -", "speed", "+,=", (*model).faster),
		bind("move", "", "", "-,_", (*model).slower),

		bind("look", "tab", "view", "tab", func(m *model) tea.Cmd { return m.turnView(1) }),
		bind("look", "", "", "shift+tab", func(m *model) tea.Cmd { return m.turnView(-1) }),
		bind("look", "z", "zoom", "z", (*model).nextZoom),
		bind("look", "t", "theme", "t", (*model).toggleContrast),
		bind("look", "?", "help", "?,f1", (*model).showHelp),
		bind("look", "q", "quit", "q", (*model).quit),

		bind("change", "a", "algorithm", "a", (*model).nextMethod),
		bind("change", "o", "open", "o", (*model).pickExample),
		bind("change", "r R", "random", "r", func(m *model) tea.Cmd { return m.leaving((*model).nextRandom) }),
		bind("change", "", "", "R", func(m *model) tea.Cmd { return m.leaving((*model).goBack) }),
		bind("change", "n", "form", "n", (*model).showForm),
		bind("change", "e", "edit", "e", (*model).edit),

		bind("study", "L", "learn", "L", func(m *model) tea.Cmd { return m.pickLesson(0) }),
		bind("study", "p", "predict", "p", (*model).predict),
		bind("study", "i", "inspect", "i", (*model).inspect),
		bind("study", "b", "break", "b", (*model).askBreakpoint),
		bind("study", "c C", "continue", "c", func(m *model) tea.Cmd { return m.resume(1) }),
		bind("study", "", "", "C", func(m *model) tea.Cmd { return m.resume(-1) }),
	}
}

// command runs the command of a key, if it is in one of the groups; with no
// groups given, in any.
func (m *model) command(k tea.KeyMsg, groups ...string) tea.Cmd {
	if m.doc == nil {
		if pressed(k, "q") {
			return m.quit()
		}
		return nil
	}
	for _, c := range commands() {
		mustWait := m.isRevising() && (c.group == "change" || c.group == "study") && c.Help().Desc != "edit"
		if key.Matches(k, c.Binding) && !mustWait && (groups == nil || slices.Contains(groups, c.group)) {
			return c.do(m)
		}
	}
	return nil
}

func pressed(k tea.KeyMsg, keys ...string) bool { return slices.Contains(keys, k.String()) }

// arrow returns the direction of an arrow key, of its letter, or of a remote's button.
func arrow(k tea.KeyMsg) (dx, dy int) {
	switch k.String() {
	case "left", "h", "pgup":
		dx = -1
	case "right", "l", "pgdown":
		dx = 1
	case "up", "k":
		dy = -1
	case "down", "j":
		dy = 1
	}
	return dx, dy
}

// hint is a key as shown, and the name of its message.
type hint struct{ key, message string }

// drawHints writes as many hints as fit. The last two, which say how to get
// help or out, go last of all.
func drawHints(a canvas.Area, c *i18n.Catalog, hints []hint) {
	var texts []styled.Text
	for _, h := range hints {
		texts = append(texts, styled.Text{{Text: h.key, Tone: styled.Strong}, {Text: " " + c.Plain("hint."+h.message), Tone: styled.Dim}})
	}
	for len(texts) > 0 {
		if line := styled.Concat(styled.In(styled.Plain, "  "), texts...); line.Width() <= a.W {
			a.Write(0, 0, line)
			return
		}
		drop := max(len(texts)-3, 0)
		texts = slices.Delete(texts, drop, drop+1)
	}
}

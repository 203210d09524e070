package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// help lists the keys. It scrolls if the window is too small for it.
type help struct {
	behind mode
	scroll int
}

const helpColumn = 37

func (m *model) showHelp() tea.Cmd {
	m.playing, m.mode = false, &help{behind: m.mode}
	return nil
}

func (h *help) press(m *model, k tea.KeyMsg) tea.Cmd {
	if _, dy := arrow(k); dy != 0 {
		h.scroll = max(0, min(h.scroll+dy, len(helpColumns(m)[0])-(m.height-4)))
	} else if m.mode = h.behind; pressed(k, "q") {
		return m.quit()
	}
	return nil
}

func helpColumns(m *model) [][]styled.Text {
	section := func(groups ...string) (lines []styled.Text) {
		for _, group := range groups {
			lines = append(lines, m.Say("help.group."+group).Toned(styled.Key))
			for _, c := range commands() {
				if help := c.Help(); c.group == group && help.Key != "" {
					padding := "       "[:7-styled.Width(help.Key)]
					lines = append(lines, styled.Text{{Text: help.Key + padding, Tone: styled.Strong}, {Text: m.Plain("help." + help.Desc)}})
				}
			}
			lines = append(lines, nil)
		}
		return lines[:len(lines)-1]
	}
	if m.width < 2*helpColumn+4 {
		return [][]styled.Text{section("move", "look", "change", "study")}
	}
	return [][]styled.Text{section("move", "look"), section("change", "study")}
}

func (h *help) dress(m *model, s *screen) {
	if h.behind != nil {
		h.behind.dress(m, s)
	}
	columns := helpColumns(m)
	s.hints = []hint{{"esc", "close"}}
	if len(columns[0]) > m.height-4 {
		s.hints = []hint{{"↑/↓", "scroll"}, {"esc", "close"}}
	}
	s.dialog = func(a canvas.Area) {
		box := a.Box(m.Plain("help.title"), helpColumn*len(columns), len(columns[0]))
		for c, lines := range columns {
			for y, line := range lines {
				box.Write(c*helpColumn, y-h.scroll, line)
			}
		}
	}
}

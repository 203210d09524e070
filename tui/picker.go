package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// picker is a dialog that offers a list, and describes the item under the cursor.
type picker struct {
	title  string
	items  []pickerItem
	cursor int
	behind mode // to go back to if nothing is chosen
	choose func(m *model, index int) tea.Cmd
}

type pickerItem struct{ name, title, description string }

// pickerRow is what a click on an item finds.
type pickerRow int

func (p *picker) press(m *model, k tea.KeyMsg) tea.Cmd {
	dx, dy := arrow(k)
	p.cursor = (p.cursor + dx + dy + len(p.items)) % len(p.items)
	switch {
	case pressed(k, "enter", " "):
		return p.take(m, pickerRow(p.cursor))
	case pressed(k, "esc"):
		m.mode = p.behind
	case pressed(k, "q"):
		return m.quit()
	}
	return nil
}

// take chooses the item, if thing is one.
func (p *picker) take(m *model, thing any) tea.Cmd {
	row, ok := thing.(pickerRow)
	if !ok {
		return nil
	}
	m.mode = nil
	return p.choose(m, int(row))
}

func (p *picker) dress(_ *model, s *screen) {
	s.hints = []hint{{"↑/↓", "choose"}, {"enter", "take"}, {"esc", "close"}}
	s.dialog = func(a canvas.Area) {
		description, list := a.Box(p.title, 72, len(p.items)+3).SplitBottom(3)
		description.Titled("").Paragraph(0, styled.In(styled.Plain, p.items[p.cursor].description))
		from, names := max(0, p.cursor-list.H+1), 0
		for _, item := range p.items {
			names = max(names, styled.Width(item.name))
		}
		for i, item := range p.items[from:] {
			tone := styled.Plain
			if from+i == p.cursor {
				tone = styled.Key
				list.Write(0, i, styled.In(tone, "▶"))
			}
			list.Write(2, i, styled.In(styled.Dim, item.name))
			list.Write(4+names, i, styled.In(tone, item.title))
			list.Tag(0, i, list.W, pickerRow(from+i))
		}
	}
}

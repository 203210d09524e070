package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/tui/internal/canvas"
)

// notMonge shows why weights are not Monge, and asks how to go on.
type notMonge struct {
	subject session.Setup
	then    arrival
}

func (g *notMonge) forced() algo.Method {
	if g.subject.Method == algo.Grow && !g.subject.Instance.HasAmounts() {
		return algo.Grow
	}
	return algo.Shrink
}

func (g *notMonge) press(m *model, k tea.KeyMsg) tea.Cmd {
	s := g.subject
	switch dx, _ := arrow(k); {
	case pressed(k, "enter", " ") || dx > 0:
		s.Method = algo.General
	case pressed(k, "f") && !s.Instance.Violation().Forbidden:
		s.Method, s.Force = g.forced(), true
	case pressed(k, "esc") && m.doc != nil:
		m.mode = nil
		return nil
	case pressed(k, "q"):
		return m.quit()
	default:
		return nil
	}
	m.mode = nil
	return m.open(s, g.then)
}

func (g *notMonge) dress(m *model, s *screen) {
	v := g.subject.Instance.Violation()
	offer := m.Say("violation.general")
	if !v.Forbidden {
		offer = m.Say("violation.either", i18n.Args{"method": m.Plain("method." + string(g.forced()))})
	}
	*s = screen{
		scene: explain.NewNarrator(m.Catalog, g.subject.Instance).TellViolation(v),
		bar:   func(a canvas.Area) { a.Paragraph(0, offer) },
		hints: []hint{{"q", "quit"}},
	}
	if m.doc != nil {
		s.hints = []hint{{"esc", "cancel"}, {"q", "quit"}}
	}
}

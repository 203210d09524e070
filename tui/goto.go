package tui

import (
	"errors"
	"sort"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/trace"
)

func (m *model) askStep() tea.Cmd {
	guide := m.Say("goto.guide", i18n.Args{"steps": m.doc.Len(trace.ByPhase), "goal": m.doc.Narrator.Goal()})
	m.ask(m.Plain("goto.label"), guide, "", func(m *model, text string) (tea.Cmd, error) {
		at, ok := m.findPlace(text)
		if !ok && text != "" {
			return nil, errors.New(m.Plain("goto.unknown", i18n.Args{"text": text}))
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
	run, value := m.doc.Session.Run(), strings.TrimLeft(text, "abcdefghijklmnopqrstuvwxyz")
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

package tui

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/quiz"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
)

// prediction asks about each round before showing it.
type prediction struct {
	blind    *explain.Narrator
	round    int
	pending  []quiz.Kind // of this round
	question *question   // nil while the round is shown, and at the end
	finished bool

	kinds        []quiz.Kind // in the order first asked
	right, asked map[quiz.Kind]int
}

// predict starts with the first round of which nothing decisive has been seen.
func (m *model) predict() tea.Cmd {
	run := m.doc.Session.Run()
	round := m.at.Round
	if first := m.doc.Phases(round)[0]; round == 0 || m.at.Phase != first || first != trace.ScanP1 {
		round++
	}
	if round > run.Rounds() {
		round = 1
	}
	if run.Rounds() == 0 {
		m.notice = m.Say("quiz.nothing")
		return nil
	}
	p := &prediction{blind: m.doc.Narrator.Blind(m.Plain("quiz.heading")), right: map[quiz.Kind]int{}, asked: map[quiz.Kind]int{}}
	m.playing, m.mode = false, p
	p.begin(m, round)
	return nil
}

func (p *prediction) begin(m *model, round int) {
	if m.at = m.doc.At(trace.Position{Round: round}).Position; m.at.Phase == trace.Done {
		p.finished = true
		return
	}
	p.round, p.pending = round, quiz.KindsFor(m.doc.Session.Run(), round)
	p.next(m)
}

// next goes to the round's next question, then to the round itself, then on.
func (p *prediction) next(m *model) {
	switch {
	case len(p.pending) > 0:
		p.question, p.pending = newQuestion(quiz.New(m.doc.Timeline, p.blind, p.pending[0], p.round)), p.pending[1:]
	case p.question != nil:
		p.question, m.at = nil, trace.Position{Round: p.round, Phase: trace.Swap}
	default:
		p.begin(m, p.round+1)
	}
}

func (p *prediction) press(m *model, k tea.KeyMsg) tea.Cmd {
	if q := p.question; q != nil && q.press(m, k) {
		if q.verdict != nil {
			p.count(q)
		}
		return nil
	}
	forward, _ := arrow(k)
	switch onward := pressed(k, "enter", " ") || forward > 0; {
	case pressed(k, "esc", "p") || onward && p.finished:
		if p.finished || len(p.kinds) == 0 {
			m.mode = nil
		}
		p.finished = true
	case onward && (p.question == nil || p.question.verdict != nil):
		p.next(m)
	case pressed(k, "?", "q", "t"):
		return m.command(k)
	}
	return nil
}

func (p *prediction) count(q *question) {
	if p.asked[q.Kind]++; p.asked[q.Kind] == 1 {
		p.kinds = append(p.kinds, q.Kind)
	}
	if q.verdict.Right {
		p.right[q.Kind]++
	}
}

func (p *prediction) click(m *model, thing any, _, _ int) {
	if p.question != nil {
		p.question.click(m, thing)
	}
}

func (p *prediction) score() i18n.Args {
	right, asked := 0, 0
	for _, kind := range p.kinds {
		right, asked = right+p.right[kind], asked+p.asked[kind]
	}
	return i18n.Args{"right": right, "asked": asked}
}

func (p *prediction) dress(m *model, s *screen) {
	switch {
	case p.finished:
		var parts []styled.Text
		for _, kind := range p.kinds {
			parts = append(parts, styled.Text{{Text: m.Plain("quiz.kind."+string(kind)) + " ", Tone: styled.Dim}, {Text: fmt.Sprint(p.right[kind], "/", p.asked[kind])}})
		}
		s.scene.Sentence, s.scene.Remark = m.Say("quiz.final", p.score()), styled.Concat(styled.In(styled.Plain, "   "), parts...)
		s.view, s.hints = stepsView, []hint{{"enter", "back"}, {"q", "quit"}}
		return
	case p.question != nil:
		p.question.dress(m, s, nil)
	default:
		s.scene, s.view, s.upper, s.bar, s.hints = p.blind.Tell(m.doc.At(m.at)), stepsView, nil, nil, []hint{{"enter", "go_on"}}
	}
	s.hints = append(s.hints, hint{"esc", "finish"})
	s.endBarWith(styled.Concat(styled.In(styled.Dim, " · "), styled.In(styled.Plain, s.scene.Where()), m.Say("quiz.score", p.score())))
}

package tui

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/quiz"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// question puts one question to the learner, for a prediction or a lesson.
type question struct {
	quiz.Question
	answer  *field
	verdict *quiz.Verdict // nil until it is answered
	err     error

	sight, column int // what the learner is looking at
}

// panColumns is how far PageUp and PageDown move along a long chain.
const panColumns = 4

func newQuestion(q quiz.Question) *question { return &question{Question: q, answer: newField("")} }

// press returns whether the key was for the question. Letters that no answer
// needs stay commands.
func (q *question) press(m *model, k tea.KeyMsg) bool {
	if q.verdict != nil {
		return false
	}
	q.err = nil
	switch text := k.String(); {
	case pressed(k, "tab"):
		q.sight = (q.sight + 1) % len(q.Sights())
	case pressed(k, "pgdown", "pgup"):
		direction, _ := arrow(k)
		q.column = max(0, min(q.column+direction*panColumns, len(m.doc.At(m.at).Matching)-1))
	case pressed(k, "enter"):
		q.submit()
	case q.Kind == quiz.Chain && pressed(k, "1", "2", "3"):
		q.answer.SetValue(text)
		q.submit()
	case k.Paste || pressed(k, "backspace", "delete", "ctrl+u", "home", "end") || len(text) == 1 && strings.ContainsAny(text, "0123456789-+., "),
		q.Kind == quiz.Ends && pressed(k, "s", "t", "*"):
		q.answer.press(k)
	default:
		return false
	}
	return true
}

func (q *question) submit() {
	verdict, err := q.Judge(q.answer.text())
	if q.err = err; err == nil {
		q.verdict = &verdict
	}
}

// click adds a vertex to the answer, in place of any other of its side.
func (q *question) click(m *model, thing any) {
	ref, _ := thing.(explain.Ref)
	if q.Kind != quiz.Ends || q.verdict != nil || ref.Kind != explain.Source && ref.Kind != explain.Target {
		return
	}
	name, before := m.doc.Narrator.Name(ref), q.answer.text()
	if before != "" && before[0] != name[0] && !strings.Contains(before, " ") {
		name = before + " " + name
	}
	q.answer.SetValue(name)
	q.answer.CursorEnd()
}

// dress shows the question. If the caller passes a scene, the question is put over that.
func (q *question) dress(m *model, s *screen, over *explain.Scene) {
	s.scene, s.view, s.upper, s.breakpoints = q.Scene(q.Sights()[q.sight], q.column), stepsView, nil, nil
	if over != nil {
		over.Sentence, over.Remark = s.scene.Sentence, nil
		s.scene = over
	}
	if q.verdict != nil {
		s.scene.Sentence, s.bar, s.hints = q.verdict.Text, nil, []hint{{"enter", "go_on"}}
		return
	}
	if s.bar = func(a canvas.Area) { q.answer.draw(a, m.Plain("quiz.label")) }; q.err != nil {
		s.notice = styled.In(styled.Leave, q.err.Error())
	}
	if s.hints = []hint{{"enter", "answer"}}; len(q.Sights()) > 1 && over == nil {
		s.hints = append(s.hints, hint{"tab", "sights"})
		if len(s.scene.Frame.Matching) > 6 {
			s.hints = append(s.hints, hint{"pgup/pgdn", "scroll"})
		}
	}
}

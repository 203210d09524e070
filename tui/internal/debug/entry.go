package debug

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
)

// entry says what it would cost to bring in the free vertex under the inspector's
// cursor. That takes a search, so it is worked out once and not at every frame.
// It is also the message that brings the answer.
type entry struct {
	entryQuestion
	sentence styled.Text // nil until it is known, and if the cursor is on anything else
	lit      []scene.Ref
}

type entryQuestion struct {
	session *session.Session
	at      trace.Position
	vertex  scene.Ref
}

const entryWork = "entry"

// update keeps the entry to the cursor, which is on ref.
func (e entry) update(s mode.State, ref scene.Ref, msg tea.Msg) (entry, tea.Cmd) {
	question := entryQuestion{session: s.Session, at: s.At, vertex: ref}
	if answer, ok := msg.(entry); ok && answer.entryQuestion == question {
		return answer, nil
	}
	if e.entryQuestion == question {
		return e, nil
	}
	var work tea.Msg = mode.CancelMsg{Name: entryWork}
	if ref.Kind == scene.Source || ref.Kind == scene.Target {
		work = mode.WorkMsg{Name: entryWork, Task: question.answer, Quick: s.Session.IsSmall()}
	}
	return entry{entryQuestion: question}, mode.Send(work)
}

func (q entryQuestion) answer(ctx context.Context, _ func(float64)) tea.Msg {
	answer := entry{entryQuestion: q}
	narrator, frame := q.session.Narrator, q.session.At(q.at)
	rounds, whyNot := narrator.Certifiable(frame)
	if whyNot != nil || !narrator.CouldEnter(frame.Matching, q.vertex) {
		return answer
	}
	why, err := q.session.Why(ctx, rounds)
	if err != nil {
		return mode.ErrorMsg{Err: err}
	}
	answer.sentence, answer.lit, err = why.TellEntry(ctx, q.vertex)
	if err != nil {
		return mode.ErrorMsg{Err: err}
	}
	return answer
}

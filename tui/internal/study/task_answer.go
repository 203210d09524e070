package study

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/teach/quiz"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// answering is one question, or several in a row.
type answering struct {
	brief
	blind    *explain.Narrator
	question question
	pending  []quiz.Question
}

func newAnswering(s mode.State, b brief) task {
	blind := b.narrator.Blind(b.narrator.Heading)
	q := quiz.New(s.Session.Timeline, blind, b.plan.Ask, b.plan.Round)
	return answering{brief: b, blind: blind, question: newQuestion(s, q)}
}

// newWholeRound asks for every entry of both tables, and then for the path and the cost.
func newWholeRound(s mode.State, b brief) task {
	blind := b.narrator.Blind(b.narrator.Heading)
	all := quiz.WholeRound(s.Session.Timeline, blind, b.plan.Round)
	return answering{brief: b, blind: blind, question: newQuestion(s, all[0]), pending: all[1:]}
}

func (a answering) isDone(mode.State) bool { return a.question.isOver() && len(a.pending) == 0 }

func (a answering) update(s mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	if a.question.isOver() && mode.GoesOn(msg) { // the answer was given, and has been read
		return a.next(s), nil, true
	}
	var handled bool
	a.question, handled = a.question.update(s, msg)
	if a.question.verdict.Right && len(a.pending) > 0 {
		return a.next(s), mode.Send(mode.NoticeMsg{Text: s.Say("quiz.right")}), true
	}
	return a, nil, handled
}

func (a answering) next(s mode.State) answering {
	knowsChain := a.question.Kind != quiz.Cell
	a.question, a.pending = newQuestion(s, a.pending[0]), a.pending[1:]
	if knowsChain {
		a.question.lookAtPath()
	}
	return a
}

func (a answering) view(s mode.State, screen pane.Screen) pane.Screen {
	var over *scene.Scene
	if a.plan.Phase != "" { // it is asked over the page's step, and not over an open round
		over = a.blind.Tell(s.Frame())
	}
	screen = a.question.view(s, screen, over)
	if over != nil {
		screen.Upper = nil // the path is in view already
	}
	switch {
	case a.question.tries == 0:
		screen.Sentence = lines(a.say(s, ""), screen.Sentence)
	case a.isDone(s) && a.plan.Task != "":
		screen.Sentence = lines(screen.Sentence, a.say(s, "_done"))
	}
	return screen
}

// Package study holds the modes that teach: the lessons, and prediction.
package study

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/teach/quiz"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// question puts one question to the learner, for a prediction or a lesson.
type question struct {
	quiz.Question
	answer  dialog.Input
	verdict quiz.Verdict // of the last try
	tries   int
	err     error

	sight, column int // what the learner is looking at
}

const (
	// panColumns is how far PageUp and PageDown move along a long chain.
	panColumns = 4

	// columnsInView is the longest chain that needs no scrolling at 80 columns.
	columnsInView = 6

	answerWidth = 30

	// mostTries is how many wrong answers it takes for the right one to be given.
	mostTries = 3
)

func newQuestion(s mode.State, q quiz.Question) question {
	return question{Question: q, answer: dialog.NewInput(s.SayPlain("quiz.label")+" ", "", answerWidth)}
}

func (q question) isOver() bool { return q.verdict.Right || q.tries == mostTries }

// lookAtPath turns to the chain that has the path, once the learner knows which.
func (q *question) lookAtPath() { q.sight = max(slices.Index(q.Sights(), q.Route()), 0) }

// update also reports whether the message was for the question. Letters that no
// answer needs stay commands.
func (q question) update(s mode.State, msg tea.Msg) (question, bool) {
	if click, ok := msg.(mode.ClickMsg); ok && !q.isOver() {
		q.addVertex(s, click.Thing)
		return q, true
	}
	key, isKey := msg.(tea.KeyMsg)
	if !isKey || q.isOver() {
		return q, false
	}
	q.err = nil
	switch {
	case mode.Pressed(key, "tab"):
		q.sight = (q.sight + 1) % len(q.Sights())
	case mode.Pressed(key, "pgdown", "pgup"):
		direction, _ := mode.Arrow(key)
		q.column = max(0, min(q.column+direction*panColumns, len(s.Frame().Matching)-1))
	case mode.Pressed(key, "enter"):
		q.submit()
	case q.Kind == quiz.Chain && mode.Pressed(key, "1", "2", "3"):
		q.answer.SetValue(key.String())
		q.submit()
	case q.isForAnswer(key):
		q.answer = q.answer.Update(key)
	default:
		return q, false
	}
	return q, true
}

func (q question) isForAnswer(key tea.KeyMsg) bool {
	isInNumber := len(key.String()) == 1 && strings.ContainsAny(key.String(), "0123456789-+., ")
	isInName := q.Kind == quiz.Ends && mode.Pressed(key, "s", "t", "*")
	return key.Paste || isInNumber || isInName || mode.Pressed(key, "backspace", "delete", "ctrl+u", "home", "end")
}

func (q *question) submit() {
	verdict, err := q.Judge(q.answer.Text())
	if err != nil {
		q.err = err
		return
	}
	q.verdict = verdict
	q.tries++
	q.answer.Reset()
	if q.Kind == quiz.Chain && q.isOver() {
		q.lookAtPath()
	}
}

// addVertex adds one to the answer, in place of any other of its side.
func (q *question) addVertex(s mode.State, thing any) {
	ref, _ := thing.(scene.Ref)
	if q.Kind != quiz.Ends || ref.Kind != scene.Source && ref.Kind != scene.Target {
		return
	}
	name, before := s.Session.Narrator.Name(ref), q.answer.Text()
	if before != "" && before[0] != name[0] && !strings.Contains(before, " ") {
		name = before + " " + name
	}
	q.answer.SetValue(name)
	q.answer.CursorEnd()
}

// view shows the question. If the caller passes a scene, the question is put over that.
func (q question) view(s mode.State, screen pane.Screen, over *scene.Scene) pane.Screen {
	screen.Show(q.Scene(q.Sights()[q.sight], q.column))
	screen.View, screen.Upper, screen.Breakpoints, screen.Timeline = pane.StepsView, nil, nil, nil
	if over != nil {
		asked := screen.Sentence
		screen.Show(over)
		screen.Tell(asked)
	}
	if q.verdict.Best != nil {
		screen.Upper = q.drawPaths
	}
	if q.isOver() {
		screen.Sentence = q.verdict.Text
		screen.Hints = pane.Hints("enter", "go_on")
		return screen
	}
	screen.Sentence = lines(q.verdict.Hint, screen.Sentence)
	screen.Bar = func(a canvas.Area) { a.Embed(0, 0, q.answer.View(s.Theme)) }
	if q.err != nil {
		screen.Notice = s.Say(q.err)
	}
	screen.Hints = pane.Hints("enter", "answer")
	if len(q.Sights()) > 1 && over == nil {
		screen.Hints = append(screen.Hints, pane.Hints("tab", "sights")...)
		if len(screen.Scene.Matching) > columnsInView {
			screen.Hints = append(screen.Hints, pane.Hints("pgup/pgdn", "scroll")...)
		}
	}
	return screen
}

// drawPaths draws a wrong choice beside the best, or the best alone.
func (q question) drawPaths(a canvas.Area) {
	if q.verdict.Yours != nil {
		var left canvas.Area
		a, left = a.SplitRight(a.W/2 - 1)
		pane.Graph(left, q.verdict.Yours)
	}
	pane.Graph(a, q.verdict.Best)
}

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

func (a answering) solved(s mode.State) (task, tea.Cmd) {
	for len(a.pending) > 0 {
		a = a.next(s)
	}
	a.question.verdict, a.question.tries = a.question.Reveal(), mostTries
	a.question.lookAtPath()
	return a, nil
}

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

package study

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
	"github.com/monge/monge/tui/internal/why"
)

// certify proves the run's result. A lesson's instance is too small to keep anyone waiting.
func certify(s mode.State, b brief) (*explain.Why, error) {
	run := s.Session.Run()
	return b.narrator.Why(context.Background(), run, run.Rounds())
}

// drawCertificate shows the finished certificate, or for the view "first_fees" the start of a search for one.
func drawCertificate(s mode.State, screen pane.Screen, b brief) pane.Screen {
	w, err := certify(s, b)
	if err != nil {
		screen.Notice = s.Say(err)
		return screen
	}
	if b.plan.View == "first_fees" {
		w = w.Restarted()
	}
	screen = why.NewBoard(w).View(s, screen)
	screen.NarrationRows = textRows
	return screen
}

// rivalling has the learner build another matching of the optimum's size, and see where it loses.
type rivalling struct {
	brief
	board why.Board
	err   error
}

func newRivalling(s mode.State, b brief) task {
	w, err := certify(s, b)
	if err != nil {
		return rivalling{brief: b, err: err}
	}
	return rivalling{brief: b, board: why.NewBoard(w).WithRival(nil)}
}

func (t rivalling) isDone(mode.State) bool {
	return t.err == nil && t.board.Rival().Complete && t.board.Rival().Differs
}

func (t rivalling) solved(s mode.State) (task, tea.Cmd) {
	if t.err == nil {
		t.board = t.board.WithRival(t.plan.Other.Matching(s.Session.Instance))
	}
	return t, nil
}

func (t rivalling) update(_ mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	var handled bool
	if t.err == nil {
		t.board, handled = t.board.Update(msg)
	}
	return t, nil, handled
}

func (t rivalling) view(s mode.State, screen pane.Screen) pane.Screen {
	if t.err != nil {
		screen.Sentence = s.Say(t.err)
		return screen
	}
	screen = t.board.View(s, screen)
	screen.NarrationRows = textRows
	screen.Hints = pane.Hints("arrows", "pick", "enter", "toggle")
	if !t.isDone(s) {
		screen.Sentence = t.say(s, "")
	}
	return screen
}

// mending has the learner find the fees, a move at a time.
type mending struct {
	rivalling
	hasMoved bool
}

func newMending(s mode.State, b brief) task {
	w, err := certify(s, b)
	if err != nil {
		return rivalling{brief: b, err: err}
	}
	return mending{rivalling: rivalling{brief: b, board: why.NewBoard(w).Restarted()}}
}

func (t mending) isDone(mode.State) bool { return !t.board.IsFinding() }

func (t mending) solved(mode.State) (task, tea.Cmd) {
	for t.board.IsFinding() {
		t.board = t.board.Moved()
	}
	return t, nil
}

func (t mending) update(_ mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	before := t.board.Why()
	var handled bool
	t.board, handled = t.board.Update(msg)
	t.hasMoved = t.hasMoved || t.board.Why() != before
	return t, nil, handled
}

func (t mending) view(s mode.State, screen pane.Screen) pane.Screen {
	screen = t.board.View(s, screen)
	screen.NarrationRows = textRows
	screen.Hints = pane.Hints("arrows", "pick", "enter", "mend")
	switch {
	case t.isDone(s):
		screen.Sentence = lines(screen.Sentence, t.say(s, "_done"))
	case t.hasMoved:
		screen.Sentence = lines(screen.Sentence, t.say(s, "_again"))
	default:
		screen.Sentence = t.say(s, "")
	}
	return screen
}

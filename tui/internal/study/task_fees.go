package study

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
	"github.com/monge/monge/tui/internal/why"
)

// certify proves the run's result. A lesson's instance is too small to keep anyone waiting.
func certify(s mode.State, b brief) (*explain.Why, error) {
	run := s.Session.Run()
	return b.narrator.Why(context.Background(), run, run.Rounds())
}

// drawCertificate also returns the page's text, which may use the certificate's numbers.
func drawCertificate(s mode.State, screen pane.Screen, b brief) (pane.Screen, styled.Text) {
	w, err := certify(s, b)
	if err != nil {
		return screen, s.Say(err)
	}
	screen = why.NewBoard(w).View(s, screen)
	screen.NarrationRows = textRows
	return screen, b.say(s, "", i18n.Args{
		"price": w.Number(w.Price),
		"gross": w.Number(w.Gross),
		"fees":  w.Number(w.Fees),
		"bound": w.Number(w.Bound),
	})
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

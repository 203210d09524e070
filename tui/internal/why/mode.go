// Package why shows why a matching is optimal, and lets the user try to beat it.
// [Mode] does so at any step of a run; [Board] is its screen, for other modes to embed.
package why

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
	"github.com/monge/monge/tui/internal/stepper"
)

// Mode keeps a [Board] to the matching of the present step. Its zero value is ready to push.
type Mode struct {
	rounds int // that led to the matching

	// There is a board, or else a message that says why not.
	board   Board
	message styled.Text
}

const workName = "why"

// Update implements [mode.Mode].
func (m Mode) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	switch msg := msg.(type) {
	case mode.StartMsg, mode.OpenedMsg:
		return Mode{}.follow(s)
	case mode.GoToMsg:
		return m.follow(s)
	case provedMsg:
		if msg.err != nil {
			m.message = s.Say(msg.err)
		} else {
			m.board, m.message = NewBoard(msg.why), nil
		}
	case mode.ClickMsg:
		return m.click(s, msg)
	case tea.KeyMsg:
		return m.press(s, msg)
	}
	return m, nil
}

// follow asks for the proof of the step's matching, unless that is the one on the board.
func (m Mode) follow(s mode.State) (mode.Mode, tea.Cmd) {
	rounds, whyNot := s.Session.Narrator.Certifiable(s.Frame())
	switch {
	case whyNot != nil:
		return Mode{rounds: rounds, message: whyNot}, mode.Send(mode.CancelMsg{Name: workName})
	case m.hasBoard() && rounds == m.rounds:
		return m, nil
	}
	prove := func(ctx context.Context, _ func(float64)) tea.Msg {
		why, err := s.Session.Why(ctx, rounds)
		return provedMsg{why: why, err: err}
	}
	work := mode.WorkMsg{Name: workName, Task: prove, Quick: s.Session.IsSmall()}
	return Mode{rounds: rounds, message: s.Say("why.working")}, mode.Send(work)
}

func (m Mode) hasBoard() bool { return m.board.why != nil }

func (m Mode) press(s mode.State, key tea.KeyMsg) (mode.Mode, tea.Cmd) {
	switch key.String() {
	case "esc", "w":
		return nil, mode.Send(mode.CancelMsg{Name: workName})
	case "pgdown":
		return m, mode.Send(mode.GoToMsg{At: s.Session.After(m.nextRounds(s))})
	case "pgup":
		return m, mode.Send(mode.GoToMsg{At: s.Session.After(m.rounds - 1)})
	case "home", "end", "g", "G", ":", "a", "t", "?", "f1", "q":
		return m, mode.Send(mode.PassKeyMsg{Key: key})
	}
	if !m.hasBoard() {
		return m, mode.Pass(key, "right", "left", "up", "down", "h", "j", "k", "l")
	}
	if mode.Pressed(key, "m") && m.board.why.CanFindFees() {
		m.board = m.board.Moved()
	}
	m.board, _ = m.board.Update(key)
	return m, nil
}

// nextRounds does not skip the first matching, if that is still to come.
func (m Mode) nextRounds(s mode.State) int {
	if s.At.Round == 0 && s.At.Phase != trace.Start && !m.hasBoard() {
		return 0
	}
	return m.rounds + 1
}

func (m Mode) click(s mode.State, click mode.ClickMsg) (mode.Mode, tea.Cmd) {
	if step, ok := click.Thing.(pane.Step); ok {
		return m, mode.Send(mode.GoToMsg{At: stepper.OnTimeline(s, step)})
	}
	if m.hasBoard() {
		m.board, _ = m.board.Update(click)
	}
	return m, nil
}

// View implements [mode.Mode].
func (m Mode) View(s mode.State, screen pane.Screen) pane.Screen {
	if !m.hasBoard() {
		screen.Tell(m.message)
		screen.Hints = pane.Hints("←/→", "step", "↑/↓", "round", "?", "help", "esc", "back")
		return screen
	}
	screen = m.board.View(s, screen)
	screen.Hints = append(screen.Hints, pane.Hints("pgup/pgdn", "round", "esc", "back")...)
	return screen
}

type provedMsg struct {
	why *explain.Why
	err error
}

// Package results holds the modes that look at an answer: the choice of k, the strata one at
// a time, and the table of the pairs and the unmatched.
package results

import (
	"context"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
	"github.com/monge/monge/tui/internal/stepper"
)

// Choice is a mode that moves a cursor along f, and shows the optimum under it. Its zero
// value is ready to push.
type Choice struct {
	optima *session.Optima // nil while they are being found
	cursor int

	// isMoved is set once the user has moved the cursor. Until then it follows the
	// suggestion, which changes when f arrives.
	isMoved bool
	strata  strata
	typed   string // the digits of a k, until another key is pressed

	// hasPassedKey is set if the last key went on to the viewer. The choice closes if that
	// key then moves or opens a mode, and otherwise keeps its cursor.
	hasPassedKey bool
}

// coarseSteps is how many coarse moves cross the whole of f.
const coarseSteps = 20

// ChoiceIsDue reports whether the step is the end of a run without a k, which is shown as a [Choice].
func ChoiceIsDue(s mode.State) bool {
	return s.Session != nil && s.At.Phase == trace.Done && s.Session.EndsOnChoice()
}

const optimaJob = "optima"

type optimaMsg struct {
	optima *session.Optima
	err    error
}

// FollowsDrags implements [mode.Dragger].
func (Choice) FollowsDrags() {}

// Update implements [mode.Mode].
func (c Choice) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	switch msg := msg.(type) {
	case mode.StartMsg:
		isQuick := s.Session.IsSmall() || s.Session.EndsOnChoice()
		find := func(ctx context.Context, progress func(float64)) tea.Msg {
			optima, err := s.Session.Optima(ctx, progress)
			return optimaMsg{optima, err}
		}
		work := mode.WorkMsg{Name: optimaJob, Task: find, Label: s.Say("viewer.loading"), Quick: isQuick}
		return c, mode.Send(mode.GoToMsg{At: s.At}, work) // the first stops any playing
	case optimaMsg:
		if msg.err != nil {
			return nil, mode.Send(mode.ErrorMsg{Err: msg.err})
		}
		c.optima, c.cursor = msg.optima, msg.optima.Suggest(s.Session)
	case mode.CurveMsg:
		if c.optima != nil && !c.isMoved {
			c.cursor = c.optima.Suggest(s.Session)
		}
	case mode.GoToMsg, mode.PushMsg:
		if c.hasPassedKey {
			return nil, nil
		}
	case mode.OpenedMsg:
		return nil, nil
	case mode.ClickMsg:
		return c.click(s, msg)
	case tea.KeyMsg:
		return c.press(s, msg)
	}
	return c, nil
}

func (c Choice) click(s mode.State, msg mode.ClickMsg) (mode.Mode, tea.Cmd) {
	switch thing := msg.Thing.(type) {
	case pane.Size:
		if c.optima != nil {
			return c.moveTo(c.optima.Nearest(float64(thing))), nil
		}
	case pane.Step:
		at := stepper.OnTimeline(s, thing)
		return nil, mode.Send(mode.CancelMsg{Name: optimaJob}, mode.GoToMsg{At: at})
	}
	return c, nil
}

func (c Choice) moveTo(cursor int) Choice {
	c.cursor, c.isMoved = max(min(cursor, c.optima.Last), 0), true
	return c
}

func (c Choice) press(s mode.State, key tea.KeyMsg) (mode.Mode, tea.Cmd) {
	typed := c.typed + key.String()
	c.hasPassedKey, c.typed = false, ""
	size, notANumber := strconv.ParseUint(typed, 10, 64)
	switch {
	case mode.Pressed(key, "esc") && ChoiceIsDue(s):
		return nil, mode.Send(stepper.Backward)
	case mode.Pressed(key, "esc"):
		return nil, mode.Send(mode.CancelMsg{Name: optimaJob})
	case mode.Pressed(key, lookingKeys...):
		return c, mode.Send(mode.PassKeyMsg{Key: key})
	case c.optima == nil || mode.Pressed(key, "K"):
		return c, nil
	case mode.Pressed(key, "enter"):
		return c, c.adopt(s)
	case mode.Pressed(key, "w"):
		return c.why(s, key)
	case mode.Pressed(key, "T"):
		return c, mode.Send(mode.PushMsg{Mode: tableOf(s, c.optima, c.cursor)})
	case mode.Pressed(key, "s"):
		var cmd tea.Cmd
		c.strata, cmd = c.strata.next(s)
		return c, cmd
	case notANumber == nil:
		c.typed = typed
		return c.moveTo(c.optima.Nearest(float64(size))), nil
	case mode.Pressed(key, "$"):
		return c.moveTo(c.optima.Last), nil
	}
	if right, down := mode.Arrow(key); right != 0 || down != 0 {
		return c.moveTo(c.cursor + right - down*max(c.optima.Last/coarseSteps, 2)), nil
	}
	c.hasPassedKey = true
	return c, mode.Send(mode.PassKeyMsg{Key: key})
}

// lookingKeys leave the step as it is, and so leave these modes open.
var lookingKeys = []string{"tab", "shift+tab", "z", "t", "?", "f1", "q"}

// adopt opens the instance with the cursor's k, at its result, and then sends more messages.
func (c Choice) adopt(s mode.State, then ...tea.Msg) tea.Cmd {
	setup, err := s.Session.WithK(codec.SizeAsK(c.optima.Frame(c.cursor).Amount))
	if err != nil {
		return mode.Send(mode.ErrorMsg{Err: err})
	}
	if s.Session.Run().Forced() {
		setup = setup.WithMethod(c.optima.Method())
	}
	return mode.Send(mode.OpenMsg{Source: setup, Then: append([]tea.Msg{stepper.Last}, then...)})
}

// why needs the cursor's matching to be a step of the session's run.
func (c Choice) why(s mode.State, key tea.KeyMsg) (mode.Mode, tea.Cmd) {
	if !s.Session.EndsOnChoice() {
		return c, c.adopt(s, mode.PassKeyMsg{Key: key})
	}
	at := s.Session.After(c.optima.Rounds(c.cursor))
	return nil, mode.Send(mode.GoToMsg{At: at}, mode.PassKeyMsg{Key: key})
}

// View implements [mode.Mode].
func (c Choice) View(s mode.State, screen pane.Screen) pane.Screen {
	if c.optima == nil {
		return screen
	}
	shown := c.optima.Scene(s.Session, c.cursor)
	under := screen
	screen.Show(shown)
	if s.View == pane.CompareView {
		screen.Sentence, screen.Remark = under.Sentence, under.Remark
	}
	if !c.isMoved && c.cursor < c.optima.Last && s.Session.EndsOnChoice() {
		screen.BarEnd = s.Say("choice.suggested", i18n.Args{"goal": shown.Goal()})
	}
	screen.NarrationRows = 3
	screen.Hints = pane.Hints("←/→", "size", "↑/↓", "size_coarse", "enter", "adopt", "T", "table")
	if s.Session.Instance.Problem().SourceStrata != nil {
		screen.Hints = append(screen.Hints, pane.Hint{Key: "s", Name: "stratum"})
	}
	screen.Hints = append(screen.Hints, pane.Hints("w", "why", "tab", "view", "?", "help", "esc", "back")...)
	return c.strata.view(screen)
}

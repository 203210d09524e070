package mode

import (
	"context"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
)

// Send returns a command that sends messages, in order.
func Send(msgs ...tea.Msg) tea.Cmd {
	cmds := make([]tea.Cmd, len(msgs))
	for i, msg := range msgs {
		cmds[i] = func() tea.Msg { return msg }
	}
	return tea.Batch(cmds...)
}

// SwingTime is how long a swing takes.
const SwingTime = time.Second / 3

// What a mode can ask of the root.
type (
	// GoToMsg moves to a step.
	GoToMsg struct {
		At          trace.Position
		KeepPlaying bool
	}

	// SwingMsg swings the edges of the scene on screen from one matching of its graph to
	// another, for [SwingTime]. The scene should show To. A key, a click, a GoToMsg or a
	// new session ends the swing, so send it after those.
	SwingMsg scene.Change

	// ShowMsg changes the settings.
	ShowMsg struct{ Settings }

	// NoticeMsg shows a line in place of the hints, until the next key.
	NoticeMsg struct{ Text styled.Text }

	// ErrorMsg shows an error as a notice.
	ErrorMsg struct{ Err error }

	// PushMsg puts a mode on top, and sends it a StartMsg.
	PushMsg struct{ Mode Mode }

	// CloseMsg closes every mode that was pushed.
	CloseMsg struct{}

	// PassKeyMsg gives a key the meaning that it has with no mode open.
	PassKeyMsg struct{ Key tea.Msg }

	// OpenMsg replaces the session, closes the modes, and then sends Then. If the
	// source is a draft, the modes and the place in the run stay.
	OpenMsg struct {
		Source session.Source
		Then   []tea.Msg
	}

	// LeaveMsg sends Then, which abandons the open instance, once its edits are
	// saved or given up.
	LeaveMsg struct{ Then tea.Msg }

	// QuitMsg ends the program. It belongs in a LeaveMsg.
	QuitMsg struct{}

	// DraftMsg replaces the draft by one of the same problem.
	DraftMsg struct{ Draft *session.Draft }

	// CurveMsg gives the session its curve f, or the reason why it has none.
	CurveMsg struct {
		Curve algo.Curve
		Err   error
	}

	// WorkMsg runs a task, and sends its result. Work of the same name is cancelled,
	// and so is all work when another session opens.
	WorkMsg struct {
		Name  string
		Task  Task
		Label styled.Text // if not nil, it is shown with a progress bar
		Quick bool        // it can be run at once, and not in the background
	}

	// CancelMsg stops the work of that name.
	CancelMsg struct{ Name string }

	// LaterMsg sends a message after a delay.
	LaterMsg struct {
		Delay time.Duration
		Msg   tea.Msg
	}

	// FindSpotsMsg asks for a SpotsMsg.
	FindSpotsMsg struct{}
)

// Task is work that may take long. progress takes the share that is done, from 0 to 1.
type Task func(ctx context.Context, progress func(float64)) tea.Msg

// What the root tells the modes, besides keys and the window's size.
type (
	// StartMsg is the first message of a mode that was pushed.
	StartMsg struct{}

	// OpenedMsg says that there is a new session.
	OpenedMsg struct{}

	// ClickMsg says what is drawn where the user clicked. It goes where keys go.
	ClickMsg struct {
		Thing  any
		X, Y   int
		IsDrag bool // only with no mode open, or to a [Dragger]
	}

	// SpotsMsg says where things are drawn when no mode is open.
	SpotsMsg struct{ Spots []canvas.Spot }
)

// Pass returns a command that passes a message on if it is one of the keys, and otherwise nil.
func Pass(msg tea.Msg, keys ...string) tea.Cmd {
	if !Pressed(msg, keys...) {
		return nil
	}
	return Send(PassKeyMsg{msg})
}

// Starts reports whether a message is a [StartMsg].
func Starts(msg tea.Msg) bool {
	_, starts := msg.(StartMsg)
	return starts
}

package stepper

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// What the views need besides the run: the curve of a large instance, and the comparison.

type curveTask struct{ session *session.Session }

func (t curveTask) Run(ctx context.Context, _ func(float64)) tea.Msg {
	curve, err := t.session.FindCurve(ctx)
	return mode.CurveMsg{Curve: curve, Err: err}
}

func findCurve(s mode.State) tea.Cmd {
	if s.Session.Narrator.Optimum != nil {
		return nil
	}
	return mode.Send(mode.WorkMsg{Name: "curve", Task: curveTask{s.Session}})
}

type trialTask struct {
	session *session.Session
	index   int // in session.ComparedMethods
}

type trialMsg struct {
	index int
	trial explain.Trial
}

func (t trialTask) Run(ctx context.Context, _ func(float64)) tea.Msg {
	return trialMsg{t.index, t.session.Trial(ctx, session.ComparedMethods[t.index])}
}

// startTrials starts the comparison when it is first shown.
func (st *Stepper) startTrials(s mode.State) tea.Cmd {
	if s.View != pane.CompareView || st.trials != nil {
		return nil
	}
	var work []tea.Msg
	for i, method := range session.ComparedMethods {
		st.trials = append(st.trials, explain.Trial{Method: method})
		name := "trial " + string(method)
		work = append(work, mode.WorkMsg{Name: name, Task: trialTask{s.Session, i}, Quick: s.Session.IsSmall()})
	}
	return mode.Send(work...)
}

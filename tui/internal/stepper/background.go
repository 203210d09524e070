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

func findCurve(s mode.State) tea.Cmd {
	if s.Session.Narrator.Optimum != nil {
		return nil
	}
	find := func(ctx context.Context, _ func(float64)) tea.Msg {
		curve, err := s.Session.FindCurve(ctx)
		return mode.CurveMsg{Curve: curve, Err: err}
	}
	return mode.Send(mode.WorkMsg{Name: "curve", Task: find})
}

type trialMsg struct {
	index int // in session.ComparedMethods
	trial explain.Trial
}

// startTrials starts the comparison when it is first shown.
func (st *Stepper) startTrials(s mode.State) tea.Cmd {
	if s.View != pane.CompareView || st.trials != nil {
		return nil
	}
	var work []tea.Msg
	for i, method := range session.ComparedMethods {
		st.trials = append(st.trials, explain.Trial{Method: method})
		try := func(ctx context.Context, _ func(float64)) tea.Msg { return trialMsg{i, s.Session.Trial(ctx, method)} }
		work = append(work, mode.WorkMsg{Name: "trial " + string(method), Task: try, Quick: s.Session.IsSmall()})
	}
	return mode.Send(work...)
}

package tui

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/browse"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/debug"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
	"github.com/monge/monge/tui/internal/study"
)

// Opening a session. A large one is solved in the background, while the present one stays in use.

const openJob = "open"

type solvedMsg struct {
	session *session.Session
	then    []tea.Msg
	err     error
}

// launchMsg follows the first session, with the rest of what the command line asked for.
type launchMsg struct{ session.Launch }

func (m *model) applyToSession(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case mode.OpenMsg:
		return m.open(msg)
	case solvedMsg:
		return m.arrive(msg)
	case launchMsg:
		return m.perform(mode.Send(m.firstRequests(msg.Launch)...))
	case mode.CurveMsg:
		m.state.Session = m.state.Session.WithCurve(msg.Curve, msg.Err)
	case mode.DraftMsg:
		if m.state.IsRevising() {
			m.state.Opening = msg.Draft
		} else {
			m.state.Session = m.state.Session.WithDraft(msg.Draft)
		}
	}
	return nil
}

func (m *model) open(msg mode.OpenMsg) tea.Cmd {
	m.cancelOpening()
	if setup, ok := msg.Source.(session.Setup); ok && setup.NeedsChoice() {
		return m.handle(mode.PushMsg{Mode: browse.NotMonge{Setup: setup, Then: msg.Then}})
	}
	m.state.Opening = msg.Source
	catalog := m.state.Catalog
	solve := func(ctx context.Context, progress func(float64)) tea.Msg {
		setup, err := msg.Source.Make()
		if err != nil {
			return solvedMsg{err: err}
		}
		opened, err := setup.Open(ctx, catalog, progress)
		return solvedMsg{session: opened, then: msg.Then, err: err}
	}
	return m.handle(mode.WorkMsg{Name: openJob, Task: solve, Label: catalog.Say("viewer.loading"), Quick: msg.Source.IsSmall()})
}

// warnIfSlow says what would be quicker than opening a setup, once that has shown itself to be slow.
func (m *model) warnIfSlow(screen *pane.Screen, progress dialog.Progress) {
	setup, isSetup := m.state.Opening.(session.Setup)
	if !isSetup {
		return
	}
	if notice := setup.SlowNotice(session.EveryStep, progress.Done, progress.Elapsed); !notice.IsZero() {
		screen.Dialog = func(a canvas.Area) { a.Inset(1).Paragraph(a.H/2, m.state.Say(notice)) }
	}
}

// canCancelOpening is false for an edit: the screen would keep the answer to an older draft.
func (m *model) canCancelOpening() bool {
	return m.state.Opening != nil && m.state.Session != nil && !m.state.IsRevising()
}

func (m *model) cancelOpening() {
	m.jobs.cancel(openJob)
	m.state.Opening = nil
}

func (m *model) arrive(msg solvedMsg) tea.Cmd {
	draft, isRevision := m.state.Opening.(*session.Draft)
	m.state.Opening = nil
	switch {
	case msg.err != nil && m.state.Session == nil:
		return m.handle(failMsg{msg.err})
	case msg.err != nil:
		return m.handle(mode.ErrorMsg{Err: msg.err})
	case isRevision:
		m.state.Session = msg.session.WithDraft(draft) // it may have been saved meanwhile
		m.state.At = msg.session.Nearest(m.state.At)
	default:
		m.state.Session = msg.session
		m.state.At = trace.Position{Phase: trace.Intro}
		m.modes.closeAll()
	}
	m.jobs.cancelAll()
	if !slices.Contains(pane.Views(msg.session.Instance), m.state.View) {
		m.state.View = pane.StepsView
	}
	return m.perform(tea.Batch(mode.Send(mode.OpenedMsg{}), mode.Send(msg.then...)))
}

func (m *model) firstRequests(launch session.Launch) []tea.Msg {
	switch {
	case launch.Learn && launch.Lesson < 0:
		return []tea.Msg{study.ListMsg{}}
	case launch.Learn:
		return []tea.Msg{study.PageMsg{Lesson: launch.Lesson, Page: launch.Page}}
	}
	var requests []tea.Msg
	for _, text := range slices.Compact(slices.Sorted(slices.Values(launch.Breakpoints))) {
		if _, err := m.state.Session.ParseBreakpoint(text); err != nil {
			return []tea.Msg{failMsg{err}}
		}
		requests = append(requests, debug.ToggleMsg{Text: text})
	}
	if launch.Step == "" && launch.Answer == nil && len(requests) > 0 {
		return append(requests, debug.ContinueMsg{Direction: 1})
	}
	launch.Breakpoints = nil // the debugger searches for their stops
	at, err := launch.FirstStep(m.jobs.ctx, m.state.Session)
	if err != nil {
		return []tea.Msg{failMsg{err}}
	}
	requests = append(requests, mode.GoToMsg{At: at})
	if launch.Answer != nil {
		requests = append(requests, mode.PushMsg{Mode: debug.NewAnswer(m.state, launch.Answer, launch.AnswerFile)})
	}
	return requests
}

// reopenArgs returns the arguments that open the session at the present step, or nil if none do.
func (m *model) reopenArgs() []string {
	if m.state.Session == nil || m.state.Session.Args == nil {
		return nil
	}
	return append(m.state.Session.ArgsAt(m.state.At), m.modes.args()...)
}

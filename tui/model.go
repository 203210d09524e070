package tui

import (
	"context"
	"runtime"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/editor"
	"github.com/monge/monge/tui/internal/layout"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
	"github.com/monge/monge/tui/internal/results"
)

// model is the root. It keeps the shared state and the stack of modes, and does
// what their messages ask.
type model struct {
	state   mode.State
	modes   stack
	jobs    jobs
	look    look
	motion  motion
	notice  styled.Text // until the next key
	startup tea.Cmd
	outcome outcome
}

// outcome is how the viewer ended.
type outcome struct {
	isSettled bool // the user has saved the edits, or given them up
	err       error
}

// failMsg ends the viewer with an error.
type failMsg struct{ err error }

func newModel(ctx context.Context, launch session.Launch, l look) *model {
	return &model{
		state: mode.State{
			Catalog: launch.Catalog, Theme: l.theme(), Settings: mode.DefaultSettings,
			Marks: launch.Marks, Download: launch.Download,
		},
		modes:  newStack(),
		jobs:   jobs{ctx: ctx},
		look:   l,
		motion: motion{isOff: launch.NoMotion},
	}
}

// launch opens the first session, and returns what that leaves for Bubble Tea to do.
// A small one is solved at once, so that an error comes before the screen is taken.
func (m *model) launch(l session.Launch) tea.Cmd {
	if l.Doubt != nil {
		return m.handle(mode.PushMsg{Mode: layout.Ask(*l.Doubt, launchMsg{l})})
	}
	return tea.Batch(m.handle(mode.OpenMsg{Source: l.Setup, Then: []tea.Msg{launchMsg{l}}}), m.offerChoice())
}

func (m *model) Init() tea.Cmd { return m.startup }

func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		var cmds []tea.Cmd
		for _, key := range separateKeys(msg, runtime.GOOS) {
			cmds = append(cmds, m.press(key), m.offerChoice())
		}
		return m, tea.Batch(cmds...)
	case tea.MouseMsg:
		return m, tea.Batch(m.mouse(msg), m.offerChoice())
	}
	return m, tea.Batch(m.handle(msg), m.offerChoice())
}

// offerChoice keeps the choice of k open at the end of a run without one, unless another mode is.
func (m *model) offerChoice() tea.Cmd {
	if m.modes.hasOpen() || !results.ChoiceIsDue(m.state) {
		return nil
	}
	return m.handle(mode.PushMsg{Mode: results.Choice{}})
}

// handle does the root's part of a message, and then shows it to every mode.
func (m *model) handle(msg tea.Msg) tea.Cmd {
	timer := m.motion.update(msg)
	own := m.apply(msg)
	return tea.Batch(timer, own, m.perform(m.modes.broadcast(m.state, msg)))
}

// perform runs a mode's command at once, and returns what that leaves for Bubble Tea to do.
func (m *model) perform(cmd tea.Cmd) tea.Cmd {
	if cmd == nil {
		return nil
	}
	switch msg := cmd().(type) {
	case nil:
		return nil
	case tea.BatchMsg:
		var cmds []tea.Cmd
		for _, part := range msg {
			cmds = append(cmds, m.perform(part))
		}
		return tea.Batch(cmds...)
	default:
		return m.handle(msg)
	}
}

func (m *model) apply(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.resize(msg)
	case mode.GoToMsg:
		m.goTo(msg.At)
	case mode.ShowMsg:
		m.state.Settings = msg.Settings
	case mode.NoticeMsg:
		m.notice = msg.Text
	case mode.ErrorMsg:
		m.notice = m.state.Say(msg.Err)
	case mode.PushMsg:
		return m.perform(m.modes.push(m.state, msg.Mode))
	case helpMsg:
		return m.handle(mode.PushMsg{Mode: newHelp(m.state.Catalog)})
	case mode.CloseMsg:
		m.modes.closeAll()
	case mode.PassKeyMsg:
		return m.command(msg.Key)
	case mode.FindSpotsMsg:
		return m.handle(mode.SpotsMsg{Spots: m.draw(m.modes.base()).Spots()})
	case mode.LaterMsg:
		return tea.Tick(msg.Delay, func(time.Time) tea.Msg { return msg.Msg })
	case mode.LeaveMsg:
		return m.leave(msg.Then)
	case mode.QuitMsg:
		m.outcome.isSettled = true
		return tea.Quit
	case failMsg:
		m.outcome.err = msg.err
		return tea.Quit
	default:
		return tea.Batch(m.applyToSession(msg), m.applyToJobs(msg), m.applyToTerminal(msg))
	}
	return nil
}

func (m *model) resize(size tea.WindowSizeMsg) {
	if size.Width == 0 && size.Height == 0 { // a terminal that does not know its size
		size = tea.WindowSizeMsg{Width: 80, Height: 24}
	}
	m.state.Width, m.state.Height = size.Width, size.Height
}

// goTo makes the grain fine enough for the step.
func (m *model) goTo(at trace.Position) {
	m.state.At = m.state.Session.Position(trace.ByCell, m.state.Session.Step(trace.ByCell, at))
	if at.Cell > 0 {
		m.state.Grain = trace.ByCell
	}
}

func (m *model) leave(then tea.Msg) tea.Cmd {
	if m.state.Draft().IsUnsaved() {
		then = mode.PushMsg{Mode: editor.Unsaved{Then: then}}
	}
	return m.handle(then)
}

func (m *model) View() string { return m.draw(m.modes).Render() }

func (m *model) draw(modes stack) *canvas.Canvas { return m.paint(m.compose(modes)) }

// compose says what the modes, and any work under way, put on the screen.
func (m *model) compose(modes stack) pane.Screen {
	screen := modes.view(m.state, pane.Screen{Notice: m.notice, Hints: pane.Hints("q", "quit")})
	m.motion.show(screen)
	if progress, ok := m.jobs.progress(); ok {
		if m.state.Session == nil {
			progress.Hint = pane.Hint{Key: "q", Name: "quit"}
		} else if m.canCancelOpening() {
			progress.Hint = pane.Hint{Key: "esc", Name: "cancel"}
		}
		screen.Footer = func(a canvas.Area) { progress.Draw(a, m.state) }
		m.warnIfSlow(&screen, progress)
	}
	return screen
}

func (m *model) paint(screen pane.Screen) *canvas.Canvas {
	c := canvas.New(m.state.Width, m.state.Height, m.state.Theme, m.look.ascii)
	screen.Draw(c, m.state.Catalog)
	return c
}

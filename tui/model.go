package tui

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
)

// model is the whole state of the viewer.
type model struct {
	*i18n.Catalog
	ctx           context.Context
	width, height int
	look          look

	doc     *document // nil until the first is open
	loading *loading  // the next one, if it is on its way
	stepper
	debugger
	mode   mode        // what has the keys, or nil for plain stepping
	notice styled.Text // shown in place of the key hints, until the next key

	draft     *draft  // nil until the open instance is edited
	discarded bool    // the user has just given up its edits
	history   []visit // the instances to go back to
	startup   tea.Cmd
	failure   error // why the viewer must close
}

// mode is a state in which keys mean something else: a dialog, a prompt, a quiz.
type mode interface {
	press(m *model, k tea.KeyMsg) tea.Cmd
	// dress changes the screen that plain stepping would show.
	dress(m *model, s *screen)
}

// clickable is a mode in which a click selects something.
type clickable interface {
	click(m *model, thing any, x, y int)
}

// event is a message that knows what it does to the model.
type event func(m *model) tea.Cmd

func newModel(ctx context.Context, launch session.Launch, l look) *model {
	m := &model{Catalog: launch.Catalog, ctx: ctx, look: l, stepper: newStepper()}
	m.startup = m.open(launch.Setup, func(m *model) (tea.Cmd, error) { return m.begin(launch) })
	return m
}

// begin does what the command line asked for, once the first document is open.
func (m *model) begin(launch session.Launch) (_ tea.Cmd, err error) {
	if launch.Notice != "" && m.Catalog == i18n.English {
		m.doc.summary = styled.In(styled.Dim, strings.ToUpper(launch.Notice[:1])+launch.Notice[1:]+".")
	}
	if launch.Learn && launch.Lesson < 0 {
		return m.pickLesson(0), nil
	} else if launch.Learn {
		return m.openPage(launch.Lesson, 0), nil
	}
	var cmds []tea.Cmd
	for _, text := range slices.Compact(slices.Sorted(slices.Values(launch.Breakpoints))) {
		cmd, err := m.toggleBreakpoint(text)
		if cmds = append(cmds, cmd); err != nil {
			return nil, err
		}
	}
	continues := launch.Step == "" && len(launch.Breakpoints) > 0
	launch.Breakpoints = nil // their search may be under way in the background
	m.at, err = launch.FirstStep(m.ctx, m.doc.Session)
	if m.matchGrain(); continues {
		m.at = m.doc.Position(trace.ByPhase, 0)
		cmds = append(cmds, m.resume(1))
	}
	return tea.Batch(cmds...), err
}

func (m *model) Init() tea.Cmd { return m.startup }

func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.resize(msg.Width, msg.Height)
	case tea.KeyMsg:
		cmd = m.pressAll(msg)
	case tea.MouseMsg:
		cmd = m.mouse(msg)
	case backgroundMsg:
		m.look.light = msg.light
		m.look = m.look.themed()
	case event:
		cmd = msg(m)
	}
	if m.failure != nil {
		return m, tea.Quit
	}
	return m, cmd
}

func (m *model) View() string { return m.draw().Render() }

func (m *model) resize(width, height int) {
	if m.width, m.height = width, height; width == 0 && height == 0 {
		m.width, m.height = 80, 24 // a terminal that does not know its size
	}
}

// pressAll splits quick presses, which arrive as one message of several runes.
// A paste is text for a prompt, and never commands.
func (m *model) pressAll(k tea.KeyMsg) tea.Cmd {
	if k.Type != tea.KeyRunes || k.Paste {
		return m.press(k)
	}
	var cmds []tea.Cmd
	for _, r := range k.Runes {
		// Esc followed at once by a letter arrives as alt and that letter.
		if k.Alt {
			cmds, k.Alt = append(cmds, m.press(tea.KeyMsg{Type: tea.KeyEsc})), false
		}
		cmds = append(cmds, m.press(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}))
	}
	return tea.Batch(cmds...)
}

func (m *model) press(k tea.KeyMsg) tea.Cmd {
	m.notice, m.discarded, m.waiting = nil, false, 0
	_, isAsking := m.mode.(*unsaved)
	switch {
	case k.Type == tea.KeyCtrlC && isAsking:
		return tea.Quit // the edits are rescued on the way out
	case k.Type == tea.KeyCtrlC:
		return m.quit()
	case m.loading != nil && k.Type == tea.KeyEsc && m.doc != nil && !m.isRevising():
		m.stopLoading()
		return nil
	case m.mode != nil:
		return m.mode.press(m, k)
	}
	return m.command(k)
}

func (m *model) quit() tea.Cmd { return m.leaving(func(*model) tea.Cmd { return tea.Quit }) }

// inBackground runs work off the interface's goroutine. A panic there would
// vanish with the alternate screen, so it becomes the viewer's failure.
func inBackground(work func() event) tea.Cmd {
	return func() (msg tea.Msg) {
		defer func() {
			if r := recover(); r != nil {
				err := internalError(r)
				msg = event(func(m *model) tea.Cmd { m.failure = err; return nil })
			}
		}()
		return work()
	}
}

func internalError(panicked any) error {
	return fmt.Errorf("internal error: %v\n%s", panicked, debug.Stack())
}

func (m *model) complain(err error) { m.notice = styled.In(styled.Leave, err.Error()) }

// Package debug holds the modes that help to find a mistake: inspecting,
// breakpoints, and the account of a wrong trace.
package debug

import (
	"context"
	"slices"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
	"github.com/monge/monge/tui/internal/stepper"
)

// What can be asked of the debugger.
type (
	// AskMsg opens the prompt for a breakpoint.
	AskMsg struct{}

	// ToggleMsg sets a breakpoint, or removes it if it is set.
	ToggleMsg struct{ Text string }

	// ClearMsg removes all breakpoints.
	ClearMsg struct{}

	// ContinueMsg goes to the next stop in a direction, 1 or -1.
	ContinueMsg struct{ Direction int }
)

// Debugger is always on the stack. Its breakpoints outlive a session, so that a
// condition can be tried on one random instance after another.
type Debugger struct {
	breakpoints []breakpoint
	waiting     int // the direction of a continue that waits for a search, or 0
}

type breakpoint struct {
	session.Breakpoint
	stops     []int // steps by phase
	searching bool
	isNew     bool // the user has yet to hear how often it stops
}

// Update implements [mode.Mode].
func (d Debugger) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	d.breakpoints = slices.Clone(d.breakpoints)
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case AskMsg:
		cmd = mode.Send(mode.PushMsg{Mode: breakPrompt(s, d.texts())})
	case ToggleMsg:
		cmd = d.toggle(s, msg.Text)
	case ClearMsg:
		for _, text := range d.texts() {
			cmd = tea.Batch(cmd, d.remove(text))
		}
	case ContinueMsg:
		cmd = d.resume(s, msg.Direction)
	case stopsMsg:
		cmd = d.record(s, msg)
	case mode.OpenedMsg:
		cmd = d.renew(s)
	case mode.GoToMsg, mode.PushMsg:
		d.waiting = 0
	case mode.ClickMsg:
		cmd = click(msg)
	}
	return d, cmd
}

func click(msg mode.ClickMsg) tea.Cmd {
	if msg.IsDrag {
		return nil
	}
	switch thing := msg.Thing.(type) {
	case pane.CodeLine:
		return mode.Send(ToggleMsg{strconv.Itoa(int(thing))})
	case scene.Ref:
		return mode.Send(mode.PushMsg{Mode: Inspector{ref: thing, x: msg.X, y: msg.Y}})
	}
	return nil
}

func (d Debugger) texts() (texts []string) {
	for _, b := range d.breakpoints {
		texts = append(texts, b.Text)
	}
	return texts
}

// Args returns the arguments that set the same breakpoints.
func (d Debugger) Args() (args []string) {
	for _, text := range d.texts() {
		args = append(args, "--break", text)
	}
	return args
}

func searchName(text string) string { return "breakpoint " + text }

func (d *Debugger) toggle(s mode.State, text string) tea.Cmd {
	if slices.Contains(d.texts(), text) {
		return tea.Batch(d.remove(text), mode.Send(mode.NoticeMsg{Text: s.Say("break.removed")}))
	}
	parsed, err := s.Session.ParseBreakpoint(text)
	if err != nil {
		return mode.Send(mode.ErrorMsg{Err: err})
	}
	return d.add(s, breakpoint{Breakpoint: parsed, isNew: true})
}

func (d *Debugger) add(s mode.State, b breakpoint) tea.Cmd {
	b.searching = true
	d.breakpoints = append(d.breakpoints, b)
	search := func(ctx context.Context, progress func(float64)) tea.Msg {
		stops, err := s.Session.Stops(ctx, b.Breakpoint, progress)
		return stopsMsg{text: b.Text, stops: stops, err: err}
	}
	return mode.Send(mode.WorkMsg{
		Name:  searchName(b.Text),
		Task:  search,
		Label: s.Say("break.searching"),
		Quick: b.Line > 0 || s.Session.IsSmall(),
	})
}

func (d *Debugger) remove(text string) tea.Cmd {
	d.breakpoints = slices.DeleteFunc(d.breakpoints, func(b breakpoint) bool { return b.Text == text })
	return mode.Send(mode.CancelMsg{Name: searchName(text)})
}

// renew finds the stops in a new session, and drops the breakpoints that make no sense there.
func (d *Debugger) renew(s mode.State) tea.Cmd {
	texts := d.texts()
	*d = Debugger{}
	var searches []tea.Cmd
	for _, text := range texts {
		if parsed, err := s.Session.ParseBreakpoint(text); err == nil {
			searches = append(searches, d.add(s, breakpoint{Breakpoint: parsed}))
		}
	}
	return tea.Batch(searches...)
}

type stopsMsg struct {
	text  string
	stops []int
	err   error
}

func (d *Debugger) record(s mode.State, found stopsMsg) tea.Cmd {
	if found.err != nil {
		return tea.Batch(d.remove(found.text), mode.Send(mode.ErrorMsg{Err: found.err}))
	}
	b := &d.breakpoints[slices.Index(d.texts(), found.text)]
	b.stops, b.searching = found.stops, false
	switch {
	case d.waiting != 0:
		return d.resume(s, d.waiting)
	case b.isNew:
		return mode.Send(mode.NoticeMsg{Text: s.Say("break.set", i18n.Args{"count": len(b.stops)})})
	}
	return nil
}

// stops returns the steps by phase at which a continue stops, in order.
func (d Debugger) stops(s mode.State) (steps []int) {
	for _, b := range d.breakpoints {
		steps = append(steps, b.stops...)
	}
	if fault := s.Session.Fault(); fault != nil {
		steps = append(steps, s.Session.Step(trace.ByPhase, fault.At))
	}
	slices.Sort(steps)
	return steps
}

func (d *Debugger) resume(s mode.State, direction int) tea.Cmd {
	if slices.ContainsFunc(d.breakpoints, func(b breakpoint) bool { return b.searching }) {
		d.waiting = direction
		return nil
	}
	d.waiting = 0
	stops, here := d.stops(s), s.Session.Step(trace.ByPhase, s.At)
	if direction < 0 {
		slices.Reverse(stops)
	} else if s.At.Cell > 0 {
		here-- // the phase's own step comes after its cells
	}
	next := slices.IndexFunc(stops, func(step int) bool { return (step-here)*direction > 0 })
	switch {
	case len(stops) == 0 && len(d.breakpoints) == 0:
		return mode.Send(mode.NoticeMsg{Text: s.Say("break.none")})
	case len(stops) == 0:
		return mode.Send(mode.NoticeMsg{Text: s.Say("break.never")})
	case next < 0:
		return mode.Send(mode.NoticeMsg{Text: s.Say("break.no_more")})
	}
	stop := mode.GoToMsg{At: s.Session.Position(trace.ByPhase, stops[next])}
	return mode.Send(stop, mode.NoticeMsg{Text: s.Say("break.stopped")})
}

// View implements [mode.Mode].
func (d Debugger) View(s mode.State, screen pane.Screen) pane.Screen {
	for _, b := range d.breakpoints {
		screen.Breakpoints = append(screen.Breakpoints, b.Line)
	}
	grain := stepper.TimelineGrain(s)
	for _, step := range d.stops(s) {
		if grain != trace.ByPhase {
			step = s.Session.Step(grain, s.Session.Position(trace.ByPhase, step))
		}
		screen.Timeline.Marks = append(screen.Timeline.Marks, step)
	}
	return showFault(s, screen)
}

package tui

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/condition"
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
)

// breakpoint is one of the user's, with its stops in the open document.
type breakpoint struct {
	session.Breakpoint
	stops     []int // steps by phase
	searching bool
}

// debugger holds the breakpoints. They outlive a document, so that a condition
// can be tried on one random instance after another.
type debugger struct {
	breakpoints []*breakpoint
	waiting     int // the direction of a continue that waits for a search, or 0
}

// toggleBreakpoint sets a breakpoint, or removes it if it is set.
func (m *model) toggleBreakpoint(text string) (tea.Cmd, error) {
	if at := slices.IndexFunc(m.breakpoints, func(b *breakpoint) bool { return b.Text == text }); at >= 0 {
		m.breakpoints, m.notice = slices.Delete(m.breakpoints, at, at+1), m.Say("break.removed")
		return nil, nil
	}
	parsed, err := m.doc.ParseBreakpoint(text)
	if err != nil {
		return nil, err
	}
	b, doc := &breakpoint{Breakpoint: parsed, searching: true}, m.doc
	search := func() (event, error) {
		stops, err := doc.Stops(doc.ctx, parsed, nil)
		return func(m *model) tea.Cmd {
			if m.doc != doc {
				return nil
			}
			b.stops, b.searching = stops, false
			if m.notice = m.Say("break.set", i18n.Args{"count": len(stops)}); err != nil {
				m.complain(err)
			}
			return m.resume(m.waiting)
		}, err
	}
	if b.Line == 0 && !session.IsSmall(doc.Instance) {
		m.breakpoints, m.notice = append(m.breakpoints, b), m.Say("break.searching")
		return inBackground(func() event { found, _ := search(); return found }), nil
	}
	found, err := search()
	if err != nil {
		return nil, err
	}
	m.breakpoints = append(m.breakpoints, b)
	return found(m), nil
}

// renewBreakpoints finds their stops in a new document, and drops those that make no sense there.
func (m *model) renewBreakpoints() tea.Cmd {
	old, notice := m.breakpoints, m.notice
	m.debugger = debugger{}
	var cmds []tea.Cmd
	for _, b := range old {
		cmd, _ := m.toggleBreakpoint(b.Text)
		cmds = append(cmds, cmd)
	}
	m.notice = notice
	return tea.Batch(cmds...)
}

// marks returns the steps by phase at which a continue stops.
func (m *model) marks() (steps []int) {
	for _, b := range m.breakpoints {
		steps = append(steps, b.stops...)
	}
	if fault := m.doc.Fault(); fault != nil {
		steps = append(steps, m.doc.Step(trace.ByPhase, fault.At))
	}
	slices.Sort(steps)
	return steps
}

// resume continues to the next stop in a direction, 1 or -1.
func (m *model) resume(direction int) tea.Cmd {
	if direction == 0 {
		return nil
	}
	if m.waiting = 0; slices.ContainsFunc(m.breakpoints, func(b *breakpoint) bool { return b.searching }) {
		m.waiting, m.notice = direction, m.Say("break.searching")
		return nil
	}
	marks, here := m.marks(), m.doc.Step(trace.ByPhase, m.at)
	if direction < 0 {
		slices.Reverse(marks)
	} else if m.at.Cell > 0 {
		here-- // the phase's own step comes after its cells
	}
	at := slices.IndexFunc(marks, func(step int) bool { return (step-here)*direction > 0 })
	switch {
	case len(marks) == 0 && len(m.breakpoints) == 0:
		m.notice = m.Say("break.none")
	case at < 0:
		m.notice = m.Say("break.no_more")
	default:
		m.notice = m.Say("break.stopped")
		return m.goTo(m.doc.Position(trace.ByPhase, marks[at]))
	}
	return nil
}

func (m *model) askBreakpoint() tea.Cmd {
	guide := m.Say("break.guide")
	if len(m.breakpoints) > 0 {
		var texts []string
		for _, b := range m.breakpoints {
			texts = append(texts, b.Text)
		}
		guide = m.Say("break.guide_more", i18n.Args{"list": strings.Join(texts, "; ")})
	}
	p := m.ask(m.Plain("break.label"), guide, "", nil)
	p.lower = drawVariables
	p.submit = func(m *model, text string) (tea.Cmd, error) {
		if text == "clear" {
			m.debugger, m.notice = debugger{}, m.Say("break.removed")
			return nil, nil
		}
		if text == "" {
			text = strconv.Itoa(max(m.doc.Scene(m.at).Line, 0) + 1)
		}
		cmd, err := m.toggleBreakpoint(text)
		if mistake, ok := errors.AsType[*condition.Error](err); ok {
			p.SetValue(text)
			p.SetCursor(mistake.Column)
			err = errors.New(mistake.Message)
		}
		return cmd, err
	}
	return nil
}

// drawVariables lists what a condition can use, with the values of the round on screen.
func drawVariables(a canvas.Area, s *explain.Scene) {
	a = a.Titled(s.Plain("break.variables"))
	var values map[string]any
	if s.Frame.Work != nil {
		values = condition.Values(s.Graph, s.Frame.Round, s.Frame.Work)
	}
	rows := (len(condition.Variables) + 1) / 2
	for i, name := range condition.Variables {
		cell := a.Part(i/rows*a.W/2, i%rows, a.W/2-1, 1)
		cell.Write(0, 0, styled.In(styled.Strong, name))
		x := cell.Write(12, 0, s.Say("variable."+name).Toned(styled.Dim))
		text := fmt.Sprintf("%#v", values[name])
		if number, ok := values[name].(float64); ok {
			text = s.Number(algo.NumberOf(number))
		}
		if values != nil {
			cell.Show(max(x+1, min(cell.W-2, 35)-styled.Width(text)), 0, text, canvas.Toned(styled.Key), nil)
		}
	}
}

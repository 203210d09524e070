package browse

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/layout"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// NotMonge is a mode that shows why weights are not Monge, and asks how to open them.
type NotMonge struct {
	Setup session.Setup
	Then  []tea.Msg // as in mode.OpenMsg
}

// forced returns the method that f would force, or false if none can be.
func (n NotMonge) forced() (algo.Method, bool) {
	methods := session.Methods(n.Setup.Instance)
	if slices.Contains(methods, n.Setup.Method) {
		return n.Setup.Method, true
	}
	return algo.Shrink, slices.Contains(methods, algo.Shrink)
}

// Update implements [mode.Mode].
func (n NotMonge) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	setup := n.Setup
	switch forced, canForce := n.forced(); {
	case mode.GoesOn(msg):
		setup.Method = algo.General
	case mode.Pressed(msg, "f") && canForce:
		setup.Method, setup.Force = forced, true
	case mode.Pressed(msg, "F") && setup.Origin != nil:
		return n, mode.Send(mode.PushMsg{Mode: layout.Ask(session.Doubt{Origin: *setup.Origin}, n.Then...)})
	case mode.Pressed(msg, "esc") && s.Session != nil:
		return nil, nil
	default:
		return n, mode.Pass(msg, "q")
	}
	return nil, mode.Send(mode.OpenMsg{Source: setup, Then: n.Then})
}

// View implements [mode.Mode]. It shows nothing of the session that is still open.
func (n NotMonge) View(s mode.State, under pane.Screen) pane.Screen {
	in, offer := n.Setup.Instance, s.Say("violation.general")
	if forced, canForce := n.forced(); canForce {
		offer = s.Say("violation.either", i18n.Args{"method": s.SayPlain("method." + string(forced))})
	}
	screen := pane.Screen{
		View:   pane.StepsView,
		Bar:    func(a canvas.Area) { a.Paragraph(0, offer) },
		Notice: under.Notice,
		Hints:  pane.Hints("q", "quit"),
	}
	screen.Show(explain.NewNarrator(s.Catalog, in).TellViolation(in.Violation()))
	if s.Session != nil {
		screen.Hints = pane.Hints("esc", "cancel", "q", "quit")
	}
	if n.Setup.Origin != nil { // a row that was misread often breaks the inequality
		screen.Hints = append(pane.Hints("F", "file"), screen.Hints...)
	}
	return screen
}

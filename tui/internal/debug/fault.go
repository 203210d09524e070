package debug

import (
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// showFault says what is wrong with a trace, at the step at which it goes wrong.
func showFault(s mode.State, screen pane.Screen) pane.Screen {
	fault := s.Session.Fault()
	if fault == nil {
		return screen
	}
	here, there := s.Session.Step(trace.ByCell, s.At), s.Session.Step(trace.ByCell, fault.At)
	if here > there {
		screen.Warning = s.Say("fault.after").Toned(styled.Leave)
	}
	if here != there {
		return screen
	}
	screen = showStderr(s, fault, screen)
	shown, theirs, ours := s.Session.Narrator.TellFault(s.Frame(), fault)
	screen.Show(plot.LookThrough(shown, s.Lens))
	if fault.Stopped() || fault.Kind == trace.Aborted {
		screen.Hints = pane.Hints("←/→", "step", "↑/↓", "round", "tab", "view", "?", "help", "q", "quit")
	}
	if theirs != nil && screen.View == pane.StepsView && screen.Zoom == pane.NoZoom {
		sides := func(a canvas.Area) { drawSides(a, shown, theirs, ours) }
		if screen.Lower != nil {
			screen.Upper = sides // over the standard error
		} else {
			screen.Body = sides
		}
	}
	return screen
}

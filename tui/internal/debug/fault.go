package debug

import (
	"strings"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/safe"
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

const (
	leastGraphRows  = 8
	mostGraphRows   = 16
	leastWeightRows = 4
)

// splitOverWeights shares an area out between a graph and the weights, which get no rows if it is low.
func splitOverWeights(a canvas.Area, s *scene.Scene) (graph, weights canvas.Area) {
	if a.H < leastGraphRows+leastWeightRows {
		return a.SplitTop(a.H)
	}
	n, _ := s.Size()
	if s.HasAmounts() {
		n++ // the demands
	}
	return a.SplitTop(min(max(a.H-n-2, leastGraphRows), mostGraphRows))
}

// drawSides puts the trace's step on the left and a right one on the right, each over the
// weights. With rows to spare, the arrays of the right round go under both.
func drawSides(a canvas.Area, shown, theirs, ours *scene.Scene) {
	n, _ := shown.Size()
	if spare := a.H - (leastGraphRows + 4) - min(n+3, 12); shown.Tables != nil && spare >= shown.ArrayRows {
		var arrays canvas.Area
		arrays, a = a.SplitBottom(min(spare, shown.ArrayRows+6))
		pane.Table(arrays, shown, shown.Tables[shown.Active])
	}
	right, left := a.SplitRight(a.W/2 - 1)
	for i, side := range []canvas.Area{left, right} {
		sketch := []*scene.Scene{theirs, ours}[i]
		graph, weights := splitOverWeights(side, sketch)
		pane.Graph(graph, sketch)
		if weights.H > 0 {
			pane.Matrix(weights, sketch)
		}
	}
}

// showStderr puts the end of the program's standard error in place of the
// arrays, unless a wrong line needs them.
func showStderr(s mode.State, fault *trace.Fault, screen pane.Screen) pane.Screen {
	text := strings.TrimSpace(fault.Ending.Stderr)
	if text == "" || !fault.Stopped() && fault.Kind != trace.Aborted {
		return screen
	}
	screen.Lower = func(a canvas.Area) {
		a = a.Titled(s.SayPlain("ending.stderr"))
		var rows []styled.Text
		for line := range strings.Lines(text) {
			line = safe.Line(strings.TrimRight(line, "\r\n"))
			rows = append(rows, styled.Wrap(styled.In(styled.Plain, line), max(a.W, 1))...)
		}
		for y, row := range rows[max(len(rows)-max(a.H, 0), 0):] {
			a.Write(0, y, row)
		}
	}
	return screen
}

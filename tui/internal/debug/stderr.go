package debug

import (
	"strings"

	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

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

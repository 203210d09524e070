package pane

import (
	"slices"
	"strconv"

	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// CodeLine is what a click on a line of pseudocode finds. It counts from 1.
type CodeLine int

// codeWidth is enough for every line of pseudocode, with its number.
const codeWidth = 32

// drawCode draws the pseudocode, with marks on the current line and on breakpoints.
func drawCode(a canvas.Area, s *explain.Scene, breakpoints []int) {
	a = a.Titled(s.SayPlain("method." + string(s.Frame.Run.Method())))
	for y, i := range plot.Window(len(s.Code), a.H, [2]int{max(s.Line, 0), max(s.Line, 0)}) {
		style := plain
		if i == s.Line {
			style = canvas.Toned(styled.Key)
			a.Put(0, y, "▶", style)
		}
		a.Put(2, y, strconv.Itoa(i+1), dim)
		if slices.Contains(breakpoints, i+1) {
			a.Put(1, y, "◆", canvas.Toned(styled.Leave))
		}
		a.Put(4, y, s.Code[i].Text, style)
		a.Tag(0, y, a.W, CodeLine(i+1))
	}
}

package pane

import (
	"slices"
	"strconv"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// CodeLine is what a click on a line of pseudocode finds. It counts from 1.
type CodeLine int

// codeWidth is enough for every line of pseudocode, with its number.
const codeWidth = 32

// drawCode draws the pseudocode, with marks on the current line and on breakpoints.
func drawCode(a canvas.Area, s *scene.Scene, breakpoints []int) {
	a = a.Titled(s.Code.Title)
	current := max(s.Code.Running-1, 0)
	for y, i := range plot.Window(len(s.Code.Lines), a.H, [2]int{current, current}) {
		style := plain
		if i+1 == s.Code.Running {
			style = canvas.Toned(styled.Key)
			a.Put(0, y, "▶", style)
		}
		a.Put(2, y, strconv.Itoa(i+1), dim)
		if slices.Contains(breakpoints, i+1) {
			a.Put(1, y, "◆", canvas.Toned(styled.Leave))
		}
		a.Put(4, y, s.Code.Lines[i], style)
		a.Tag(0, y, a.W, CodeLine(i+1))
	}
}

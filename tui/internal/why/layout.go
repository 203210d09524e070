package why

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/pane"
)

// Above are the fees and the sum; below, the grid of spares, and the weights if there is room.

const (
	minUpperRows = 8 // the longest sum, with its title
	maxUpperRows = 14
	minGridRows  = 5
	minFeesWidth = 22
	minSumWidth  = 30

	minTwoGridsWidth = 120 // leaves the spares their title and a formula
)

func (b Board) draw(a canvas.Area) {
	w := b.why
	n, m := w.Graph.Size()
	spares := w.Spares()
	if a.H >= minUpperRows+minGridRows {
		var upper canvas.Area
		upper, a = a.SplitTop(upperRows(a.H, 1+spares.Margins+n))
		b.drawUpper(upper)
	}
	if a.W >= minTwoGridsWidth && a.W/2-3 >= (m+spares.Margins)*b.cellWidth() {
		var weights canvas.Area
		a, weights = a.SplitRight(a.W / 2)
		b.drawGrid(weights, w.Weights(), w.Legend())
	}
	b.drawGrid(a, spares, w.Formula(b.source, b.target))
}

// upperRows gives way to the grid if that lets all of it be seen.
func upperRows(height, gridRows int) int {
	rows := max(minUpperRows, min(height*2/5, maxUpperRows))
	if height-gridRows >= minUpperRows {
		return min(rows, height-gridRows)
	}
	return rows
}

func (b Board) drawUpper(a canvas.Area) {
	lines := b.why.Sum()
	width := max(minSumWidth, a.W/4)
	for _, line := range lines {
		width = max(width, styled.Width(line.Name+line.Value)+6)
	}
	if a.W-width >= minFeesWidth {
		var fees canvas.Area
		a, fees = a.SplitRight(width)
		b.drawFees(fees)
	}
	drawSum(a.Titled(b.why.SayPlain("why.sum.title")), lines)
}

// drawSum spaces the lines out if even the longest sum has the room.
func drawSum(a canvas.Area, lines []scene.SumLine) {
	pitch := 1
	if a.H >= 2*minUpperRows-3 {
		pitch = 2
	}
	for i, line := range lines {
		style, y := canvas.Toned(line.Tone), i*pitch
		x := a.W - 1 - styled.Width(line.Value)
		a.Put(0, y, line.Operator, style)
		a.Put(2, y, styled.Shorten(line.Name, x-3), style)
		a.Show(x, y, line.Value, style, nil)
	}
}

// drawFees draws the graph if each fee fits beside its vertex, the last included, and
// otherwise the shape of the fees.
func (b Board) drawFees(a canvas.Area) {
	const beside = 3 // the vertex, a space and a plus sign
	w := b.why
	pitch := pane.Pitch(w.Narrator.Sketch(""), a.W)
	if pitch-pitch*2/5 >= w.FeeWidth+beside {
		pane.Graph(a, w.Sketch())
		return
	}
	sources, targets := a.SplitTop(a.H / 2)
	b.plotFees(sources, "why.source_fees", w.SourceFees, scene.SourceRef, b.source)
	b.plotFees(targets, "why.target_fees", w.TargetFees, scene.TargetRef, b.target)
}

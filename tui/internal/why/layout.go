package why

import (
	"cmp"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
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

// plotFees draws the fees of one whole side, on the scale of both, with a line at the
// cursor. Vertices that share a column of dots are averaged. A click picks a vertex.
func (b Board) plotFees(a canvas.Area, title string, fees []algo.Number, ref func(int) scene.Ref, cursor int) {
	w := b.why
	width := a.W - 2
	points := min(len(fees), 2*width)
	if points < len(fees) {
		title += "_mean"
	}
	scale := w.Say("why.range", i18n.Args{"most": w.Number(w.HighestFee)}).Toned(styled.Dim)
	a = a.Titled(w.SayPlain(title, w.SideNames()), scale).Part(0, 0, width, a.H)
	x := (2*cursor + 1) * width / (2 * len(fees))
	a.Drop(x, x, canvas.Pen{Stroke: canvas.Dotted, Style: canvas.Toned(styled.Dim)})

	const halfDot = 0.125
	up := plot.RangeOf(0, cmp.Or(w.HighestFee.Float64(), 1)) // fees that are all 0 lie along the bottom
	point := func(i int) canvas.Point {
		share := fees[i*len(fees)/points : (i+1)*len(fees)/points]
		y := up.Onto(mean(share), float64(a.H)-halfDot, halfDot)
		return canvas.Point{X: (float64(i) + 0.5) * float64(width) / float64(points), Y: y}
	}
	a.Trail(points, point, canvas.Pen{Stroke: canvas.Thin, Style: canvas.Toned(styled.Key)})
	for x := range a.W {
		for y := range a.H {
			a.Tag(x, y, 1, place{ref((2*x + 1) * len(fees) / (2 * a.W))})
		}
	}
}

// mean reads a sample of a long list, so that drawing takes no longer on a larger instance.
func mean(fees []algo.Number) float64 {
	const samples = 100
	sum, count := 0.0, 0.0
	for i := 0; i < len(fees); i += len(fees)/samples + 1 {
		sum += fees[i].Float64()
		count++
	}
	return sum / count
}

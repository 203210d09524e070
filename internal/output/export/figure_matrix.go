package export

import (
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
)

// matrix draws the weights around the action, with any supplies and demands at their margins.
func (f figure) matrix(r rect) {
	unzoomed, whole := f, r
	r = f.titled(r, f.Weights.Title)
	n, m := f.Size()
	margins, width := f.Weights.Margins, float64(f.NumberWidth)*8+24
	if f.HasAmounts() {
		width += 40
	}
	f, r = f.enlarged(r, zoomToFill(r, width*float64(m+margins+1), 22*float64(n+margins)))
	focusRows, focusColumns := plot.FocusRanges(f.Scene)
	rows := plot.Window(n, int(r.h/rowHeight)-margins, focusRows)
	shown := plot.Window(m, int(r.w/width)-margins, focusColumns)
	unzoomed.notePart(whole, rows, shown)
	if !f.isPart(rows, shown) { // the note and the legend have one place
		unzoomed.bracketLegend(whole)
	}
	height := min(r.h/float64(len(rows)+margins), 48)
	width = min(r.w/float64(len(shown)+margins), 2*width)
	r.x += (r.w - width*float64(len(shown)+margins)) / 2
	f.cells(rect{r.x, r.y, width, height}, f.Weights, f.Weights.Cells(rows, shown))
}

// cells draws those of a grid, given the place of the first. A pair's stands on its heat.
func (f figure) cells(first rect, g scene.Grid, cells [][]scene.Cell) {
	heat, width, height := plot.Heat(f.Graph, g, len(heats)), first.w, first.h
	for y, row := range cells {
		for x, cell := range row {
			at := point{first.x + width*float64(x), first.y + height*float64(y)}
			if cell.Ref.Kind == scene.Edge {
				f.box(rect{at.x, at.y, width - 1, height - 1}, heats[heat(cell.Ref.I, cell.Ref.J)])
			}
			f.write(at.x+width/2, at.y+height/2, fitted(cell.Text, 14, width-4), centre, cell.Tone, cell.Text)
		}
	}
}

// bracketLegend says, beside the title of r, what the brackets around a weight mean.
func (f figure) bracketLegend(r rect) {
	var text styled.Text
	for _, entry := range f.Legend {
		sample := ""
		for _, role := range entry.Roles {
			sample += scene.Bracketed(" ", role)
		}
		if strings.TrimSpace(sample) != "" {
			marks := styled.Span{Text: "   " + sample + " ", Tone: entry.Roles[0].Tone()}
			text = append(text, marks, styled.Span{Text: entry.Name, Tone: styled.Dim})
		}
	}
	if len(text) > 0 {
		f.text(point{r.x + r.w, r.y + 10}, 12, right, text, false)
	}
}

// drawCertificate draws the fees on the graph and their sum, over the weights and the spares.
func drawCertificate(on surface, c *scene.Certificate) {
	const gutter, sumWidth = 24, 310
	f := figure{on, new(*c.Scene)}
	if isLarge(f.Scene) {
		f.Focus = f.Links[:min(len(f.Links), excerptVertices)]
	}
	f.graph(rect{0, 0, figureWidth - sumWidth - gutter, graphHeight})
	f.sum(rect{figureWidth - sumWidth, 0, sumWidth, graphHeight}, c.Sum)
	lower := rect{0, graphHeight + 4, (figureWidth - gutter) / 2, figureHeight - graphHeight - 4}
	f.grid(lower, c, c.Weights)
	lower.x += lower.w + gutter
	f.grid(lower, c, c.Spares)
}

func (f figure) sum(r rect, lines []scene.SumLine) {
	const size, pitch = 17, 26
	r = f.titled(r, f.SayPlain("why.sum.title"))
	for i, line := range lines {
		y := r.y + pitch*(float64(i)+0.5)
		fit := fitted(line.Name+line.Value, size, r.w-30)
		f.write(r.x, y, size, left, line.Tone, line.Operator)
		f.write(r.x+18, y, fit, left, line.Tone, line.Name)
		f.write(r.x+r.w, y, fit, right, line.Tone, line.Value)
	}
}

// grid draws as much as fits, from the first pair of M on.
func (f figure) grid(r rect, c *scene.Certificate, g scene.Grid) {
	var first algo.Edge
	if len(c.Matching) > 0 {
		first = c.Matching[0]
	}
	n, m := c.Size()
	narrowest := float64(max(c.NumberWidth, c.FeeWidth))*7 + 12
	sources := plot.Window(n, int((r.h-26)/rowHeight)-g.Margins, [2]int{first.Source, first.Source})
	targets := plot.Window(m, int(r.w/narrowest)-g.Margins, [2]int{first.Target, first.Target})
	f.notePart(r, sources, targets)
	r = f.titled(r, g.Title)
	cells := g.Cells(sources, targets)
	width, height := min(r.w/float64(len(cells[0])), 90), min(r.h/float64(len(cells)), 30)
	r.x += (r.w - width*float64(len(cells[0]))) / 2
	f.cells(rect{r.x, r.y, width, height}, g, cells)
}

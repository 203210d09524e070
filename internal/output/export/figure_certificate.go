package export

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
)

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
	const size, pitch = 17, 28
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

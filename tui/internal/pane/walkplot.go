package pane

import (
	"fmt"
	"math"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// walkPlot is the running length of a table's walk, and where to draw it.
type walkPlot struct {
	area        canvas.Area
	table       *scene.Table
	first, last int                 // the vertices that it covers
	x           func(k int) float64 // the place of vertex k
	axis        plot.Axis
	depth       float64 // the rows from the greatest length down to the least
	isNamed     bool    // it says "length" beside its axis
	showsRange  bool    // it does not line up with its table, and so says which columns it covers
}

// plotInset keeps a line off the very edge of its area, in rows.
const plotInset = 0.3

func newPlot(a canvas.Area, t *scene.Table, firstColumn, lastColumn int) *walkPlot {
	p := &walkPlot{area: a, table: t, first: 2 * firstColumn, last: 2*lastColumn + 1}
	p.depth = float64(a.H) - 2*plotInset
	for k := p.first; k <= p.last; k++ {
		p.axis.Cover(t.Walk, k)
	}
	return p
}

// shareScale makes a length take as many rows in one plot as in the other. Each keeps its
// own range, and only the rows that this needs.
func shareScale(plots []*walkPlot) {
	widest := max(plots[0].axis.Width(), plots[1].axis.Width())
	for _, p := range plots {
		if widest > 0 {
			p.depth = (float64(p.area.H) - 2*plotInset) * p.axis.Width() / widest
			p.area, _ = p.area.SplitTop(max(int(math.Ceil(p.depth+2*plotInset-1e-9)), 2))
		}
	}
}

// spread puts the vertices at equal distances from one column to another.
func (p *walkPlot) spread(left, right int) {
	across := plot.RangeOf(float64(p.first), float64(p.last))
	p.x = func(k int) float64 { return across.Onto(float64(k), float64(left)+0.5, float64(right)+0.5) }
}

// y returns the place of a length.
func (p *walkPlot) y(length float64) float64 {
	return p.axis.Onto(length, plotInset+p.depth, plotInset)
}

func (p *walkPlot) point(k int) canvas.Point {
	return canvas.Point{X: p.x(k), Y: p.y(p.table.Walk.Height(k))}
}

func (p *walkPlot) draw(s *scene.Scene) {
	if p.area.H < 2 {
		return
	}
	marks := p.marks()
	p.drawAxis(s, marks)
	p.drawWalk()
	if p.showsRange {
		p.drawRange(s)
	}
	p.drawZero(marks)
}

func (p *walkPlot) drawWalk() {
	a, w := p.area, p.table.Walk
	end := min(w.Known-1, p.last)
	trail := func(from, to int, stroke canvas.Stroke, tone styled.Tone) {
		trailWalk(a, w, from, to, p.point, canvas.Pen{Stroke: stroke, Style: canvas.Toned(tone)})
	}
	mark := func(at canvas.Point) { a.Put(int(at.X), int(at.Y), "●", canvas.Toned(styled.Key)) }
	if hasPath := w.Change != "" && p.first <= w.From && w.To <= end; hasPath {
		from, to := p.point(w.From), p.point(w.To)
		guide := canvas.Pen{Stroke: canvas.Dotted, Style: dim}
		a.Line(from, canvas.Point{X: to.X, Y: from.Y}, guide)
		a.Line(canvas.Point{X: to.X, Y: from.Y}, to, guide)
		trail(p.first, w.From, canvas.Thin, styled.Stay)
		trail(w.To, end, canvas.Thin, styled.Stay)
		trail(w.From, w.To, canvas.Heavy, styled.Key)
		mark(from)
		mark(to)
		labelChange(a, w.Change, from, to)
		top, bottom := int(min(from.Y, to.Y)), int(max(from.Y, to.Y))
		a.Part(int(from.X), top, int(to.X)-int(from.X)+1, bottom-top+1).Shade(dropHeat)
		return
	}
	trail(p.first, end, canvas.Thin, styled.Stay)
	if p.first <= end && end < p.last {
		mark(p.point(end))
	}
}

// dropHeat is the background behind the best path.
const dropHeat = 3

// labelChange writes the depth of a drop beside the guide that measures it, or failing that on the guide.
func labelChange(a canvas.Area, text string, from, to canvas.Point) {
	middle, style := int((from.Y+to.Y)/2), canvas.Toned(styled.Key)
	if !putBeside(a, int(to.X), []int{middle, middle - 1, middle + 1, int(from.Y)}, text, style) {
		a.Show(max(int(to.X)-styled.Width(text)+1, int(from.X)+1), int(from.Y), text, style, nil)
	}
}

// drawRange names the plot's columns in a free corner, away from the numbers of the axis if it can.
func (p *walkPlot) drawRange(s *scene.Scene) {
	shown := fmt.Sprintf("%d–%d", p.first/2+1, p.last/2+1)
	text := s.SayPlain("table.window", i18n.Args{"shown": shown, "count": p.table.Columns})
	a, width := p.area, styled.Width(text)
	for _, x := range []int{a.W - width - 1, p.axisColumn() + 3} {
		if putIfClear(a, x, a.H-1, text, dim) || putIfClear(a, x, 0, text, dim) {
			return
		}
	}
}

// trailWalk draws a line through a walk's vertices from first to last, broken where the walk is cut.
func trailWalk(a canvas.Area, w *scene.Walk, first, last int, point func(k int) canvas.Point, pen canvas.Pen) {
	for k := first; k <= last; k++ {
		if k == last || w.IsCut(k) {
			a.Trail(k-first+1, func(i int) canvas.Point { return point(first + i) }, pen)
			first = k + 1
		}
	}
}

// axisColumn is just left of the first vertex. The numbers stand to its left.
func (p *walkPlot) axisColumn() int { return int(p.x(p.first)) - 1 }

// axisWidth returns the columns that the axis and its numbers need at any step.
func (p *walkPlot) axisWidth(s *scene.Scene) int {
	least, greatest := p.axis.Ends()
	return 1 + max(styled.Width(s.Number(least)), styled.Width(s.Number(greatest)))
}

// marks returns the lengths to write on the axis, by row.
func (p *walkPlot) marks() map[int]algo.Number {
	marks := map[int]algo.Number{}
	for _, length := range p.axis.Marks() {
		y := int(p.y(length.Float64()))
		if _, isTaken := marks[y]; !isTaken {
			marks[y] = length
		}
	}
	return marks
}

func (p *walkPlot) drawAxis(s *scene.Scene, marks map[int]algo.Number) {
	a, x := p.area, p.axisColumn()
	for y := range a.H {
		a.Put(x, y, "│", faint)
		if length, isMarked := marks[y]; isMarked {
			text := s.Number(length)
			a.Put(x, y, "┤", faint)
			a.Show(x-styled.Width(text), y, text, dim, nil)
		}
	}
	name, middle := s.SayPlain("row.length"), (a.H-1)/2
	for _, y := range []int{middle, middle + 1, middle - 1} {
		if p.isNamed && a.IsBlank(0, y, styled.Width(name)+1) {
			a.Put(0, y, name, dim)
			return
		}
	}
}

// drawZero rules a line at 0, but only if its row is marked 0: it would be read as
// whatever number stands there. It keeps clear of all that is drawn already.
func (p *walkPlot) drawZero(marks map[int]algo.Number) {
	y := p.y(0)
	if length, isMarked := marks[int(y)]; !isMarked || length.Sign() != 0 {
		return
	}
	var clearColumns []float64
	for x := p.axisColumn() + 1; x <= int(p.x(p.last)); x++ {
		if p.area.IsBlank(x-1, int(y), 3) {
			clearColumns = append(clearColumns, float64(x))
		}
	}
	for _, x := range clearColumns {
		p.area.Line(canvas.Point{X: x, Y: y}, canvas.Point{X: x + 1, Y: y}, canvas.Pen{Stroke: canvas.Thin, Style: faint})
	}
}

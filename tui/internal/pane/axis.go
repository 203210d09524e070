package pane

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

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

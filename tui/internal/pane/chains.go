package pane

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// BothChains draws the plots of P1 and P2 on one scale, each over the names of its
// vertices. It draws nothing for a scene without both chains.
//
// Side by side the plots are twice as tall, and depth is what is compared. They
// are stacked only if that makes room for the names.
func BothChains(a canvas.Area, s *scene.Scene) {
	if !hasBothChains(s) {
		return
	}
	var plots [2]*walkPlot
	for i, t := range s.Tables {
		plots[i] = newPlot(a, t, 0, t.Columns-1)
	}
	shareScale(plots[0], plots[1])

	nameWidth := vertexNameWidth(s)
	hops, left := plots[0].last, plots[0].axisWidth(s)+nameWidth/2-1
	pitchIn := func(width int) int { return (width - 1 - left - (nameWidth+1)/2) / hops }

	const leastStackedRows = 12
	halves := [2]canvas.Area{a.Part(0, 0, a.W/2, a.H), a.Part(a.W-a.W/2, 0, a.W/2, a.H)}
	if pitchIn(a.W/2) <= nameWidth && a.H >= leastStackedRows {
		halves = [2]canvas.Area{a.Part(0, 0, a.W, a.H/2), a.Part(0, a.H/2, a.W, a.H/2)}
	}
	for i, p := range plots {
		half := halves[i].Titled(p.table.Walk.Name)
		var names canvas.Area
		if pitch := pitchIn(halves[i].W); pitch > nameWidth {
			p.spread(left, left+pitch*hops)
			names, p.area = half.SplitBottom(1)
			p.drawHops(names)
		} else {
			p.spread(left, half.W-(nameWidth+1)/2)
			names, p.area = half.SplitBottom(2)
		}
		p.drawNames(names, s)
		p.draw(s)
	}
}

// drawHops draws the edges of the walk in a line.
func (p *walkPlot) drawHops(a canvas.Area) {
	for k := p.first; k < p.last; k++ {
		pen := penOf(p.table.Walk.Hop(k))
		from, to := int(p.x(k)), int(p.x(k+1))
		a.Repeat(from, 0, to-from, pen.Stroke.Level(), pen.Style)
	}
}

// drawNames names as many vertices as stay apart. With two rows, the sides take one each.
func (p *walkPlot) drawNames(a canvas.Area, s *scene.Scene) {
	w := p.table.Walk
	var free [2]int // the first column of each row that a name may start in
	for k := p.first; k <= p.last; k++ {
		name, y := s.Name(w.Vertex(k)), k%2
		if a.H < 2 {
			y = 0
		}
		if x := centred(int(p.x(k)), name); x >= free[y] {
			a.Show(x, y, name, vertexStyle(w, k), w.Vertex(k))
			free[y] = x + styled.Width(name) + 1
		}
	}
}

func hasBothChains(s *scene.Scene) bool {
	return len(s.Tables) == 2 && s.Tables[0].Walk != nil && s.Tables[1].Walk != nil
}

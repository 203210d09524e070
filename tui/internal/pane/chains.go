package pane

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// BothChains draws the plots of P1 and P2 side by side on one scale, each under the names
// of its vertices. It draws nothing for a scene without both chains.
func BothChains(a canvas.Area, s *scene.Scene) {
	if !hasBothChains(s) {
		return
	}
	right, left := a.SplitRight(a.W/2 - 1)
	var plots []*walkPlot
	for i, half := range []canvas.Area{left, right} {
		t := s.Tables[i]
		half = half.Titled(t.Title)
		nameWidth, hops := vertexNameWidth(s), 2*t.Columns-1
		first := newPlot(half, t, 0, t.Columns-1).axisWidth(s) + nameWidth/2 - 1
		last := half.W - 1 - (nameWidth+1)/2

		// With room for a hop between them the names share a row, and otherwise each side has its own.
		pitch := (a.W/2 - s.NumberWidth - 2*nameWidth - 2) / hops
		names, picture := half.SplitTop(2)
		if pitch > nameWidth+1 {
			last = min(first+pitch*hops, last)
			names, picture = half.SplitTop(1)
		}
		p := newPlot(picture, t, 0, t.Columns-1)
		p.spread(first, last)
		if names.H == 1 {
			p.drawHops(names)
		}
		p.drawNames(names, s)
		plots = append(plots, p)
	}
	shareScale(plots)
	for _, p := range plots {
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

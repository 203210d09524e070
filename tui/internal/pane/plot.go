package pane

import (
	"fmt"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// plotted returns the columns that a plot covers, and whether it lines up with
// the table. A long chain would flatten the drop that matters, so it is cut down
// to what the table shows, or to the path if that is longer.
func plotted(t *explain.Table, g grid) (first, last int, aligned bool) {
	if len(g.shown) == 0 || t.Columns <= 60 {
		return 0, t.Columns - 1, g.whole
	}
	first, last = g.shown[0], g.shown[len(g.shown)-1]
	return first, last, last-first < len(g.shown)
}

// plotWalk draws the running length. It is scaled to its final shape from the
// start, so that it does not move as it fills.
func plotWalk(a canvas.Area, s *explain.Scene, t *explain.Table, g grid) {
	w := t.Walk
	first, last, aligned := plotted(t, g)
	heights := make([]float64, 2*(last-first+1))
	for k := range heights {
		heights[k] = w.Height(2*first + k)
	}
	up := explain.ScaleOf(heights, float64(a.H)-0.3, 0.3)
	across := explain.ScaleOf([]float64{0, float64(len(heights) - 1)}, float64(g.left)+2.5, float64(a.W)-2.5)
	point := func(k int) canvas.Point {
		k -= 2 * first
		if aligned {
			return canvas.Point{X: float64(g.x(k/2, explain.UnderFirst+explain.Under(k%2))) + 0.5, Y: up.At(heights[k])}
		}
		return canvas.Point{X: across.At(float64(k)), Y: up.At(heights[k])}
	}
	a.Put(0, (a.H-1)/2, s.Plain("row.length"), dim)
	if !aligned {
		a.Put(0, (a.H-1)/2+1, fmt.Sprintf("%d–%d", first+1, last+1), dim)
	}
	end := min(w.Known, 2*last+2)
	hasPath := w.Change != "" && 2*first <= w.From && w.To < end
	if hasPath {
		from, to := point(w.From), point(w.To)
		guide := canvas.Pen{Stroke: canvas.Dotted, Style: dim}
		a.Line(from, canvas.Point{X: to.X, Y: from.Y}, guide)
		a.Line(canvas.Point{X: to.X, Y: from.Y}, to, guide)
	}
	trail := func(from, to int, stroke canvas.Stroke, tone styled.Tone) {
		pen := canvas.Pen{Stroke: stroke, Style: canvas.Toned(tone)}
		a.Trail(to-from+1, func(i int) canvas.Point { return point(from + i) }, pen)
	}
	if hasPath {
		trail(2*first, w.From, canvas.Thin, styled.Stay)
		trail(w.To, end-1, canvas.Thin, styled.Stay)
		trail(w.From, w.To, canvas.Heavy, styled.Key)
	} else {
		trail(2*first, end-1, canvas.Thin, styled.Stay)
	}
	mark := func(k int) { a.Put(int(point(k).X), int(point(k).Y), "●", canvas.Toned(styled.Key)) }
	if 2*first < w.Known && w.Known < 2*last+2 {
		mark(w.Known - 1)
	}
	if hasPath {
		mark(w.From)
		mark(w.To)
		labelChange(a, w.Change, point(w.From), point(w.To))
	}
}

// labelChange writes the depth of a drop beside the guide that measures it.
func labelChange(a canvas.Area, text string, from, to canvas.Point) {
	width, middle := styled.Width(text), int((from.Y+to.Y)/2)
	for _, y := range []int{middle, middle - 1, middle + 1, int(from.Y)} {
		for _, x := range []int{int(to.X) + 2, int(to.X) - 1 - width} {
			if a.IsBlank(x-1, y, width+2) {
				a.Put(x, y, text, canvas.Toned(styled.Key))
				return
			}
		}
	}
}

package pane

import (
	"math"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/words"
	"github.com/monge/monge/tui/internal/canvas"
)

// scale maps a range of values onto a range of places.
type scale struct{ low, high, from, to float64 }

func scaleOf(values []float64, from, to float64) scale {
	s := scale{math.Inf(1), math.Inf(-1), from, to}
	for _, v := range values {
		if v < s.low {
			s.low = v
		}
		if v > s.high {
			s.high = v
		}
	}
	return s
}

func (s scale) at(value float64) float64 {
	share := (value/2 - s.low/2) / (s.high/2 - s.low/2) // halved, so as not to overflow
	if math.IsNaN(share) {
		share = 0.5
	}
	return s.from + max(0, min(share, 1))*(s.to-s.from)
}

// plotWalk draws the running length. It is scaled to the whole walk from the
// start, so that it does not move as it fills.
func plotWalk(a canvas.Area, s *explain.Scene, t *explain.Table, g grid) {
	w := t.Walk
	heights := make([]float64, 2*t.Columns)
	for k := range heights {
		heights[k] = w.Height(k)
	}
	name := s.Plain("row.length")
	up := scaleOf(heights, float64(a.H)-0.3, 0.3)
	across := scale{0, float64(len(heights) - 1), float64(g.left) + 0.5, float64(a.W) - 1.5}
	point := func(k int) canvas.Point {
		if g.whole {
			return canvas.Point{X: float64(g.x(k/2, explain.UnderFirst+explain.Under(k%2))) + 0.5, Y: up.at(heights[k])}
		}
		return canvas.Point{X: across.at(float64(k)), Y: up.at(heights[k])}
	}
	a.Put(0, (a.H-1)/2, name, dim)
	if !g.whole {
		a.Put(0, (a.H-1)/2+1, s.Plain("row.whole"), dim)
	}
	if w.Known == 0 {
		return
	}
	if w.Change != "" {
		from, to := point(w.From), point(w.To)
		guide := canvas.Pen{Stroke: canvas.Dotted, Style: dim}
		a.Line(from, canvas.Point{X: to.X, Y: from.Y}, guide)
		a.Line(canvas.Point{X: to.X, Y: from.Y}, to, guide)
	}
	for k := 1; k < w.Known; k++ {
		pen := canvas.Pen{Stroke: canvas.Thin, Style: canvas.Toned(words.Stay)}
		if w.OnPath(k-1) && w.OnPath(k) {
			pen = canvas.Pen{Stroke: canvas.Heavy, Style: canvas.Toned(words.Key)}
		}
		a.Line(point(k-1), point(k), pen)
	}
	mark := func(k int, tone words.Tone) { a.Put(int(point(k).X), int(point(k).Y), "●", canvas.Toned(tone)) }
	if w.Known < len(heights) {
		mark(w.Known-1, words.Key)
	}
	if w.Change != "" {
		mark(w.From, words.Key)
		mark(w.To, words.Key)
		labelChange(a, w.Change, point(w.From), point(w.To))
	}
}

// labelChange writes the depth of a drop beside the guide that measures it.
func labelChange(a canvas.Area, text string, from, to canvas.Point) {
	width, middle := canvas.Width(text), int((from.Y+to.Y)/2)
	for _, y := range []int{middle, middle - 1, middle + 1, int(from.Y)} {
		for _, x := range []int{int(to.X) + 2, int(to.X) - 1 - width} {
			if a.IsBlank(x-1, y, width+2) {
				a.Put(x, y, text, canvas.Toned(words.Key))
				return
			}
		}
	}
}

// Curve draws f(k), with the current matching on it and the slopes underneath.
func Curve(a canvas.Area, s *explain.Scene) {
	t, curve := s.CurveTable(), s.Optimum
	if t.Note != "" {
		Table(a, s, t)
		return
	}
	g := layOut(s, t, a.W, a.H)
	numbers, picture := a.Titled(t.Title).SplitBottom(len(t.Rows))
	drawRows(numbers, g, t.Rows, 0)
	if picture.H < 2 || len(g.shown) == 0 {
		return
	}
	costs := make([]float64, len(curve), len(curve)+1)
	for i, p := range curve {
		costs[i] = p.Cost.Float64()
	}
	up := scaleOf(costs, float64(picture.H)-0.5, 0.5)
	if s.OnCurve() && s.Frame.Run.Forced() {
		up = scaleOf(append(costs, s.Frame.Cost.Float64()), up.from, up.to)
	}
	across := scale{0, curve[len(curve)-1].K.Float64(), float64(g.x(0, explain.UnderMiddle)) + 0.5, float64(g.x(len(g.shown)-1, explain.UnderMiddle)) + 0.5}
	point := func(k, cost float64) canvas.Point { return canvas.Point{X: across.at(k), Y: up.at(cost)} }
	for i := 1; i < len(curve); i++ {
		picture.Line(point(curve[i-1].K.Float64(), costs[i-1]), point(curve[i].K.Float64(), costs[i]), canvas.Pen{Stroke: canvas.Thin, Style: canvas.Toned(words.Stay)})
	}
	for i := 0; g.whole && i < len(curve); i++ {
		p := point(curve[i].K.Float64(), costs[i])
		picture.Put(int(p.X), int(p.Y), "○", canvas.Toned(words.Stay))
	}
	if !s.OnCurve() {
		return
	}
	here, tone := point(s.Frame.Amount.Float64(), s.Frame.Cost.Float64()), words.Key
	if best, _ := curve.At(s.Frame.Amount); s.Frame.Run.Forced() && best.Cmp(s.Frame.Cost) < 0 {
		tone = words.Leave
	}
	picture.Put(int(here.X), int(here.Y), "●", canvas.Toned(tone))
	label := "M: " + s.Number(s.Frame.Cost)
	for _, place := range [][2]int{{-1 - canvas.Width(label), -1}, {-1 - canvas.Width(label), 0}, {2, 0}, {2, -1}, {2, 1}} {
		if x, y := int(here.X)+place[0], int(here.Y)+place[1]; picture.IsBlank(x, y, canvas.Width(label)) {
			picture.Put(x, y, label, canvas.Toned(tone))
			break
		}
	}
}

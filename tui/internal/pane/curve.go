package pane

import (
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// Curve draws f(k), with the current matching on it and the slopes underneath.
func Curve(a canvas.Area, s *explain.Scene) {
	t, curve := s.CurveTable(), s.Optimum
	if t.Note != "" {
		Table(a, s, t)
		return
	}
	g := layOut(s, t, a.W-1, a.H)
	numbers, picture := a.Titled(t.Title).SplitBottom(len(t.Rows))
	drawRows(numbers, g, t.Rows, 0)
	if picture.H < 2 || len(g.shown) == 0 {
		return
	}
	left, right := g.x(0, explain.UnderMiddle), g.x(len(g.shown)-1, explain.UnderMiddle)
	if !g.whole || s.Graph.HasAmounts() { // the numbers below do not line up with the plot, so it needs an axis
		var axis canvas.Area
		axis, picture = picture.SplitBottom(1)
		end := " " + s.Goal() + " = " + s.Number(curve[len(curve)-1].K)
		axis.Repeat(left, 0, right-left+1, "─", faint)
		axis.Put(left, 0, "0 ", dim)
		axis.Show(right+1-styled.Width(end), 0, end, dim, nil)
	}
	costs := make([]float64, len(curve), len(curve)+1)
	for i, p := range curve {
		costs[i] = p.Cost.Float64()
	}
	up := explain.ScaleOf(costs, float64(picture.H)-0.5, 0.5)
	if s.OnCurve() && s.Frame.Run.Forced() {
		up = explain.ScaleOf(append(costs, s.Frame.Cost.Float64()), float64(picture.H)-0.5, 0.5)
	}
	across := explain.ScaleOf([]float64{0, curve[len(curve)-1].K.Float64()}, float64(left)+0.5, float64(right)+0.5)
	point := func(k, cost float64) canvas.Point { return canvas.Point{X: across.At(k), Y: up.At(cost)} }
	pen := canvas.Pen{Stroke: canvas.Thin, Style: canvas.Toned(styled.Stay)}
	picture.Trail(len(curve), func(i int) canvas.Point { return point(curve[i].K.Float64(), costs[i]) }, pen)
	for i := 0; g.whole && i < len(curve); i++ {
		p := point(curve[i].K.Float64(), costs[i])
		picture.Put(int(p.X), int(p.Y), "○", canvas.Toned(styled.Stay))
	}
	if !s.OnCurve() {
		return
	}
	here, tone := point(s.Frame.Amount.Float64(), s.Frame.Cost.Float64()), styled.Key
	if s.IsOffCurve() {
		tone = styled.Leave
	}
	picture.Put(int(here.X), int(here.Y), "●", canvas.Toned(tone))
	label := "M: " + s.Number(s.Frame.Cost)
	toTheLeft := -1 - styled.Width(label)
	for _, place := range [][2]int{{toTheLeft, -1}, {toTheLeft, 0}, {2, 0}, {2, -1}, {2, 1}} {
		if x, y := int(here.X)+place[0], int(here.Y)+place[1]; picture.IsBlank(x, y, styled.Width(label)) {
			picture.Put(x, y, label, canvas.Toned(tone))
			break
		}
	}
}

package export

import (
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/styled"
)

// curve plots f over its table, with a mark at the step's matching.
func (f figure) curve(r rect) {
	const mostPoints, mostDots, tableHeight = 200, 40, 66
	t := f.CurveTable()
	if len(f.Optimum) < 2 || t.Note != "" {
		f.table(r, t)
		return
	}
	r = f.titled(r, t.Title)
	plot, numbers := r.splitTop(r.h - tableHeight)
	f.rows(numbers, t, f.columnsIn(numbers, t))
	column := max((r.w-nameWidth)/float64(t.Columns), 40) // evenly spaced points stand over their numbers
	plot = rect{plot.x + nameWidth + column/2, plot.y + 22, plot.w - nameWidth - column, plot.h - 48}

	here := point{f.Frame.Amount.Float64(), explain.Plottable(f.Frame.Cost.Float64())}
	points := make([]point, min(len(f.Optimum), mostPoints))
	sizes, costs := explain.EmptyRange(), explain.EmptyRange()
	for i := range points {
		p := f.Optimum[i*(len(f.Optimum)-1)/(len(points)-1)]
		points[i] = point{explain.Plottable(p.K.Float64()), explain.Plottable(p.Cost.Float64())}
		sizes, costs = sizes.With(points[i].x), costs.With(points[i].y)
	}
	isMarked := f.OnCurve() && sizes.Holds(here.x)
	if isMarked {
		costs = costs.With(here.y)
	}
	sizes, costs = sizes.Opened(), costs.Opened()
	place := func(p point) point {
		return point{plot.x + plot.w*sizes.Share(p.x), plot.y + plot.h*(1-costs.Share(p.y))}
	}
	for _, tick := range costs.Ticks(max(int(plot.h/36), 2)) {
		y := place(point{0, tick.At}).y
		f.line(hairline, point{plot.x, y}, point{plot.x + plot.w, y})
		f.write(plot.x-10, y, fitted(tick.Text, 13, nameWidth-12), right, styled.Dim, tick.Text)
	}
	for _, tick := range sizes.Ticks(min(len(points)-1, 10)) {
		f.write(place(point{tick.At, 0}).x, plot.y+plot.h+14, 13, centre, styled.Dim, tick.Text)
	}
	for i := range points {
		points[i] = place(points[i])
	}
	f.line(pen{tone: styled.Stay, width: 2.5}, points...)
	if len(points) <= mostDots {
		for _, at := range points {
			f.dot(at, 3.5, styled.Stay, false)
		}
	}
	if isMarked {
		tone := styled.Key
		if f.IsOffCurve() {
			tone = styled.Leave
		}
		at := place(here)
		f.dot(at, 6, tone, true)
		f.text(point{at.x - 10, at.y - 12}, 14, right, styled.In(tone, "M: "+f.Number(f.Frame.Cost)), true)
	}
}

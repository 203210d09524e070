package export

import (
	"slices"

	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
)

// curve plots f over its table, with a mark at the step's matching.
func (f figure) curve(r rect) {
	const tableHeight, ticksHeight, headingHeight = 66, 18, 24
	t := f.Curve.Table
	if len(f.Curve.Points) < 2 || t.Note != "" {
		f.table(r, t)
		return
	}
	r = f.titled(r, t.Title)
	area, numbers := r.splitTop(r.h - tableHeight)
	c := f.columnsIn(numbers, t)
	f.rows(numbers, t, c)
	// If every point stands over its own column, the table's first row is the axis. Otherwise
	// the plot has ticks of its own, and a heading sets the table apart.
	isAligned := len(c.shown) == t.Columns && !f.HasAmounts()
	if !isAligned {
		area.h -= headingHeight
		f.titled(rect{r.x, area.y + area.h, r.w, headingHeight}, f.SayPlain("table.curve_points"))
		area.h -= ticksHeight
		c.pitch = 60
	}
	area = rect{c.left + c.pitch/2, area.y + 22, area.w - nameWidth - c.pitch, area.h - 30}
	f.plotCurve(area, !isAligned)
}

func (f figure) plotCurve(area rect, hasTicks bool) {
	const mostPoints, mostDots = 200, 40
	here := point{f.Curve.Size.Float64(), plot.Plottable(f.Curve.Cost.Float64())}
	points := make([]point, min(len(f.Curve.Points), mostPoints))
	sizes, costs := plot.RangeOf(), plot.RangeOf()
	for i := range points {
		p := f.Curve.Points[i*(len(f.Curve.Points)-1)/(len(points)-1)]
		points[i] = point{plot.Plottable(p.K.Float64()), plot.Plottable(p.Cost.Float64())}
		sizes, costs = sizes.With(points[i].x), costs.With(points[i].y)
	}
	isMarked := f.Curve.IsMarked && sizes.Holds(here.x)
	if isMarked {
		costs = costs.With(here.y)
	}
	sizes, costs = sizes.Opened(), costs.Opened()
	place := func(p point) point {
		return point{area.x + area.w*sizes.Share(p.x), area.y + area.h*(1-costs.Share(p.y))}
	}
	for _, tick := range costs.Ticks(max(int(area.h/36), 3)) {
		y := place(point{0, tick.At}).y
		f.line(hairline, point{area.x, y}, point{area.x + area.w, y})
		f.write(area.x-10, y, fitted(tick.Text, 13, nameWidth-12), right, styled.Dim, tick.Text)
	}
	if hasTicks {
		for _, tick := range sizes.Ticks(max(min(len(points)-1, 10), 5)) {
			f.write(place(point{tick.At, 0}).x, area.y+area.h+16, 13, centre, styled.Dim, tick.Text)
		}
	}
	hasFallen := points[0].y > here.y
	points = slices.DeleteFunc(points, func(p point) bool { return !f.Curve.Shows(p.x) })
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
		f.markCost(area, place(here), hasFallen)
	}
}

// markCost writes the matching's cost above its point, on the side where f is lower.
func (f figure) markCost(area rect, at point, hasFallen bool) {
	const size = 14
	tone := styled.Key
	if f.Curve.IsOff {
		tone = styled.Leave
	}
	text := f.SayPlain("table.curve_mark", i18n.Args{
		"goal": f.Goal(), "size": f.Number(f.Curve.Size), "cost": f.Number(f.Curve.Cost),
	})
	width := size * measure(text)
	x := at.x - width/2 - 8
	if hasFallen {
		x = at.x + width/2
	}
	x = max(area.x+width/2, min(x, area.x+area.w+20-width/2))
	f.dot(at, 6, tone, true)
	f.text(point{x, at.y - 16}, size, centre, styled.In(tone, text), true)
}

package pane

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// seriesRows is the least height that is worth giving to a series under its table.
const seriesRows = 7

// drawSeries plots one number for each column of a table, as stems from 0, with that of
// the focus marked. It takes O(columns).
func drawSeries(a canvas.Area, s *scene.Scene, t *scene.Table) {
	series := t.Series
	a = a.Titled(series.Title)
	heights, up := map[int]float64{}, plot.RangeOf(0)
	for column := range t.Columns {
		if value, has := series.Value(column); has {
			heights[column] = plot.Plottable(value.Float64())
			up = up.With(heights[column])
		}
	}
	if up.Width() == 0 {
		up.High = 1
	}
	first := float64(series.First)
	c, fits := newChart(a, plot.Range{Low: first - 0.5, High: first + float64(t.Columns) - 0.5}, up, series.Counted)
	if !fits {
		return
	}
	stem := func(column int, pen canvas.Pen) canvas.Point {
		top := canvas.Point{X: c.x(first + float64(column)), Y: c.y(heights[column])}
		c.area.Line(canvas.Point{X: top.X, Y: c.y(0)}, top, pen)
		return top
	}
	isSparse := len(heights) <= c.area.W/2
	for column := range t.Columns {
		if _, has := heights[column]; !has {
			continue
		}
		top := stem(column, canvas.Pen{Stroke: canvas.Thin, Style: dim})
		if isSparse {
			c.area.Put(int(top.X), int(top.Y), "●", canvas.Toned(styled.Stay))
		}
	}
	if value, has := series.Value(t.Focus[0]); has {
		style := canvas.Toned(styled.Key)
		top := stem(t.Focus[0], canvas.Pen{Stroke: canvas.Heavy, Style: style})
		c.area.Put(int(top.X), int(top.Y), "◆", style)
		c.label(s.Number(value), style, top)
		c.area.Part(int(top.X), 0, 1, c.area.H).Shade(stretchHeat)
	}
}

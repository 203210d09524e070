package pane

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// chart is an area with a round scale up its left side, and things counted along its foot.
type chart struct {
	area       canvas.Area // inside the axes
	across, up plot.Range
}

// chartMargin holds "−1,000,000" and the axis, so that a chart stays put as its scale changes.
const chartMargin = 11

// newChart draws the axes, with the name of what is counted, if there is room for them.
func newChart(a canvas.Area, across, up plot.Range, counted string) (c chart, fits bool) {
	const columnsForATick = 9
	c = chart{a.Part(chartMargin, 0, a.W-chartMargin-1, a.H-1), across.Opened(), up.Opened()}
	if c.area.W < 4 || c.area.H < 2 {
		return c, false
	}
	for y := range c.area.H {
		a.Put(chartMargin-1, y, "│", faint)
	}
	// The coarsest ticks may leave only one in the range, which is no scale.
	ticks := c.up.Ticks(c.area.H/2 + 1)
	if len(ticks) < 2 {
		ticks = c.up.Ticks(5)
	}
	for _, tick := range ticks {
		if y := int(c.y(tick.At)); a.IsBlank(0, y, chartMargin-1) {
			a.Put(chartMargin-1, y, "┤", faint)
			a.Show(chartMargin-1-styled.Width(tick.Text), y, tick.Text, dim, nil)
		}
	}
	foot := a.Part(0, a.H-1, a.W, 1)
	foot.Show(chartMargin-2-styled.Width(counted), 0, counted, dim, nil)
	drawTicks(foot.Part(chartMargin, 0, c.area.W, 1), c.across, countTicks(c.across, c.area.W/columnsForATick))
	return c, true
}

func (c chart) x(at float64) float64 { return 0.3 + c.across.Share(at)*(float64(c.area.W)-0.6) }
func (c chart) y(at float64) float64 { return 0.3 + (1-c.up.Share(at))*(float64(c.area.H)-0.6) }

// label writes text in the first free place beside a point, or else on the top or the bottom row.
func (c chart) label(text string, style canvas.Style, at canvas.Point) {
	y := int(at.Y)
	putBeside(c.area, int(at.X), []int{y, y - 1, y + 1, y - 2, y + 2, 0, c.area.H - 1}, text, style)
}

// cellOf returns which of so many cells along a range a value is in, or else nearest to.
func cellOf(r plot.Range, value float64, cells int) int {
	return int(max(0, min(r.Share(value)*float64(cells), float64(cells-1))))
}

// drawTicks writes those ticks of an axis across a row that keep clear of each other and
// of what is there already. A text moves aside if it must, but never off its place.
// A long one, such as a date, covers too many places for that, and follows a mark.
func drawTicks(row canvas.Area, axis plot.Range, ticks []plot.Tick) {
	const widestUnmarked = 9
	for _, tick := range ticks {
		width := styled.Width(tick.Text)
		place := cellOf(axis, tick.At, row.W)
		if width > widestUnmarked {
			if axis.Holds(tick.At) && row.IsBlank(max(place-1, 0), 0, width+3) {
				row.Put(place, 0, "┼"+tick.Text, dim)
			}
			continue
		}
		for _, x := range []int{centred(place, tick.Text), place, place - width + 1} {
			x = max(0, min(x, row.W-width))
			from, to := max(x-1, 0), min(x+width+1, row.W)
			if axis.Holds(tick.At) && row.IsBlank(from, 0, to-from) {
				row.Show(x, 0, tick.Text, dim, nil)
				break
			}
		}
	}
}

// countTicks labels an axis of things that are numbered from 1.
func countTicks(axis plot.Range, gaps int) []plot.Tick {
	return axis.Ticks(min(gaps, int(axis.Width())))
}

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

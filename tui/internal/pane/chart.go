package pane

import (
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

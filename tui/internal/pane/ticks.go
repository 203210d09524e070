package pane

import (
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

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

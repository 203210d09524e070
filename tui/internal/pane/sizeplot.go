package pane

import (
	"math"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// sizePlot is the axes of a plot against k. Each whole size, 0 included, is the middle of a stretch of its own.
type sizePlot struct {
	area      canvas.Area // inside the axes
	scale     plot.Scale
	rowsAbove int // the height 0 lies between two rows, so that bars can start there
	last      float64
	isWhole   bool // sizes are whole numbers
}

// newSizePlot draws the title and the axes, and makes each column stand for its [Size].
func (c curvePlots) newSizePlot(a canvas.Area, title string, scale plot.Scale) (p sizePlot, fits bool) {
	const noteMargin = 9
	var note styled.Text
	if scale.IsLog() {
		note = c.Say("choice.log").Toned(styled.Dim)
		title = styled.Shorten(title, a.W-note.Width()-noteMargin)
	}
	a = a.Titled(title, note)
	p = sizePlot{scale: scale, last: c.last, isWhole: !c.HasAmounts()}
	rows := a.H - 1
	if rows < 2 {
		return p, false
	}
	p.alignZero(rows)
	ticks, margin := p.scale.Ticks(rows), 2
	for _, tick := range ticks {
		margin = max(margin, styled.Width(tick.Text)+1)
	}
	if a.W > 90 { // plots that stand above each other then line up
		margin = max(margin, len("−1,000,000"))
	}
	p.area = a.Part(margin+1, 0, a.W-margin-2, rows)
	if sizes := int(c.last) + 1; p.isWhole && 2*sizes <= p.area.W { // bars of one width
		p.area.W -= p.area.W % sizes
	}
	if p.area.W < 4 {
		return p, false
	}
	for y := range rows {
		a.Put(margin, y, "│", faint)
	}
	for _, tick := range ticks {
		if y := p.row(tick.At); a.IsBlank(0, y, margin) {
			a.Put(margin, y, "┤", faint)
			a.Show(margin-1-styled.Width(tick.Text), y, tick.Text, dim, nil)
		}
	}
	a.Put(margin-2, rows, c.Goal(), dim)
	p.drawFoot(a.Part(margin, rows, a.W, 1), c.Scene)
	for x := range p.area.W {
		var size any = Size(p.size(x))
		for y := range a.H {
			a.Tag(margin+1+x, y, 1, size)
		}
	}
	return p, true
}

// alignZero widens the scale until 0 lies between two rows.
func (p *sizePlot) alignZero(rows int) {
	heights := &p.scale.Heights
	p.rowsAbove = int(math.Round(float64(rows) * (heights.High / heights.Width())))
	if heights.High > 0 && heights.Low < 0 {
		p.rowsAbove = max(min(p.rowsAbove, rows-1), 1)
		above, below := float64(p.rowsAbove), float64(rows-p.rowsAbove)
		perRow := max(heights.High/above, -heights.Low/below)
		*heights = plot.Range{Low: -below * perRow, High: above * perRow}
	}
}

// drawFoot labels the cursor, and then the round sizes that still have room. Its area begins under the axis.
func (p sizePlot) drawFoot(a canvas.Area, s *scene.Scene) {
	const columnsForATick = 8
	if s.Curve.IsMarked {
		x, size, style := 1+p.column(s.Curve.Size.Float64()), s.Number(s.Curve.Size), canvas.Toned(styled.Leave)
		if width := styled.Width(size); x+2+width <= a.W {
			a.Put(x, 0, "▲ "+size, style)
		} else {
			a.Put(x-1-width, 0, size+" ▲", style)
		}
	}
	gaps := max(p.area.W/columnsForATick, 2)
	if p.isWhole {
		gaps = min(gaps, int(p.last))
	}
	end := plot.Tick{At: p.last, Text: s.Number(s.Curve.Points[len(s.Curve.Points)-1].K)}
	for _, tick := range append([]plot.Tick{end}, plot.Range{High: p.last}.Ticks(gaps)...) {
		width := styled.Width(tick.Text)
		x := min(centred(1+p.column(tick.At), tick.Text), a.W-width-1)
		putIfClear(a, x, 0, tick.Text, dim)
	}
}

// drawCursorLine makes the cursor visible where its bar is low.
func (p sizePlot) drawCursorLine(s *scene.Scene) {
	if !s.Curve.IsMarked {
		return
	}
	x := p.column(s.Curve.Size.Float64())
	for y := range p.area.H {
		if p.area.IsBlank(x, y, 1) {
			p.area.Put(x, y, "┊", canvas.Style{Tone: styled.Leave})
		}
	}
}

// across returns the sizes at the two sides of the plot.
func (p sizePlot) across() plot.Range {
	if p.isWhole {
		return plot.Range{Low: -0.5, High: p.last + 0.5}
	}
	return plot.Range{High: p.last}
}

func (p sizePlot) x(k float64) float64 { return p.across().Onto(k, 0, float64(p.area.W)-0.01) }

func (p sizePlot) y(height float64) float64 {
	rows := float64(p.area.H)
	return max(min((1-p.scale.Heights.Share(height))*rows-0.01, rows-0.01), 0)
}

func (p sizePlot) column(k float64) int   { return int(p.x(k)) }
func (p sizePlot) row(height float64) int { return int(p.y(height)) }

// size returns the size in the middle of a column, and in the last column the largest.
func (p sizePlot) size(x int) float64 {
	k := p.across().At((float64(x) + 0.5) / float64(p.area.W))
	switch {
	case x == p.area.W-1:
		return p.last
	case p.isWhole:
		return max(math.Round(k), 0)
	}
	return k
}

// isGutter reports whether a column parts two wide bars.
func (p sizePlot) isGutter(x int) bool {
	return p.isWhole && float64(p.area.W) >= 3*(p.last+1) && x+1 < p.area.W && p.size(x) != p.size(x+1)
}

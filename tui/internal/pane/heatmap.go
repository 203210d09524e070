package pane

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// heatMap is the part of a matrix that the lens shows. Its ranges count vertices from 1,
// so vertex i covers i + 0.5 to i + 1.5.
type heatMap struct {
	area          canvas.Area
	rows, columns plot.Range
}

// drawHeatMap draws the weights, sampled once a cell, with the matching over them in dots.
func drawHeatMap(a canvas.Area, s *scene.Scene) {
	const columnsForATick = 8
	a = a.Titled(s.Caption, heatLegend(a, s)...)
	n, m := s.Size()
	centres := plot.Centres(s)
	across := plot.InSight(s, centres[1])
	a = drawLocator(a, s, across)
	numbered := func(r plot.Range, count int) plot.Range {
		return plot.Range{Low: r.Low*float64(count) + 0.5, High: r.High*float64(count) + 0.5}
	}
	h := heatMap{rows: numbered(plot.InSight(s, centres[0]), n), columns: numbered(across, m)}
	margin := drawSideNames(a, s, [2]int{0, max(a.H-2, 1)})
	left := margin + len(number.Count(n)) + 1
	h.area = a.Part(left, 0, a.W-left-1, a.H-1)
	if h.area.W < 1 || h.area.H < 1 {
		return
	}
	for _, tick := range countTicks(h.rows, h.area.H/2) {
		y := cellOf(h.rows, tick.At, h.area.H)
		a.Show(left-1-styled.Width(tick.Text), y, tick.Text, dim, nil)
	}
	drawTicks(a.Part(left, a.H-1, h.area.W, 1), h.columns, countTicks(h.columns, h.area.W/columnsForATick))
	h.drawWeights(s)
	h.drawLinks(s)
	tagPlaces(h.area, across, false)
}

func heatLegend(a canvas.Area, s *scene.Scene) []styled.Text {
	notes := []styled.Text{s.Say("overview.heat").Toned(styled.Dim)}
	if stretch, tone := plot.Stretch(s), s.PathTone; !stretch.IsEmpty() {
		notes = append(notes, legendEntry("◆", tone, s.SayPlain("legend.picked")))
	}
	return append(notes, legendEntry(a.DotsGlyph(), styled.Key, s.SayPlain("overview.matched")))
}

func (h heatMap) drawWeights(s *scene.Scene) {
	a, grade := h.area, plot.Heat(s.Graph, s.Weights, canvas.HeatLevels)
	n, m := s.Size()
	vertexAt := func(r plot.Range, cell, cells, count int) int {
		return max(0, min(int(r.At((float64(cell)+0.5)/float64(cells))-0.5), count-1))
	}
	for y := range a.H {
		for x := range a.W {
			level := grade(vertexAt(h.rows, y, a.H, n), vertexAt(h.columns, x, a.W, m))
			if a.HasHeat() {
				a.Part(x, y, 1, 1).Shade(uint8(1 + level))
			} else if glyph := heatGlyphs[level]; glyph != " " {
				a.Put(x, y, glyph, faint)
			}
		}
	}
}

// point returns the middle of the matrix's cell for an edge, and whether that is in sight.
func (h heatMap) point(l scene.Link) (canvas.Point, bool) {
	x, y := h.columns.Share(float64(l.Target+1)), h.rows.Share(float64(l.Source+1))
	return canvas.Point{X: x * float64(h.area.W), Y: y * float64(h.area.H)}, min(x, y) >= 0 && max(x, y) < 1
}

func (h heatMap) drawLinks(s *scene.Scene) {
	reach := float64(h.area.W) / h.columns.Width() / 2
	pen := canvas.Pen{Stroke: canvas.Heavy, Style: canvas.Toned(styled.Key)}
	if s.MayCross && reach < 0.5 {
		pen.Stroke = canvas.Thin // or else scattered edges would merge
	}
	for _, l := range s.Links {
		if p, inSight := h.point(l); inSight && l.Role.InMatching() {
			h.area.Line(canvas.Point{X: p.X - reach, Y: p.Y}, canvas.Point{X: p.X + reach, Y: p.Y}, pen)
		}
	}
	stretch, tone := plot.Stretch(s), s.PathTone
	for _, l := range s.Focus {
		if p, inSight := h.point(l); inSight && !stretch.IsEmpty() {
			h.area.Put(int(p.X), int(p.Y), "◆", canvas.Toned(tone))
		}
	}
}

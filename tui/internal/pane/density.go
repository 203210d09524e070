package pane

import (
	"slices"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// outlierColumns is the room at each end of the axis for what lies beyond it.
const outlierColumns = 2

// drawDensities draws the sources above one axis and the targets below it, each as
// bars of what is matched and what is left out.
func drawDensities(a canvas.Area, s *scene.Scene) {
	body := a.Part(1, 1, a.W, a.H)
	half := (body.H - 1 - min(s.Lens.Level, 1)) / 2
	margin := drawSideNames(body, s, [2]int{(half - 1) / 2, half + 1 + (half-1)/2})
	body.Put(0, half, styled.Shorten(s.ValueName(), margin-1), plain)
	wide := body.Part(margin, 0, body.W-margin-1, 2*half+1)
	chart := wide.Inset(outlierColumns)
	if chart.W < 1 {
		return
	}
	d := plot.DensityOf(s, chart.W)
	a.Titled(s.Caption, densityLegend(a, s, d)...)
	drawLocator(body, s, d.Axis)
	for side, bins := range d.Bins {
		bar := func(on canvas.Area, x, w int, mass plot.Mass) {
			b := canvas.Bar{Inner: mass.Matched / d.Tallest, Whole: mass.All / d.Tallest, Tone: styled.Key}
			if s.IsUnsolved {
				b.Inner, b.Tone = b.Whole, styled.Stay
			}
			b.Hangs = side == 1
			on.Part(0, side*(half+1), on.W, half).Bar(x, w, b)
		}
		for i, mass := range bins {
			from, to := i*chart.W/len(bins), (i+1)*chart.W/len(bins)
			bar(chart, from, to-from, mass)
		}
		if s.Lens.Level == 0 {
			bar(wide, 0, 1, d.Below[side])
			bar(wide, wide.W-1, 1, d.Above[side])
		}
	}
	if d.Below[0].All+d.Below[1].All > 0 {
		wide.Put(0, half, "‹", plain)
	}
	if d.Above[0].All+d.Above[1].All > 0 {
		wide.Put(wide.W-1, half, "›", plain)
	}
	drawValueAxis(chart, half, s, d.Axis)
	tagPlaces(chart, d.Axis, false)
}

// densityLegend lists the notes of the title, those that can best be spared first.
func densityLegend(a canvas.Area, s *scene.Scene, d *plot.Density) []styled.Text {
	say := func(key string, mass float64) styled.Text {
		return s.Say(key, i18n.Args{"mass": number.Mass(mass)}).Toned(styled.Dim)
	}
	notes := []styled.Text{say("overview.tallest", d.Tallest)}
	if beyond := d.Below[0].All + d.Below[1].All + d.Above[0].All + d.Above[1].All; beyond > 0 && s.Lens.Level == 0 {
		notes = append(notes, say("overview.beyond", beyond))
	}
	if s.IsUnsolved {
		return notes
	}
	if stretch, tone := plot.Stretch(s), s.PathTone; !stretch.IsEmpty() {
		notes = append(notes, legendEntry("━", tone, s.SayPlain("legend.picked")))
	}
	matched, rest := "overview.matched", "overview.left_out"
	if s.CountsUnits() {
		matched, rest = "overview.moved", "overview.unmoved"
	}
	glyph, tone := a.RestCell()
	return append(notes, legendEntry("█", styled.Key, s.SayPlain(matched)), legendEntry(glyph, tone, s.SayPlain(rest)))
}

// drawValueAxis draws the axis on row y, with the path as a stretch of it. The path's
// ends point at their own sides.
func drawValueAxis(chart canvas.Area, y int, s *scene.Scene, axis plot.Range) {
	const columnsForATick = 8
	row := chart.Part(0, y, chart.W, 1)
	stretch, tone := plot.Stretch(s), s.PathTone
	from, to := 0, -1
	if stretch.Low <= axis.High && stretch.High >= axis.Low {
		from, to = cellOf(axis, stretch.Low, row.W), cellOf(axis, stretch.High, row.W)
		row.Put(from, 0, "━", canvas.Toned(tone))
		row.Put(to, 0, "━", canvas.Toned(tone))
	}
	marked := -1
	for _, end := range s.Ends {
		if !axis.Holds(plot.Place(s, end.Ref)) {
			continue
		}
		x, glyph := cellOf(axis, plot.Place(s, end.Ref), row.W), "▼"
		if x == marked {
			glyph = "◆"
		} else if end.Ref.Kind == scene.Source {
			glyph = "▲"
		}
		row.Put(x, 0, glyph, canvas.Toned(tone))
		marked = x
	}
	drawTicks(row, axis, plot.AxisTicks(s, axis, row.W/columnsForATick))
	var ruled []int // not next to a number, where the rule would be read as its minus sign
	for x := range row.W {
		if row.IsBlank(max(x-1, 0), 0, min(x+2, row.W)-max(x-1, 0)) {
			ruled = append(ruled, x)
		}
	}
	for _, x := range ruled {
		row.Put(x, 0, "─", faint)
	}
	for x := from; x <= to; x++ {
		if row.IsBlank(x, 0, 1) && (x == from+1 || x == to-1) || slices.Contains(ruled, x) {
			row.Put(x, 0, "━", canvas.Toned(tone))
		}
	}
	chart.Part(from, 0, to-from+1, chart.H).Shade(stretchHeat)
}

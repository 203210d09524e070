package export

import (
	"math"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
)

// isLarge reports whether a scene has too many vertices to draw each.
func isLarge(s *scene.Scene) bool {
	n, m := s.Size()
	return max(n, m) > mostVertices
}

// instance draws the graph, or the shape of the whole if that is large.
func (f figure) instance(r rect) {
	switch {
	case !isLarge(f.Scene):
		f.graph(r)
	case f.IsMatrix():
		f.heatMap(r)
	default:
		f.densities(r)
	}
}

// sideName writes a side's name over how much of it is matched.
func (f figure) sideName(at point, side int) {
	tallies, _ := plot.Tallies(f.Scene)
	name, tally := f.SideName(scene.Sides[side]), tallies[side].String()
	f.write(at.x, at.y-8, fitted(name, 13, nameWidth-6), left, styled.Strong, name)
	f.write(at.x, at.y+8, fitted(tally, 12, nameWidth-6), left, styled.Dim, tally)
}

// densities draws the sources above one axis and the targets below it, as bars that
// are dark where matched. The path is a stretch of the axis.
func (f figure) densities(r rect) {
	const mostBins, axisHeight = 80, 26
	d := plot.DensityOf(f.Scene, mostBins)
	note := f.SayPlain("picture.bars", i18n.Args{"mass": number.Mass(d.Tallest)})
	beyond := d.Below[0].All + d.Below[1].All + d.Above[0].All + d.Above[1].All
	if beyond > 0 {
		note += " · " + f.SayPlain("overview.beyond", i18n.Args{"mass": number.Mass(beyond)})
	}
	f.note(r, note)
	r = f.titled(r, f.Caption)
	half, middle := (r.h-axisHeight)/2, r.y+r.h/2
	x := func(value float64) float64 {
		return r.x + nameWidth + (r.w-nameWidth)*max(0, min(d.Axis.Share(value), 1))
	}
	stretch, tone := plot.Stretch(f.Scene), f.PathTone
	if !stretch.IsEmpty() {
		from, to := x(stretch.Low)-1, x(stretch.High)+1
		f.box(rect{from, r.y, to - from, r.h}, highlight)
		f.line(pen{tone: tone, width: 4}, point{from, middle + 9}, point{to, middle + 9})
	}
	for side, bins := range d.Bins {
		f.sideName(point{r.x, r.y + half/2 + float64(side)*(half+axisHeight)}, side)
		width := (r.w - nameWidth) / float64(len(bins))
		bar := func(bin int, mass float64, tone styled.Tone) {
			if mass <= 0 {
				return
			}
			height, top := half*mass/d.Tallest, middle+axisHeight/2
			if side == 0 {
				top = middle - axisHeight/2 - height
			}
			f.box(rect{r.x + nameWidth + width*float64(bin), top, width - 1, height}, inks[tone])
		}
		for i, mass := range bins {
			bar(i, mass.All, styled.Faint)
			bar(i, mass.Matched, styled.Stay)
		}
	}
	for _, tick := range plot.AxisTicks(f.Scene, d.Axis, 5) {
		if d.Axis.Holds(tick.At) {
			at := min(x(tick.At), r.x+r.w-12*measure(tick.Text)/2)
			f.write(at, middle-2, 12, centre, styled.Dim, tick.Text)
		}
	}
}

// heatMap shades a sample of the weights, and marks the edges on it.
func (f figure) heatMap(r rect) {
	const rows, columns = 12, 30
	f.note(r, f.SayPlain("picture.heat"))
	r = f.titled(r, f.Caption)
	f.sideName(point{r.x, r.y + r.h/4}, 0)
	f.sideName(point{r.x, r.y + r.h*3/4}, 1)
	r.x, r.w = r.x+nameWidth, r.w-nameWidth
	n, m := f.Size()
	heat, width, height := plot.Heat(f.Graph, f.Weights, len(heats)), r.w/columns, r.h/rows
	for y := range rows {
		for x := range columns {
			cell := rect{r.x + width*float64(x), r.y + height*float64(y), width, height}
			f.box(cell, heats[heat(y*n/rows, x*m/columns)])
		}
	}
	f.heatMarks(r)
}

// heatMarks draws a dot for each edge, but one for each place and tone, so that the
// picture does not grow with the instance. The fewer they are, the larger.
func (f figure) heatMarks(r rect) {
	const grain = 3
	type mark struct {
		x, y int
		tone styled.Tone
	}
	n, m := f.Size()
	drawn := map[mark]bool{}
	put := func(e algo.Edge, tone styled.Tone, among int) {
		at := mark{e.Target * int(r.w/grain) / m, e.Source * int(r.h/grain) / n, tone}
		if drawn[at] {
			return
		}
		drawn[at] = true
		radius := max(1.5, min(20/math.Sqrt(float64(among)), 5))
		f.dot(point{r.x + grain*(float64(at.x)+0.5), r.y + grain*(float64(at.y)+0.5)}, radius, tone, true)
	}
	for _, e := range f.Matching {
		put(e, styled.Stay, len(f.Matching))
	}
	path := scene.InDrawingOrder(f.Links, func(l scene.Link) bool { return l.Role > scene.Stays })
	for _, l := range path {
		put(*l.Edge, l.Role.Tone(), len(path))
	}
}

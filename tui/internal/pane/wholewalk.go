package pane

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

const (
	wholeWalkRows = 8  // the least for each of two walks
	closeUpWidth  = 96 // from this width, a chain has its path enlarged beside it
)

// profile is the heights of a whole walk, read once.
type profile struct {
	table   *scene.Table
	heights []float64
}

func newProfile(t *scene.Table) profile {
	p := profile{t, make([]float64, 2*t.Columns)}
	for k := range p.heights {
		p.heights[k] = plot.Plottable(t.Walk.Height(k))
	}
	return p
}

// drawWholeWalks plots the scene's walk from end to end, or in a contest both chains on
// one scale if there is room. It takes O(|M|).
func drawWholeWalks(a canvas.Area, s *scene.Scene) {
	tables := s.Tables[s.Active : s.Active+1]
	hasChains := hasBothChains(s)
	if hasChains && s.IsContest && a.H >= 2*wholeWalkRows {
		tables = s.Tables
	}
	var profiles []profile
	var widest float64
	for _, t := range tables {
		p := newProfile(t)
		profiles, widest = append(profiles, p), max(widest, plot.RangeOf(p.heights...).Width())
	}
	rows := a.H / len(profiles)
	for i, p := range profiles {
		part := a.Part(0, i*rows, a.W, rows).Titled(p.table.Title)
		if hasChains && a.W >= closeUpWidth {
			var side canvas.Area
			side, part = part.SplitRight(a.W / 3)
			p.drawCloseUp(side, s)
		}
		up := plot.RangeOf(p.heights...)
		up.Low = min(up.Low, up.High-widest)
		p.draw(part, s, 0, len(p.heights)-1, up, s.SayPlain("overview.edge"))
	}
}

// drawCloseUp enlarges the best path, whose drop can be a millionth of the chain's range.
// Its scale counts from where the path starts.
func (p profile) drawCloseUp(a canvas.Area, s *scene.Scene) {
	w := p.table.Walk
	if w.Change == "" {
		return
	}
	around := max((w.To-w.From)/8, 2)
	first, last := max(w.From-around, 0), min(w.To+around, len(p.heights)-1)
	p.heights = make([]float64, len(p.heights))
	for k := first; k <= last; k++ {
		p.heights[k] = plot.Plottable(w.Length(k).Sub(w.Length(w.From)).Float64())
	}
	p.draw(a, s, first, last, plot.RangeOf(p.heights[first:last+1]...), s.SayPlain("overview.close_up"))
}

// alongWalk returns the place of a walk's vertex k on an axis that numbers its columns from 1.
func alongWalk(k int) float64 { return float64(k)/2 + 0.75 }

func (p profile) draw(a canvas.Area, s *scene.Scene, first, last int, up plot.Range, name string) {
	c, fits := newChart(a, plot.Range{Low: alongWalk(first), High: alongWalk(last)}, up, name)
	if !fits {
		return
	}
	w := p.table.Walk
	point := func(k int) canvas.Point { return canvas.Point{X: c.x(alongWalk(k)), Y: c.y(p.heights[k])} }
	thin := canvas.Pen{Stroke: canvas.Thin, Style: canvas.Toned(styled.Stay)}
	trailWalk(c.area, w, first, min(last, w.Known-1), point, thin)
	if w.Change == "" {
		return
	}
	style, from, to := canvas.Toned(s.PathTone), point(w.From), point(w.To)
	trailWalk(c.area, w, w.From, w.To, point, canvas.Pen{Stroke: canvas.Heavy, Style: style})
	c.area.Put(int(from.X), int(from.Y), "●", style)
	c.area.Put(int(to.X), int(to.Y), "●", style)
	c.label(w.Change, style, to)
	c.area.Part(int(from.X), 0, int(to.X)-int(from.X)+1, c.area.H).Shade(stretchHeat)
}

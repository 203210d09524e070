package pane

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// Place is what a click on an overview finds: a vertex, or else a place on the axis.
type Place struct {
	Vertex scene.Ref
	At     float64
	Pans   bool // it is on a map of the whole, and so moves the lens without zooming
}

// stretchHeat is the background behind a path.
const stretchHeat = 4

// IsLarge reports whether a scene has too many vertices for a graph of the given width.
func IsLarge(s *scene.Scene, width int) bool { return Pitch(s, width) < 2 }

// IsOverview reports whether [Graph] draws the shape of the whole, and not vertices.
func IsOverview(s *scene.Scene, width int) bool { return IsLarge(s, width) && !plot.ShowsDigits(s) }

func drawOverview(a canvas.Area, s *scene.Scene) {
	if s.IsMatrix() {
		drawHeatMap(a, s)
	} else {
		drawDensities(a, s)
	}
}

// drawSideNames writes each side's name and tally from its own row of a margin, and
// returns the width of that margin.
func drawSideNames(a canvas.Area, s *scene.Scene, rows [2]int) int {
	tallies, width := plot.Tallies(s)
	for _, side := range scene.Sides {
		width = max(width, styled.Width(s.SideName(side)))
	}
	width = min(max(width, styled.Width(s.ValueName())), a.W/4)
	for i, side := range scene.Sides {
		a.Write(0, rows[i], styled.In(styled.Strong, styled.Shorten(s.SideName(side), width)))
		if tallies[i].Width() <= width && rows[1]-rows[0] > 1 {
			a.Write(0, rows[i]+1, tallies[i].Toned(styled.Dim))
		}
	}
	return width + 1
}

// drawLocator shows which part of the whole axis is in sight, if the lens magnifies.
// It returns the area that is left.
func drawLocator(a canvas.Area, s *scene.Scene, inSight plot.Range) canvas.Area {
	if s.Lens.Level == 0 || a.H < 5 {
		return a
	}
	row, rest := a.SplitBottom(1)
	label := s.Say("overview.magnified", i18n.Args{"times": number.Count(int(plot.Magnification(s.Lens)))})
	row = row.Part(row.Write(0, 0, label.Toned(styled.Dim))+1, 0, row.W, 1)
	row = row.Part(0, 0, row.W-1, 1)
	whole := plot.WholeAxis(s)
	from, to := cellOf(whole, inSight.Low, row.W), cellOf(whole, inSight.High, row.W)
	row.Repeat(0, 0, row.W, "┄", faint)
	row.Repeat(from, 0, to-from+1, "━", canvas.Toned(styled.Strong))
	tagPlaces(row, whole, true)
	return rest
}

// tagPlaces lets a click find its place on an axis that runs across the area.
func tagPlaces(a canvas.Area, axis plot.Range, pans bool) {
	for x := range a.W {
		var place any = Place{At: axis.At((float64(x) + 0.5) / float64(a.W)), Pans: pans}
		for y := range a.H {
			a.Tag(x, y, 1, place)
		}
	}
}

// drawStrips draws each whole side as a strip: solid where its vertices are
// matched, coloured where the focus passes, and underlined where the graph
// below shows it.
func drawStrips(a canvas.Area, s *scene.Scene, sources, targets placement) {
	width := a.W - sideMargin - 1
	for y, side := range []placement{sources, targets}[:min(a.H, 2)] {
		count := len(side.x)
		tones := make([]styled.Tone, count)
		for _, l := range s.Focus {
			if i := []int{l.Source, l.Target}[y]; l.Role.InMatching() || tones[i] == styled.Plain {
				tones[i] = l.Role.Tone()
			}
		}
		a.Put(0, y, []string{"S", "T"}[y], dim)
		for x := range width {
			from := x * count / width
			style, matched, to := faint, 0, max((x+1)*count/width, from+1)
			for i := from; i < to; i++ {
				if side.matched[i] {
					matched++
				}
				if tones[i] != styled.Plain {
					style.Tone = tones[i]
				}
				style.Underline = style.Underline || side.shows(i)
			}
			if style.Tone == styled.Faint && style.Underline {
				style.Tone = styled.Strong
			}
			a.Put(sideMargin+x, y, stripGlyph(matched, to-from), style)
			a.Tag(sideMargin+x, y, 1, Place{Vertex: side.ref(from), Pans: true})
		}
	}
}

// stripGlyph shows whether none, some or all of a cell's vertices are matched.
func stripGlyph(matched, all int) string {
	switch matched {
	case 0:
		return "·"
	case all:
		return "━"
	}
	return "╌"
}

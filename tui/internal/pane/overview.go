package pane

import (
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// Place is what a click on an overview finds: a vertex, or else a place on the axis.
type Place struct {
	Vertex explain.Ref
	At     float64
	Pans   bool // it is on a map of the whole, and so moves the lens without zooming
}

// stretchHeat is the background behind a path.
const stretchHeat = 4

// IsLarge reports whether a scene has too many vertices for a graph of the given width.
func IsLarge(s *explain.Scene, width int) bool { return Pitch(s, width+1) < 2 }

// IsOverview reports whether [Graph] draws the shape of the whole, and not vertices.
func IsOverview(s *explain.Scene, width int) bool { return IsLarge(s, width) && !s.ShowsDigits() }

func drawOverview(a canvas.Area, s *explain.Scene) {
	if s.Graph.IsMatrix() {
		drawHeatMap(a, s)
	} else {
		drawDensities(a, s)
	}
}

func legendEntry(sample string, tone styled.Tone, name string) styled.Text {
	return styled.Text{{Text: sample + " ", Tone: tone}, {Text: name, Tone: styled.Dim}}
}

// drawSideNames writes each side's name and tally from its own row of a margin, and
// returns the width of that margin.
func drawSideNames(a canvas.Area, s *explain.Scene, rows [2]int) int {
	tallies, width := s.Tallies()
	for _, side := range explain.Sides {
		width = max(width, styled.Width(s.SideName(side)))
	}
	width = min(max(width, styled.Width(s.ValueName())), a.W/4)
	for i, side := range explain.Sides {
		a.Write(0, rows[i], styled.In(styled.Strong, styled.Shorten(s.SideName(side), width)))
		if tallies[i].Width() <= width && rows[1]-rows[0] > 1 {
			a.Write(0, rows[i]+1, tallies[i].Toned(styled.Dim))
		}
	}
	return width + 1
}

// drawLocator shows which part of the whole axis is in sight, if the lens magnifies.
// It returns the area that is left.
func drawLocator(a canvas.Area, s *explain.Scene, inSight explain.Range) canvas.Area {
	if s.Lens.Level == 0 || a.H < 5 {
		return a
	}
	row, rest := a.SplitBottom(1)
	label := s.Say("overview.magnified", i18n.Args{"times": explain.Count(int(s.Lens.Magnification()))})
	row = row.Part(row.Write(0, 0, label.Toned(styled.Dim))+1, 0, row.W, 1)
	row = row.Part(0, 0, row.W-1, 1)
	whole := s.WholeAxis()
	from, to := cellOf(whole, inSight.Low, row.W), cellOf(whole, inSight.High, row.W)
	row.Repeat(0, 0, row.W, "┄", faint)
	row.Repeat(from, 0, to-from+1, "━", canvas.Toned(styled.Strong))
	tagPlaces(row, whole, true)
	return rest
}

// cellOf returns which of so many cells along a range a value is in, or else nearest to.
func cellOf(r explain.Range, value float64, cells int) int {
	return int(max(0, min(r.Share(value)*float64(cells), float64(cells-1))))
}

// tagPlaces lets a click find its place on an axis that runs across the area.
func tagPlaces(a canvas.Area, axis explain.Range, pans bool) {
	for x := range a.W {
		var place any = Place{At: axis.At((float64(x) + 0.5) / float64(a.W)), Pans: pans}
		for y := range a.H {
			a.Tag(x, y, 1, place)
		}
	}
}

// drawTicks writes those ticks of an axis across a row that keep clear of each other and
// of what is there already. A text moves aside if it must, but never off its place.
// A long one, such as a date, covers too many places for that, and follows a mark.
func drawTicks(row canvas.Area, axis explain.Range, ticks []explain.Tick) {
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
func countTicks(axis explain.Range, gaps int) []explain.Tick {
	return axis.Ticks(min(gaps, int(axis.Width())))
}

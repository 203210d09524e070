package pane

import (
	"slices"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// segment is a link as drawn, from a column at the top of an area to one at its bottom.
type segment struct {
	explain.Link
	top, bottom int
	quiet       bool // it goes without a label
}

// span is the columns from one to another, both included.
type span struct{ from, to int }

func (s span) meets(t span, margin int) bool { return s.from <= t.to+margin && t.from <= s.to+margin }

// on returns the columns that the segment covers in row y of so many.
func (g segment) on(y, rows int) span {
	at := func(y int) float64 { return float64(g.top) + 0.5 + float64(g.bottom-g.top)*float64(y)/float64(rows) }
	return span{int(min(at(y), at(y+1)) + 0.2), int(max(at(y), at(y+1)) - 0.2)}
}

// places lists where a label of the given width could go in row y, the best
// first: to the right of the edge, or else on it.
func (g segment) places(y, rows, width int) []span {
	starts := []int{g.top + 2, g.top + 1, g.top - width/2}
	if line := g.on(y, rows); g.top != g.bottom {
		starts = []int{line.to + 2, (line.from + line.to + 2 - width) / 2}
	}
	places := make([]span, len(starts))
	for i, x := range starts {
		places[i] = span{x, x + width - 1}
	}
	return places
}

// labelEdges writes each segment's number where it can belong to no other. The
// last segments choose first; one that finds no such place goes without.
func labelEdges(a canvas.Area, s *explain.Scene, segments []segment) {
	taken := make([][]span, a.H)
	for i, g := range slices.Backward(segments) {
		text := s.Label(g.Link)
		if text == "" || g.quiet {
			continue
		}
		isClear := func(place span, y, margin int) bool {
			for j, other := range segments {
				if j != i && (span{place.from - min(margin, 1), place.to + margin}).meets(other.on(y, a.H), 0) {
					return false
				}
			}
			isTaken := slices.ContainsFunc(taken[y], func(t span) bool { return place.meets(t, 1) })
			return place.from >= 0 && place.to < a.W && !isTaken
		}
		if place, y, ok := g.findPlace(a.H, styled.Width(text), isClear); ok {
			taken[y] = append(taken[y], place)
			for _, x := range []int{place.from - 1, place.to + 1} {
				if beside := (span{x, x}); g.top != g.bottom && place.meets(g.on(y, a.H), 0) && isClear(beside, y, 0) {
					a.Put(x, y, " ", plain)
				}
			}
			a.Show(place.from, y, text, labelStyle(g.Role), g.Ref())
		}
	}
}

func (g segment) findPlace(rows, width int, isClear func(place span, y, margin int) bool) (span, int, bool) {
	preferred := rows / 2
	if g.top == g.bottom {
		preferred = (rows - 1) / 3
	}
	// A label beside its edge must be well clear of the next one.
	for _, try := range []struct{ choice, margin int }{{0, 2}, {1, 1}, {2, 1}, {2, 0}, {1, 0}} {
		for step := range 2 * rows {
			y := preferred + step/2 // outwards from the preferred row, up and down in turn
			if step%2 == 1 {
				y = preferred - (step+1)/2
			}
			places := g.places(y, rows, width)
			if 0 <= y && y < rows && try.choice < len(places) && isClear(places[try.choice], y, try.margin) {
				return places[try.choice], y, true
			}
		}
	}
	return span{}, 0, false
}

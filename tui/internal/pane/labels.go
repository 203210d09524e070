package pane

import (
	"math"
	"slices"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// A label stands on its own edge, or failing that right beside it, and always
// plainly nearer to it than to any other. One that has no such place is left out.

// Distances from a label to the edges that are not its own, in columns.
const (
	leastClearance    = 0.05
	ampleClearance    = 0.5 // any more does no good
	crossingClearance = 3.0 // is ample from an edge that crosses, since the eye can follow the wrong one
)

// label is the number of a segment, with the places where it could stand.
type label struct {
	segment
	text   string
	rivals []segment // the other segments that come near
	places []option  // the best first
}

// option is a box in which a label would plainly be its own edge's.
type option struct {
	box
	penalty int // see [label.judge]
}

// labelEdges writes the segments' numbers. The last segments choose first.
// A link in flight keeps its place empty, so that no label jumps when it lands.
func labelEdges(a canvas.Area, s *scene.Scene, segments []segment) {
	var labels []label
	for i, g := range slices.Backward(segments) {
		if text := s.Label(g.Link); text != "" && !g.quiet {
			labels = append(labels, newLabel(a, text, segments, i))
		}
	}
	var taken []box
	for i, l := range labels {
		place, found := l.choose(taken, labels[i+1:])
		if !found {
			continue
		}
		taken = append(taken, place)
		if !l.IsInFlight {
			l.draw(a, place)
		}
	}
}

func newLabel(a canvas.Area, text string, segments []segment, own int) label {
	l, width := label{segment: segments[own], text: text}, styled.Width(text)
	for i, other := range segments {
		if i != own && l.comesWithin(width+4, other) {
			l.rivals = append(l.rivals, other)
		}
	}
	for y := range a.H {
		left, right := l.across(y, a.H)
		for x := max(int(left)-width, 0); x <= min(int(right)+1, a.W-width); x++ {
			b := box{x, y, width}
			if penalty, isClear := l.judge(b, a.H); isClear {
				l.places = append(l.places, option{b, penalty})
			}
		}
	}
	slices.SortStableFunc(l.places, func(p, q option) int { return p.penalty - q.penalty })
	return l
}

// judge reports whether a label in the place would plainly be this edge's, and how
// poor the place is. The best is clear of the rivals, centred on the edge, and at its usual height.
func (l label) judge(place box, rows int) (penalty int, isClear bool) {
	gap, offCentre := l.toBox(place, rows), l.toMiddle(place, rows)
	crowding := 0.0
	for _, rival := range l.rivals {
		distance := rival.toBox(place, rows)
		if distance < 3*gap+leastClearance || rival.toMiddle(place, rows) <= offCentre {
			return 0, false
		}
		ample := ampleClearance
		if l.crosses(rival) {
			ample = crossingClearance
		}
		crowding = max(crowding, ample-distance)
	}
	offHeight := math.Abs((float64(place.y)+0.5)/float64(rows) - l.usualHeight())
	sum := crowding + offCentre + 2*gap + 2*offHeight
	if place.y == 0 || place.y == rows-1 {
		sum += 1.5 // it would part the edge from its vertex, and could pass for the vertex's value
	}
	return int(math.Round(sum * 1000)), true // rounded, so that like edges break their ties alike
}

// usualHeight is a share of the way down. Along a path, edges in and out of M take
// turns, so their numbers fall into two rows.
func (l label) usualHeight() float64 {
	if l.Role.InMatching() {
		return 3.0 / 8
	}
	return 5.0 / 8
}

// choose returns the best place that is free, but not the last one of a label
// still to come if that can be helped.
func (l label) choose(taken []box, later []label) (place box, found bool) {
	for _, candidate := range l.places {
		if slices.ContainsFunc(taken, candidate.touches) {
			continue
		}
		isShutOut := func(other label) bool { return !other.hasPlace(taken, candidate.box) && other.hasPlace(taken) }
		if !slices.ContainsFunc(later, isShutOut) {
			return candidate.box, true
		}
		if !found {
			place, found = candidate.box, true
		}
	}
	return place, found
}

func (l label) hasPlace(taken []box, alsoTaken ...box) bool {
	return slices.ContainsFunc(l.places, func(p option) bool {
		return !slices.ContainsFunc(taken, p.touches) && !slices.ContainsFunc(alsoTaken, p.touches)
	})
}

// draw also wipes the edge's own dots on either side, which could pass for a sign or a point.
func (l label) draw(a canvas.Area, place box) {
	for _, x := range []int{place.x - 1, place.x + place.width} {
		beside := box{x, place.y, 1}
		isCrossed := func(rival segment) bool { return rival.toBox(beside, a.H) < leastClearance }
		if l.top != l.bottom && l.toBox(place, a.H) == 0 && !slices.ContainsFunc(l.rivals, isCrossed) {
			a.Put(x, place.y, " ", plain)
		}
	}
	a.Show(place.x, place.y, l.text, labelStyle(l.Role), l.Ref())
}

// segment is a link as drawn, from a column at the top of an area to one at its bottom.
type segment struct {
	scene.Link
	top, bottom int
	quiet       bool // it goes without a label
}

// rowHeight is the height of a cell, in columns. Distances are in columns, as the eye sees them.
const rowHeight = 2

// box is some cells of one row.
type box struct{ x, y, width int }

// at returns where the segment is, y rows down an area of so many.
func (g segment) at(y float64, rows int) float64 {
	return float64(g.top) + 0.5 + float64(g.bottom-g.top)*y/float64(rows)
}

// across returns the leftmost and the rightmost place of the segment in row y.
func (g segment) across(y, rows int) (left, right float64) {
	enters, leaves := g.at(float64(y), rows), g.at(float64(y+1), rows)
	return min(enters, leaves), max(enters, leaves)
}

// toPoint returns the distance to the point that is x columns across and y rows down.
func (g segment) toPoint(x, y float64, rows int) float64 {
	dx, dy := float64(g.bottom-g.top), float64(rows*rowHeight)
	x, y = x-g.at(0, rows), y*rowHeight
	along := max(0, min((x*dx+y*dy)/(dx*dx+dy*dy), 1))
	x, y = x-along*dx, y-along*dy
	return math.Sqrt(x*x + y*y) // much quicker than Hypot
}

// toMiddle returns the distance to the middle of a box.
func (g segment) toMiddle(b box, rows int) float64 {
	return g.toPoint(float64(b.x)+float64(b.width)/2, float64(b.y)+0.5, rows)
}

// toBox returns the distance to the nearest point of a box, which is 0 if the segment passes through it.
func (g segment) toBox(b box, rows int) float64 {
	left, right := g.across(b.y, rows)
	side := float64(b.x)
	switch {
	case left > float64(b.x+b.width):
		side = float64(b.x + b.width)
	case right >= side:
		return 0
	}
	return min(g.toPoint(side, float64(b.y), rows), g.toPoint(side, float64(b.y+1), rows))
}

func (g segment) crosses(other segment) bool { return (g.top-other.top)*(g.bottom-other.bottom) < 0 }

// comesWithin reports whether the columns of two segments are at most so far apart.
func (g segment) comesWithin(columns int, other segment) bool {
	return min(g.top, g.bottom)-columns <= max(other.top, other.bottom) &&
		min(other.top, other.bottom)-columns <= max(g.top, g.bottom)
}

// touches reports whether numbers in the two boxes would read as one.
func (b box) touches(other box) bool {
	return b.y == other.y && b.x <= other.x+other.width && other.x <= b.x+b.width
}

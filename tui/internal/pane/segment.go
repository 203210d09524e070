package pane

import (
	"math"

	"github.com/monge/monge/internal/scene"
)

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

package canvas

import "math"

// Stroke is a kind of line. Strokes can be told apart without colour.
type Stroke uint8

// The strokes.
const (
	Heavy Stroke = iota
	Double
	Dashed
	Thin
	Dotted
)

// Upright returns the stroke as a vertical line of one cell.
func (s Stroke) Upright() string { return [...]string{"┃", "║", "╏", "│", "┊"}[s] }

// Level returns the stroke as a horizontal line of one cell.
func (s Stroke) Level() string { return [...]string{"━", "═", "╍", "─", "┄"}[s] }

// Point is a place in an area, in cells: (0.5, 0.5) is the middle of the first.
type Point struct{ X, Y float64 }

// Pen says how to draw a line, and what it shows if anything.
type Pen struct {
	Stroke Stroke
	Style  Style
	Thing  any
}

// A cell holds 2×4 braille dots, which are about as far apart across as down.
var dotBits = [4][2]uint8{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

// Drop draws a line from the top of the area to its bottom, between the middles
// of two columns.
func (a Area) Drop(from, to int, pen Pen) {
	if from != to {
		a.Line(Point{float64(from) + 0.5, 0}, Point{float64(to) + 0.5, float64(a.H)}, pen)
		return
	}
	for y := range a.H {
		a.Put(from, y, pen.Stroke.Upright(), pen.Style)
		a.tag(from, y, 1, pen.Thing, true)
	}
}

// Line draws a straight line in braille dots. It takes one step for each dot
// along its longer direction, so steep and shallow lines are equally dense.
func (a Area) Line(from, to Point, pen Pen) {
	x, y := from.X*2, from.Y*4
	dx, dy := to.X*2-x, to.Y*4-y
	steep := math.Abs(dy) >= math.Abs(dx)
	steps := int(math.Ceil(max(math.Abs(dx), math.Abs(dy), 1)))
	glyph, aside := asciiStroke(pen.Stroke, dx, dy), 0.5
	if pen.Stroke == Double {
		aside = 1
	}
	for i := range min(steps, 4*(a.W+a.H)) {
		if pen.Stroke == Dashed && i%4 == 3 || pen.Stroke == Dotted && i%2 == 1 {
			continue
		}
		t := (float64(i) + 0.5) / float64(steps)
		px, py := x+t*dx, y+t*dy
		switch {
		case pen.Stroke >= Thin || a.canvas.ascii:
			a.dot(px, py, glyph, pen)
		case steep:
			a.dot(px-aside, py, glyph, pen)
			a.dot(px+aside, py, glyph, pen)
		default:
			a.dot(px, py-aside, glyph, pen)
			a.dot(px, py+aside, glyph, pen)
		}
	}
}

func (a Area) dot(px, py float64, asciiGlyph string, pen Pen) {
	x, y := int(math.Floor(px)), int(math.Floor(py))
	old := a.at(x>>1, y>>2)
	if old == nil {
		return
	}
	drawn := cell{style: pen.Style, dots: old.dots | dotBits[y&3][x&1]}
	if a.canvas.ascii {
		drawn = cell{style: pen.Style, text: asciiGlyph}
	}
	if old.style != pen.Style || old.dots == 0 && old.text == "" {
		a.tag(x>>1, y>>2, 1, pen.Thing, true)
	}
	a.set(x>>1, y>>2, drawn)
}

func asciiStroke(stroke Stroke, dx, dy float64) string {
	switch {
	case stroke != Thin:
		return [...]string{Heavy: "#", Double: "%", Dashed: "x", Dotted: "."}[stroke]
	case math.Abs(dx) > 4*math.Abs(dy):
		return "-"
	case math.Abs(dy) > 8*math.Abs(dx):
		return "|"
	case (dx > 0) == (dy > 0):
		return `\`
	}
	return "/"
}

// Trail draws a line through count points that go from left to right. Points
// that share a column of dots become one upright stroke, so a long series costs
// little more than a short one.
func (a Area) Trail(count int, at func(i int) Point, pen Pen) {
	var last Point
	for i := 0; i < count; {
		first := at(i)
		if i > 0 {
			a.Line(last, first, pen)
		}
		top, bottom := first, first
		for last, i = first, i+1; i < count; i++ {
			next := at(i)
			if int(2*next.X) != int(2*first.X) {
				break
			}
			last, top.Y, bottom.Y = next, min(top.Y, next.Y), max(bottom.Y, next.Y)
		}
		if top != bottom {
			a.Line(top, bottom, pen)
		}
	}
}

// DotsGlyph returns a sample of a heavy line, for a legend.
func (a Area) DotsGlyph() string {
	if a.canvas.ascii {
		return asciiStroke(Heavy, 1, 0)
	}
	return "⠶"
}

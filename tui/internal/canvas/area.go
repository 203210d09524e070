package canvas

import (
	"strings"

	"github.com/monge/monge/internal/text/styled"
)

// Area is a rectangle of a canvas. Its methods count from its own top left
// corner, and draw nothing outside it.
type Area struct {
	canvas    *Canvas
	left, top int
	W, H      int
}

// Part returns the rectangle within a, as far as it is inside.
func (a Area) Part(x, y, w, h int) Area {
	x, y = max(0, min(x, a.W)), max(0, min(y, a.H))
	return Area{a.canvas, a.left + x, a.top + y, max(0, min(w, a.W-x)), max(0, min(h, a.H-y))}
}

// SplitTop returns the first rows and the rest.
func (a Area) SplitTop(rows int) (top, rest Area) {
	return a.Part(0, 0, a.W, rows), a.Part(0, rows, a.W, a.H)
}

// SplitBottom returns the last rows and the rest.
func (a Area) SplitBottom(rows int) (bottom, rest Area) {
	rest, bottom = a.SplitTop(a.H - rows)
	return bottom, rest
}

// SplitRight returns the last columns, and the rest less a gutter.
func (a Area) SplitRight(columns int) (right, rest Area) {
	return a.Part(a.W-columns, 0, columns, a.H), a.Part(0, 0, a.W-columns-2, a.H)
}

// Inset returns a without the given columns on both sides.
func (a Area) Inset(columns int) Area { return a.Part(columns, 0, a.W-2*columns, a.H) }

func (a Area) at(x, y int) *cell {
	if x < 0 || y < 0 || x >= a.W || y >= a.H {
		return nil
	}
	return &a.canvas.cells[(a.top+y)*a.canvas.width+a.left+x]
}

// set replaces a cell, and blanks the other half of a wide character that was there.
func (a Area) set(x, y int, c cell) {
	old := a.at(x, y)
	if old == nil {
		return
	}
	whole := a.canvas.All()
	if old.covered {
		*whole.at(a.left+x-1, a.top+y) = cell{}
	} else if next := whole.at(a.left+x+1, a.top+y); next != nil && next.covered {
		*next = cell{}
	}
	if c.style.Heat == 0 {
		c.style.Heat = old.style.Heat
	}
	*old = c
}

// Put writes text and returns the column after it.
func (a Area) Put(x, y int, text string, style Style) int {
	for glyph, width := range styled.Glyphs(text) {
		if a.canvas.ascii {
			glyph = toASCII(glyph)
		}
		if x >= 0 && x+width <= a.W && width > 0 {
			a.set(x, y, cell{text: glyph, style: style})
			for i := 1; i < width; i++ {
				a.set(x+i, y, cell{covered: true, style: style})
			}
		}
		x += width
	}
	return x
}

// Write writes text in its tones and returns the column after it.
func (a Area) Write(x, y int, text styled.Text) int {
	for _, span := range text {
		x = a.Put(x, y, span.Text, Toned(span.Tone))
	}
	return x
}

// Show writes text that stands for thing, but only if all of it fits: part of a
// number would be a wrong number.
func (a Area) Show(x, y int, text string, style Style, thing any) {
	if width := styled.Width(text); x >= 0 && x+width <= a.W {
		a.Put(x, y, text, style)
		a.Tag(x, y, width, thing)
	}
}

// Tag records that w cells show thing.
func (a Area) Tag(x, y, w int, thing any) { a.tag(x, y, w, thing, false) }

func (a Area) tag(x, y, w int, thing any, minor bool) {
	w = min(w, a.W-x)
	if thing != nil && w > 0 && a.at(x, y) != nil {
		a.canvas.spots = append(a.canvas.spots, Spot{a.left + x, a.top + y, w, thing, minor})
	}
}

// Repeat writes a narrow glyph count times.
func (a Area) Repeat(x, y, count int, glyph string, style Style) {
	a.Put(x, y, strings.Repeat(glyph, max(count, 0)), style)
}

// IsBlank reports whether w cells from (x, y) are inside and empty.
func (a Area) IsBlank(x, y, w int) bool {
	for i := range w {
		if c := a.at(x+i, y); c == nil || c.text != "" || c.dots != 0 || c.covered {
			return false
		}
	}
	return true
}

// HasHeat reports whether backgrounds will be seen.
func (a Area) HasHeat() bool { return a.canvas.heat }

// Titled draws a rule with a title along the top, and returns the area under it,
// less a margin of one column on the left.
// Notes go at the right end; if they do not all fit, the first are dropped.
func (a Area) Titled(title string, notes ...styled.Text) Area {
	a.Repeat(0, 0, a.W, "─", Toned(styled.Faint))
	end := 0
	if title != "" {
		end = a.Write(2, 0, styled.In(styled.Strong, " "+styled.Shorten(title, a.W-5)+" "))
	}
	for ; len(notes) > 0; notes = notes[1:] {
		text := styled.Concat(styled.In(styled.Plain, "  "), notes...)
		if x := a.W - text.Width() - 3; x > end && len(text) > 0 {
			x = a.Put(x, 0, " ", Style{})
			x = a.Write(x, 0, text)
			a.Put(x, 0, " ", Style{})
			break
		}
	}
	return a.Part(1, 1, a.W, a.H)
}

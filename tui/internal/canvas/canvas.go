// Package canvas is a grid of terminal cells to draw on. Everything is clipped,
// so a picture can never outgrow its window.
//
// Make a [Canvas], cut [Canvas.All] into areas, draw with the methods of [Area],
// and call [Canvas.Render]. What is drawn can be tagged with the thing that it
// shows, for [Canvas.ThingAt] to find under a click.
package canvas

import (
	"strings"
	"unicode/utf8"

	"github.com/monge/monge/internal/text/styled"
)

// Style is how a cell looks.
type Style struct {
	Tone                     styled.Tone
	Bold, Reverse, Underline bool
	Heat                     uint8 // a background from 1 to HeatLevels, or 0 for none

	// Ground, unless it is Plain, is a background in place of the heat.
	Ground styled.Tone
}

// HeatLevels is the number of backgrounds of a heat map.
const HeatLevels = 6

// Toned returns the usual style of a tone.
func Toned(tone styled.Tone) Style {
	return Style{Tone: tone, Bold: tone.IsBold()}
}

// cell is blank if it has neither text nor dots. A wide character fills its
// first cell and covers the second.
type cell struct {
	text     string
	style    Style
	dots     uint8
	covered  bool
	embedded bool // its text is a whole line, with styles of its own
}

// Canvas holds one screen.
type Canvas struct {
	width, height int
	theme         *Theme
	ascii, heat   bool
	cells         []cell
	spots         []Spot
}

// Spot says that some cells show a thing, which can then be clicked or lit.
type Spot struct {
	X, Y, W int
	Thing   any // comparable

	// Minor spots are parts of a line: they can be clicked, but not lit.
	Minor bool
}

// New returns a blank canvas. With ascii set it replaces every symbol by an
// ASCII one; letters of any script stay.
func New(width, height int, theme *Theme, ascii bool) *Canvas {
	width, height = max(width, 0), max(height, 0)
	cells := make([]cell, width*height)
	return &Canvas{width: width, height: height, theme: theme, ascii: ascii, heat: theme.hasHeat(), cells: cells}
}

// All returns the whole canvas as an area.
func (c *Canvas) All() Area { return Area{canvas: c, W: c.width, H: c.height} }

// Spots returns the spots in drawing order.
func (c *Canvas) Spots() []Spot { return c.spots }

// ThingAt returns the last thing drawn at a cell, or nil.
func (c *Canvas) ThingAt(x, y int) any {
	for i := len(c.spots) - 1; i >= 0; i-- {
		if s := c.spots[i]; s.Y == y && s.X <= x && x < s.X+s.W {
			return s.Thing
		}
	}
	return nil
}

// Restyle changes the style of thing wherever it is written.
func (c *Canvas) Restyle(thing any, change func(*Style)) {
	for _, s := range c.spots {
		if s.Thing != thing || s.Minor {
			continue
		}
		for x := s.X; x < s.X+s.W; x++ {
			change(&c.cells[s.Y*c.width+x].style)
		}
	}
}

// Render returns the canvas as lines of text.
func (c *Canvas) Render() string {
	var out strings.Builder
	out.Grow(3 * len(c.cells))
	for y := range c.height {
		if y > 0 {
			out.WriteByte('\n')
		}
		c.renderRow(&out, c.cells[y*c.width:(y+1)*c.width])
	}
	return out.String()
}

// renderRow styles a run of cells at a time, which is ten times quicker than styling each.
func (c *Canvas) renderRow(out *strings.Builder, row []cell) {
	for len(row) > 0 && row[len(row)-1] == (cell{}) {
		row = row[:len(row)-1]
	}
	var run []byte
	for len(row) > 0 {
		first := row[0]
		run = run[:0]
		for len(row) > 0 && row[0].continues(first) {
			run, row = row[0].appendTo(run), row[1:]
		}
		if first.embedded || first.style == (Style{}) && c.theme.plainIsBare() {
			out.Write(run)
		} else {
			out.WriteString(c.theme.renderRun(first.style, string(run)))
		}
	}
}

// continues reports whether a cell can be in the run that begins with first.
// A blank looks the same in any colour.
func (c cell) continues(first cell) bool {
	hasOnlyInk := first.style == Style{Tone: first.style.Tone, Bold: first.style.Bold} && !first.embedded
	return c.style == first.style && c.embedded == first.embedded || c == (cell{}) && hasOnlyInk
}

func (c cell) appendTo(run []byte) []byte {
	switch {
	case c.covered:
		return run
	case c.text != "":
		return append(run, c.text...)
	case c.dots != 0:
		return utf8.AppendRune(run, 0x2800+rune(c.dots))
	}
	return append(run, ' ')
}

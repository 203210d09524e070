package canvas

import (
	"math"

	"github.com/monge/monge/internal/text/styled"
)

// Bar is a column in two parts: Inner from its foot, and then a faint rest up to Whole.
// Both are shares of the area's height.
type Bar struct {
	Inner, Whole float64
	Tone         styled.Tone // of the inner part
	Hangs        bool        // its foot is at the top
}

var eighths = [...]string{" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"}

func (a Area) hasFineBars() bool { return a.canvas.heat && !a.canvas.ascii }

// RestCell returns a cell of the faint part of a bar. Where colour may not tell it
// from the inner part, its shading does.
func (a Area) RestCell() (string, styled.Tone) {
	if a.hasFineBars() {
		return "█", styled.Faint
	}
	return "▒", styled.Dim
}

// Bar draws a bar over w columns from x. No part that is there at all is rounded away,
// unless both must share the least height that can be drawn.
func (a Area) Bar(x, w int, b Bar) {
	unit := 8
	if a.hasFineBars() {
		unit = 1
	}
	height := func(share float64) int {
		if !(share > 0) {
			return 0
		}
		return unit * max(int(math.Round(min(share, 1)*float64(8*a.H/unit))), 1)
	}
	inner, whole := height(b.Inner), height(b.Whole)
	if inner == whole && whole > unit && b.Inner < b.Whole*(1-1e-9) {
		inner -= unit
	}
	for row := 0; 8*row < whole; row++ {
		glyph, style := a.barCell(min(inner-8*row, 8), min(whole-8*row, 8), b)
		y := a.H - 1 - row
		if b.Hangs {
			y = row
		}
		a.Repeat(x, y, w, glyph, style)
	}
}

// barCell draws so many eighths of each part. A cell has only two colours, so where
// both parts end in one, the lesser of the rest and the blank gives way.
func (a Area) barCell(inner, whole int, b Bar) (string, Style) {
	style, filled := Style{Tone: b.Tone}, inner
	switch {
	case inner <= 0 && whole == 8:
		glyph, tone := a.RestCell()
		return glyph, Style{Tone: tone}
	case inner <= 0:
		style.Tone, filled = styled.Faint, whole
	case whole-inner > 8-whole:
		style.Ground = styled.Faint
	}
	if b.Hangs && filled < 8 { // fonts have eighths only from below
		style.Reverse, filled = true, 8-filled
	}
	return eighths[filled], style
}

// Shade gives the whole area a background, and keeps what is drawn on it.
func (a Area) Shade(heat uint8) {
	if !a.HasHeat() {
		return
	}
	for y := range a.H {
		for x := range a.W {
			a.at(x, y).style.Heat = heat
		}
	}
}

// Package export draws scenes outside the viewer: as a figure, a film or slides, and on [Paper].
package export

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
)

// surface is what a figure is drawn on: SVG, TikZ or pixels. Lengths are in pixels,
// with y going down.
type surface interface {
	line(p pen, points ...point)
	dot(at point, radius float64, tone styled.Tone, filled bool)
	box(r rect, fill string)
	polygon(fill string, corners ...point)
	// text is centred vertically on at. With halo set it is backed by white.
	text(at point, size float64, align alignment, text styled.Text, halo bool)
}

type point struct{ x, y float64 }

type rect struct{ x, y, w, h float64 }

func (r rect) splitTop(h float64) (top, rest rect) {
	return rect{r.x, r.y, r.w, h}, rect{r.x, r.y + h, r.w, r.h - h}
}

type alignment int

const (
	left alignment = iota
	centre
	right
)

type pen struct {
	tone      styled.Tone
	width     float64
	dash, gap float64 // 0 for a solid line
}

var hairline = pen{tone: styled.Faint, width: 1}

// penFor gives each role a stroke of its own, so that a figure survives a
// black-and-white printer.
func penFor(role scene.Role) pen {
	p := pen{tone: role.Tone(), width: 3.5}
	switch role {
	case scene.Ghost, scene.Spare:
		p.width, p.dash, p.gap = 1.2, 2, 4
	case scene.Joins, scene.PickedLink, scene.Picked, scene.Fresh:
		p.width = 1.8
	case scene.Leaves:
		p.dash, p.gap = 8, 5
	}
	return p
}

// Colours are for white paper, by styled.Tone and by level of heat.
var (
	inks  = [...]string{"1b1e2b", "535a6d", "c3c8d4", "11131c", "6d28c9", "39425f", "b34700", "0066b3"}
	heats = [...]string{"fafbff", "f1f4fd", "e8edfb", "dfe6f9", "d6def7", "ccd6f4"}
)

// highlight is the background of the current line or cell.
const highlight = "f1e9fc"

var gapFill = heats[3]

// measure estimates the width of text in ems, erring on the wide side.
func measure(text string) (ems float64) {
	for _, r := range text {
		switch {
		case styled.Width(string(r)) > 1:
			ems++
		case unicode.IsLower(r) || r == ' ' || r == ',' || r == '.':
			ems += 0.53
		default:
			ems += 0.66
		}
	}
	return ems
}

// fitted returns the largest size up to most at which text is no wider than room.
func fitted(text string, most, room float64) float64 { return min(most, room/max(measure(text), 0.1)) }

const background = "ffffff"

// document is text that is put together in memory, where writing cannot fail.
type document struct{ strings.Builder }

func (d *document) printf(format string, args ...any) { fmt.Fprintf(&d.Builder, format, args...) }

// zoomed enlarges all that is drawn on it, about the origin.
type zoomed struct {
	on surface
	by float64
}

// enlarged returns a figure that draws larger, and what r measures on it.
func (f figure) enlarged(r rect, by float64) (figure, rect) {
	return figure{zoomed{f.surface, by}, f.Scene}, r.times(1 / by)
}

func (p point) times(by float64) point { return point{p.x * by, p.y * by} }

func (r rect) times(by float64) rect { return rect{r.x * by, r.y * by, r.w * by, r.h * by} }

func (z zoomed) line(p pen, points ...point) {
	z.on.line(pen{p.tone, p.width * z.by, p.dash * z.by, p.gap * z.by}, z.moved(points)...)
}

func (z zoomed) polygon(fill string, corners ...point) { z.on.polygon(fill, z.moved(corners)...) }

func (z zoomed) moved(points []point) (moved []point) {
	for _, at := range points {
		moved = append(moved, at.times(z.by))
	}
	return moved
}

func (z zoomed) dot(at point, radius float64, tone styled.Tone, filled bool) {
	z.on.dot(at.times(z.by), radius*z.by, tone, filled)
}

func (z zoomed) box(r rect, fill string) { z.on.box(r.times(z.by), fill) }

func (z zoomed) text(at point, size float64, align alignment, text styled.Text, halo bool) {
	z.on.text(at.times(z.by), size*z.by, align, text, halo)
}

// zoomToFill returns how much to enlarge what needs a width and a height, so that it fills r.
func zoomToFill(r rect, width, height float64) float64 {
	return max(1, min(r.w/width, r.h/height, 1.7))
}

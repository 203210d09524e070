package main

import (
	"image/color"
	"unicode/utf8"

	"github.com/charmbracelet/x/vt"
)

// screen is the cells of a terminal, row by row.
type screen [][]cell

type cell struct {
	char         rune
	ink, paper   color.RGBA
	isBold       bool
	isUnderlined bool
}

// The terminal's own colours.
var (
	defaultInk   = color.RGBA{0xdc, 0xdf, 0xe8, 0xff}
	defaultPaper = color.RGBA{0x14, 0x15, 0x1e, 0xff}
)

// The emulator's bits for attributes, which it does not name itself.
const (
	boldBit    = 1 << 0
	reverseBit = 1 << 5
)

func screenOf(emulator *vt.Emulator) screen {
	s := make(screen, emulator.Height())
	for y := range s {
		for x := range emulator.Width() {
			s[y] = append(s[y], cellAt(emulator, x, y))
		}
	}
	return s
}

func cellAt(emulator *vt.Emulator, x, y int) cell {
	from := emulator.CellAt(x, y)
	char, _ := utf8.DecodeRuneInString(from.Content)
	c := cell{
		char:         char,
		ink:          colourOr(from.Style.Fg, defaultInk),
		paper:        colourOr(from.Style.Bg, defaultPaper),
		isBold:       from.Style.Attrs&boldBit != 0,
		isUnderlined: from.Style.Underline != 0,
	}
	if from.Style.Attrs&reverseBit != 0 {
		c.ink, c.paper = c.paper, c.ink
	}
	return c
}

func colourOr(c color.Color, otherwise color.RGBA) color.RGBA {
	if c == nil {
		return otherwise
	}
	return color.RGBAModel.Convert(c).(color.RGBA)
}

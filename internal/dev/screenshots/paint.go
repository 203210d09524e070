package main

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"

	"github.com/go-fonts/dejavu/dejavusansmono"
	"github.com/go-fonts/dejavu/dejavusansmonobold"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// In pixels: about twice the size at which a README shows them, so that they are sharp on a dense display.
const (
	cellWidth  = 16
	cellHeight = 32
	fontSize   = 26
	baseline   = 25
	margin     = 20
)

// painter draws screens. It is not safe for concurrent use.
type painter struct {
	regular, bold font.Face
}

func newPainter() (painter, error) {
	regular, err := newFace(dejavusansmono.TTF)
	if err != nil {
		return painter{}, err
	}
	bold, err := newFace(dejavusansmonobold.TTF)
	return painter{regular, bold}, err
}

func newFace(ttf []byte) (font.Face, error) {
	parsed, err := opentype.Parse(ttf)
	if err != nil {
		return nil, err
	}
	return opentype.NewFace(parsed, &opentype.FaceOptions{Size: fontSize, DPI: 72})
}

func (p painter) paint(s screen) (*image.RGBA, error) {
	pixels := image.NewRGBA(image.Rect(0, 0, len(s[0])*cellWidth+2*margin, len(s)*cellHeight+2*margin))
	fill(pixels, pixels.Rect, defaultPaper)
	for y, row := range s {
		for x, c := range row {
			if err := p.paintCell(pixels, cellBox(x, y), c); err != nil {
				return nil, err
			}
		}
	}
	return pixels, nil
}

func cellBox(x, y int) image.Rectangle {
	return image.Rect(0, 0, cellWidth, cellHeight).Add(image.Pt(margin+x*cellWidth, margin+y*cellHeight))
}

func (p painter) paintCell(pixels *image.RGBA, box image.Rectangle, c cell) error {
	fill(pixels, box, c.paper)
	if c.isUnderlined {
		fill(pixels, underline.Add(box.Min), c.ink)
	}
	parts := shapeOf(c.char)
	if parts == nil {
		return p.paintGlyph(pixels, box, c)
	}
	for _, part := range parts {
		fill(pixels, part.Add(box.Min), c.ink)
	}
	return nil
}

// paintGlyph refuses a character that the font lacks, as an empty box in a picture would go unnoticed.
func (p painter) paintGlyph(pixels *image.RGBA, box image.Rectangle, c cell) error {
	face := p.regular
	if c.isBold {
		face = p.bold
	}
	place, mask, corner, _, ok := face.Glyph(fixed.P(box.Min.X, box.Min.Y+baseline), c.char)
	if !ok {
		return fmt.Errorf("the font has no %q", c.char)
	}
	draw.DrawMask(pixels, place, image.NewUniform(c.ink), image.Point{}, mask, corner, draw.Over)
	return nil
}

func fill(pixels *image.RGBA, box image.Rectangle, colour color.RGBA) {
	draw.Draw(pixels, box, image.NewUniform(colour), image.Point{}, draw.Src)
}

package export

import (
	"image"
	"image/color"
	"image/gif"
	"io"
	"slices"
	"time"
)

// GIF writes a passage as a film that loops. Each frame holds only the box that changed.
func (p Pane) GIF(w io.Writer, passage Passage) error {
	const scale = 1.28 // a slide is 1280 pixels wide
	fonts, err := newTypeface(passage.Narrator.Catalog)
	if err != nil {
		return err
	}
	steps, err := p.film(passage)
	if err != nil {
		return err
	}
	var out gif.GIF
	var previous *image.RGBA
	colours := newPalette()
	for _, f := range slices.Concat(steps...) {
		pixels, err := f.rasterize(scale, fonts)
		if err != nil {
			return err
		}
		out.Image = append(out.Image, colours.reduce(pixels, changed(previous, pixels)))
		out.Delay = append(out.Delay, int(f.time/(10*time.Millisecond)))
		out.Disposal = append(out.Disposal, gif.DisposalNone)
		previous = pixels
	}
	return gif.EncodeAll(w, &out)
}

// changed returns the box around what differs. It is never empty, as a frame may not be.
func changed(before, after *image.RGBA) (box image.Rectangle) {
	if before == nil {
		return after.Rect
	}
	for y := range after.Rect.Dy() {
		for x := range after.Rect.Dx() {
			if before.RGBAAt(x, y) != after.RGBAAt(x, y) {
				box = box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	if box.Empty() {
		return image.Rect(0, 0, 1, 1)
	}
	return box
}

// palette has the backgrounds, and each ink fading to white, so smooth edges need no dithering.
type palette struct {
	colours color.Palette
	nearest map[color.RGBA]uint8
}

func newPalette() palette {
	const shades = 30
	p := palette{nearest: map[color.RGBA]uint8{}}
	for _, fill := range append([]string{background, highlight}, heats[:]...) {
		p.colours = append(p.colours, colourOf(fill))
	}
	for _, ink := range inks {
		c := colourOf(ink)
		for shade := range shades {
			fade := func(v uint8) uint8 { return v + uint8(int(0xff-v)*shade/shades) }
			p.colours = append(p.colours, color.RGBA{fade(c.R), fade(c.G), fade(c.B), 0xff})
		}
	}
	return p
}

func (p palette) reduce(pixels *image.RGBA, box image.Rectangle) *image.Paletted {
	out := image.NewPaletted(box, p.colours)
	white := colourOf(background)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			c := pixels.RGBAAt(x, y)
			if c == white {
				continue // it is colour 0
			}
			index, known := p.nearest[c]
			if !known {
				index = uint8(p.colours.Index(c))
				p.nearest[c] = index
			}
			out.SetColorIndex(x, y, index)
		}
	}
	return out
}

// Package gifframe makes the frames of a small GIF: only the box that changed, in a palette's colours.
package gifframe

import (
	"image"
	"image/color"
	"image/gif"
	"time"
)

// Film is a GIF in the making.
type Film struct {
	gif.GIF
	palette  palette
	previous *image.RGBA
}

// NewFilm takes from 1 to 256 colours, of which the first is the background.
func NewFilm(colours color.Palette) *Film {
	return &Film{palette: palette{colours: colours, nearest: map[color.RGBA]uint8{}}}
}

// Add appends a frame that stays for some hundredths of a second.
func (f *Film) Add(pixels *image.RGBA, hold time.Duration) {
	f.Image = append(f.Image, f.palette.reduce(pixels, Changed(f.previous, pixels)))
	f.Delay = append(f.Delay, int(hold/(10*time.Millisecond)))
	f.Disposal = append(f.Disposal, gif.DisposalNone)
	f.previous = pixels
}

// Changed returns the box around what differs. It is never empty, as a frame may not be.
func Changed(before, after *image.RGBA) (box image.Rectangle) {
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

// palette remembers the nearest colour to each that it has met, as searching for it is slow.
type palette struct {
	colours color.Palette
	nearest map[color.RGBA]uint8
}

// reduce returns a box of the pixels, each in the nearest colour.
func (p palette) reduce(pixels *image.RGBA, box image.Rectangle) *image.Paletted {
	out := image.NewPaletted(box, p.colours)
	background := color.RGBAModel.Convert(p.colours[0]).(color.RGBA)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			c := pixels.RGBAAt(x, y)
			if c == background {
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

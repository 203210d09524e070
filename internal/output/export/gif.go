package export

import (
	"image/color"
	"image/gif"
	"io"
	"slices"

	"github.com/monge/monge/internal/output/gifframe"
	"github.com/monge/monge/internal/scene"
)

// GIF writes a deck as a film that loops. Each frame holds only the box that changed.
func (p Pane) GIF(w io.Writer, d *scene.Deck) error {
	const scale = 1.28 // a slide is 1280 pixels wide
	fonts, err := newTypeface(d.Last.Catalog)
	if err != nil {
		return err
	}
	film := gifframe.NewFilm(palette())
	for _, f := range slices.Concat(p.film(d)...) {
		pixels, err := f.rasterize(scale, fonts)
		if err != nil {
			return err
		}
		film.Add(pixels, f.time)
	}
	return gif.EncodeAll(w, &film.GIF)
}

// palette has the backgrounds, and each ink fading to white, so smooth edges need no dithering.
func palette() color.Palette {
	const shades = 30
	var colours color.Palette
	for _, fill := range append([]string{background, highlight}, heats[:]...) {
		colours = append(colours, colourOf(fill))
	}
	for _, ink := range inks {
		c := colourOf(ink)
		for shade := range shades {
			fade := func(v uint8) uint8 { return v + uint8(int(0xff-v)*shade/shades) }
			colours = append(colours, color.RGBA{fade(c.R), fade(c.G), fade(c.B), 0xff})
		}
	}
	return colours
}

package main

import (
	"bytes"
	"fmt"
	"image/color"
	"image/gif"
	"image/png"
	"slices"

	"github.com/monge/monge/internal/output/gifframe"
)

// encode returns a PNG of the last frame or else a GIF of all, by the extension of a file's name.
func encode(frames []frame, extension string) ([]byte, error) {
	if extension == ".png" {
		frames = frames[len(frames)-1:]
	}
	p, err := newPainter()
	if err != nil {
		return nil, err
	}
	colours, err := coloursOf(frames)
	if err != nil {
		return nil, err
	}
	film := gifframe.NewFilm(colours)
	for _, f := range frames {
		pixels, err := p.paint(f.screen)
		if err != nil {
			return nil, err
		}
		film.Add(pixels, f.hold)
	}
	var out bytes.Buffer
	if extension == ".png" {
		err = (&png.Encoder{CompressionLevel: png.BestCompression}).Encode(&out, film.Image[0])
	} else {
		err = gif.EncodeAll(&out, &film.GIF)
	}
	return out.Bytes(), err
}

// shades is the steps from a paper to an ink. More would make the files larger and, at half size, no smoother.
const shades = 3

// coloursOf returns the default paper, and then each ink of the frames fading into each paper that it is on.
func coloursOf(frames []frame) (color.Palette, error) {
	colours := color.Palette{defaultPaper}
	isKnown := map[color.RGBA]bool{defaultPaper: true}
	for _, f := range frames {
		for _, c := range slices.Concat(f.screen...) {
			for shade := range shades + 1 {
				colour := blend(c.paper, c.ink, shade)
				if !isKnown[colour] {
					isKnown[colour] = true
					colours = append(colours, colour)
				}
			}
		}
	}
	if len(colours) > 256 {
		return nil, fmt.Errorf("%d colours do not fit in a palette", len(colours))
	}
	return colours, nil
}

func blend(paper, ink color.RGBA, shade int) color.RGBA {
	mix := func(from, to uint8) uint8 { return uint8((int(from)*(shades-shade) + int(to)*shade) / shades) }
	return color.RGBA{mix(paper.R, ink.R), mix(paper.G, ink.G), mix(paper.B, ink.B), 0xff}
}

package main

import (
	"bytes"
	"fmt"
	"image"
	"image/gif"
	"image/png"
	"time"

	"github.com/monge/monge/internal/output/gifframe"
)

// encode returns a GIF of all the frames or a PNG of the last, by the extension of a file's name.
func encode(frames []frame, extension string) ([]byte, error) {
	switch extension {
	case ".gif":
		return encodeGIF(frames)
	case ".png":
		return encodePNG(frames[len(frames)-1])
	}
	return nil, fmt.Errorf("cannot write a %s file", extension)
}

func encodeGIF(frames []frame) ([]byte, error) {
	images, err := paintChanges(frames)
	if err != nil {
		return nil, err
	}
	film := gif.GIF{Image: images}
	for _, f := range frames {
		film.Delay = append(film.Delay, int(f.hold/(10*time.Millisecond)))
		film.Disposal = append(film.Disposal, gif.DisposalNone)
	}
	var out bytes.Buffer
	err = gif.EncodeAll(&out, &film)
	return out.Bytes(), err
}

func encodePNG(f frame) ([]byte, error) {
	images, err := paintChanges([]frame{f})
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestCompression}
	err = encoder.Encode(&out, images[0])
	return out.Bytes(), err
}

// paintChanges returns the whole of the first frame, and the box that changed in each of the others.
func paintChanges(frames []frame) ([]*image.Paletted, error) {
	p, err := newPainter()
	if err != nil {
		return nil, err
	}
	colours, err := coloursOf(frames)
	if err != nil {
		return nil, err
	}
	palette := gifframe.NewPalette(colours)
	var images []*image.Paletted
	var previous *image.RGBA
	for _, f := range frames {
		pixels, err := p.paint(f.screen)
		if err != nil {
			return nil, err
		}
		images = append(images, palette.Reduce(pixels, gifframe.Changed(previous, pixels)))
		previous = pixels
	}
	return images, nil
}

package export

import (
	"image/png"
	"io"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
)

// Pane names a part of a slide that can be drawn alone. The empty Pane is the whole slide.
type Pane string

// Panes lists the names.
var Panes = []string{"graph", "chain", "matrix", "curve"}

// picture is a drawing that stands alone, and the part of the plane that it covers.
type picture struct {
	view  rect
	title string
	draw  func(surface)
}

// picture draws one pane of a scene. Its view is the same at every step.
func (p Pane) picture(s *scene.Scene) picture {
	if p == "" {
		return sceneSlide(s).picture(s.Title)
	}
	const margin, zoom = 16, 1.25
	r, part := rect{0, 0, figureWidth, 360}, figure.arrays
	switch p {
	case "graph":
		r.h, part = 280, figure.instance
	case "matrix":
		part = figure.matrix
	case "curve":
		r.h, part = 440, figure.curve
	}
	view := rect{-margin, -margin, r.w + 2*margin, r.h + 2*margin}
	return picture{view, s.Title, func(on surface) { part(figure{on, s}.enlarged(r, zoom)) }}
}

// picture sets a slide under a title and over its narration.
func (s slide) picture(title string) picture {
	const size, pitch = 17, 25
	lines := styled.Wrap(s.narration, 104)
	view := rect{-20, -56, figureWidth + 40, slideRule + pitch*float64(len(lines)) + 80}
	return picture{view, title, func(on surface) {
		s.drawUnder(title, on)
		for i, line := range lines {
			on.text(point{0, slideRule + pitch*float64(i+1)}, size, left, line, false)
		}
	}}
}

// SVG writes one step as a vector figure.
func (p Pane) SVG(w io.Writer, s *scene.Scene) error {
	_, err := io.WriteString(w, p.picture(s).svg())
	return err
}

// PNG writes one step in pixels, two to each of the SVG's.
func (p Pane) PNG(w io.Writer, s *scene.Scene) error {
	fonts, err := newTypeface(s.Catalog)
	if err != nil {
		return err
	}
	pixels, err := p.picture(s).rasterize(2, fonts)
	if err != nil {
		return err
	}
	return png.Encode(w, pixels)
}

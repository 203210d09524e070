package export

import (
	"image/color"
	"image/gif"
	"io"
	"slices"
	"time"

	"github.com/monge/monge/internal/output/gifframe"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
)

// A GIF counts in hundredths of a second, so all times are whole numbers of those.
const (
	swingFrames = 10
	swingFrame  = 50 * time.Millisecond
	lapseTime   = 200 * time.Millisecond
	paneTime    = time.Second
	slideTime   = 2500 * time.Millisecond // it has a sentence to read
)

// frame is a picture, and how long it stays.
type frame struct {
	picture
	time time.Duration
}

// film returns the frames of each step: those of its swing if it has one, then the step at rest.
// All have one view, which holds the longest narration.
func (p Pane) film(d *scene.Deck) (steps [][]frame) {
	rest := paneTime
	if p == "" {
		rest = slideTime
	}
	for _, s := range d.Steps {
		hold := rest
		if d.IsLapse && len(steps) > 0 && !s.IsResult {
			hold = lapseTime
		}
		steps = append(steps, append(p.swing(s), frame{p.picture(s), hold}))
	}
	if p == "" {
		for _, s := range ending(d) {
			steps = append(steps, []frame{{s.picture(d.Last.Title), 2 * rest}})
		}
	} else { // or else the loop would snatch the result away
		last := steps[len(steps)-1]
		last[len(last)-1].time = slideTime
	}
	var height float64
	for _, frames := range steps {
		height = max(height, frames[0].view.h)
	}
	for _, frames := range steps {
		for i := range frames {
			frames[i].view.h = height
		}
	}
	return steps
}

// swing returns the frames that lead into a step, if that changes M in plain sight.
func (p Pane) swing(s *scene.Scene) (frames []frame) {
	if s.Change == nil || isLarge(s) || p != "" && p != "graph" {
		return nil
	}
	for i := range swingFrames {
		moving := *s
		plot.Swing(&moving, *s.Change, float64(i)/swingFrames)
		frames = append(frames, frame{p.picture(&moving), swingFrame})
	}
	return frames
}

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

// AnimatedSVG writes a deck as an SVG that loops without a script. A program that
// does not animate shows the first frame.
func (p Pane) AnimatedSVG(w io.Writer, d *scene.Deck) error {
	frames := slices.Concat(p.film(d)...)
	var whole, start time.Duration
	for _, f := range frames {
		whole += f.time
	}
	var out svg
	for _, f := range frames {
		display := "none"
		if start == 0 {
			display = "inline"
		}
		end := start + f.time
		out.printf(`<g display="%s"><animate attributeName="display" values="none;inline;none" calcMode="discrete" `+
			`keyTimes="0;%.7f;%.7f" dur="%gs" repeatCount="indefinite"/>`+"\n",
			display, start.Seconds()/whole.Seconds(), end.Seconds()/whole.Seconds(), whole.Seconds())
		f.draw(&out)
		out.WriteString("</g>\n")
		start = end
	}
	_, err := io.WriteString(w, out.element(frames[0].view, frames[0].title))
	return err
}

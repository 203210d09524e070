package export

import (
	"time"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
)

// A GIF counts in hundredths of a second, so all times are whole numbers of those.
const (
	swingFrames = 10
	swingFrame  = 50 * time.Millisecond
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
		steps = append(steps, append(p.swing(s), frame{p.picture(s), rest}))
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

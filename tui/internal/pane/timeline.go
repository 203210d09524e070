package pane

import (
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// Step is what a click on the timeline finds.
type Step int

// Progress is a place among a run's steps.
type Progress struct {
	Step, Steps  int
	Ticks, Marks []int // the steps at which rounds begin, and those with breakpoints

	// Label stands at the right, in LabelWidth columns so that the bar keeps its length.
	Label      styled.Text
	LabelWidth int
}

// drawTimeline draws a run as a bar.
func drawTimeline(a canvas.Area, p Progress) {
	width := a.W - p.LabelWidth - 2
	if width < 8 {
		a.Write(0, 0, p.Label)
		return
	}
	a.Write(a.W-p.Label.Width(), 0, p.Label)
	last := max(p.Steps-1, 1)
	column := func(step int) int { return (step*(width-1) + last/2) / last }
	here, key := column(p.Step), canvas.Toned(styled.Key)
	a.Repeat(0, 0, width, "─", faint)
	for _, step := range p.Ticks {
		a.Put(column(step), 0, "┼", faint)
	}
	a.Repeat(0, 0, here, "━", key)
	for _, step := range p.Marks {
		a.Put(column(step), 0, "◆", canvas.Toned(styled.Leave))
	}
	a.Put(here, 0, "●", key)
	for x := range width {
		a.Tag(x, 0, 1, Step((x*last+(width-1)/2)/(width-1)))
	}
}

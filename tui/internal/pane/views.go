package pane

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/tui/internal/canvas"
)

// View names what fills the middle of the screen. Its title is the message view.NAME.
type View string

// The views that other packages ask for by name.
const (
	StepsView   View = "steps"
	CompareView View = "compare"
)

const pointsView View = "points"

// views is the table of views, in the order in which Tab goes through them.
var views = []struct {
	name    View
	draw    func(canvas.Area, *Screen)
	applies func(*algo.Instance) bool
}{
	{StepsView, drawSteps, always},
	{"matrix", ofScene(Matrix), always},
	{"curve", ofScene(Curve), always},
	{pointsView, ofScene(drawMeasurements), hasMeasurements},
	{CompareView, func(a canvas.Area, s *Screen) { drawComparison(a, s.Scene, s.Comparison) }, always},
}

func ofScene(draw func(canvas.Area, *scene.Scene)) func(canvas.Area, *Screen) {
	return func(a canvas.Area, s *Screen) { draw(a, s.Scene) }
}

// drawMeasurements draws densities in place of more points than there are columns.
func drawMeasurements(a canvas.Area, s *scene.Scene) {
	if n, m := s.Size(); max(n, m) > a.W && !plot.ShowsDigits(s) {
		drawDensities(a, s)
		return
	}
	Points(a, s)
}

func always(*algo.Instance) bool             { return true }
func hasMeasurements(in *algo.Instance) bool { return !in.IsMatrix() }

// Views lists those that apply to an instance.
func Views(in *algo.Instance) (names []View) {
	for _, view := range views {
		if view.applies(in) {
			names = append(names, view.name)
		}
	}
	return names
}

// ShowsEdges reports whether a view draws the matching as lines.
func ShowsEdges(view View, zoom Zoom) bool {
	return view == pointsView || view == StepsView && (zoom == NoZoom || zoom == GraphZoom)
}

func (s *Screen) drawBody(a canvas.Area) {
	if s.Body != nil {
		s.Body(a)
		return
	}
	for _, view := range views {
		if view.name == s.View {
			view.draw(a, s)
		}
	}
}

// Zoom gives one pane of the steps view the whole screen.
type Zoom int

// The zooms, and how many there are.
const (
	NoZoom Zoom = iota
	GraphZoom
	ArraysZoom
	CodeZoom
	Zooms
)

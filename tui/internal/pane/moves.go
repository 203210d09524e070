package pane

import (
	"math"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/tui/internal/canvas"
)

// drawMoves draws the edges in flight, from the top of the area to its bottom. The
// columns are by vertex, with 0 for one that is not shown. With thin set, heavy
// lines would merge.
func drawMoves(a canvas.Area, s *scene.Scene, sources, targets []int, thin bool) {
	isShown := func(e *algo.Edge) bool { return e != nil && sources[e.Source] > 0 && targets[e.Target] > 0 }
	column := func(ref scene.Ref) float64 {
		if ref.Kind == scene.Source {
			return float64(sources[ref.I])
		}
		return float64(targets[ref.I])
	}
	type line struct{ top, bottom, reach float64 }
	drawn := map[line]bool{} // on the number lines, thousands of edges can share one
	for _, move := range s.Moves {
		if !isShown(move.From) {
			move.From = nil
		}
		if !isShown(move.To) {
			move.To = nil
		}
		if move.From == nil && move.To == nil {
			continue
		}
		top, bottom, reach := plot.Flight(move, column)
		if drawn[line{top, bottom, reach}] {
			continue
		}
		drawn[line{top, bottom, reach}] = true
		pen := canvas.Pen{Stroke: strokeOf(move.Role), Style: canvas.Toned(move.Role.Tone())}
		if thin {
			pen.Stroke = max(pen.Stroke, canvas.Thin)
		}
		if top == bottom && top == math.Trunc(top) {
			a.Part(0, 0, a.W, int(math.Round(reach*float64(a.H)))).Drop(int(top), int(top), pen)
			continue
		}
		end := canvas.Point{X: top + 0.5 + reach*(bottom-top), Y: reach * float64(a.H)}
		a.Line(canvas.Point{X: top + 0.5}, end, pen)
	}
}

package pane

import (
	"math"

	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// sideMargin holds the letters S and T.
const sideMargin = 2

// zigzagPitch is the least distance between vertices at which a link is still seen behind its label.
const zigzagPitch = 7

// heavyPitch is the least distance between vertices at which heavy slanting edges stay apart.
const heavyPitch = 5

// zigzagRows is the least height at which the labels of slanting edges and of their links find rows of their own.
const zigzagRows = 4

// Pitch returns the columns that each vertex gets in a graph of the given width.
// Under 2, they do not all fit.
func Pitch(s *scene.Scene, width int) int {
	n, m := s.Size()
	return (width - sideMargin - 2) / max(n, m)
}

// Graph draws the bipartite graph, sources above and targets below. If the vertices do
// not all fit, it draws an overview, until the scene's lens is down to the digits.
func Graph(a canvas.Area, s *scene.Scene) {
	if IsOverview(s, a.W) {
		drawOverview(a, s)
		return
	}
	notes := append(sideKey(s), legend(s, strokeSample)...)
	if s.Gaps != nil && !IsLarge(s, a.W) {
		notes = append(notes, legendEntry("░", styled.Stay, s.SayPlain("row.gap")))
	}
	a = a.Titled(s.Caption, notes...)
	sources, targets := placeVertices(s, a.W, a.H)
	if sources.partial && a.H >= 7 {
		var strip canvas.Area
		strip, a = a.SplitTop(1 + min(a.H/10, 1))
		drawStrips(strip, s, sources, targets)
	}
	nameRows := 1 // above the sources, and below the targets
	switch {
	case a.H < 7 && !sources.partial && sources.pitch >= sources.nameWidth+8:
		nameRows = 0 // or else the edges would have no row for their labels
		sources.namesBeside, targets.namesBeside = true, true
	case a.H < 6:
		nameRows = 0 // the names fall outside the area
	}
	sourceRow, targetRow := nameRows, a.H-1-nameRows
	between := a.Part(0, sourceRow+1, a.W, targetRow-sourceRow-1)
	isShown := func(l scene.Link) bool { return sources.shows(l.Source) && targets.shows(l.Target) }
	links := scene.InDrawingOrder(s.Links, isShown)
	var segments []segment
	hasChainBelow := len(s.Tables) > 0 && s.Tables[s.Active].Walk != nil
	isCrowded := hasChainBelow && sources.pitch < zigzagPitch
	isLowAndSlanted := hasChainBelow && between.H < zigzagRows && slices.ContainsFunc(links, func(l scene.Link) bool {
		return l.Role.InMatching() && sources.x[l.Source] != targets.x[l.Target]
	})
	for _, l := range links {
		// When a chain below has all the weights, the graph keeps those that matter most.
		quiet := isCrowded && !l.Role.InMatching() || isLowAndSlanted && l.Role == scene.Spare
		segments = append(segments, segment{l, sources.x[l.Source], targets.x[l.Target], quiet})
		pen := penOf(l)
		slants := sources.x[l.Source] != targets.x[l.Target]
		if slants && sources.pitch < heavyPitch && pen.Stroke < canvas.Dashed && l.Role != scene.Picked {
			pen.Stroke = canvas.Thin // or else neighbours would merge
		}
		if !l.IsInFlight {
			between.Drop(sources.x[l.Source], targets.x[l.Target], pen)
		}
	}
	drawMoves(between, s, sources.x, targets.x, sources.pitch < heavyPitch)
	if sources.pitch > s.NumberWidth || sources.pitch >= 6 {
		labelEdges(between, s, segments)
	}
	toNames := 1
	if sources.namesBeside {
		toNames = 0
	}
	sources.draw(a, s, "S", sourceRow, sourceRow-toNames)
	targets.draw(a, s, "T", targetRow, targetRow+toNames)
	if !sources.partial {
		shadeGaps(a.Part(0, sourceRow, a.W, targetRow-sourceRow+1), s.Gaps, sources, targets)
	}
}

// shadeGaps gives each gap a background, from the row of the sources to that of the targets.
func shadeGaps(a canvas.Area, gaps []scene.Gap, sources, targets placement) {
	const gapHeat = 5
	for _, gap := range gaps {
		top, bottom := plot.Outline(gap, float64(sources.x[0])+1, float64(targets.x[0])+1, float64(sources.pitch))
		for y := range a.H {
			down := float64(y) / float64(max(a.H-1, 1))
			left := int(math.Round(top.Low + down*(bottom.Low-top.Low)))
			right := int(math.Round(top.High + down*(bottom.High-top.High)))
			a.Part(left, y, right-left, 1).Shade(gapHeat)
			for x := left; x < right && !a.HasHeat() && 0 < y && y < a.H-1; x++ {
				if a.IsBlank(x-1, y, 3) || a.IsBlank(x, y, 2) && x > left {
					a.Put(x, y, "░", faint)
				}
			}
		}
	}
}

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

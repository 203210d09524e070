package debug

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/pane"
)

const (
	leastGraphRows  = 8
	mostGraphRows   = 16
	leastWeightRows = 4
)

// splitOverWeights shares an area out between a graph and the weights, which get no rows if it is low.
func splitOverWeights(a canvas.Area, s *scene.Scene) (graph, weights canvas.Area) {
	if a.H < leastGraphRows+leastWeightRows {
		return a.SplitTop(a.H)
	}
	n, _ := s.Graph.Size()
	return a.SplitTop(min(max(a.H-n-2, leastGraphRows), mostGraphRows))
}

// drawSides puts the trace's step on the left and a right one on the right, each over the
// weights. With rows to spare, the arrays of the right round go under both.
func drawSides(a canvas.Area, shown, theirs, ours *scene.Scene) {
	n, _ := shown.Graph.Size()
	if spare := a.H - (leastGraphRows + 4) - min(n+3, 12); shown.Tables != nil && spare >= shown.ArrayRows {
		var arrays canvas.Area
		arrays, a = a.SplitBottom(min(spare, shown.ArrayRows+6))
		pane.Table(arrays, shown, shown.Tables[shown.Active])
	}
	right, left := a.SplitRight(a.W/2 - 1)
	for i, side := range []canvas.Area{left, right} {
		sketch := []*scene.Scene{theirs, ours}[i]
		graph, weights := splitOverWeights(side, sketch)
		pane.Graph(graph, sketch)
		if weights.H > 0 {
			pane.Matrix(weights, sketch)
		}
	}
}

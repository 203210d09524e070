package explain

import (
	"math"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
)

// Place returns where a vertex lies on the overview's axis. A stand-in lies on its neighbour.
func (n *Narrator) Place(ref scene.Ref) float64 {
	places := n.Places().At[ref.Side()]
	return places[min(ref.I, len(places)-1)]
}

// Nearest returns the vertex nearest to a place on the axis, in O(n + m). In a matrix it is a column.
func (n *Narrator) Nearest(place float64) (nearest scene.Ref) {
	least := math.Inf(1)
	for side, places := range n.Places().At {
		if side == 0 && n.Graph.IsMatrix() {
			continue
		}
		for i, other := range places {
			if distance := math.Abs(other - place); distance < least {
				nearest, least = scene.Ref{Kind: scene.Sides[side], I: i}, distance
			}
		}
	}
	return nearest
}

// WholeAxis returns the range of the overview before any zoom.
func (n *Narrator) WholeAxis() plot.Range {
	if n.Graph.IsMatrix() {
		return plot.Range{Low: 0, High: 1}
	}
	return plot.Range{Low: n.Places().Low, High: n.Places().High}
}

// AxisTicks labels a range of measurements in the user's units. Values that were typed
// as times have no round numbers, so there the ticks are vertices.
func (n *Narrator) AxisTicks(r plot.Range, gaps int) []plot.Tick {
	ticks := r.Ticks(gaps)
	if n.Graph.Problem().SourceTexts == nil {
		return ticks
	}
	for i, tick := range ticks {
		ref := n.Nearest(tick.At)
		ticks[i] = plot.Tick{At: n.Place(ref), Text: n.Measurement(ref)}
	}
	return ticks
}

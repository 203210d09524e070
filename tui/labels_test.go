package tui

import (
	"math"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/lesson"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/study"
)

// drawnGraph is what a screen shows of the graph, read back from its spots.
type drawnGraph struct {
	vertices map[scene.Ref]canvas.Spot
	labels   map[scene.Ref]canvas.Spot
}

// graph relies on a vertex's dot being the first spot of one cell that shows it.
func (v *viewer) graph() drawnGraph {
	g := drawnGraph{map[scene.Ref]canvas.Spot{}, map[scene.Ref]canvas.Spot{}}
	spots, bottom := v.draw(v.modes).Spots(), 0
	hasSidebar := v.state.Width >= 136 && v.screen().Scene.Code.Lines != nil
	for _, spot := range spots {
		ref, _ := spot.Thing.(scene.Ref)
		isVertex := ref.Kind == scene.Source || ref.Kind == scene.Target
		if _, isKnown := g.vertices[ref]; isVertex && !isKnown && spot.W == 1 {
			g.vertices[ref] = spot
			bottom = max(bottom, spot.Y)
		}
	}
	for _, spot := range spots {
		ref, _ := spot.Thing.(scene.Ref)
		isInSidebar := hasSidebar && spot.X >= v.state.Width-46
		if ref.Kind == scene.Edge && !spot.Minor && spot.Y < bottom && !isInSidebar {
			g.labels[ref] = spot
		}
	}
	return g
}

// height is the number of rows from the sources down to the targets.
func (g drawnGraph) height() int {
	return g.vertices[scene.TargetRef(0)].Y - g.vertices[scene.SourceRef(0)].Y
}

// distance samples an edge for its least distance to a label, in columns, with two to a row.
// It is infinite for an edge that is not on screen.
func (g drawnGraph) distance(edge scene.Ref, label canvas.Spot) float64 {
	source, hasSource := g.vertices[scene.SourceRef(edge.I)]
	target, hasTarget := g.vertices[scene.TargetRef(edge.J)]
	least := math.Inf(1)
	const samples = 100
	for i := 0; i <= samples && hasSource && hasTarget; i++ {
		share := float64(i) / samples
		x := float64(source.X) + 0.5 + share*float64(target.X-source.X) - float64(label.X)
		y := float64(source.Y) + 1 + share*float64(target.Y-source.Y-1) - float64(label.Y)
		least = min(least, math.Hypot(max(-x, x-float64(label.W), 0), 2*max(-y, y-1, 0)))
	}
	return least
}

// checkLabels fails unless each label is nearest to its own edge. It returns the edges without theirs,
// apart from the links that a low graph leaves to the chain under it.
func (v *viewer) checkLabels() (missing []scene.Ref) {
	v.t.Helper()
	g, shown := v.graph(), v.screen().Scene
	for _, l := range shown.Links {
		isInChain := l.Role == scene.Spare && len(shown.Tables) > 0 && shown.Tables[shown.Active].Walk != nil
		if _, isDrawn := g.labels[l.Ref()]; !isDrawn && shown.Label(l) != "" && (!isInChain || g.height() > 4) {
			missing = append(missing, l.Ref())
		}
	}
	for edge, label := range g.labels {
		own := g.distance(edge, label)
		for _, other := range shown.Links {
			if own > 1.5 || other.Ref() != edge && g.distance(other.Ref(), label) <= own {
				v.t.Fatalf("the label of %v is %.1f from it, and no farther from %v:\n%s", edge, own, other.Ref(), v.text())
			}
		}
	}
	return missing
}

var usualSizes = [][2]int{{80, 24}, {100, 30}, {160, 45}}

func TestEveryLabelIsNearestToItsOwnEdge(t *testing.T) {
	t.Parallel()
	for _, s := range setups() {
		v := open(t, s)
		steps := v.state.Session.Len(trace.ByPhase)
		stride, isDemo := 1+steps/5, s.Example == "demo" && s.Method == algo.Shrink
		if isDemo {
			stride = 1
		}
		for step := 0; step < steps; step += stride {
			v.send(mode.GoToMsg{At: v.state.Session.Position(trace.ByPhase, step)})
			for _, size := range usualSizes {
				if missing := v.size(size[0], size[1]).checkLabels(); isDemo && missing != nil {
					t.Errorf("%v have no labels:\n%s", missing, v.text())
				}
			}
		}
	}
}

func TestTheLessonsLabelEveryEdge(t *testing.T) {
	t.Parallel()
	for number, l := range lesson.Course() {
		v := launch(t, session.Launch{Setup: example("demo"), Learn: true, Lesson: number})
		for page := range l.Pages {
			v.send(study.PageMsg{Lesson: number, Page: page})
			if task := l.Pages[page].Task; task == "break" || task == "rival" {
				continue // one has two graphs, and the other only shadows of M
			}
			for _, size := range usualSizes {
				missing := v.size(size[0], size[1]).checkLabels()
				if showsGraph := len(v.graph().vertices) > 0; showsGraph && missing != nil {
					t.Errorf("%s, page %d: %v have no labels:\n%s", l.Name, page+1, missing, v.text())
				}
			}
		}
	}
}

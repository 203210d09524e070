package explain

import (
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
)

func TestALengthLeadsToTheFirstStepThatShowsIt(t *testing.T) {
	for where, s := range everyScene(t) {
		if s.Frame.Phase != trace.Search {
			continue
		}
		labelAt := func(cell, target int) *algo.Label {
			earlier := *s
			earlier.Frame.Filled = cell
			return earlier.searchState().labels[target]
		}
		for j, label := range s.searchState().labels {
			if label == nil {
				continue
			}
			cell := s.Inspect(s.Frame, scene.Ref{Kind: scene.Length, I: j}).Jump.Cell
			if labelAt(cell, j) != label || cell > 1 && labelAt(cell-1, j) == label {
				t.Fatalf("%s: the length of target %d leads to cell %d", where, j, cell)
			}
		}
	}
}

// BenchmarkInspectingALongSearch times what the inspector does on every frame.
func BenchmarkInspectingALongSearch(b *testing.B) {
	const n = 400
	in := must(algo.New(must(gen.New("shifted", n, n, 1))))
	run := must(algo.NewRun(b.Context(), in, algo.Options{Method: algo.General}))
	frame := trace.New(run).At(trace.Position{Round: run.Rounds(), Phase: trace.Search})
	s := NewNarrator(i18n.English, run.Graph()).tell(frame)
	last := scene.Ref{Kind: scene.Length, I: s.searchState().latest().Target}
	for b.Loop() {
		s.Inspect(frame, last)
	}
}

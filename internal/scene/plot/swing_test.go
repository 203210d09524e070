package plot

import (
	"slices"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
)

func TestSwingHalfway(t *testing.T) {
	edge := func(source, target int, amount float64) algo.Edge {
		return algo.Edge{Source: source, Target: target, Amount: algo.NumberOf(amount)}
	}
	type line struct{ top, bottom, reach float64 }
	for name, c := range map[string]struct {
		from, to algo.Matching
		want     []line
	}{
		"a path that frees two vertices": {
			algo.Matching{edge(0, 0, 1), edge(1, 1, 1), edge(2, 2, 1)}, algo.Matching{edge(0, 0, 1), edge(2, 1, 1)},
			[]line{{2, 1.5, 1}, {1, 1, 0.5}},
		},
		"uncrossing": {
			algo.Matching{edge(0, 2, 1), edge(1, 0, 1)}, algo.Matching{edge(0, 0, 1), edge(1, 2, 1)},
			[]line{{0, 1, 1}, {1, 1, 1}},
		},
		"a target changes its source": {algo.Matching{edge(0, 1, 1)}, algo.Matching{edge(3, 1, 1)}, []line{{1.5, 1, 1}}},
		"a first edge":                {nil, algo.Matching{edge(1, 2, 1)}, []line{{1, 2, 0.5}}},
		"part of an amount": {
			algo.Matching{edge(0, 0, 3), edge(0, 1, 1)}, algo.Matching{edge(0, 0, 2), edge(0, 1, 2)},
			[]line{{0, 0.5, 1}},
		},
	} {
		s := &scene.Scene{Links: scene.Links(c.to, scene.Stays)}
		Swing(s, scene.Change{From: c.from, To: c.to}, 0.5)
		var got []line
		for _, move := range s.Moves {
			top, bottom, reach := Flight(move, func(ref scene.Ref) float64 { return float64(ref.I) })
			got = append(got, line{top, bottom, reach})
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
		for i, e := range c.to {
			_, wasThere := c.from.Find(e.Source, e.Target)
			if s.Links[i].IsInFlight == wasThere {
				t.Errorf("%s: edge %d is in flight: %v", name, i, wasThere)
			}
		}
	}
}

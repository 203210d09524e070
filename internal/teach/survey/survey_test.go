package survey

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/session"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func plan(size, seeds int) Plan {
	return Plan{Random: session.Random{Family: "points", N: size, M: size, Seed: 7}, Seeds: seeds, Progress: func(float64) {}}
}

// pathEdges returns the number of edges on the path of each round.
func pathEdges(t *testing.T, size int, seed uint64) (edges []int) {
	setup := must(session.FromRandom(session.Random{Family: "points", N: size, M: size, Seed: seed}))
	run := must(setup.Solve(t.Context(), nil))
	for round := range run.Rounds() {
		path := run.Round(round + 1).Path
		edges = append(edges, len(path.Add)+len(path.Remove))
	}
	return edges
}

func TestEveryRoundOfEverySeedIsCountedOnce(t *testing.T) {
	p, want := plan(6, 20), map[int]int{}
	for i := range uint64(p.Seeds) {
		for _, edges := range pathEdges(t, p.N, p.Seed+i) {
			want[edges]++
		}
	}
	if got := must(Gather(t.Context(), p)); got.rounds != 120 || !maps.Equal(got.edges, want) {
		t.Errorf("got %v in %d rounds, want %v", got.edges, got.rounds, want)
	}
}

func TestFindGivesTheSmallestSizeAndThenTheLowestSeed(t *testing.T) {
	p := plan(8, 20)
	found, round, err := Find(t.Context(), p, "edges >= 5")
	if err != nil || round == 0 {
		t.Fatalf("found round %d, %v", round, err)
	}
	for size := 1; size <= p.N; size++ {
		for seed := p.Seed; seed < p.Seed+uint64(p.Seeds); seed++ {
			if at := slices.IndexFunc(pathEdges(t, size, seed), func(edges int) bool { return edges >= 5 }); at >= 0 {
				if found.Random.N != size || found.Random.Seed != seed || round != at+1 {
					t.Errorf("found round %d of %v, want round %d of size %d and seed %d", round, found.Random, at+1, size, seed)
				}
				return
			}
		}
	}
	t.Errorf("%v has no such round", found.Random)
}

func TestFindPassesOverSizesBelowKUnlessAllAre(t *testing.T) {
	p := plan(4, 3)
	p.K = new(3.0)
	if found, round, err := Find(t.Context(), p, "round == 1"); err != nil || round != 1 || found.Random.N != 4 {
		t.Errorf("found round %d of %v, %v", round, found.Random, err)
	}
	p.K = new(5.0)
	if _, _, err := Find(t.Context(), p, "round == 1"); err == nil || !strings.Contains(err.Error(), "large enough") {
		t.Errorf("got %v", err)
	}
}

func TestGreedysLossIsRoundedUpToTenths(t *testing.T) {
	for heaviest, want := range map[float64]int{100: 0, 99: 1, 90: 1, 89: 2, 0: 10} {
		tally := must(Gather(t.Context(), plan(1, 0)))
		tally.add(&algo.Round{Path: algo.Path{Length: algo.NumberOf(-100)}, Heaviest: &algo.Edge{Weight: algo.NumberOf(heaviest)}})
		if tally.greedy[want] != 1 {
			t.Errorf("saving %v of 100: got %v, want %d tenths", heaviest, tally.greedy, want)
		}
	}
}

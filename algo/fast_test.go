package algo_test

import (
	"math"
	"slices"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/internal/dev/oracle"
)

func normalSamples(n, m int, apart float64, seed int) algo.Problem {
	r := seeded(seed)
	shifted := func() float64 { return r.NormFloat64() + apart }
	return algo.Problem{Sources: fill(n, r.NormFloat64), Targets: fill(m, shifted)}
}

func bothWays(t *testing.T, p algo.Problem) (tuned, textbook *algo.Run) {
	in := must(algo.New(p))
	return run(in, algo.Shrink), must(algo.NewRun(t.Context(), in, algo.Options{Method: algo.Shrink, Textbook: true}))
}

func TestTheKernelMakesTheTextbookChoices(t *testing.T) {
	t.Parallel()
	names := []string{"points", "abs", "clusters", "shifted", "normal", "monge", "ties"}
	inParallel(t, 84, func(t *testing.T, seed int) {
		r := seeded(seed)
		n := 1 + r.IntN(330)
		p := must(gen.New(names[seed%len(names)], n, max(1, n+r.IntN(2)*(r.IntN(80)-40)), uint64(seed)))
		if p.Weights == nil {
			p.Maximize, p.Offset = seed%5 == 0, float64(seed%3)/4
			if seed%4 == 0 {
				p.Power = 3
			}
			if seed%6 == 0 {
				p.Sources[0] = -1e32 // too far out for fixed point
			}
		}
		tuned, textbook := bothWays(t, p)
		curve := curveBy(tuned.Instance(), algo.Shrink)
		if p.Maximize {
			curve = curve.Negated()
		}
		if len(curve) != textbook.Rounds()+1 {
			t.Fatalf("seed %d, %s: %d points for %d rounds", seed, p.Title, len(curve), textbook.Rounds())
		}
		same := func(a, b algo.Edge) bool { return a.Source == b.Source && a.Target == b.Target }
		for round := range textbook.Rounds() + 1 {
			want := textbook.Matching(round)
			if !slices.EqualFunc(tuned.Matching(round), want, same) {
				t.Fatalf("seed %d, %s: the matchings differ after round %d", seed, p.Title, round)
			}
			if got := curve[len(want)].Cost; got.Cmp(want.Cost()) != 0 {
				t.Fatalf("seed %d, %s: f(%d) = %v, want %v", seed, p.Title, len(want), got, want.Cost())
			}
		}
	})
}

// Full-precision samples are rounded to fixed point, so ties may fall otherwise.
func TestTheKernelIsAsGoodOnFullPrecisionSamples(t *testing.T) {
	t.Parallel()
	inParallel(t, 30, func(t *testing.T, seed int) {
		p := normalSamples(130, 130+seed%3*20, float64(seed%2*2), seed)
		p.Power = []float64{2, 1, 1.5, 3, 2}[seed%5]
		if seed%4 == 0 {
			p.Sources[0] = []float64{1e9, -1e5, 1e32}[seed/4%3]
		}
		tuned, textbook := bothWays(t, p)
		curve := curveBy(tuned.Instance(), algo.Shrink)
		for round := range textbook.Rounds() + 1 {
			want := textbook.Matching(round).Cost().Float64()
			for _, got := range []algo.Number{tuned.Matching(round).Cost(), curve[len(curve)-1-round].Cost} {
				if math.Abs(got.Float64()-want) > 1e-9*want {
					t.Fatalf("seed %d: after round %d the cost is %v, want %v", seed, round, got.Float64(), want)
				}
			}
		}
	})
}

// Pairs far closer than the range weigh next to nothing under a high power.
func TestTheKernelResolvesVeryClosePairs(t *testing.T) {
	t.Parallel()
	for seed, power := range []float64{6, 4, 6.5, 2.5, 2, 1} {
		r, p := seeded(seed), normalSamples(150, 150+seed%2*9, 0, seed)
		for i, source := range p.Sources {
			p.Targets[i] = source + r.NormFloat64()*math.Pow10(-6-3*(seed%4))*float64(i%4)
		}
		p.Power = power
		tuned, textbook := bothWays(t, p)
		for round := range textbook.Rounds() + 1 {
			got := tuned.Matching(round).Cost().Float64()
			want := textbook.Matching(round).Cost().Float64()
			if math.Abs(got-want) > 1e-9*want {
				t.Fatalf("power %v: after round %d the cost is %v, want %v", power, round, got, want)
			}
		}
	}
}

func TestTheKernelOverManyOrdersOfMagnitude(t *testing.T) {
	t.Parallel()
	for seed := range 12 {
		p := normalSamples(110, 110+seed%2*9, 0, seed)
		for _, side := range [][]float64{p.Sources, p.Targets} {
			for i, x := range side {
				side[i] = math.Exp(3*x) * math.Pow10(-21*(seed/6)*(i%3/2))
			}
		}
		p.Power = []float64{7.5, 3, 1.5, 2, 1, 4}[seed%6]
		tuned, textbook := bothWays(t, p)
		for round := range textbook.Rounds() + 1 {
			got := tuned.Matching(round).Cost().Float64()
			want := textbook.Matching(round).Cost().Float64()
			if math.Abs(got-want) > 1e-9*want {
				t.Fatalf("seed %d: after round %d the cost is %v, want %v", seed, round, got, want)
			}
		}
	}
}

func TestAKeptOrderThatIsMongeButNotSorted(t *testing.T) {
	t.Parallel()
	for _, p := range []algo.Problem{
		{Sources: []float64{7e19, 1e19, 6e10}, Targets: []float64{7e10, 5e10, 2e10}},
		{Sources: []float64{1, -4e19, 2}, Targets: []float64{9, 8e19, 7}, Power: 1},
	} {
		p.KeepOrder = true
		weights := oracle.Distances(p.Sources, p.Targets, 0, 2-int(p.Power))
		checkEveryK(t, p, weights, oracle.Curve(weights), allMethods...)
	}
}

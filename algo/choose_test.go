package algo_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/monge/monge/algo"
)

// shape draws a source, or a target, as the given one of count.
type shape struct {
	name string
	draw func(r *rand.Rand, isTarget bool, at, count int) float64
}

func normal(apart, spread float64) func(*rand.Rand, bool, int, int) float64 {
	return func(r *rand.Rand, isTarget bool, _, _ int) float64 {
		if isTarget {
			return spread*r.NormFloat64() + apart
		}
		return r.NormFloat64()
	}
}

var shapes = []shape{
	{"overlapping", normal(0, 1)},
	{"apart", normal(2, 1)},
	{"spreads", normal(0.3, 3)},
	{"clusters", func(r *rand.Rand, isTarget bool, _, _ int) float64 {
		share := r.Float64()
		if isTarget {
			share *= share
		}
		return 10*math.Floor(8*share) + r.NormFloat64()
	}},
	{"tails", func(r *rand.Rand, _ bool, _, _ int) float64 { return r.NormFloat64() / r.NormFloat64() }},
	{"grid", func(_ *rand.Rand, isTarget bool, at, count int) float64 {
		if isTarget {
			return float64(at+count/4) + 0.5
		}
		return float64(at)
	}},
	{"decimals", func(r *rand.Rand, isTarget bool, at, count int) float64 {
		return math.Round(100*normal(2, 1)(r, isTarget, at, count)) / 100
	}},
}

func (s shape) problem(r *rand.Rand, n, m int) (p algo.Problem) {
	for at := range n {
		p.Sources = append(p.Sources, s.draw(r, false, at, n))
	}
	for at := range m {
		p.Targets = append(p.Targets, s.draw(r, true, at, m))
	}
	return p
}

// checkShortcut wants Auto to take no rounds, and its answer to be within rounding of its certificate.
func checkShortcut(t *testing.T, name string, in *algo.Instance, k float64) *algo.Solution {
	t.Helper()
	s := solve(in, k, algo.Options{})
	if s.Rounds != 0 || s.Method != algo.Shrink || s.K.Cmp(algo.NumberOf(k)) != 0 {
		t.Fatalf("%s, k = %v: got size %v after %d rounds of %s", name, k, s.K, s.Rounds, s.Method)
	}
	tolerance := s.Certificate.Tolerance.Abs().Float64()
	if tolerance > 1e-9*s.Cost.Abs().Float64() || tolerance != 0 && !in.Rounded() {
		t.Fatalf("%s, k = %v: the cost %v is %v over its bound", name, k, s.Cost, tolerance)
	}
	return s
}

func TestAutoAgreesWithTheReference(t *testing.T) {
	t.Parallel()
	inParallel(t, 56, func(t *testing.T, seed int) {
		r, shape := seeded(seed), shapes[seed%len(shapes)]
		n, m, hasAmounts := 1+r.IntN(20), 1001+r.IntN(50), seed%2 == 0
		if hasAmounts {
			m -= 900
		}
		if r.IntN(2) == 0 {
			n, m = m, n
		}
		p := shape.problem(r, n, m)
		p.Power, p.Offset, p.Maximize = []float64{1, 2, 2, 3, 1.5}[r.IntN(5)], float64(r.IntN(3))/10, r.IntN(4) == 0
		if hasAmounts {
			unit := []float64{1, 100, 3}[r.IntN(3)]
			amount := func() float64 { return float64(r.IntN(50)) / unit }
			p.Supply, p.Demand = fill(n, amount), fill(m, amount)
		}
		in := must(algo.New(p))
		k := math.Floor(min(1.2*r.Float64(), 1) * in.Capacity().Float64())
		got := checkShortcut(t, shape.name, in, k)
		want := solve(in, k, algo.Options{Method: algo.Shrink, Textbook: true}).Cost
		if gap := got.Cost.Sub(want).Abs().Float64(); gap > 1e-12*want.Abs().Float64() {
			t.Fatalf("seed %d: got %v, want %v", seed, got.Cost, want)
		}
		if seed < 16 {
			checkCertificate(t, p, got)
		}
	})
}

func TestAutoMeetsItsCertificateOnLargeInstances(t *testing.T) {
	t.Parallel()
	inParallel(t, 3*len(shapes), func(t *testing.T, seed int) {
		r, shape := seeded(seed), shapes[seed%len(shapes)]
		n := []int{6000, 4000, 600}[seed%3]
		p := shape.problem(r, n, []int{n, 4400, 6000}[seed%3])
		p.Power = float64(1 + seed%2)
		for _, k := range []int{3, 1 + r.IntN(n)} {
			checkShortcut(t, shape.name, must(algo.New(p)), float64(k))
		}
		p = shape.problem(r, 200, 300)
		p.Supply, p.Demand = fill(200, r.Float64), fill(300, r.Float64)
		checkShortcut(t, shape.name+" with amounts", must(algo.New(p)), float64(1+r.IntN(80)))
	})
}

// No one unit spans the outlier and still tells the close pairs apart.
func TestAutoResolvesClosePairsBesideAnOutlier(t *testing.T) {
	t.Parallel()
	for _, power := range []float64{1, 2, 3, 1.5, 6} {
		r := seeded(1)
		p := shapes[0].problem(r, 1200, 1300)
		for i := range 100 {
			p.Sources[i], p.Targets[i] = p.Sources[i]*1e-25, p.Targets[i]*1e-25
		}
		p.Power, p.Sources[100], p.Targets[100] = power, 1e18, -1e15
		for _, k := range []float64{1, 50, 600, 1199} {
			checkShortcut(t, "outliers", must(algo.New(p)), k)
		}
	}
}

func TestAutoIsExactWhereOnlyTheLightWeightsFit(t *testing.T) {
	t.Parallel()
	for power, most := range map[float64]int{3: 1e13, 8: 1e5} {
		r := seeded(1)
		value := func() float64 { return float64(r.IntN(most)) }
		p := algo.Problem{Sources: fill(3000, value), Targets: fill(3000, value), Power: power}
		for _, k := range []float64{1, 1500, 2000} {
			checkShortcut(t, "typed", must(algo.New(p)), k)
		}
	}
}

func TestAutoFallsBackWhereTypedWeightsAreTooLong(t *testing.T) {
	r := seeded(1)
	value := func() float64 { return float64(r.IntN(1e13)) }
	in := must(algo.New(algo.Problem{Sources: fill(1100, value), Targets: fill(1100, value), Power: 9}))
	for k, want := range map[float64]algo.Method{2: algo.Grow, 1098: algo.Shrink} {
		s := solve(in, k, algo.Options{})
		if s.Method != want || s.Certificate.Tolerance.Sign() != 0 {
			t.Errorf("k = %v: got %s, with a tolerance of %v", k, s.Method, s.Certificate.Tolerance)
		}
	}
}

func TestAutoStopsWhenAsked(t *testing.T) {
	p := shapes[0].problem(seeded(1), 3000, 3000)
	for _, supply := range [][]float64{nil, fill(3000, seeded(1).Float64)} {
		p.Supply, p.K = supply, new(1000.0)
		ctx, cancel := context.WithCancel(t.Context())
		calls := 0
		stopLate := func(float64) {
			calls++
			if calls == 12 {
				cancel()
			}
		}
		_, err := algo.Solve(ctx, must(algo.New(p)), algo.Options{Progress: stopLate})
		cancel()
		if !errors.Is(err, context.Canceled) || calls != 12 {
			t.Errorf("got %v after %d reports", err, calls)
		}
	}
}

package algo_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/monge/monge/algo"
)

// largeOnALine returns measurements that are just too many for Auto to keep the textbook's ties.
func largeOnALine(seed int) (string, *algo.Instance) {
	r, shape := seeded(seed), shapes[seed%len(shapes)]
	n := 1001 + r.IntN(1500)
	m := []int{n, n, 1 + r.IntN(40), n + r.IntN(300)}[r.IntN(4)]
	if r.IntN(2) == 0 {
		n, m = m, n
	}
	p := shape.problem(r, n, m)
	p.Power, p.Offset = float64(1+r.IntN(2)), float64(r.IntN(3)*r.IntN(9))/4
	if r.IntN(3) == 0 {
		closeSome(r, &p, math.Abs(p.Sources[0]-p.Targets[0]))
	}
	return fmt.Sprintf("seed %d, %s, %d×%d", seed, shape.name, n, m), must(algo.New(p))
}

// agree is exact for typed data, and to seven digits otherwise.
func agree(in *algo.Instance, x, y algo.Number) bool {
	return x.Cmp(y) == 0 || in.Rounded() && x.Sub(y).Abs().Float64() <= 1e-7*y.Abs().Float64()
}

func TestEveryKAtOnceAgreesWithTheRounds(t *testing.T) {
	inParallel(t, 80, func(t *testing.T, seed int) {
		name, in := largeOnALine(seed)
		got, want := curveBy(in, algo.Auto), curveBy(in, algo.Shrink)
		if len(got) != len(want) {
			t.Fatalf("%s: %d points, want %d", name, len(got), len(want))
		}
		for k := range want {
			if !agree(in, got[k].Cost, want[k].Cost) {
				t.Fatalf("%s: f(%d) = %v, want %v", name, k, got[k].Cost, want[k].Cost)
			}
		}
		r := run(in, algo.Auto)
		for number := 1; number <= r.Rounds(); number += 1 + r.Rounds()/5 {
			round := r.Round(number)
			shortest := in.Examine(algo.Shrink, round.Before).Path.Length
			if !agree(in, round.Path.Length, shortest) || !agree(in, round.NextCost, want[len(round.After)].Cost) {
				t.Fatalf("%s: round %d has length %v, and the shortest %v", name, number, round.Path.Length, shortest)
			}
		}
	})
}

// Sources beyond the caliper of every target make a small instance large, and change nothing else.
func TestEveryKAtOnceKeepsToATightCaliper(t *testing.T) {
	for seed := range sweep(400) {
		r := seeded(seed)
		value := func() float64 { return float64(r.IntN(60)) }
		n := 5 + r.IntN(25)
		p := algo.Problem{Sources: fill(n, value), Targets: fill(n, value), Power: float64(1 + seed%2), Caliper: new(float64(2 + r.IntN(12)))}
		want := curveBy(must(algo.New(p)), algo.General)
		p.Sources = append(p.Sources, fill(1000, func() float64 { return 1000 })...)
		if got := curveBy(must(algo.New(p)), algo.Auto); fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}

// Here the sums come from correlations of several lengths, and only a certificate is quick enough to check them.
func TestEveryKAtOnceMeetsItsCertificatesOnLongPaths(t *testing.T) {
	for _, unit := range []float64{1e2, 1e12} { // which takes one prime, and two
		p := normalSamples(12_000, 12_000, 2, 1)
		for i := range p.Sources {
			p.Sources[i], p.Targets[i] = math.Round(p.Sources[i]*unit), math.Round(p.Targets[i]*unit)
		}
		if unit > 1e2 {
			p.Sources, p.Targets = p.Targets, p.Sources // so that the paths run the other way
		}
		in := must(algo.New(p))
		r, curve := run(in, algo.Auto), curveBy(in, algo.Auto)
		for _, rounds := range []int{0, 1, 2500, 7000} {
			_, err := r.Certificate(t.Context(), rounds)
			if m := r.Matching(rounds); err != nil || m.Cost().Cmp(curve[len(m)].Cost) != 0 {
				t.Errorf("after %d rounds the cost is %v, and f has %v (%v)", rounds, m.Cost(), curve[len(m)].Cost, err)
			}
		}
	}
}

// BenchmarkCurve has the whole curve beside one k, on the same instance.
func BenchmarkCurve(b *testing.B) {
	for _, side := range [][2]int{{100_000, 100_000}, {70_000, 200_000}, {1_000_000, 1_000_000}} {
		for _, apart := range []float64{0, 1, 2, 10} {
			for _, wantsCurve := range []bool{false, true} {
				b.Run(fmt.Sprintf("%dx%d/apart=%v/curve=%v", side[0], side[1], apart, wantsCurve), func(b *testing.B) {
					p := normalSamples(side[0], side[1], apart, 1)
					p.K = new(float64(side[0] / 2))
					in := must(algo.New(p))
					for b.Loop() {
						must(algo.Solve(b.Context(), in, algo.Options{Curve: wantsCurve}))
					}
				})
			}
		}
	}
}

func TestEveryKAtOnceResolvesPairsOfEveryCloseness(t *testing.T) {
	inParallel(t, 24, func(t *testing.T, seed int) {
		r := seeded(seed)
		p := algo.Problem{Power: float64(1 + seed%2), Targets: []float64{1e9}}
		for range 1001 {
			x := math.Pow(10, -30*r.Float64()) * r.NormFloat64()
			p.Sources = append(p.Sources, x)
			for len(p.Targets) < 150 && r.IntN(4) == 0 {
				p.Targets = append(p.Targets, x*(1+math.Pow(10, -15*r.Float64())))
			}
		}
		if seed%4 < 2 {
			p.Sources, p.Targets = p.Targets, p.Sources
		}
		if seed%3 == 0 {
			p.Caliper = new(0.5)
		}
		in := must(algo.New(p))
		got, want := curveBy(in, algo.Auto), curveBy(in, algo.Grow)
		for k := range want {
			if !agree(in, got[k].Cost, want[k].Cost) {
				t.Fatalf("seed %d: f(%d) = %v, want %v", seed, k, got[k].Cost, want[k].Cost)
			}
		}
	})
}

func TestACostFromARoundedCurveBuysItsOwnK(t *testing.T) {
	in := must(algo.New(normalSamples(1001, 1001, 0, 1)))
	for _, point := range curveBy(in, algo.Auto)[1:20] {
		posed := must(in.WithinBudget(t.Context(), point.Cost.Float64()*(1+1e-15), algo.Options{}))
		if k := *posed.Problem().K; k != point.K.Float64() {
			t.Errorf("f(%v) buys k = %v", point.K, k)
		}
	}
}

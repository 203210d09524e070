package forest_test

import (
	"context"
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/forest"
	"github.com/monge/monge/algo/verify"
	"github.com/monge/monge/internal/dev/oracle"
)

type family func(r *rand.Rand, i, j int) float64

// Between them the families take both widths, and the ceiling.
var families = map[string]family{
	"ties":     func(r *rand.Rand, _, _ int) float64 { return float64(r.IntN(3) - 1) },
	"decimals": func(r *rand.Rand, _, _ int) float64 { return float64(r.IntN(20000)-5000) / 100 },
	"product":  func(r *rand.Rand, i, j int) float64 { return float64(i*j + r.IntN(5)) },
	"full":     func(r *rand.Rand, _, _ int) float64 { return r.NormFloat64() },
	"long":     func(r *rand.Rand, _, _ int) float64 { return float64(r.Int64N(1<<54) - 1<<53) },
	"sparse":   mixed(0.7, math.Inf(1), func(r *rand.Rand) float64 { return float64(r.IntN(9) - 4) }),
	"holes":    mixed(0.5, math.Inf(1), (*rand.Rand).NormFloat64),
	"big":      mixed(0.5, 1e30, func(r *rand.Rand) float64 { return float64(r.IntN(9)) }),
}

func mixed(share, special float64, other func(*rand.Rand) float64) family {
	return func(r *rand.Rand, _, _ int) float64 {
		if r.Float64() < share {
			return special
		}
		return other(r)
	}
}

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 0)) }

func (f family) matrix(r *rand.Rand, n, m int) [][]float64 {
	w := make([][]float64, n)
	for i := range w {
		for j := range m {
			w[i] = append(w[i], f(r, i, j))
		}
	}
	return w
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func kernel(t *testing.T, w [][]float64, k int, maximize bool) (forest.Result, bool) {
	t.Helper()
	r, ok, err := forest.Solve(forest.Problem{
		Weights: decimal.NewTable(w...), N: len(w), M: len(w[0]), K: decimal.FromInt(k), Maximize: maximize, WantFees: true,
		Report: func(_, _ decimal.Number) error { return nil },
	})
	if err != nil {
		t.Fatal(err)
	}
	return r, ok
}

func solve(p algo.Problem, options algo.Options) (*algo.Solution, error) {
	return algo.Solve(context.Background(), must(algo.New(p)), options)
}

func TestEveryKAgainstTheOracle(t *testing.T) {
	for name, f := range families {
		for seed := range 60 {
			random := seeded(seed)
			n, m := 1+random.IntN(6), 1+random.IntN(6)
			w := f.matrix(random, n, m)
			exact := oracle.Matrix(w)
			want := oracle.Curve(exact)
			for k := range min(n, m) + 1 {
				r, ok := kernel(t, w, k, false)
				cost, taken := new(big.Rat), map[int]bool{}
				for _, pair := range r.Pairs {
					cost.Add(cost, exact[pair.Source][pair.Target])
					taken[pair.Target] = true
				}
				size := min(k, len(want)-1)
				if !ok || len(taken) != size || len(r.Rounds) != size || cost.Cmp(want[size]) != 0 {
					t.Fatalf("%s %v, k = %d: got %+v, want cost %v", name, w, k, r, want[size])
				}
			}
		}
	}
}

// The least price and fees do not depend on which optimum was found.
func TestPricesAndFeesAreThoseOfTheReference(t *testing.T) {
	for name, f := range families {
		for seed := range 30 {
			random := seeded(seed)
			n, m := 2+random.IntN(20), 2+random.IntN(20)
			p := algo.Problem{Weights: f.matrix(random, n, m), Maximize: seed%2 == 1, KeepOrder: true}
			k := min(n, m)
			if seed%3 == 0 && name != "sparse" && name != "holes" {
				k = 1 + random.IntN(k)
				p.K = new(float64(k))
			}
			want := must(solve(p, algo.Options{Method: algo.General, Certificate: true, Curve: true}))
			if p.Maximize {
				want.Curve = want.Curve.Negated()
			}
			r, ok := kernel(t, p.Weights, k, p.Maximize)
			if !ok || len(r.Rounds) != len(want.Pairs) {
				t.Fatalf("%s, seed %d: %d pairs, want %d", name, seed, len(r.Rounds), len(want.Pairs))
			}
			for i, round := range r.Rounds {
				if price, slope := round.Price, want.Curve[i+1].Slope; price.String() != slope.String() {
					t.Fatalf("%s, seed %d: price %d is %v, want %v", name, seed, i, price, slope)
				}
			}
			for i, fee := range want.Certificate.SourceFees {
				if r.SourceFees[i].String() != fee.String() {
					t.Fatalf("%s, seed %d: fee %d is %v, want %v", name, seed, i, r.SourceFees[i], fee)
				}
			}
		}
	}
}

func TestWeightsBeyond128Bits(t *testing.T) {
	const third, tiny = 1.0 / 3, 1e-200 / 3
	for name, c := range map[string]struct {
		weights     [][]float64
		ok, rounded bool
	}{
		"a huge weight that is avoided":   {[][]float64{{1e300, third}, {1, 2}}, true, false},
		"a huge weight that is needed":    {[][]float64{{1e300, 1e300}, {third, 2}}, false, false},
		"a huge gain":                     {[][]float64{{-1e300, 1}, {1, third}}, false, false},
		"a tiny weight that is avoided":   {[][]float64{{tiny, -third}, {-1, 2}}, true, true},
		"a tiny weight that is used":      {[][]float64{{tiny, 1}, {1, third}}, false, false},
		"tiny gains beside heavy weights": {[][]float64{{0, -tiny, -tiny}, {0, 0, -tiny}, {1, 1, 1}}, true, false},
		"typed weights":                   {[][]float64{{1e-200, -3}, {-1, 2}}, false, false},
	} {
		r, ok := kernel(t, c.weights, 2, false)
		if ok != c.ok || ok && r.Rounded != c.rounded {
			t.Errorf("%s: got %v, %+v", name, ok, r)
		}
	}
}

func TestLargeAnswersHaveCertificates(t *testing.T) {
	for name, f := range families {
		for seed, size := range [][2]int{{110, 110}, {30, 150}, {150, 30}} {
			p := algo.Problem{Weights: f.matrix(seeded(seed), size[0], size[1]), Maximize: seed == 1}
			if seed == 2 {
				p.K = new(17.0)
			}
			s := must(solve(p, algo.Options{Certificate: true, Curve: true}))
			cost, _ := s.Curve.At(s.K)
			err := verify.Solution(p, s)
			if err != nil || s.Method != algo.General || cost.Cmp(s.Cost) != 0 || s.Certificate.Tolerance.Sign() != 0 {
				t.Errorf("%s %v: %s costs %v, and the curve %v: %v", name, size, s.Method, s.Cost, cost, err)
			}
			if len(s.Curve) != min(size[0], size[1])+1 {
				t.Errorf("%s %v: the curve has %d points", name, size, len(s.Curve))
			}
		}
	}
}

// Here all columns want the same rows, and so come to sort them.
func TestContestedRows(t *testing.T) {
	for seed := range 6 {
		unit := []float64{1, 1.0 / 3}[seed%2]
		f := family(func(r *rand.Rand, i, j int) float64 {
			if r.IntN(20) == 0 || i%30 == 29 {
				return math.Inf(1)
			}
			return unit * float64(i*j+r.IntN(5))
		})
		p := algo.Problem{Weights: f.matrix(seeded(seed), 104, 90+7*(seed/2)*(seed/2))}
		if err := verify.Solution(p, must(solve(p, algo.Options{Certificate: true}))); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
}

func TestARoundedAnswerHasACertificate(t *testing.T) {
	bell := family(func(r *rand.Rand, _, _ int) float64 { return math.Exp(-200 * math.Pow(r.Float64(), 2)) })
	p := algo.Problem{Weights: bell.matrix(seeded(1), 20, 120), Maximize: true}
	if r, ok := kernel(t, p.Weights, 20, true); !ok || !r.Rounded {
		t.Fatal("the weights were not rounded")
	}
	s := must(solve(p, algo.Options{Certificate: true}))
	if err := verify.Solution(p, s); err != nil || s.Certificate.Tolerance.Float64() > 1e-25 {
		t.Error(err, s.Certificate.Tolerance)
	}
}

func TestAKOutOfReach(t *testing.T) {
	f := mixed(0.99, math.Inf(1), (*rand.Rand).Float64)
	p := algo.Problem{Weights: f.matrix(seeded(1), 40, 120)}
	largest := must(solve(p, algo.Options{Certificate: true}))
	if err := verify.Solution(p, largest); err != nil {
		t.Error(err)
	}
	p.K = new(40.0)
	_, got := solve(p, algo.Options{})
	_, want := solve(p, algo.Options{Method: algo.General})
	infeasible, ok := errors.AsType[*algo.InfeasibleError](got)
	if !ok || got.Error() != want.Error() || infeasible.Largest.Cmp(largest.K) != 0 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestProgressAndCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	in := must(algo.New(algo.Problem{Weights: families["decimals"].matrix(seeded(1), 120, 120)}))
	last := 0.0
	_, err := algo.Solve(ctx, in, algo.Options{Progress: func(done float64) {
		last = done
		if done >= 0.5 {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) || last != 0.5 {
		t.Error(err, last)
	}
}

// Starting each round's search afresh would read a number of lines that grows as n².
func TestARoundReadsFewLines(t *testing.T) {
	const n = 300
	for _, name := range []string{"ties", "decimals", "sparse"} {
		if r, _ := kernel(t, families[name].matrix(seeded(1), n, n), n, false); r.Scans > 50*n {
			t.Errorf("%s: %d scans", name, r.Scans)
		}
	}
}

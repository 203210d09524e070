package algo_test

import (
	"context"
	"errors"
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/dev/oracle"
)

func TestEveryMethodAgreesWithBruteForce(t *testing.T) {
	t.Parallel()
	inParallel(t, 1200, func(t *testing.T, seed int) {
		p, weights := smallProblem(seed)
		checkEveryK(t, p, weights, oracle.Curve(weights), allMethods...)
	})
}

func TestEverySmallMatrix(t *testing.T) {
	t.Parallel()
	for _, size := range [][2]int{{2, 2}, {2, 3}, {3, 2}, {3, 3}} {
		count := int(math.Pow(3, float64(size[0]*size[1])))
		inParallel(t, count, func(t *testing.T, code int) {
			w := make([][]float64, size[0])
			for i := range w {
				w[i] = fill(size[1], func() float64 {
					digit := code % 3
					code /= 3
					return float64(digit - 1)
				})
			}
			p, methods := algo.Problem{Weights: w, KeepOrder: true}, []algo.Method{algo.General}
			if must(algo.New(p)).Violation() == nil {
				methods = allMethods
			}
			weights := oracle.Matrix(w)
			checkEveryK(t, p, weights, oracle.Curve(weights), methods...)
		})
	}
}

func TestMaximize(t *testing.T) {
	t.Parallel()
	for seed := range sweep(400) {
		p, weights := smallProblem(seed)
		p.Maximize = true
		negated := make([][]*big.Rat, len(weights))
		for i, row := range weights {
			for _, w := range row {
				negated[i] = append(negated[i], new(big.Rat).Neg(w))
			}
		}
		want := oracle.Curve(negated)
		for _, cost := range want {
			cost.Neg(cost)
		}
		checkEveryK(t, p, weights, want, allMethods...)
	}
}

func TestGeneralOnAnyWeights(t *testing.T) {
	t.Parallel()
	for seed := range sweep(1500) {
		r := seeded(seed)
		w, columns := make([][]float64, 1+r.IntN(6)), 1+r.IntN(6)
		for i := range w {
			w[i] = fill(columns, func() float64 {
				if r.IntN(6) < seed%5 {
					return inf
				}
				return float64(r.IntN(3+seed%20) - 5)
			})
		}
		p, want := algo.Problem{Weights: w}, oracle.Curve(oracle.Matrix(w))
		checkEveryK(t, p, oracle.Matrix(w), want, algo.Auto, algo.General)

		if largest := len(want) - 1; largest < min(len(w), columns) {
			p.K = new(float64(largest + 1))
			_, err := algo.Solve(t.Context(), must(algo.New(p)), algo.Options{})
			if e, ok := errors.AsType[*algo.InfeasibleError](err); !ok || e.Largest.Float64() != float64(largest) {
				t.Fatalf("%v: got %v, want the largest k to be %d", w, err, largest)
			}
		}
	}
}

func TestMethodsAgreeOnLargerInstances(t *testing.T) {
	t.Parallel()
	for seed, name := range []string{"points", "abs", "clusters", "shifted", "normal", "monge", "ties", "shuffled"} {
		for _, size := range [][2]int{{60, 60}, {35, 80}, {80, 35}} {
			in := family(name, size[0], size[1], seed)
			want := curveBy(in, algo.General)
			for _, method := range mongeMethods {
				for k, point := range curveBy(in, method) {
					if point.Cost.Cmp(want[k].Cost) != 0 {
						t.Fatalf("%s %v by %s: f(%d) = %v, want %v", name, size, method, k, point.Cost, want[k].Cost)
					}
				}
			}
		}
	}
}

func TestHugeValuesLeaveSmallCostsAlone(t *testing.T) {
	t.Parallel()
	for seed := range 60 {
		r := seeded(seed)
		value := func() float64 { return r.NormFloat64() }
		p := algo.Problem{Sources: fill(5, value), Targets: fill(4+seed%3, value)}
		p.Sources[0] = []float64{-1e9, 1e32, 123456789.123}[seed%3]
		weights := oracle.Distances(p.Sources, p.Targets, 0, 2)
		checkEveryK(t, p, weights, oracle.Curve(weights), allMethods...)
	}
	w := [][]float64{{0.1, 1e32, 0.3}, {0.2, 0.1, math.MaxFloat64}, {1e32, 0.4, 0.2}}
	checkEveryK(t, algo.Problem{Weights: w}, oracle.Matrix(w), oracle.Curve(oracle.Matrix(w)), algo.Auto)
}

func TestForcedRunIsNotCalledOptimal(t *testing.T) {
	t.Parallel()
	in := must(algo.New(algo.Problem{Weights: [][]float64{{4, 1, 3}, {2, 0, 5}, {3, 2, 2}}, KeepOrder: true}))
	for _, method := range mongeMethods {
		_, err := algo.Solve(t.Context(), in, algo.Options{Method: method})
		if _, ok := errors.AsType[*algo.Violation](err); !ok {
			t.Errorf("%s: got %v, want a violation", method, err)
		}
		if s := solve(in, 3, algo.Options{Method: method, Force: true}); s.Optimal || s.Cost.String() != "6" {
			t.Errorf("%s forced: got %+v, want cost 6 and not optimal", method, s)
		}
	}
}

func TestBadProblemsAreRefused(t *testing.T) {
	t.Parallel()
	two := []float64{1, 2}
	for want, p := range map[string]algo.Problem{
		"0 sources and 0 targets":     {},
		"row 2 has 1 weights":         {Weights: [][]float64{two, {1}}},
		"row 1, column 2 is NaN":      {Weights: [][]float64{{1, math.NaN()}}},
		"row 1, column 1 is -Inf":     {Weights: [][]float64{{-inf}}},
		"both weights and":            {Weights: [][]float64{two}, Sources: two},
		"item 1 of targets is +Inf":   {Sources: two, Targets: []float64{inf}},
		"item 2 of supply is -1":      {Sources: two, Targets: two, Supply: []float64{1, -1}},
		"demand has 1 items; give 2":  {Sources: two, Targets: two, Demand: []float64{1}},
		"power of the cost is 0.5":    {Sources: two, Targets: two, Power: 0.5},
		"k = 3 is out of range":       {Sources: two, Targets: two, K: new(3.0)},
		"k = 1.5 is out of range":     {Sources: two, Targets: two, K: new(1.5)},
		"k = NaN is out of range":     {Sources: two, Targets: two, K: new(math.NaN())},
		"an amount from 0 to 2":       {Sources: two, Targets: two, Supply: two, K: new(2.5)},
		"would exceed 1e300; rescale": {Sources: two, Targets: []float64{1e200}},
	} {
		if _, err := algo.New(p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestSolveStopsWhenCancelled(t *testing.T) {
	t.Parallel()
	for _, method := range allMethods {
		ctx, cancel := context.WithCancel(t.Context())
		in := must(family("points", 300, 300, 1).WithK(new(150.0)))
		_, err := algo.Solve(ctx, in, algo.Options{Method: method, Progress: func(float64) { cancel() }})
		cancel()
		if !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", method, err)
		}
	}
}

// Each bound is checked at n and at 10n: reads per unit of the bound must stay
// under one constant.
func TestCountedReadsMeetTheBounds(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		method   algo.Method
		aspect   int
		bound    func(n, m, k int) int
		constant float64
	}{
		{algo.Shrink, 1, func(n, _, k int) int { return (n - k) * n }, 2},
		{algo.Shrink, 3, func(n, m, k int) int { return m*n + (n-k)*n }, 2},
		{algo.Grow, 1, func(n, m, k int) int { return k * (n + m) }, 8},
		{algo.Grow, 3, func(n, m, k int) int { return k * (n + m) }, 8},
		{algo.General, 1, func(n, m, k int) int { return k * n * m }, 2},
	} {
		for _, name := range []string{"points", "shifted", "monge", "ties"} {
			for _, n := range []int{24, 240} {
				m, k := n*c.aspect, n/2
				reads := solve(family(name, n, m, 1), float64(k), algo.Options{Method: c.method, Textbook: true}).Reads
				if ratio := float64(reads) / float64(c.bound(n, m, k)); ratio > c.constant || reads < int64(n) {
					t.Errorf("%s on %s %d×%d: %d reads, %.2f times the bound", c.method, name, n, m, reads, ratio)
				}
			}
		}
	}
}

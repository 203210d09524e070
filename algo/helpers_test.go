package algo_test

import (
	"context"
	"flag"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"runtime/debug"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/internal/dev/oracle"
)

var (
	mongeMethods = []algo.Method{algo.Shrink, algo.Grow}
	allMethods   = []algo.Method{algo.Auto, algo.Shrink, algo.Grow, algo.General}
	shafts       = algo.Problem{Sources: []float64{4, 6, 10, 14, 21, 24}, Targets: []float64{4, 12, 14, 16, 18, 22}}
	inf          = math.Inf(1)
)

// The sweeps make millions of short-lived values on a tiny heap, which the
// collector would otherwise scan all the time. Benchmarks keep the default.
func TestMain(m *testing.M) {
	flag.Parse()
	if flag.Lookup("test.bench").Value.String() == "" {
		debug.SetGCPercent(1000)
	}
	m.Run()
}

// sweep returns how many of its cases a sweep runs: all, or under -short the first tenth.
func sweep(count int) int {
	if testing.Short() {
		return (count + 9) / 10
	}
	return count
}

// inParallel runs check on the sweep of 0…count−1, shared out among parallel subtests.
func inParallel(t *testing.T, count int, check func(t *testing.T, i int)) {
	const shards = 8
	for shard := range shards {
		t.Run(fmt.Sprint("shard", shard), func(t *testing.T) {
			t.Parallel()
			for i := shard; i < sweep(count); i += shards {
				check(t, i)
			}
		})
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 0)) }

func family(name string, n, m, seed int) *algo.Instance {
	return must(algo.New(must(gen.New(name, n, m, uint64(seed)))))
}

func solve(in *algo.Instance, k float64, options algo.Options) *algo.Solution {
	options.Certificate = true
	return must(algo.Solve(context.Background(), must(in.WithK(&k)), options))
}

func run(in *algo.Instance, method algo.Method) *algo.Run {
	return must(algo.NewRun(context.Background(), in, algo.Options{Method: method}))
}

func curveBy(in *algo.Instance, method algo.Method) algo.Curve {
	return solve(in, 0, algo.Options{Method: method, Curve: true}).Curve
}

func exact(x algo.Number) *big.Rat { return oracle.Parse(x.String()) }

func fill(n int, value func() float64) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = value()
	}
	return values
}

// smallMonge returns a Monge matrix with many ties and negative weights.
func smallMonge(r *rand.Rand, n, m int) [][]float64 {
	spread := 1 + r.IntN(8)
	w := make([][]float64, n)
	for i := range w {
		w[i] = fill(m, func() float64 { return float64(r.IntN(2*spread) - spread) })
		for j := 1; i > 0 && j < m; j++ {
			w[i][j] = w[i-1][j] + w[i][j-1] - w[i-1][j-1] - float64(r.IntN(2)*r.IntN(spread+1))
		}
	}
	return w
}

// smallProblem returns a Monge problem of at most 6×6, and its weights as the
// oracle computes them.
func smallProblem(seed int) (algo.Problem, [][]*big.Rat) {
	r := seeded(seed)
	n, m := 1+r.IntN(6), 1+r.IntN(6)
	if seed%2 == 0 {
		w := smallMonge(r, n, m)
		return algo.Problem{Weights: w}, oracle.Matrix(w)
	}
	spread := 2 + r.IntN(30)
	value := func() float64 { return float64(r.IntN(spread)-spread/2) / 10 }
	p := algo.Problem{Sources: fill(n, value), Targets: fill(m, value), Power: float64(1 + r.IntN(3)), Offset: value()}
	return p, oracle.Distances(p.Sources, p.Targets, p.Offset, int(p.Power))
}

// checkSolution holds s to the wanted cost, and to being what it says it is.
func checkSolution(t *testing.T, p algo.Problem, weights [][]*big.Rat, s *algo.Solution, k int, want *big.Rat) {
	t.Helper()
	sum, sources, targets := new(big.Rat), map[int]bool{}, map[int]bool{}
	for _, e := range s.Pairs {
		sum.Add(sum, weights[e.Source][e.Target])
		sources[e.Source], targets[e.Target] = true, true
	}
	isMatching := len(s.Pairs) == k && len(sources) == k && len(targets) == k
	costsRight := sum.Cmp(want) == 0 && exact(s.Cost).Cmp(want) == 0
	if !isMatching || !costsRight || !s.Optimal {
		t.Fatalf("%+v\n%s, k = %d: got %v at cost %v, want cost %s",
			p, s.Method, k, s.Pairs, s.Cost, want.FloatString(6))
	}
	checkCertificate(t, p, s)
}

// checkEveryK compares the methods with the oracle, on every k and on the curve.
func checkEveryK(t *testing.T, p algo.Problem, weights [][]*big.Rat, want []*big.Rat, methods ...algo.Method) {
	t.Helper()
	in := must(algo.New(p))
	for _, method := range methods {
		for k, cost := range want {
			checkSolution(t, p, weights, solve(in, float64(k), algo.Options{Method: method}), k, cost)
			if method == algo.Shrink {
				textbook := solve(in, float64(k), algo.Options{Method: method, Textbook: true})
				checkSolution(t, p, weights, textbook, k, cost)
			}
		}
		checkCurve(t, p, method, curveBy(in, method), want)
		if method == algo.Shrink {
			textbook := solve(in, 0, algo.Options{Method: method, Curve: true, Textbook: true})
			checkCurve(t, p, method, textbook.Curve, want)
		}
	}
}

func checkCurve(t *testing.T, p algo.Problem, method algo.Method, curve algo.Curve, want []*big.Rat) {
	t.Helper()
	if len(curve) != len(want) {
		t.Fatalf("%+v\n%s: the curve has %d points, want %d", p, method, len(curve), len(want))
	}
	for k, point := range curve {
		if point.K.Float64() != float64(k) || exact(point.Cost).Cmp(want[k]) != 0 {
			t.Fatalf("%+v\n%s: f(%v) = %v, want f(%d) = %s",
				p, method, point.K, point.Cost, k, want[k].FloatString(6))
		}
	}
}

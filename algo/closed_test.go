package algo_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/dev/oracle"
)

// closeSome gives p a caliper, strata or both.
func closeSome(r *rand.Rand, p *algo.Problem, caliper float64) {
	n, m := p.Size()
	choice := r.IntN(3)
	if choice != 0 {
		p.Caliper = &caliper
	}
	if choice != 1 {
		count := 1 + r.IntN(4)
		for range n {
			p.SourceStrata = append(p.SourceStrata, fmt.Sprint(r.IntN(count)))
		}
		for range m {
			p.TargetStrata = append(p.TargetStrata, fmt.Sprint(r.IntN(count)))
		}
	}
}

// closedProblem returns a small problem, and the oracle's weights with a row for each unit of supply.
func closedProblem(seed int) (algo.Problem, [][]*big.Rat) {
	r := seeded(seed + 1e6)
	p, weights := smallProblem(seed/8*2 + min(seed%8, 1))
	closeSome(r, &p, float64(r.IntN(24))/20)
	p.Maximize = r.IntN(8) == 0
	sizes := weights
	if p.Weights == nil {
		sizes = oracle.Distances(p.Sources, p.Targets, p.Offset, 1)
	}
	ratio := 1
	if r.IntN(3) == 0 {
		ratio = 2 + r.IntN(2)
		p.Supply = fill(len(weights), func() float64 { return float64(ratio) })
	}
	var rows [][]*big.Rat
	for i := range weights {
		row := make([]*big.Rat, len(weights[i]))
		for j, w := range weights[i] {
			isFar := p.Caliper != nil && sizes[i][j].Cmp(oracle.Exact(*p.Caliper)) > 0
			if !isFar && (p.SourceStrata == nil || p.SourceStrata[i] == p.TargetStrata[j]) {
				row[j] = new(big.Rat).Set(w)
				if p.Maximize {
					row[j].Neg(w)
				}
			}
		}
		for range ratio {
			rows = append(rows, row)
		}
	}
	return p, rows
}

func methodsFor(in *algo.Instance) []algo.Options {
	all := []algo.Options{{}, {Method: algo.General}}
	if in.Violation() == nil {
		all = append(all, algo.Options{Method: algo.Shrink, Textbook: true})
	}
	if in.Violation() == nil && !in.HasAmounts() {
		all = append(all, algo.Options{Method: algo.Grow})
	}
	return all
}

func TestClosedPairsAgreeWithBruteForce(t *testing.T) {
	t.Parallel()
	inParallel(t, 400, func(t *testing.T, seed int) {
		p, weights := closedProblem(seed)
		in, want := must(algo.New(p)), oracle.Curve(weights)
		if p.Weights == nil && !p.Maximize && in.Violation() != nil {
			t.Fatalf("%+v is not Monge", p)
		}
		for _, options := range methodsFor(in) {
			options.Curve = true
			largest := must(algo.Solve(t.Context(), in, options))
			if largest.K.Float64() != float64(len(want)-1) {
				t.Fatalf("seed %d, %+v: the largest k is %v, want %d", seed, options, largest.K, len(want)-1)
			}
			for k, cost := range want {
				options.Curve = false
				s := solve(in, float64(k), options)
				onCurve, _ := largest.Curve.At(s.K)
				got := exact(s.Cost)
				if p.Maximize {
					got.Neg(got)
				}
				if got.Cmp(cost) != 0 || onCurve.Cmp(s.Cost) != 0 {
					t.Fatalf("seed %d, %+v, k = %d: got %v and %v, want %v", seed, options, k, s.Cost, onCurve, cost)
				}
				checkCertificate(t, p, s)
			}
		}
	})
}

func TestABudgetAgreesWithBruteForce(t *testing.T) {
	t.Parallel()
	inParallel(t, 400, func(t *testing.T, seed int) {
		p, weights := closedProblem(seed)
		curve := oracle.Curve(weights)
		budget, _ := curve[seed%len(curve)].Float64() // the second result only says whether it is exact
		budget -= float64(seed%3) / 1000
		want := -1
		for k, cost := range curve {
			if cost.Cmp(oracle.Exact(budget)) <= 0 {
				want = k
			}
		}
		got, err := must(algo.New(p)).WithinBudget(t.Context(), budget, algo.Options{})
		if (err != nil) != (want < 0 || p.Maximize) || err == nil && *got.Problem().K != float64(want) {
			t.Fatalf("seed %d: got %+v and %v, want k = %d", seed, got, err, want)
		}
	})
}

func TestABudgetWithAmountsGoesByTheirLastDigit(t *testing.T) {
	p := algo.Problem{Sources: []float64{0}, Targets: []float64{3}, Supply: []float64{2.5}, Demand: []float64{4}}
	if got := must(must(algo.New(p)).WithinBudget(t.Context(), 10, algo.Options{})); *got.Problem().K != 1.1 {
		t.Error(*got.Problem().K)
	}
}

func TestABudgetCopesWithCostsBeyondAFloat64(t *testing.T) {
	p := algo.Problem{Weights: [][]float64{{-1e308, inf, inf}, {inf, 1.7e308, inf}, {inf, inf, 1.7e308}}}
	if got := must(must(algo.New(p)).WithinBudget(t.Context(), 1e308, algo.Options{})); *got.Problem().K != 2 {
		t.Errorf("got k = %v, want 2", *got.Problem().K)
	}
}

func TestAKOutOfReachNamesTheLargest(t *testing.T) {
	p := shafts
	p.Caliper, p.K = new(1.0), new(4.0)
	_, err := algo.New(p)
	if infeasible, ok := errors.AsType[*algo.InfeasibleError](err); !ok || infeasible.Largest.Float64() != 3 {
		t.Error(err)
	}
}

// In floats, 1.05 − 1 is over 0.05, and 0.30000000000000004 − 0.2 is not told from 0.3 − 0.2 beside 1e9.
func TestTheCaliperIsExact(t *testing.T) {
	p := algo.Problem{Caliper: new(0.1), Sources: []float64{0.2, 0.2, 1, 1e9}, Targets: []float64{0.3, 0.30000000000000004, 1.1}}
	for range 1000 {
		p.Targets = append(p.Targets, -50)
	}
	s := must(algo.Solve(t.Context(), must(algo.New(p)), algo.Options{}))
	if got := fmt.Sprint(s.K, s.Cost, s.Rounds); got != "2 0.02 0" {
		t.Error(got)
	}
}

// These are large enough for the kernels' rounding, for SMAWK, and for Auto's shortcut.
func TestClosedPairsOnLargerInstances(t *testing.T) {
	t.Parallel()
	inParallel(t, 15, func(t *testing.T, seed int) {
		r, shape := seeded(seed), shapes[seed%len(shapes)]
		p := shape.problem(r, 101+r.IntN(50), []int{120, 1001}[seed%2])
		p.Power, p.Offset = []float64{1, 2, 2, 1.5, 6}[r.IntN(5)], float64(r.IntN(2))/10
		closeSome(r, &p, math.Round(r.ExpFloat64()*100)/100)
		if seed%3 == 0 {
			p.Supply = fill(len(p.Sources), func() float64 { return 2 })
		}
		in := must(algo.New(p))
		k := math.Floor(min(1.2*r.Float64(), 1) * in.Capacity().Float64())
		methods := []algo.Method{algo.Auto, algo.Shrink}
		if p.Supply == nil && seed%2 == 0 {
			methods = append(methods, algo.Grow)
		}
		for _, method := range methods {
			s := solve(in, k, algo.Options{Method: method})
			if s.K.Float64() != k || s.Certificate.Tolerance.Abs().Float64() > 1e-9*s.Cost.Float64() {
				t.Fatalf("seed %d, %s: size %v of %v, tolerance %v", seed, method, s.K, k, s.Certificate.Tolerance)
			}
			if seed < 10 && seed%2 == 0 && method == algo.Auto {
				checkCertificate(t, p, s)
			}
		}
	})
}

func TestNoPathLeadsBetweenTwoSidesOfAClosedLink(t *testing.T) {
	p := algo.Problem{Sources: []float64{0, 10}, Targets: []float64{1, 12}, Caliper: new(2.0)}
	r := run(must(algo.New(p)), algo.Shrink)
	for pair, want := range []float64{-1, inf, inf, -4} {
		if got := r.Between(1, pair/2, pair%2); got.Float64() != want {
			t.Errorf("source %d, target %d: got %v, want %v", pair/2, pair%2, got, want)
		}
	}
}

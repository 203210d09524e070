package algo_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/verify"
)

// checkCertificate has the verifier check a solution of p, whose tolerance must be
// 0, or on rounded data next to nothing.
func checkCertificate(t *testing.T, p algo.Problem, s *algo.Solution) {
	t.Helper()
	if err := verify.Solution(p, s); err != nil {
		t.Fatalf("%+v\n%s, k = %v: %+v for %v: %v", p, s.Method, s.K, s.Certificate, s.Pairs, err)
	}
	tolerance := s.Certificate.Tolerance
	if tolerance.Sign() == 0 {
		return
	}
	if !must(algo.New(p)).Rounded() || tolerance.Abs().Float64() > 1e-9*s.Cost.Abs().Float64() {
		t.Fatalf("%+v\n%s, k = %v: the tolerance is %v at cost %v", p, s.Method, s.K, tolerance, s.Cost)
	}
}

func TestTheCertificateOfTheWorkedExample(t *testing.T) {
	c := solve(must(algo.New(shafts)), 5, algo.Options{}).Certificate
	if got := fmt.Sprint(*c); got != "{12 [0 0 0 8 3 0] [12 8 4 0 0 8] 0}" {
		t.Error(got)
	}
}

func TestEveryRoundHasACertificateAtTheLeastPrice(t *testing.T) {
	t.Parallel()
	names := []string{"points", "abs", "clusters", "monge", "ties", "shuffled", "arbitrary", "transport"}
	inParallel(t, 96, func(t *testing.T, seed int) {
		in := family(names[seed%len(names)], 1+seed%11, 1+seed%13, seed)
		curve := curveBy(in, algo.General)
		for _, method := range []algo.Method{algo.Auto, algo.General} {
			r := run(in, method)
			for round := range r.Rounds() + 1 {
				c, err := r.Certificate(t.Context(), round)
				if next := r.Round(round + 1); next != nil && next.StandIn {
					if err == nil {
						t.Fatalf("seed %d: round %d is certified with its stand-in", seed, round)
					}
					continue
				}
				m := r.Matching(round)
				s := &algo.Solution{K: m.Amount(), Cost: m.Cost(), Pairs: m, Certificate: must(c, err)}
				checkCertificate(t, in.Ordered(), s)
				if slope := curve[curve.Index(s.K)].Slope; len(m) > 0 && slope.Cmp(c.Price) != 0 {
					t.Fatalf("seed %d, k = %v: the price is %v, want %v", seed, s.K, c.Price, slope)
				}
			}
		}
	})
}

func TestCertificatesWithAmountsOnAnyWeights(t *testing.T) {
	t.Parallel()
	inParallel(t, 1200, func(t *testing.T, seed int) {
		r := seeded(seed)
		p, _ := smallProblem(seed)
		n, m := p.Size()
		amount := func() float64 { return float64(r.IntN(5)) / 2 }
		p.Supply, p.Demand, p.Maximize = fill(n, amount), fill(m, amount), seed%3 == 0
		if seed%8 == 0 {
			p.Weights[r.IntN(n)][r.IntN(m)] = inf
		}
		in := must(algo.New(p))
		most := must(algo.Solve(t.Context(), in, algo.Options{Certificate: true}))
		checkCertificate(t, p, most)
		for _, method := range []algo.Method{algo.Auto, algo.General} {
			q := math.Floor(r.Float64()*most.K.Float64()*4) / 4
			checkCertificate(t, p, solve(in, q, algo.Options{Method: method}))
		}
	})
}

// roundedProblem returns one whose search is rounded, or whose weights are Monge only up to rounding.
func roundedProblem(seed int) algo.Problem {
	if seed%3 == 0 {
		return algo.Problem{Weights: floatDistances(seed, false)}
	}
	p := normalSamples(100, 100+seed%2*7, float64(seed%4), seed)
	p.Power, p.Maximize = []float64{2, 1, 1.5, 3, 1 + 1e-15}[seed%5], seed%7 == 0
	return p
}

func TestRoundedDataIsCertifiedToItsTolerance(t *testing.T) {
	t.Parallel()
	inParallel(t, 18, func(t *testing.T, seed int) {
		p := roundedProblem(seed)
		n, _ := p.Size()
		checkCertificate(t, p, solve(must(algo.New(p)), float64(n-seed%4*n/5), algo.Options{}))
	})
}

// The weights pass as Monge, but the crossed pairs are lighter in their last digit.
func TestTheToleranceCoversWhatRoundingHid(t *testing.T) {
	p := algo.Problem{Weights: [][]float64{{0.30000000000000004, 0.3}, {0.3, 0.3}}}
	s := solve(must(algo.New(p)), 2, algo.Options{Method: algo.Shrink})
	checkCertificate(t, p, s)
	if bound := s.Cost.Sub(s.Certificate.Tolerance); s.Cost.String() == "0.6" || bound.Cmp(algo.NumberOf(0.6)) > 0 {
		t.Errorf("the bound is %v at cost %v, but the optimum is 0.6", bound, s.Cost)
	}
	s.Certificate.Tolerance = algo.Number{}
	if verify.Solution(p, s) == nil {
		t.Error("it passes without its tolerance")
	}
}

// The verifier allows a fractional power its rounding. Given as a matrix, the same
// weights get no allowance.
func TestFractionalPowersAreCoveredExactly(t *testing.T) {
	t.Parallel()
	inParallel(t, 120, func(t *testing.T, seed int) {
		p := normalSamples(5+seed%13, 5+seed%11, float64(seed%3*2), seed)
		p.Power, p.Maximize = []float64{1 + 1e-15, 1.5, 7.5, 1 + 3e-14}[seed%4], seed%5 == 0
		p.Sources[0], p.Targets[0] = p.Sources[1], p.Targets[1]*math.Pow10(seed%7/5*9)
		in := must(algo.New(p))
		matrix := algo.Problem{Weights: make([][]float64, len(p.Sources))}
		for i := range p.Sources {
			for j := range p.Targets {
				matrix.Weights[i] = append(matrix.Weights[i], must(strconv.ParseFloat(in.Weight(i, j).String(), 64)))
			}
		}
		r := run(in, algo.Shrink)
		for _, round := range []int{0, 2, r.Rounds()} {
			m, c := r.Matching(round), must(r.Certificate(t.Context(), round))
			checkCertificate(t, matrix, &algo.Solution{K: m.Amount(), Cost: m.Cost(), Pairs: m, Certificate: c})
		}
	})
}

func TestWhatIsNotKnownToBeOptimalHasNoCertificate(t *testing.T) {
	in := must(algo.New(algo.Problem{Weights: [][]float64{{4, 1, 3}, {2, 0, 5}, {3, 2, 2}}, KeepOrder: true}))
	force := algo.Options{Method: algo.Shrink, Force: true}
	if c := solve(in, 1, force).Certificate; c != nil {
		t.Errorf("a forced solution has %+v", c)
	}
	if c, err := must(algo.NewRun(t.Context(), in, force)).Certificate(t.Context(), 2); err == nil {
		t.Errorf("a forced run has %+v", c)
	}
	tooDear := [][][2]int{{}, {{0, 5}}}
	followed := must(algo.Follow(t.Context(), must(algo.New(shafts)), algo.Options{Method: algo.Grow}, tooDear))
	if c, err := followed.Certificate(t.Context(), 1); err == nil {
		t.Errorf("the heaviest pair has %+v", c)
	}
}

func TestCertifyingStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, name := range []string{"points", "arbitrary"} {
		if _, err := run(family(name, 9, 9, 1), algo.Auto).Certificate(ctx, 4); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

// Reading every pair of these would take minutes.
func TestLargeMeasurementsAreCertifiedWithoutReadingEveryPair(t *testing.T) {
	t.Parallel()
	const n = 30_000
	r := seeded(1)
	value := func() float64 { return float64(r.IntN(n)) }
	tied := func() float64 { return float64(r.IntN(3)) }
	for _, p := range []algo.Problem{
		{Sources: fill(n, value), Targets: fill(n, value)},
		{Sources: fill(n, tied), Targets: fill(n, tied), Power: 1.5},
		{Sources: fill(n, value), Targets: fill(n, value), Supply: fill(n, tied), Demand: fill(n, tied)},
	} {
		if p.Supply != nil {
			copy(p.Demand, p.Supply)
		}
		in := must(algo.New(p))
		s := solve(in, in.Capacity().Float64()-2, algo.Options{})
		if s.Certificate.Tolerance.Float64() > 1e-9*s.Cost.Float64() {
			t.Errorf("the tolerance is %v at cost %v", s.Certificate.Tolerance, s.Cost)
		}
	}
}

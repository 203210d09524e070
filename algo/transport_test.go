package algo_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize/convex/lp"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/dev/oracle"
)

// linearProgramme solves the transportation problem by the simplex method. The
// right-hand sides are nudged, since gonum's simplex can cycle on degenerate ones.
func linearProgramme(t *testing.T, w [][]float64, supply, demand []float64, q float64) float64 {
	t.Helper()
	n, m := len(supply), len(demand)
	a, c := mat.NewDense(n+m+1, n*m+n+m, nil), make([]float64, n*m+n+m)
	for cell := range n * m {
		c[cell] = w[cell/m][cell%m]
		a.Set(cell/m, cell, 1)
		a.Set(n+cell%m, cell, 1)
		a.Set(n+m, cell, 1)
	}
	b := slices.Concat(supply, demand, []float64{q})
	for line := range n + m {
		a.Set(line, n*m+line, 1)
		b[line] += 1e-7 * math.Sqrt(float64(line+2))
	}
	cost, _, err := lp.Simplex(c, a, b, 1e-10, nil)
	if err != nil {
		t.Fatal(err)
	}
	return cost
}

func TestTransportAgreesWithALinearProgramme(t *testing.T) {
	t.Parallel()
	for seed := range sweep(300) {
		r := seeded(seed)
		n, m, unit := 1+r.IntN(4), 1+r.IntN(4), []float64{1, 10}[seed%2]
		amount := func() float64 { return float64(r.IntN(5)) / unit }
		p := algo.Problem{Weights: smallMonge(r, n, m), Supply: fill(n, amount), Demand: fill(m, amount)}
		if seed%3 == 0 {
			p.Weights[r.IntN(n)][r.IntN(m)] += 7 // most likely no longer Monge
		}
		in := must(algo.New(p))
		for units := 1; float64(units)/unit <= in.Capacity().Float64(); units++ {
			q := float64(units) / unit
			want := linearProgramme(t, p.Weights, p.Supply, p.Demand, q)
			for _, method := range []algo.Method{algo.Auto, algo.General} {
				s := solve(in, q, algo.Options{Method: method})
				if math.Abs(s.Cost.Float64()-want) > 1e-3 || s.K.Float64() != q || !withinAmounts(p, s) {
					t.Fatalf("%+v\n%s, q = %v: got %v at cost %v, want cost %v", p, s.Method, q, s.Pairs, s.Cost, want)
				}
				checkCertificate(t, p, s)
			}
		}
	}
}

func withinAmounts(p algo.Problem, s *algo.Solution) bool {
	sent, taken := make([]algo.Number, len(p.Supply)), make([]algo.Number, len(p.Demand))
	for _, e := range s.Pairs {
		sent[e.Source], taken[e.Target] = sent[e.Source].Add(e.Amount), taken[e.Target].Add(e.Amount)
		overSupply := sent[e.Source].Float64() > p.Supply[e.Source]
		overDemand := taken[e.Target].Float64() > p.Demand[e.Target]
		if e.Amount.Sign() <= 0 || overSupply || overDemand {
			return false
		}
	}
	return true
}

// With whole amounts, a vertex is so many vertices of amount 1.
func TestTransportAgreesWithBruteForceOnCopies(t *testing.T) {
	t.Parallel()
	for seed := range sweep(600) {
		r := seeded(seed)
		value := func() float64 { return float64(r.IntN(6)) }
		amount := func() float64 { return float64(1 + r.IntN(2)) }
		n, m := 1+r.IntN(4), 1+r.IntN(3)
		p := algo.Problem{
			Sources: fill(n, value), Targets: fill(m, value),
			Supply: fill(n, amount), Demand: fill(m, amount),
			Power: float64(1 + seed%2),
		}
		copies := func(values, amounts []float64) (all []float64) {
			for i, x := range values {
				all = append(all, slices.Repeat([]float64{x}, int(amounts[i]))...)
			}
			return all
		}
		weights := oracle.Distances(copies(p.Sources, p.Supply), copies(p.Targets, p.Demand), 0, int(p.Power))
		for q, want := range oracle.Curve(weights) {
			s := solve(must(algo.New(p)), float64(q), algo.Options{})
			if exact(s.Cost).Cmp(want) != 0 || !withinAmounts(p, s) {
				t.Fatalf("%+v\nq = %d: got %v at cost %v, want %v", p, q, s.Pairs, s.Cost, want)
			}
			checkCertificate(t, p, s)
		}
	}
}

func TestBothMethodsGiveTheSameBreakpoints(t *testing.T) {
	t.Parallel()
	for seed := range sweep(200) {
		in := family("transport", 1+seed%9, 1+seed%7, seed)
		got, want := curveBy(in, algo.Auto), curveBy(in, algo.General)
		same := func(a, b algo.Point) bool { return a.K.Cmp(b.K) == 0 && a.Cost.Cmp(b.Cost) == 0 }
		if !slices.EqualFunc(got, want, same) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}

// Tiny amounts among huge ones are what makes a careless method zigzag.
func TestRoundsDoNotGrowWithTheAmounts(t *testing.T) {
	t.Parallel()
	for seed := range sweep(400) {
		for _, method := range []algo.Method{algo.Shrink, algo.General} {
			rounds := func(scale float64) int {
				r := seeded(seed)
				amount := func() float64 { return float64(r.IntN(4))*scale + float64(r.IntN(3)) }
				n, m := 2+r.IntN(8), 2+r.IntN(8)
				p := algo.Problem{Weights: smallMonge(r, n, m), Supply: fill(n, amount), Demand: fill(m, amount)}
				count := 0
				watch := func(float64) {
					count++
					if count > 1000 {
						t.Fatalf("seed %d, %s: over 1000 rounds", seed, method)
					}
				}
				options := algo.Options{Method: method, Progress: watch}
				return must(algo.NewRun(t.Context(), must(algo.New(p)), options)).Rounds()
			}
			if small, large := rounds(1e6), rounds(1e12); small != large {
				t.Fatalf("seed %d, %s: %d rounds for 10⁶ units, %d for 10¹²", seed, method, small, large)
			}
		}
	}
}

func TestTransportReadsAreLinearInEachRound(t *testing.T) {
	t.Parallel()
	for _, n := range []int{12, 120} {
		s := solve(family("transport", n, n, 1), 1, algo.Options{Textbook: true})
		if limit := int64(s.Rounds+1) * 2 * int64(2*n); s.Reads > limit || s.Reads == 0 {
			t.Errorf("n = %d: %d reads in %d rounds, want at most %d", n, s.Reads, s.Rounds, limit)
		}
	}
}

func TestAnAmountMayPassTheTotalByRoundingAlone(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		share, q float64
		moves    string // empty if q is refused
	}{
		{1.0 / 3, 1, "0.9999999999999999"},
		{0.333333333333333, 1, "0.999999999999999"},
		{0.1, 0.30000000000000004, "0.3"},
		{0.333, 1, ""},
		{1.0 / 3, 1.000001, ""},
		{1e13, 3e13 + 1, ""},
	} {
		shares := []float64{c.share, c.share, c.share}
		in, err := algo.New(algo.Problem{
			Sources: []float64{0, 1, 2}, Targets: []float64{2, 3, 4}, Supply: shares, Demand: shares, K: &c.q,
		})
		if (err != nil) != (c.moves == "") {
			t.Fatalf("q = %v of three times %v: error %v", c.q, c.share, err)
		}
		if err != nil {
			continue
		}
		for _, method := range []algo.Method{algo.Shrink, algo.General} {
			s, err := algo.Solve(t.Context(), in, algo.Options{Method: method})
			if err != nil || s.K.String() != c.moves || s.Cost.Cmp(s.K.Mul(algo.NumberOf(4))) != 0 {
				t.Errorf("%s, q = %v of three times %v: got %+v, %v", method, c.q, c.share, s, err)
			}
		}
	}
}

package algo_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/monge/monge/algo"
)

// amountsProblem draws a Monge transportation problem. The seed picks the kinds of
// weights and amounts.
func amountsProblem(seed, n, m int) algo.Problem {
	r := seeded(seed)
	var p algo.Problem
	switch r.IntN(5) {
	case 0:
		p.Weights = smallMonge(r, n, m)
	case 1: // Monge only up to rounding
		p.Weights = smallMonge(r, n, m)
		for _, row := range p.Weights {
			for j := range row {
				row[j] /= 7
			}
		}
	case 2:
		p = normalSamples(n, m, float64(r.IntN(3)), seed)
	default:
		spread := 1 + r.IntN(4*n)
		value := func() float64 { return float64(r.IntN(spread)) / 10 }
		p = algo.Problem{Sources: fill(n, value), Targets: fill(m, value), Offset: value()}
	}
	p.Maximize = r.IntN(3) == 0
	if p.Weights == nil {
		p.Power = []float64{1, 2, 2, 3, 1.5}[r.IntN(5)]
	} else if p.Maximize {
		for _, row := range p.Weights {
			for j := range row {
				row[j] = -row[j]
			}
		}
	}
	amount := []func() float64{
		func() float64 { return float64(r.IntN(3)) },
		func() float64 { return float64(r.IntN(1000)) },
		func() float64 { return float64(r.IntN(20)) / 10 },
		func() float64 { return 1 / float64(n) },
		r.Float64,
	}[r.IntN(5)]
	p.Supply, p.Demand = fill(n, amount), fill(m, amount)
	if n == m && r.IntN(2) == 0 { // equal totals
		for j, i := range r.Perm(n) {
			p.Demand[j] = p.Supply[i]
		}
	}
	return p
}

func equalNumbers(x, y algo.Number) bool { return x.Cmp(y) == 0 }

func equalCells(a, b algo.Edge) bool {
	return a.Source == b.Source && a.Target == b.Target &&
		equalNumbers(a.Weight, b.Weight) && equalNumbers(a.Amount, b.Amount)
}

// checkAgainstTextbook compares the cells after every stride-th round, and the changes in all rounds.
func checkAgainstTextbook(t *testing.T, name string, p algo.Problem, stride int) (tuned *algo.Run) {
	t.Helper()
	tuned, textbook := bothWays(t, p)
	if tuned.Rounds() != textbook.Rounds() {
		t.Fatalf("%s: %d rounds, want %d", name, tuned.Rounds(), textbook.Rounds())
	}
	for round := tuned.Rounds(); round >= 0; round -= stride {
		got, want := tuned.Matching(round), textbook.Matching(round)
		if !slices.EqualFunc(got, want, equalCells) || tuned.Extent(round) != textbook.Extent(round) {
			t.Fatalf("%s: after round %d the cells are %v, want %v", name, round, got, want)
		}
		if round > 0 && !slices.EqualFunc(tuned.Round(round).After, got, equalCells) {
			t.Fatalf("%s: round %d, rebuilt, does not end in the recorded cells", name, round)
		}
	}
	n, m := textbook.Graph().Size()
	for i := -1; i < n; i++ {
		for j := -1; j < m; j++ {
			if got, want := tuned.Changes(i, j), textbook.Changes(i, j); !slices.Equal(got, want) {
				t.Fatalf("%s: (%d, %d) changes in rounds %v, want %v", name, i, j, got, want)
			}
		}
	}
	return tuned
}

func checkCurveAgainstTextbook(t *testing.T, name string, in *algo.Instance) {
	t.Helper()
	in = must(in.WithK(nil))
	got := must(algo.Solve(t.Context(), in, algo.Options{Curve: true}))
	want := must(algo.Solve(t.Context(), in, algo.Options{Curve: true, Textbook: true}))
	if fmt.Sprint(got.Curve) != fmt.Sprint(want.Curve) {
		t.Fatalf("%s: the curve is %v, want %v", name, got.Curve, want.Curve)
	}
}

func TestRoundsWithAmountsMakeTheTextbookChoices(t *testing.T) {
	t.Parallel()
	inParallel(t, 400, func(t *testing.T, seed int) {
		p := amountsProblem(seed, 1+seed%9, 1+seed/9%9)
		if seed%4 == 0 {
			p.K = new(math.Floor(must(algo.New(p)).Capacity().Float64()*30) / 100)
		}
		name := fmt.Sprint("seed ", seed)
		checkCurveAgainstTextbook(t, name, checkAgainstTextbook(t, name, p, 1).Instance())
	})
}

// These are large enough for paths over several pages.
func TestLongRunsWithAmountsMakeTheTextbookChoices(t *testing.T) {
	t.Parallel()
	inParallel(t, 16, func(t *testing.T, seed int) {
		checkAgainstTextbook(t, fmt.Sprint("seed ", seed), amountsProblem(seed, 40, 40+seed%3*5), 53)
	})
}

// Here checkpoints are many rounds apart. The reference rebuilds a round from the cells
// that the kernel replays, and must arrive where the kernel does.
func TestReplayedRoundsWithAmountsAgreeWithTheRun(t *testing.T) {
	t.Parallel()
	p := apartWithAmounts(200)
	p.Supply[7], p.K = 20_000, new(12_345.5)
	tuned := run(must(algo.New(p)), algo.Shrink)
	for number := tuned.Rounds(); number > 0; number -= 173 {
		round := tuned.Round(number)
		isRecorded := slices.Contains(tuned.Changes(round.Path.Source, -1), number) &&
			slices.Contains(tuned.Changes(-1, round.Path.Target), number) && tuned.Extent(number) == len(round.Before)
		if !isRecorded || !slices.EqualFunc(round.After, tuned.Matching(number), equalCells) {
			t.Fatalf("round %d, rebuilt, is not the one recorded", number)
		}
	}
	if left := tuned.Matching(tuned.Rounds()).Amount(); left.Float64() != *p.K {
		t.Errorf("%v is left, want %v", left, *p.K)
	}
}

// The sweep crosses the limits of the kernel, so each kind of number is tried on both sides of them.
func TestRoundsWithAmountsAreExactAtEveryScale(t *testing.T) {
	t.Parallel()
	for digits := 10; digits < 90; digits++ {
		for kind := range 4 {
			seed := 4*digits + kind
			p, scale := amountsProblem(seed, 3, 4), math.Pow10(digits*(1-seed/4%2*2))
			switch {
			case kind == 0:
				p.Supply[1] = scale
			case p.Weights == nil:
				p.Sources[1] = scale
			default:
				p.Weights[1] = slices.Repeat([]float64{scale}, 4)
				p.Weights[0], p.Weights[2] = p.Weights[1], make([]float64, 4)
			}
			name := fmt.Sprint("seed ", seed)
			checkCurveAgainstTextbook(t, name, checkAgainstTextbook(t, name, p, 1).Instance())
		}
	}
}

// apartWithAmounts has full-precision measurements, and a number of rounds that grows as n².
func apartWithAmounts(n int) algo.Problem {
	r, p := seeded(n), normalSamples(n, n, 3, 1)
	amount := func() float64 { return float64(1 + r.IntN(1000)) }
	p.Supply, p.Demand = fill(n, amount), fill(n, amount)
	return p
}

// The reference allocates in every round, so this also shows that the kernel takes such data.
func TestRoundsWithAmountsDoNotAllocate(t *testing.T) {
	in := must(algo.New(apartWithAmounts(200)))
	var rounds int
	allocations := testing.AllocsPerRun(1, func() { rounds = run(in, algo.Shrink).Rounds() })
	if allocations > float64(rounds)/2 {
		t.Errorf("%v allocations in %d rounds", allocations, rounds)
	}
}

// BenchmarkRoundsWithAmounts runs all the rounds, with amounts up to 1,000.
func BenchmarkRoundsWithAmounts(b *testing.B) {
	for _, n := range []int{316, 1000} {
		points := apartWithAmounts(n)
		matrix := algo.Problem{Supply: points.Supply, Demand: points.Demand}
		for _, x := range slices.Sorted(slices.Values(points.Sources)) {
			row := slices.Sorted(slices.Values(points.Targets))
			for j, y := range row {
				row[j] = math.Pow(math.Round(1e4*y)-math.Round(1e4*x), 2)
			}
			matrix.Weights = append(matrix.Weights, row)
		}
		for kind, p := range []algo.Problem{points, matrix} {
			b.Run(fmt.Sprintf("%s/n=%d", []string{"measurements", "matrix"}[kind], n), func(b *testing.B) {
				in, rounds := must(algo.New(p)), 0
				for b.Loop() {
					rounds = run(in, algo.Shrink).Rounds()
				}
				b.ReportMetric(float64(rounds), "rounds")
			})
		}
	}
}

package algo_test

import (
	"math"
	"slices"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/dev/oracle"
)

func nearlyMonge(seed int) [][]float64 {
	r := seeded(seed)
	w := smallMonge(r, 1+r.IntN(4), 1+r.IntN(4))
	w[r.IntN(len(w))][r.IntN(len(w[0]))] += float64(r.IntN(3) - 1)
	return w
}

func TestMongeTestNamesAViolatedBlock(t *testing.T) {
	t.Parallel()
	for seed := range sweep(3000) {
		w := nearlyMonge(seed)
		v := must(algo.New(algo.Problem{Weights: w, KeepOrder: true})).Violation()
		if (v == nil) != oracle.IsMonge(w, oracle.Permutations(len(w))[0], oracle.Permutations(len(w[0]))[0]) {
			t.Fatalf("%v: got %v", w, v)
		}
		if v == nil {
			continue
		}
		straight := w[v.Rows[0]][v.Columns[0]] + w[v.Rows[1]][v.Columns[1]]
		if oracle.IsMonge(w, v.Rows[:], v.Columns[:]) || v.Straight.Float64() != straight {
			t.Fatalf("%v: %v is no witness", w, v)
		}
	}
}

func TestHiddenOrderIsFoundUnderEveryPermutation(t *testing.T) {
	t.Parallel()
	for seed := range sweep(300) {
		w := nearlyMonge(seed)
		rowOrders, columnOrders := oracle.Permutations(len(w)), oracle.Permutations(len(w[0]))
		want := slices.ContainsFunc(rowOrders, func(rows []int) bool {
			return slices.ContainsFunc(columnOrders, func(columns []int) bool {
				return oracle.IsMonge(w, rows, columns)
			})
		})
		for _, rows := range rowOrders {
			for _, columns := range columnOrders {
				shuffled := make([][]float64, len(rows))
				for a, i := range rows {
					for _, j := range columns {
						shuffled[a] = append(shuffled[a], w[i][j])
					}
				}
				in := must(algo.New(algo.Problem{Weights: shuffled}))
				got := in.Violation() == nil
				if got != want || got != oracle.IsMonge(in.Ordered().Weights, rowOrders[0], columnOrders[0]) {
					t.Fatalf("%v: found a Monge order: %v, want %v", shuffled, got, want)
				}
				if in.Reordered() && oracle.IsMonge(w, rows, columns) {
					t.Fatalf("%v was Monge as given, but was reordered", shuffled)
				}
			}
		}
	}
}

// floatDistances is what NumPy would give: Monge but for rounding.
func floatDistances(seed int, sorted bool) [][]float64 {
	r := seeded(seed)
	sources, targets := fill(20, r.NormFloat64), fill(20, r.NormFloat64)
	if sorted {
		slices.Sort(sources)
		slices.Sort(targets)
	}
	w := make([][]float64, len(sources))
	for i, source := range sources {
		for _, target := range targets {
			w[i] = append(w[i], math.Pow(math.Abs(1.1*target-1.1*source), float64(1+seed%2)))
		}
	}
	return w
}

func TestRoundingRaisesNoFalseAlarm(t *testing.T) {
	t.Parallel()
	for seed := range sweep(200) {
		for _, sorted := range []bool{true, false} {
			in := must(algo.New(algo.Problem{Weights: floatDistances(seed, sorted), KeepOrder: sorted}))
			if v := in.Violation(); v != nil {
				t.Fatalf("seed %d, sorted %v: %v", seed, sorted, v)
			}
		}
	}
}

func TestRoundingHidesNoRealViolation(t *testing.T) {
	t.Parallel()
	slightly := floatDistances(0, true)
	slightly[0][18] += 1e-11
	const vague = 1.2345678901234567e32
	for name, w := range map[string][][]float64{
		"eleventh place":      slightly,
		"beside 1e32":         {{0.3, 0.1, 1e32}, {0.1, 0.2, 1e32}},
		"across a huge row":   {{0.30000000000000004, 0.1}, {vague, vague}, {0.1, 0.2}},
		"large whole numbers": {{9e15 + 1, 9e15}, {9e15, 9e15}},
	} {
		if must(algo.New(algo.Problem{Weights: w, KeepOrder: true})).Violation() == nil {
			t.Errorf("%s: passed as Monge", name)
		}
	}
}

func TestMongeRangeIsExact(t *testing.T) {
	t.Parallel()
	for seed := range sweep(300) {
		r := seeded(seed)
		w, i, j := smallMonge(r, 3, 4), r.IntN(3), r.IntN(4)
		low, high := must(algo.New(algo.Problem{Weights: w})).MongeRange(i, j)
		for w[i][j] = -80; w[i][j] <= 80; w[i][j]++ {
			inside := low.Float64() <= w[i][j] && w[i][j] <= high.Float64()
			if inside != oracle.IsMonge(w, []int{0, 1, 2}, []int{0, 1, 2, 3}) {
				t.Fatalf("%v: the range of (%d,%d) is not %v to %v", w, i, j, low, high)
			}
		}
	}
}

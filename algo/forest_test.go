package algo_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/monge/monge/algo"
)

// listAndMatrix returns one problem in both forms, just too large for Auto to run the reference.
func listAndMatrix(seed int) (list, matrix algo.Problem) {
	r := seeded(seed)
	n, m := 101+r.IntN(20), []int{3, 20, 110}[r.IntN(3)]
	if r.IntN(2) == 0 {
		n, m = m, n
	}
	share := []float64{0.02, 0.1, 0.9}[r.IntN(3)]
	weight := []func(i, j int) float64{
		func(_, _ int) float64 { return float64(r.IntN(3) - 1) },
		func(_, _ int) float64 { return float64(r.IntN(20000)-5000) / 100 },
		func(_, _ int) float64 { return r.NormFloat64() },
		func(i, j int) float64 { return float64(i*j + r.IntN(5)) }, // the price passes the lightest pairs
	}[r.IntN(4)]
	matrix.Maximize = r.IntN(3) == 0
	if r.IntN(2) == 0 {
		amount := func() float64 { return float64(r.IntN(12)) / 4 }
		matrix.Supply, matrix.Demand = fill(n, amount), fill(m, amount)
	}
	for range n {
		matrix.Weights = append(matrix.Weights, slices.Repeat([]float64{inf}, m))
	}
	if r.IntN(4) == 0 {
		closeSome(r, &matrix, 50)
	}
	list = matrix
	list.Weights, list.Listed, list.TargetCount = make([][]float64, n), make([][]int, n), m
	for cell := range n * m {
		if i, j := cell/m, cell%m; r.Float64() < share {
			matrix.Weights[i][j] = weight(i, j)
			list.Weights[i], list.Listed[i] = append(list.Weights[i], matrix.Weights[i][j]), append(list.Listed[i], j)
		}
	}
	return list, matrix
}

// checkAgainstTheReference holds Auto on one problem to the general method on another, at several k.
func checkAgainstTheReference(t *testing.T, seed int, p, reference algo.Problem) {
	t.Helper()
	in, want := must(algo.New(p)), curveBy(must(algo.New(reference)), algo.General)
	if got := curveBy(in, algo.Auto); fmt.Sprint(got) != fmt.Sprint(want) {
		t.Fatalf("seed %d: the curve is\n%v, want\n%v", seed, got, want)
	}
	largest := want[len(want)-1].K.Float64()
	for _, k := range []float64{0, math.Floor(largest / 2), largest} {
		s := solve(in, k, algo.Options{})
		if cost, _ := want.At(algo.NumberOf(k)); s.Cost.Cmp(cost) != 0 || s.Method != algo.General {
			t.Fatalf("seed %d, k = %v: %s gives %v, want %v", seed, k, s.Method, s.Cost, cost)
		}
		p.K = &k
		checkCertificate(t, p, s)
	}
	if beyond, err := in.WithK(new(largest + 1)); err == nil {
		_, err := algo.Solve(t.Context(), beyond, algo.Options{})
		if infeasible, ok := errors.AsType[*algo.InfeasibleError](err); !ok || infeasible.Largest.Float64() != largest {
			t.Fatalf("seed %d: beyond the largest k, %v: %v", seed, largest, err)
		}
	}
}

func TestListsAndAmountsAgreeWithTheReference(t *testing.T) {
	inParallel(t, 100, func(t *testing.T, seed int) {
		list, matrix := listAndMatrix(seed)
		checkAgainstTheReference(t, seed, list, matrix)
		checkAgainstTheReference(t, seed, matrix, list)
	})
}

func TestMaximizingWithinStrataAgreesWithTheReference(t *testing.T) {
	inParallel(t, 60, func(t *testing.T, seed int) {
		r := seeded(seed)
		value, amount := func() float64 { return float64(r.IntN(60)) / 4 }, func() float64 { return float64(r.IntN(4)) }
		n, m := 101, 4+r.IntN(20)
		p := algo.Problem{Sources: fill(n, value), Targets: fill(m, value), Power: float64(1 + seed%3), Maximize: true}
		for at := range n + m {
			p.SourceStrata = append(p.SourceStrata, fmt.Sprint(r.IntN(3)+at/n)) // so that each side has one of its own
		}
		p.SourceStrata, p.TargetStrata = p.SourceStrata[:n], p.SourceStrata[n:]
		if seed%2 == 0 {
			p.Supply, p.Demand = fill(n, amount), fill(m, amount)
		}
		checkAgainstTheReference(t, seed, p, p)
	})
}

func TestSelectingFromAListIsSelectingFromItsMatrix(t *testing.T) {
	sources, targets := []int{2, 0, 1}, []int{2, 0, 0}
	for seed := range 20 {
		list, matrix := listAndMatrix(seed)
		list.KeepOrder, matrix.KeepOrder = true, true
		got, want := must(algo.New(list.Select(sources, targets))), must(algo.New(matrix.Select(sources, targets)))
		for cell := range 9 {
			if got.Weight(cell/3, cell%3).Cmp(want.Weight(cell/3, cell%3)) != 0 {
				t.Fatalf("seed %d: got %v, want %v", seed, got.Problem(), want.Problem())
			}
		}
	}
}

func TestAListOutOfOrderIsRefused(t *testing.T) {
	for _, listed := range [][][]int{{}, {{0}}, {{1, 0}}, {{0, 0}}, {{-1, 0}}, {{0, 3}}} {
		if _, err := algo.New(algo.Problem{Weights: [][]float64{{1, 2}}, Listed: listed, TargetCount: 3}); err == nil {
			t.Errorf("%v was taken", listed)
		}
	}
}

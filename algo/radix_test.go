package algo

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSortedOrderIsTheStableOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	edges := []float64{0, math.Copysign(0, -1), 5e-324, -5e-324, 1, -1, math.MaxFloat64, -math.MaxFloat64}
	for name, draw := range map[string]func() float64{
		"normal": random.NormFloat64,
		"ties":   func() float64 { return float64(random.IntN(9) - 4) },
		"edges":  func() float64 { return edges[random.IntN(len(edges))] },
		"equal":  func() float64 { return 7 },
	} {
		for _, n := range []int{0, 1, fewKeys - 1, fewKeys, 5000} {
			values := make([]float64, n)
			for i := range values {
				values[i] = draw()
			}
			for _, direction := range []float64{1, -1} {
				want := identity(n)
				slices.SortStableFunc(want, func(a, b int) int {
					return cmp.Compare(values[a]*direction, values[b]*direction)
				})
				if !slices.Equal(sortedOrder(values, direction), want) {
					t.Errorf("%s, %d values, direction %v: the order is not the stable one", name, n, direction)
				}
			}
		}
	}
}

func TestMatchingSort(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, n := range []int{0, 1, 20, 3000} {
		var m Matching
		for i, cell := range random.Perm(2 * n)[:n] {
			m = append(m, Edge{Source: cell / 3, Target: cell % 3 * (MaxSide - 1) / 2, Weight: integer(i)})
		}
		want := slices.SortedFunc(slices.Values(m), compareEdges)
		m.sort()
		if !slices.Equal(m, want) {
			t.Errorf("%d edges are out of order", n)
		}
	}
}

package trace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
)

func pairsOf(edges []algo.Edge) [][]int {
	pairs, storage := make([][]int, len(edges)), make([]int, 0, 2*len(edges))
	for i, e := range edges {
		storage = append(storage, e.Source+1, e.Target+1)
		pairs[i] = storage[2*i:]
	}
	return pairs
}

func zeroBased(pairs [][]int) [][2]int {
	edges := make([][2]int, 0, len(pairs))
	for _, pair := range pairs {
		if len(pair) == 2 {
			edges = append(edges, [2]int{pair[0] - 1, pair[1] - 1})
		}
	}
	return edges
}

func sameMatching(a, b algo.Matching) bool {
	return slices.EqualFunc(a, b, func(x, y algo.Edge) bool {
		return x.Source == y.Source && x.Target == y.Target && x.Amount.Cmp(y.Amount) == 0
	})
}

// describe writes edges as a trace does, but only the first few.
func describe(m algo.Matching) string {
	const most = 8
	var pairs []string
	for _, e := range m[:min(len(m), most)] {
		pairs = append(pairs, fmt.Sprintf("[%d,%d]", e.Source+1, e.Target+1))
	}
	if len(m) > most {
		pairs = append(pairs, "…")
	}
	return "[" + strings.Join(pairs, ",") + "]"
}

func includes(larger, smaller algo.Matching) bool {
	return !slices.ContainsFunc(smaller, func(e algo.Edge) bool {
		_, found := larger.Find(e.Source, e.Target)
		return !found
	})
}

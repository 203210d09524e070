package proof

import (
	"cmp"
	"slices"

	"github.com/monge/monge/algo"
)

// The functions here leave their arguments unchanged.

// Edge returns the edge from a source to a target, carrying 1.
func Edge(in *algo.Instance, source, target int) algo.Edge {
	return algo.Edge{Source: source, Target: target, Weight: in.Weight(source, target), Amount: algo.NumberOf(1)}
}

// Toggle removes an edge from m, or else adds it in place of those that share an end with it.
func Toggle(m algo.Matching, e algo.Edge) algo.Matching {
	_, had := m.Find(e.Source, e.Target)
	sharesAnEnd := func(other algo.Edge) bool { return other.Source == e.Source || other.Target == e.Target }
	rest := slices.DeleteFunc(slices.Clone(m), sharesAnEnd)
	if had {
		return rest
	}
	return Sorted(append(rest, e))
}

// Sorted returns edges in the order of a matching.
func Sorted(edges []algo.Edge) algo.Matching {
	m := slices.Clone(edges)
	slices.SortFunc(m, func(a, b algo.Edge) int { return cmp.Or(a.Source-b.Source, a.Target-b.Target) })
	return m
}

// Crossing is two edges that cross, and the two that join the same vertices without crossing.
type Crossing struct{ Crossed, Straight [2]algo.Edge }

// Crossings lists every two edges of m that cross, in O(|M|²).
func Crossings(in *algo.Instance, m algo.Matching) (all []Crossing) {
	for at, left := range m {
		for _, right := range m[at+1:] {
			if left.Target > right.Target {
				straight := [2]algo.Edge{Edge(in, left.Source, right.Target), Edge(in, right.Source, left.Target)}
				all = append(all, Crossing{Crossed: [2]algo.Edge{left, right}, Straight: straight})
			}
		}
	}
	return all
}

// Uncross is the step of Lemma 2. On Monge weights it never raises the cost.
func Uncross(m algo.Matching, c Crossing) algo.Matching {
	return Toggle(Toggle(m, c.Straight[0]), c.Straight[1])
}

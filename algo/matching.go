package algo

import (
	"cmp"
	"slices"

	"github.com/monge/monge/algo/internal/decimal"
)

// Edge joins a source to a target and carries an amount, which is 1 in an
// assignment problem.
type Edge struct {
	Source, Target int
	Weight, Amount Number
}

// noEdge stands where there is no edge to choose.
var noEdge = Edge{Source: -1, Target: -1, Weight: infinity}

func compareEdges(a, b Edge) int {
	return cmp.Or(a.Source-b.Source, a.Target-b.Target)
}

// Matching is a list of edges, ordered by source and then by target.
type Matching []Edge

// sort puts edges in the order of a Matching, in O(len(m)). An edge is large, so
// it orders their keys, and then moves each edge once, in place.
func (m Matching) sort() {
	keys := make([]uint64, len(m))
	for i := range m {
		keys[i] = uint64(m[i].Source)*MaxSide + uint64(m[i].Target)
	}
	from := stableOrder(keys) // from[i] is i once m[i] is in place
	for start := range m {
		first, at := m[start], start
		for from[at] != start {
			next := from[at]
			m[at], from[at] = m[next], at
			at = next
		}
		m[at], from[at] = first, at
	}
}

// Cost returns the sum of weight times amount.
func (m Matching) Cost() (cost Number) {
	var sum decimal.Sum
	for i := range m {
		sum.Add(m[i].Weight.Mul(m[i].Amount).d)
	}
	return Number{sum.Take()}
}

// Amount returns the sum of the amounts: |M| in an assignment problem.
func (m Matching) Amount() (amount Number) {
	for i := range m {
		amount = amount.Add(m[i].Amount)
	}
	return amount
}

// Find returns the position of the edge from source to target, if there is one.
func (m Matching) Find(source, target int) (int, bool) {
	return slices.BinarySearchFunc(m, Edge{Source: source, Target: target}, compareEdges)
}

// nonCrossing is a non-crossing matching at its smallest: two increasing lists of
// vertices, paired by position.
type nonCrossing struct{ sources, targets []int }

func nonCrossingOf(m Matching) nonCrossing {
	l := nonCrossing{make([]int, len(m)), make([]int, len(m))}
	for i, e := range m {
		l.sources[i], l.targets[i] = e.Source, e.Target
	}
	return l
}

// isValid reports whether both lists increase, within n sources and m targets.
func (l nonCrossing) isValid(n, m int) bool {
	return increasesBelow(l.sources, n) && increasesBelow(l.targets, m)
}

func increasesBelow(vertices []int, limit int) bool {
	previous := -1
	for _, vertex := range vertices {
		if vertex <= previous {
			return false
		}
		previous = vertex
	}
	return previous < limit
}

func (w *weightReader) withWeights(l nonCrossing) Matching {
	m := make(Matching, len(l.sources))
	for i := range m {
		m[i] = w.edge(l.sources[i], l.targets[i])
	}
	return m
}

// extraVertices returns the positions in larger of the one source and the one
// target that smaller lacks, if that is all the difference.
func extraVertices(larger, smaller Matching) (source, target int, ok bool) {
	extra := func(end func(*Edge) int) (int, bool) {
		at := 0
		for at < len(smaller) && end(&larger[at]) == end(&smaller[at]) {
			at++
		}
		for l := at; l < len(smaller); l++ {
			if end(&larger[l+1]) != end(&smaller[l]) {
				return 0, false
			}
		}
		return at, true
	}
	source, oneSource := extra(func(e *Edge) int { return e.Source })
	target, oneTarget := extra(func(e *Edge) int { return e.Target })
	return source, target, oneSource && oneTarget
}

// usedBy returns the amount that m takes from each source, and brings to each target.
func (in *Instance) usedBy(m Matching) (sent, taken []Number) {
	sources, targets := in.Size()
	sent, taken = make([]Number, sources), make([]Number, targets)
	for _, e := range m {
		sent[e.Source] = sent[e.Source].Add(e.Amount)
		taken[e.Target] = taken[e.Target].Add(e.Amount)
	}
	return sent, taken
}

package proof

import (
	"slices"

	"github.com/monge/monge/algo"
)

// Change is some edges to take out of a matching, and some to put in.
type Change struct{ Remove, Add algo.Matching }

// Length returns what the change adds to the cost.
func (c Change) Length() algo.Number { return c.Add.Cost().Sub(c.Remove.Cost()) }

// Growth returns what it adds to the number of edges.
func (c Change) Growth() int { return len(c.Add) - len(c.Remove) }

// Apply returns m Δ c.
func (c Change) Apply(m algo.Matching) algo.Matching {
	return Sorted(append(without(m, c.Remove), c.Add...))
}

// Difference returns the change that turns m into n.
func Difference(m, n algo.Matching) Change { return Change{Remove: without(m, n), Add: without(n, m)} }

func without(m, others algo.Matching) algo.Matching {
	return slices.DeleteFunc(slices.Clone(m), func(e algo.Edge) bool {
		_, found := others.Find(e.Source, e.Target)
		return found
	})
}

// Pieces splits the difference of two matchings into the alternating paths and cycles
// of Lemma 1's proof, from left to right. No two share a vertex, so each can be
// applied without the others. It takes O(|m|²).
func Pieces(m, n algo.Matching) (pieces []Change) {
	whole := Difference(m, n)
	rest := Sorted(slices.Concat(whole.Remove, whole.Add))
	for len(rest) > 0 {
		piece := algo.Matching{rest[0]}
		rest = rest[1:]
		for at := 0; at < len(piece); at++ {
			touches := func(e algo.Edge) bool { return e.Source == piece[at].Source || e.Target == piece[at].Target }
			for next := slices.IndexFunc(rest, touches); next >= 0; next = slices.IndexFunc(rest, touches) {
				piece = append(piece, rest[next])
				rest = slices.Delete(rest, next, next+1)
			}
		}
		piece = Sorted(piece)
		pieces = append(pieces, Change{Remove: without(piece, n), Add: without(piece, m)})
	}
	return pieces
}

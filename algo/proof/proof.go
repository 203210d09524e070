// Package proof works out the arguments that show why a matching is optimal, so
// that the lessons and the viewer can draw them.
//
// It serves the monge command. Unlike algo, it may change between releases.
// Vertices are numbered as in an [algo.Instance], and weights are as its solvers see them.
//
// # Outline
//
//   - The paper's lemmas: pieces.go has [Change], which most of the rest uses, and
//     Lemma 1; pairs.go has Lemma 2, and slide.go Corollaries 4 and 5.
//   - Other paths than a round's own: paths.go.
//   - A certificate, with what any other matching loses (rival.go) and
//     what it costs to bring a free vertex in (entry.go); fees.go finds its fees by hand.
//   - Whether an answer is optimal (verdict.go), and if not, how to improve it (exchange.go).
//   - Algorithm 2 on weights that are not Monge (contest.go), and greed (greedy.go).
package proof

import "github.com/monge/monge/algo"

// Excess returns how much more than the optimum f a matching of some size costs.
// It reports false if f does not reach that size.
func Excess(f algo.Curve, size, cost algo.Number) (excess algo.Number, known bool) {
	best, known := f.At(size)
	return cost.Sub(best), known
}

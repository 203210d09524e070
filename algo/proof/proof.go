// Package proof works out the arguments that show why a matching is optimal, so
// that the lessons and the viewer can draw them.
//
// It serves the monge command. Unlike algo, it may change between releases.
// Vertices are numbered as in an [algo.Instance], and weights are as its solvers see them.
package proof

import "github.com/monge/monge/algo"

// Excess returns how much more than the optimum f a matching of some size costs.
// It reports false if f does not reach that size.
func Excess(f algo.Curve, size, cost algo.Number) (excess algo.Number, known bool) {
	best, known := f.At(size)
	return cost.Sub(best), known
}

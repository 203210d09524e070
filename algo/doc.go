// Package algo solves the optimal k-assignment problem: find the lightest
// matching with exactly k edges in a weighted bipartite graph.
//
// It follows M. Shigeno and A. Shioura, "An efficient algorithm for the optimal
// k-assignment problem in bipartite graphs with the Monge property".
//
// Describe a [Problem], turn it into an [Instance] with [New], and call [Solve]
// for the answer or [NewRun] for every round on the way to it. Either can
// give a [Certificate], which proves a matching optimal by addition alone.
//
// Arithmetic on typed numbers is exact; see [Number] and [Instance.Rounded].
//
// # Two numberings
//
// Indices start at 0, but [New] may reorder the vertices, so there are two kinds:
//
//   - [Solution.Pairs] and [Solution.Certificate] index the slices of the Problem.
//   - Everything else, such as [Instance.Weight], [Violation] and a [Run], uses
//     the solvers' order.
//
// The two agree unless [Instance.Reordered] is true. Source i of the solvers is
// source in.Source(i).Index of the Problem, and likewise for targets. The example
// of [Instance.Weight] converts both ways.
package algo

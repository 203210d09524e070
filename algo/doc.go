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
// Arithmetic is exact on typed numbers, that is, on short decimals such as a person
// would type. For full-precision values, see [Number] and [Instance.Rounded].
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

// Where to start reading
//
// docs/algorithms.md explains the methods. shrink.go is the paper's Algorithm 2, step by
// step; read it first, with chain.go and path.go. The plain, exact form of each method is
// called the reference, and a tuned form under internal/ is called a kernel.
//
//	The input     problem.go, select.go, instance.go, side.go, capacity.go, number.go
//	Its order     order.go, monge.go, hidden_order.go; closed.go for a caliper and strata
//	Entry points  solve.go, run.go, follow.go, curve.go, budget.go, options.go
//	Algorithm 2   shrink.go, chain.go; band.go for rectangles; transport.go for amounts
//	Algorithm 1   grow.go, smawk.go
//	Any weights   general.go, dijkstra.go
//	A round       round.go, path.go, matching.go, between.go
//	Past rounds   movelog.go, replay.go
//	Certificates  certificate.go, fees.go, cover.go
//	Which runs    choose.go
//	Shortcuts     farthest.go; fast.go, transport_fast.go and dense.go call the kernels
//	Helpers       solver.go, radix.go

// Package algo solves the optimal k-assignment problem: find the lightest
// matching with exactly k edges in a weighted bipartite graph.
//
// It follows M. Shigeno and A. Shioura, "An efficient algorithm for the optimal
// k-assignment problem in bipartite graphs with the Monge property".
//
// Describe a [Problem], turn it into an [Instance] with [New], and call [Solve]
// for the answer or [NewRun] for every round on the way to it.
//
// Indices start at 0. Arithmetic on typed numbers is exact; see [Number] and
// [Instance.Rounded].
package algo

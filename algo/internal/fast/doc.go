// Package fast holds tuned kernels for Monge weights: the rounds of Algorithm 2, with
// and without amounts, and for measurements all the rounds at once and a search for one size.
//
// # Rounds
//
// [Shrink] makes the choices of the reference in algo/shrink.go and algo/band.go, but
// in 128-bit fixed point, and without rescanning what a round has not changed. Read
// the reference first.
//
// 1. Fixed point (fixedpoint.go). Each vertex gets an int64 key: its measurement
// as a multiple of a power of ten, or its index in a matrix. A weight is a
// 128-bit function of two keys, computed in batches and never stored. For typed
// data this is exact. Full-precision data may be rounded, if the tests in
// precision.go find that enough digits are left.
//
// 2. A round is a least-sum segment (blocks.go). Along P1 or P2, count each
// matched edge as minus its weight and each link as plus. The shortest decreasing
// path is the segment of least sum that begins and ends with a matched edge, and
// Kadane's method finds its last edge in one pass, without the arrays a and b.
// Walking back from there finds its first.
//
// 3. A round changes only the edges along its path (blocks.go). The matching is
// kept in blocks of at most 48 edges, so applying a path moves keys only within
// the blocks that it touches. The blocks are packed again once an eighth of their
// slots are empty.
//
// 4. A tournament tree (tournament.go). Each block has a summary: its sum, and
// its least prefix, suffix and segment. Two neighbours' summaries give that of
// both in O(1), so a binary tree over the blocks has the shortest path at its
// root, and a round costs O(path + log n).
//
// 5. The loop (shrink.go). A summary costs more than a scan, so while paths cover
// much of the matching, [Shrink] drops the tree and scans. When keys are rounded
// it chooses a finer unit as the vertices left draw together, and hands back to
// its caller when no unit is fine enough for the next round.
//
// 6. Rectangles (band.go). [FillBand] is the dynamic programme that gives the
// first matching, on the same keys.
//
// Ties fall as in the reference: to P1, then to the earliest last edge, then to
// the latest first edge. algo/fast_test.go checks that, round by round.
//
// # Every round at once
//
// [GrowAtOnce] is for measurements whose paths may be long. It makes the rounds of Algorithm 1
// between free neighbours on the line (neighbours_row.go), and finds each path's length without
// walking it (neighbours_lengths.go). Where keys are rounded, the closest pairs come first, on finer
// ones (neighbours.go).
//
// # Rounds with amounts
//
// [RunRounds] makes the choices of algo/transport.go, and records them so that any round
// can be rebuilt (rounds.go). A cell lives in the slot source + target, so nothing
// moves when one joins or leaves (rounds_stairs.go). A tree for each chain has the shortest
// path at its root (rounds_tree.go), and amounts are pushed along it a page at a time
// (rounds_ledger.go). It never rounds: lengths have 256 bits, and it declines what does
// not fit (rounds_weights.go). Only algo/transport_fast.go calls it.
//
// # One size, by its price
//
// [Match] and [Transport] (price.go) take about linear time on measurements;
// docs/shortcuts.md explains both. From the inside out:
//
// 1. One pass finds the best matching at a price, in a band around a given one
// (price_align.go). Passes repeat until nothing improves, starting from the answer
// for every second vertex (price_levels.go).
//
// 2. Prices are tried until one gives a few pairs too many, which rounds then remove
// (price_search.go, price_bracket.go).
//
// 3. With amounts, that search solves a series of small problems on ever smaller lots
// (price_amounts.go, price_lots.go).
//
// 4. If rounded keys were too coarse for the pairs found, all of it runs again on
// finer ones (price_precision.go).
//
// A caliper and strata close pairs, for these and for [Shrink] (windows.go).
//
// # Adding a kernel
//
// A kernel takes an [Instance], and returns [ErrUnsuited] if its arithmetic cannot
// hold it, so that the reference can run.
package fast

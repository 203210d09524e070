// Package forest is the tuned kernel for weights that need not be Monge. Like the
// reference in algo/general.go it adds one shortest augmenting path a round, so it finds
// the same costs; among ties it may choose other pairs.
//
// # Outline
//
// 1. Integers (scale.go, matrix.go). Each weight becomes a multiple of one power of
// ten, in a flat array of int64 if every sum fits, and of 128 bits if not. Weights
// too heavy even for those are cut down to a ceiling, which changes nothing while the
// price stays below it. Failing that, full-precision data is rounded, and the answer
// stands if its own weights keep 17 digits. Otherwise the kernel declines.
//
// 2. One search for all rounds (forest.go). A tree of alternating paths grows from
// each free row as the price rises. When one reaches a free column, the path is
// applied and that tree alone is cut down. The others are still trees of shortest
// paths, so the next round goes on from them where the reference starts again.
//
// 3. Stale labels (refresh.go). A column whose nearest row went with that tree keeps
// its label as a lower bound, and is read again only when the price gets there. One
// that is read often sorts its free rows. A round takes O(nm) at worst, and on random
// weights reads a few dozen lines.
//
// 4. The inner loops (narrow.go, wide.go) are written once for each width, since Go
// does not inline the methods of a type parameter. All else is generic.
//
// 5. The prices of the rounds are the slopes of the curve, and the forest holds the
// fees of a certificate. One more search lowers those of the sources to their least
// (fees.go).
//
// 6. Lists of pairs, and amounts (network.go, list.go). Steps 2 to 4 pass over whole rows and
// columns. Here the same forest grows along arcs, with a heap in place of those passes, and a path
// cuts down only what lies beyond the arcs that it empties. A matrix with amounts becomes
// a list of its lightest pairs.
//
// Only algo/forest.go calls the kernel.
package forest

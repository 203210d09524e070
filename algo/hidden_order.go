package algo

import (
	"math"
	"slices"
)

// tryHiddenOrder looks for orders of the rows and columns that make the matrix
// Monge, and adopts them if the Monge test agrees. It takes O(nm), plus sorting.
//
// Call spread(r, s) the range of the values w(r,·) − w(s,·). In a Monge order
// all these differences rise together, so spreads add up along the rows like
// distances on a line. The row farthest from any row is thus an end of the
// line, and the distances from it give the order of the rows. The difference of
// the two ends then orders the columns. Lines that tie in either sort differ by
// a constant, so their order is free.
func (in *Instance) tryHiddenOrder() {
	n, m := in.Size()
	rows := orderBy(n, func(r int) Number { return in.spread(0, r) })
	end := rows[n-1]
	rows = orderBy(n, func(r int) Number { return in.spread(end, r) })
	if rows[0] > rows[n-1] { // both directions work; this one disturbs less
		far := rows[n-1]
		rows = orderBy(n, func(r int) Number { return in.spread(far, r) })
	}
	columns := orderBy(m, func(j int) Number { return in.Weight(rows[0], j).Sub(in.Weight(rows[n-1], j)) })

	candidate := *in
	candidate.sources.index, candidate.targets.index = rows, columns
	candidate.violation = candidate.findViolation()
	if candidate.violation == nil {
		candidate.reordered = true
		*in = candidate
	}
}

func (in *Instance) spread(r, s int) Number {
	lowest := in.Weight(r, 0).Sub(in.Weight(s, 0))
	highest := lowest
	for j := range in.targets.index {
		difference := in.Weight(r, j).Sub(in.Weight(s, j))
		lowest, highest = least(lowest, difference), greatest(highest, difference)
	}
	return highest.Sub(lowest)
}

// orderBy returns 0…n−1 in the stable order of their keys.
func orderBy(n int, key func(int) Number) []int {
	keys := make([]Number, n)
	for i := range keys {
		keys[i] = key(i)
	}
	order := identity(n)
	slices.SortStableFunc(order, func(a, b int) int { return keys[a].Cmp(keys[b]) })
	return order
}

// isPlainlyUnorderable looks for three rows that no order makes Monge, in O(m). Most
// matrices show some at once, which spares them the search for a hidden order.
//
// Take two columns, and each row's difference between them. In a Monge order these are
// monotone, so the row that stands between two others never has the highest or the lowest.
// If each of three rows has for some two columns, none of them can stand in the middle.
func (in *Instance) isPlainlyUnorderable() bool {
	const mostTriples = 16
	rows := in.problem.Weights

	// The Monge test forgives rounding at each step from one row to the next.
	forgiven := 0.0
	if in.Rounded() {
		forgiven = 1e-13 * in.values.MaxAbs() * float64(len(rows))
	}
	for i := 0; i+2 < len(rows); i += 1 + len(rows)/mostTriples {
		a, b, c := rows[i], rows[i+1], rows[i+2]
		if standsOut(a, b, c, forgiven) && standsOut(b, c, a, forgiven) && standsOut(c, a, b, forgiven) {
			return true
		}
	}
	return false
}

// standsOut reports whether, from some column to the next, a row rises by more than both
// others or by less than both.
func standsOut(row, second, third []float64, forgiven float64) bool {
	for j := 1; j < len(row); j++ {
		rise := row[j] - row[j-1]
		overSecond, overThird := rise-(second[j]-second[j-1]), rise-(third[j]-third[j-1])

		// The margin is well above the error of these sums, and is infinite if they overflow.
		size := 0.0
		for _, w := range [...]float64{row[j-1], row[j], second[j-1], second[j], third[j-1], third[j]} {
			size += math.Abs(w)
		}
		margin := forgiven + 1e-14*size + 1e-300
		if min(overSecond, overThird) > margin || max(overSecond, overThird) < -margin {
			return true
		}
	}
	return false
}

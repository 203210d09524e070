package algo

import "math"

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

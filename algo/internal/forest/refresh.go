package forest

import "slices"

// scansBeforeSorting is about what it costs to sort a column, in scans of it.
const scansBeforeSorting = 64

// ranking spares a column that is refreshed often, as when all columns want the same
// rows, from scanning the free rows each time. No row ever becomes free again, so
// one sort serves for all later rounds.
type ranking struct {
	scans int
	rows  []int32 // those that were free, lightest first; nil until they are sorted
}

// refresh makes a label exact, from a lower bound.
func (f *forest[T]) refresh(l *label[T]) {
	f.scans++
	weights, r := f.column(int(l.column)), &f.rankings[l.column]
	if r.scans < scansBeforeSorting {
		r.scans++
		l.reach, l.from = f.nearest(f.members, weights, l.reach)
		return
	}

	// A free column is left, so a free row is too.
	freeRows := f.rows - f.columns + f.free
	if r.rows == nil {
		r.rows = f.sorted(f.members[:freeRows], weights)
	}
	for f.columnOf[r.rows[0]] != none {
		r.rows = r.rows[1:]
	}
	l.reach, l.from = f.nearest(f.members[freeRows:], weights, l.reach)
	if row := r.rows[0]; !f.less(l.reach, weights[row]) {
		l.reach, l.from = weights[row], row
	}
}

func (f *forest[T]) sorted(members []member[T], weights []T) []int32 {
	rows := make([]int32, len(members))
	for at, m := range members {
		rows[at] = m.row
	}
	slices.SortFunc(rows, func(a, b int32) int { return f.widen(f.sub(weights[a], weights[b])).Sign() })
	return rows
}

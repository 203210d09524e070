package forest

import "slices"

// forest is a matching with a tree of alternating paths from each free row. It keeps
//
//	weight + fee of the row + fee of the column ≥ price
//
// for every pair, with equality along the matching and the trees. No fee is negative
// and free vertices have none, so the matching is optimal for its size.
//
// As the price rises, so do the fees of the columns inside the forest and of the rows
// outside it. Only the others are stored, so a rise costs nothing.
type forest[T any] struct {
	matrix[T]
	arithmetic[T]

	price           T     // at which the last path was applied
	columnOf, rowOf []int // the matching

	members      []member[T] // the free rows first
	parent, root []int32     // by row, for the members

	// labels has the free columns, then the other open ones, then those in the forest.
	// Free columns thus win ties, which ends a round as early as can be.
	labels     []label[T]
	free, open int

	rankings []ranking // by column
	scans    int
}

// member is a row in the forest.
type member[T any] struct {
	fee T
	row int32
}

// label says that a column joins the forest at the price reach + fee.
type label[T any] struct {
	reach, fee T // the least weight + fee among the members, and the column's own fee
	column     int32
	from       int32 // the row that gives reach, or none if reach is only a lower bound
}

func newForest[T any](a arithmetic[T], w matrix[T]) *forest[T] {
	f := &forest[T]{
		matrix: w, arithmetic: a,
		columnOf: slices.Repeat([]int{none}, w.rows), rowOf: slices.Repeat([]int{none}, w.columns),
		members: make([]member[T], w.rows), parent: make([]int32, w.rows), root: make([]int32, w.rows),
		labels: make([]label[T], w.columns), free: w.columns, open: w.columns,
		rankings: make([]ranking, w.columns),
	}
	for row := range int32(w.rows) {
		f.members[row].row, f.root[row] = row, row
	}
	var zero T
	for column := range f.labels {
		f.labels[column] = label[T]{column: int32(column), reach: a.sub(zero, a.forbidden())}
		f.refresh(&f.labels[column])
	}
	return f
}

// augment adds a pair to the matching, or returns false if no path is left. Each column
// is refreshed at most twice and joins at most once, so it takes O(nm).
func (f *forest[T]) augment() bool {
	if f.free == 0 {
		return false
	}
	at := f.lowest(f.labels[:f.open])
	for {
		l := &f.labels[at]
		price := f.add(l.reach, l.fee)
		switch {
		case f.isOutOfReach(price):
			return false
		case l.from == none:
			f.refresh(l)
			at = f.lowest(f.labels[:f.open])
		case at >= f.free:
			at = f.grow(at)
		default:
			f.price = price
			root := f.root[l.from]
			f.applyPath(int(l.from), int(l.column))
			f.free--
			f.swap(at, f.free)
			if f.free > 0 {
				f.cutDown(root)
			}
			return true
		}
	}
}

func (f *forest[T]) swap(a, b int) { f.labels[a], f.labels[b] = f.labels[b], f.labels[a] }

// grow takes a matched column and its row into the forest, and returns the place of
// the next label.
func (f *forest[T]) grow(at int) int {
	f.scans++
	l := f.labels[at]
	f.open--
	f.swap(at, f.open)
	row := f.rowOf[l.column]
	weights := f.row(row)
	joined := member[T]{fee: f.sub(l.reach, weights[l.column]), row: int32(row)}
	f.members = append(f.members, joined)
	f.parent[row], f.root[row] = l.from, f.root[l.from]
	return f.relax(f.labels[:f.open], weights, joined)
}

// applyPath matches a row to a free column, and each row above it to the column that
// its child gives up.
func (f *forest[T]) applyPath(row, column int) {
	for column != none {
		f.rowOf[column] = row
		column, f.columnOf[row] = f.columnOf[row], column
		row = int(f.parent[row])
	}
}

// cutDown removes the tree of a row that is no longer free. Its columns would join
// again at the present price, so they are refreshed at once; other labels can wait.
func (f *forest[T]) cutDown(root int32) {
	kept := f.members[:0]
	for _, m := range f.members {
		if f.root[m.row] != root {
			kept = append(kept, m)
		}
	}
	f.members = kept
	for at := range f.labels[:f.open] {
		if l := &f.labels[at]; l.from != none && f.root[l.from] == root {
			l.from = none
		}
	}
	for at := f.open; at < len(f.labels); at++ {
		if l := &f.labels[at]; f.root[l.from] == root {
			l.fee = f.sub(f.price, l.reach)
			f.refresh(l)
			f.swap(at, f.open)
			f.open++
		}
	}
}

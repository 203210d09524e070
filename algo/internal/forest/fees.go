package forest

import "slices"

// fees returns the fees of the rows and the columns at the forest's price.
func (f *forest[T]) fees() (rows, columns []T) {
	rows, columns = make([]T, f.rows), make([]T, f.columns)
	for _, l := range f.labels {
		row := f.rowOf[l.column]
		if row == none {
			continue
		}
		// The stored fee has risen only if the column joined below this price. A search
		// that found no path takes in columns above it.
		fee := l.fee
		if risen := f.sub(f.price, l.reach); f.less(fee, risen) {
			fee = risen
		}
		columns[l.column] = fee
		rows[row] = f.sub(f.sub(f.price, fee), f.row(row)[l.column])
	}
	return rows, columns
}

// leastSourceFees moves as much of each pair's fees as it can from source to target,
// in O(nm). A source's fee can fall to 0, but by no more than any of its pairs has to
// spare once that pair's target has had its own rise. Those are shortest paths with no
// negative edge, which Dijkstra's method finds.
func (f *forest[T]) leastSourceFees() []T {
	rowFees, columnFees := f.fees()
	fees, targetFees := sides(f.transposed, rowFees, columnFees)
	targetOf, sourceOf := sides(f.transposed, f.columnOf, f.rowOf)
	_, weightsTo := sides(f.transposed, f.row, f.column)

	falls := slices.Clone(fees)
	var waiting []int
	for source, target := range targetOf {
		if target != none {
			waiting = append(waiting, source)
		}
	}
	limitBy := func(target int, fee T) {
		weights, level := weightsTo(target), f.sub(f.price, fee)
		for _, source := range waiting {
			if spare := f.sub(f.add(weights[source], fees[source]), level); f.less(spare, falls[source]) {
				falls[source] = spare
			}
		}
	}
	for target, source := range sourceOf {
		if source == none {
			limitBy(target, targetFees[target])
		}
	}
	for len(waiting) > 0 {
		next := 0
		for at, source := range waiting {
			if f.less(falls[source], falls[waiting[next]]) {
				next = at
			}
		}
		source := waiting[next]
		waiting = slices.Delete(waiting, next, next+1)
		fees[source] = f.sub(fees[source], falls[source])
		limitBy(targetOf[source], f.add(targetFees[targetOf[source]], falls[source]))
	}
	return fees
}

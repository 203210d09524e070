package fast

import (
	"github.com/monge/monge/algo/internal/bitset"
	"github.com/monge/monge/algo/internal/int128"
)

// FillBand runs the dynamic programme that starts Algorithm 2 on a rectangle, in
// O(rows·width). The rows are the shorter side, and width is the difference of
// the sides plus one. It sets bit r·width + d of taken if matching row r to column
// r + d beats every earlier column, and calls progress after each row.
//
// It returns false, with taken untouched, if the weights do not fit in fixed point.
func FillBand(in *Instance, taken bitset.Set, progress func(done, total int) error) (bool, error) {
	n, m := in.N, in.M
	rows := min(n, m)
	width := max(n, m) - rows + 1
	transposed := n > m
	fp := newFixedPoint(in, in.allVertices(), rows)
	if fp == nil {
		return false, nil
	}
	rowKey, columnKey := fp.sourceKey, fp.targetKey
	if transposed {
		rowKey, columnKey = columnKey, rowKey
	}
	columns := make([]int64, max(n, m))
	for c := range columns {
		columns[c] = columnKey(c)
	}
	const batchSize = 256
	best := make([]int128.Int, width) // one row of the table, overwritten by the next
	weights := make([]int128.Int, batchSize)
	row := make([]int64, min(batchSize, width)) // the row's key, once for each weight of a batch
	for i := range rows {
		key := rowKey(i)
		for d := range row {
			row[d] = key
		}
		left := noPath
		for from := 0; from < width; from += batchSize {
			weights = weights[:min(batchSize, width-from)]
			if transposed {
				fp.weigh(weights, columns[i+from:], row)
			} else {
				fp.weigh(weights, row, columns[i+from:])
			}
			for d, w := range weights {
				if take := best[from+d].Add(w); take.Less(left) {
					left = take
					taken.Add(i*width + from + d)
				}
				best[from+d] = left
			}
		}
		if err := progress(i, rows); err != nil {
			return false, err
		}
	}
	return true, nil
}

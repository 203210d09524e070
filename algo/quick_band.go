package algo

import (
	"slices"

	"github.com/monge/monge/algo/internal/int128"
)

// quickStart is fullAssignment with a ruler, if one spans all the vertices.
func (j *job) quickStart() (lists, error) {
	n, m := j.in.Size()
	all, band := lists{identity(n), identity(m)}, newBand(j.in)
	if n == m {
		return all, nil
	}
	r := newRuler(j.in, all, band.Rows)
	if r == nil {
		return j.bandStart()
	}
	taken, err := band.newBits()
	if err != nil {
		return lists{}, err
	}
	rowKey, columnKey := r.sourceKey, r.targetKey
	if band.Transposed {
		rowKey, columnKey = columnKey, rowKey
	}
	columns := make([]int64, max(n, m))
	for c := range columns {
		columns[c] = columnKey(c)
	}
	const stretch = 256
	best, weights, row := make([]int128.Int, band.Width), make([]int128.Int, stretch), make([]int64, stretch)
	for i := range band.Rows {
		row = append(row[:0], slices.Repeat([]int64{rowKey(i)}, min(stretch, band.Width))...)
		left := none
		for from := 0; from < band.Width; from += stretch {
			weights = weights[:min(stretch, band.Width-from)]
			if band.Transposed {
				r.weigh(weights, columns[i+from:], row)
			} else {
				r.weigh(weights, row, columns[i+from:])
			}
			for d, w := range weights {
				if take := best[from+d].Add(w); take.Less(left) {
					left = take
					taken.set(i*band.Width + from + d)
				}
				best[from+d] = left
			}
		}
		if err := j.report(i, band.Rows); err != nil {
			return lists{}, err
		}
	}
	return band.traceBack(taken), nil
}

package forest

// matrix holds the weights twice, so that both a row and a column are runs of memory.
// Its columns are the smaller side, since every step of a search passes over them.
type matrix[T any] struct {
	rows, columns   int
	byRow, byColumn []T
	transposed      bool // the rows are the targets
}

func newMatrix[T any](a arithmetic[T], p Problem, s scale) matrix[T] {
	bySource := make([]T, p.N*p.M)
	for source := range p.N {
		a.convert(bySource[source*p.M:][:p.M], &s, source)
	}
	w := matrix[T]{transposed: p.N < p.M}
	w.rows, w.columns = sides(w.transposed, p.N, p.M)
	w.byRow, w.byColumn = sides(w.transposed, bySource, transpose(bySource, p.N, p.M))
	return w
}

func (w *matrix[T]) row(i int) []T    { return w.byRow[i*w.columns:][:w.columns] }
func (w *matrix[T]) column(j int) []T { return w.byColumn[j*w.rows:][:w.rows] }

// sides turns what belongs to rows and columns into what belongs to sources and
// targets, or back.
func sides[T any](transposed bool, first, second T) (T, T) {
	if transposed {
		return second, first
	}
	return first, second
}

// transpose takes a strip of rows at a time, so that it writes whole cache lines.
func transpose[T any](cells []T, n, m int) []T {
	const strip = 16
	turned := make([]T, len(cells))
	for top := 0; top < n; top += strip {
		for j := range m {
			for i := top; i < min(top+strip, n); i++ {
				turned[j*n+i] = cells[i*m+j]
			}
		}
	}
	return turned
}

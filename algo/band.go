package algo

import (
	"github.com/monge/monge/algo/internal/bitset"
	"github.com/monge/monge/internal/text/phrase"
)

// Band is the dynamic programme that starts Algorithm 2 on a rectangle. Call
// the vertices of the shorter side rows, and those of the longer side columns.
// D(r, c) is the least cost of matching rows 0…r within columns 0…c:
//
//	D(r, c) = min(D(r, c−1), D(r−1, c−1) + w(r, c))
//
// Only the band r ≤ c < r + Width matters: each row needs a column to itself.
type Band struct {
	Rows, Width int
	Transposed  bool // the rows are targets

	// Cells[r][d] belongs to column r + d. It is nil if the band is too large to
	// keep.
	Cells [][]BandCell
}

// BandCell is one cell of a [Band].
type BandCell struct {
	Edge  Edge
	Take  Number // the cost with Edge: D(r−1, c−1) + w(r, c)
	Best  Number // D(r, c)
	Taken bool   // Take is less than D(r, c−1)
}

const (
	maxBandBits      = 1 << 33 // one gibibyte
	maxKeptBandCells = 100_000
)

func newBand(in *Instance) *Band {
	n, m := in.Size()
	return &Band{Rows: min(n, m), Width: max(n, m) - min(n, m) + 1, Transposed: n > m}
}

func (b *Band) size() int64 { return int64(b.Rows) * int64(b.Width) }

// fillRow turns best from row r − 1 of the band into row r, in O(Width).
func (b *Band) fillRow(w *weightReader, r int, best []Number, visit func(d int, cell BandCell)) {
	for d := range best {
		source, target := r, r+d
		if b.Transposed {
			source, target = target, source
		}
		cell := BandCell{Edge: w.edge(source, target)}
		cell.Take = best[d].Add(cell.Edge.Weight)
		cell.Taken = d == 0 || cell.Take.Cmp(best[d-1]) < 0
		cell.Best = cell.Take
		if !cell.Taken {
			cell.Best = best[d-1]
		}
		best[d] = cell.Best
		visit(d, cell)
	}
}

// bandStart fills the band, keeping one bit a cell, and traces the matching
// back. It takes O(Rows·Width).
func (s *solver) bandStart() (nonCrossing, error) {
	b := newBand(s.in)
	taken, err := b.newBits()
	if err != nil {
		return nonCrossing{}, err
	}
	best := make([]Number, b.Width)
	for r := range b.Rows {
		b.fillRow(&s.weightReader, r, best, func(d int, cell BandCell) {
			if cell.Taken {
				taken.Add(r*b.Width + d)
			}
		})
		if err := s.report(r, b.Rows); err != nil {
			return nonCrossing{}, err
		}
	}
	return b.traceBack(taken), nil
}

func (b *Band) newBits() (bitset.Set, error) {
	if b.size() > maxBandBits {
		megabytes := b.size() >> 23
		return nil, phrase.Errorf("the start of Algorithm 2 would need %d MB for sides of %d and %d; "+
			"solve it with the method auto, or use grow with a small k",
			megabytes, b.Rows, b.Rows+b.Width-1)
	}
	return bitset.New(b.size()), nil
}

func (b *Band) traceBack(taken bitset.Set) nonCrossing {
	rows, columns := identity(b.Rows), make([]int, b.Rows)
	for r, d := b.Rows-1, b.Width-1; r >= 0; r-- {
		for !taken.Has(r*b.Width + d) {
			d--
		}
		columns[r] = r + d
	}
	if b.Transposed {
		return nonCrossing{columns, rows}
	}
	return nonCrossing{rows, columns}
}

// keptBand returns the band with its cells, if they are few enough.
func keptBand(in *Instance) *Band {
	b := newBand(in)
	if b.size() > maxKeptBandCells {
		return b
	}
	best := make([]Number, b.Width)
	b.Cells = make([][]BandCell, b.Rows)
	for r := range b.Rows {
		b.Cells[r] = make([]BandCell, b.Width)
		b.fillRow(&weightReader{in: in}, r, best, func(d int, cell BandCell) { b.Cells[r][d] = cell })
	}
	return b
}

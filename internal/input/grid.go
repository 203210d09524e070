package input

import "slices"

// A Grid is the first and the last cells of a file's table, with the part that each was read as.
type Grid struct {
	Rows, Columns []Strip
	Cells         [][]string
	// Name returns what flags should call a row or a column.
	Name func(Strip) string

	parts map[[2]int]Part // by line and column
}

// Part is what a cell is to a problem.
type Part int

// The parts.
const (
	Unread Part = iota
	Label
	Weight
	Source
	Target
	Supply
	Demand
)

// Part returns that of the cell where two strips meet.
func (g *Grid) Part(row, column Strip) Part { return g.parts[[2]int{row.At, column.At}] }

// shown returns those of some rows or columns that a grid has room for.
func shown[T any](all []T) (few []T) {
	for _, i := range nearEnds(len(all), 50, 20) {
		few = append(few, all[i])
	}
	return few
}

// startGrid keeps the cells of the first file, if they are asked for.
func (r *reading) startGrid(t *table) {
	if !r.KeepsGrid || r.Grid != nil {
		return
	}
	whole, g := t.padded(), &Grid{parts: map[[2]int]Part{}}
	ends := table{records: shown(whole.records), delimiter: t.delimiter}
	columns := shown(ends.allColumns())
	for _, c := range columns {
		g.Columns = append(g.Columns, Strip{At: c})
	}
	for _, row := range ends.records {
		g.Rows, g.Cells = append(g.Rows, Strip{true, row.number}), append(g.Cells, pick(t.cells(row), columns))
	}
	g.Name = func(s Strip) string {
		cells := ends.columnOf(ends.records, s.At)
		if s.IsRow {
			cells = g.Cells[slices.Index(g.Rows, s)]
		}
		if at := slices.IndexFunc(cells, isWord); at >= 0 && r.Range == "" && !r.Transpose {
			return r.flagName(whole, s, cells[at])
		}
		return whole.placeOf(s)
	}
	r.Grid = g
}

// mark records a part for the cells of a table, which may have been cut.
func (r *reading) mark(t *table, rows []record, columns []int, part Part) {
	if r.Grid == nil || r.file > 0 {
		return
	}
	for _, row := range shown(rows) {
		for _, c := range shown(columns) {
			if c >= 0 { // or else no flag named the column
				line, column := t.locate(row, c)
				r.Grid.parts[[2]int{line, column}] = part
			}
		}
	}
}

func (x *matrixReader) markCells() {
	rows, columns := x.weightRows(), x.weightColumns()
	ofColumn, ofRow := Supply, Demand
	if x.rims.columnsSupply {
		ofColumn, ofRow = Demand, Supply
	}
	x.mark(x.table, rows, columns, Weight)
	x.mark(x.table, rows, x.columns[len(columns):], ofColumn)
	x.mark(x.table, x.rows[len(rows):], columns, ofRow)
	x.mark(x.table, x.rows, x.labels, Label)
	if x.header != nil {
		x.mark(x.table, []record{x.headerRow}, x.columns, Label)
	}
}

// markSide is for measurements, and for the ends in a list of pairs.
func (r *reading) markSide(d *dataTable, side int, rows []record, values, amounts int, labels ...int) {
	r.mark(d.table, rows, labels, Label)
	r.mark(d.table, rows, []int{values}, Source+Part(side))
	r.mark(d.table, rows, []int{amounts}, Supply+Part(side))
	r.mark(d.table, d.headerRows, append(labels, values, amounts), Label)
}

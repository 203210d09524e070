package input

import (
	"slices"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// layout says which cells of a table are a matrix's numbers, and which are its labels.
type layout struct {
	*table
	shape     shape
	rows      []record
	columns   []int    // of the cells that hold numbers
	labels    []int    // the columns of the row labels; the last one that is filled counts
	header    []string // by column, or nil
	headerRow record
	above     []record // the titles that were passed over
}

// findLayout is the first step in reading a matrix. header.go and labels.go hold
// the hard cases, in which names are numbers too.
func (r *reading) findLayout(t *table) (*layout, error) {
	s := t.findShape(ofMatrix)
	first := 0
	if !t.bare {
		first = s.findData(t)
	}
	if first == len(t.records) || s.width == 0 {
		return nil, t.noNumbers()
	}
	l := &layout{table: t, shape: s, rows: t.records[first:], above: t.records[:first]}
	l.findUsedColumns()
	if t.bare {
		return l, nil
	}
	r.dropOuterLabels(l)

	hasLabels := !s.holdsValues(l.corner()) || cell.NamesAmounts(l.lastLabel())
	if err := r.findMatrixHeader(l, hasLabels); err != nil {
		return nil, err
	}
	if err := r.refuseOtherKinds(l); err != nil {
		return nil, err
	}
	if err := r.findRowLabels(l, hasLabels); err != nil {
		return nil, err
	}
	if len(l.columns) == 0 {
		return nil, phrase.Errorf("there are labels but no weights; check the delimiter, or name it with --delimiter")
	}
	return l, nil
}

// findUsedColumns lists the columns within the table's width that are not empty throughout.
func (l *layout) findUsedColumns() {
	for c := range l.shape.width {
		isFilled := func(row record) bool { return cellAt(l.cells(row), c) != "" }
		if l.shape.content[c] != noCells || l.bare || slices.ContainsFunc(l.rows, isFilled) {
			l.columns = append(l.columns, c)
		}
	}
}

// dropOuterLabels sets aside a tableau's columns of words left of its labels,
// such as one that says "Source" down the side.
func (r *reading) dropOuterLabels(l *layout) {
	words := slices.IndexFunc(l.columns, l.shape.holdsValues)
	lastRow := l.cells(l.rows[len(l.rows)-1])
	if words == 1 && cell.IsText(cellAt(lastRow, l.columns[1])) &&
		cellAt(lastRow, l.columns[1]) == cellAt(lastRow, l.corner()) {
		words = 2 // a merged "Demand" under numbered sources
	}
	if words < 2 {
		return
	}
	namesAmounts := func(c int) bool { return cell.NamesAmounts(cellAt(lastRow, c)) }
	if isOn(r.Tableau) || slices.ContainsFunc(l.columns[:words], namesAmounts) {
		l.labels, l.columns = slices.Clone(l.columns[:words-1]), l.columns[words-1:]
	}
}

// corner is the first column in use, until the labels are found.
func (l *layout) corner() int { return l.columns[0] }

func (l *layout) lastColumn() int { return l.columns[len(l.columns)-1] }

// lastLabel returns the label of the last row, or before the labels are found, its first cell.
func (l *layout) lastLabel() string {
	cells := l.cells(l.rows[len(l.rows)-1])
	if first := cellAt(cells, l.corner()); first != "" && cell.IsText(first) {
		return first
	}
	return l.labelOf(cells)
}

func (l *layout) labelOf(cells []string) string {
	for _, c := range slices.Backward(l.labels) {
		if label := cellAt(cells, c); label != "" {
			return label
		}
	}
	return ""
}

// columnOf returns the cells of some rows in one column.
func (t *table) columnOf(rows []record, c int) []string {
	column := make([]string, len(rows))
	for i, row := range rows {
		column[i] = t.cellOf(row, c)
	}
	return column
}

// pick returns the cells in the given columns.
func pick(cells []string, columns []int) []string {
	picked := make([]string, len(columns))
	for i, c := range columns {
		picked[i] = cellAt(cells, c)
	}
	return picked
}

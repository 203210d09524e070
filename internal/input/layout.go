package input

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/monge/monge/internal/input/cell"
)

// layout says which cells of a table are a matrix's weights.
type layout struct {
	rows    []record
	columns []int    // of the cells that hold weights
	labels  int      // the column of the row labels, or -1
	header  []string // by column, or nil
	above   int      // how many lines were passed over
}

func (r *reading) findLayout(t *table) (layout, error) {
	s := t.findShape(ofMatrix)
	first := 0
	if !t.bare {
		first = s.findData(t)
	}
	if first == len(t.records) || s.width == 0 {
		return layout{}, t.noNumbers()
	}
	l := layout{rows: t.records[first:], labels: -1, above: first}
	if l.columns = t.usedColumns(l.rows, s); t.bare {
		return l, nil
	}
	corner := l.columns[0]
	// The first column's cells, below the first row or from it.
	side := func(from int) (cells []string) {
		for _, row := range l.rows[from:] {
			if entry := cellAt(t.cells(row), corner); !cell.IsDemand(entry) {
				cells = append(cells, entry)
			}
		}
		return cells
	}
	hasLabels := !s.holdsValues(corner) || cell.IsDemand(cellAt(t.cells(l.rows[len(l.rows)-1]), corner))

	var header []string
	var err error
	if first > 1 && cell.IsUnits(t.cells(t.records[first-1])) {
		header = r.textHeader(t, t.records[first-2], l.columns, s)
	}
	if first > 0 && header == nil {
		header = r.textHeader(t, t.records[first-1], l.columns, s)
	}
	if header != nil {
		l.above--
	} else if len(l.rows) > 1 {
		if header, err = r.numberHeader(t, l, hasLabels, side(1)); header != nil {
			l.rows = l.rows[1:]
		}
	}
	if err == nil && r.RowLabels != nil {
		hasLabels = *r.RowLabels
	} else if err == nil && header != nil && !hasLabels {
		hasLabels, header, err = r.numberLabels(t, l, header, side(0))
	}
	if l.header = header; hasLabels {
		l.labels, l.columns = corner, l.columns[1:]
	}
	if err == nil && len(l.columns) == 0 {
		err = errors.New("there are labels but no weights; check the delimiter, or name it with --delimiter")
	}
	return l, err
}

// usedColumns lists the columns within the table's width that are not empty throughout.
func (t *table) usedColumns(rows []record, s shape) (columns []int) {
	for c := range s.width {
		if s.content[c] != noCells || t.bare || slices.ContainsFunc(rows, func(r record) bool { return cellAt(t.cells(r), c) != "" }) {
			columns = append(columns, c)
		}
	}
	return columns
}

// short stands in the corner of a header that is one cell short.
const short = "\x00"

// textHeader returns the row above the data if it has a name for each column.
func (r *reading) textHeader(t *table, row record, columns []int, s shape) []string {
	cells := trimmed(t.cells(row))
	if len(cells) == s.width-1 && columns[0] == 0 && cells[0] != "" {
		cells = append([]string{short}, cells...)
	}
	unnamed := slices.ContainsFunc(columns[1:], func(c int) bool { return cellAt(cells, c) == "" })
	if r.Header != nil && !*r.Header || unnamed || len(cells) > s.width && t.delimiter == spaces {
		return nil
	}
	return cells
}

// columnNames returns a header's cells after its corner, less any that names the supplies.
func (l layout) columnNames(header []string) (names []string) {
	for _, c := range l.columns[1:] {
		if name := cellAt(header, c); !cell.IsSupply(name) {
			names = append(names, name)
		}
	}
	return names
}

// numberHeader returns the first row if its numbers name the columns.
func (r *reading) numberHeader(t *table, l layout, hasLabels bool, side []string) ([]string, error) {
	cells, corner := trimmed(t.cells(l.rows[0])), l.columns[0]
	if len(cells) == l.columns[len(l.columns)-1] && corner == 0 && cells[0] != "" && (hasLabels || isIndex(side) && isIndex(cells) && len(side) > 1) {
		if isIndex(cells) || r.Header != nil && *r.Header {
			cells = append([]string{short}, cells...)
		}
	}
	names := l.columnNames(cells)
	start, consecutive := countsUp(names)
	top := cellAt(cells, corner)
	switch {
	case r.Header != nil && !*r.Header:
	case r.Header != nil, top == short, len(names) < len(l.columns)-1:
		return cells, nil
	case cell.NamesLabels(top) && (hasLabels || isIndex(names) && (isIndex(side) || start == 0 && len(names) > 2) || top != ""):
		return cells, nil
	case top == "":
		return nil, fmt.Errorf("%s, column %d is empty; fill in the weight, or pass --header if this row and column are labels", t.place(l.rows[0]), corner+1)
	case hasLabels && consecutive && len(names) > 2 && !isSeries(append(side, top)):
		return nil, fmt.Errorf("%s could be weights or the names of the columns; say which with --header=false or --header", t.place(l.rows[0]))
	case top == "0" && consecutive && start == 1:
		r.note("took %s, which counts from 0, for weights (pass --header if it names the columns)", t.place(l.rows[0]))
	}
	return nil, nil
}

// numberLabels decides whether a first column of numbers holds labels. It drops
// a header that turns out to be a title.
func (r *reading) numberLabels(t *table, l layout, header, side []string) (bool, []string, error) {
	corner := cellAt(header, l.columns[0])
	names := l.columnNames(header)
	quoted := strings.HasPrefix(l.rows[0].text, `"`) && !strings.HasSuffix(l.rows[0].text, `"`)
	ambiguous := errors.New("the first column could be weights or the names of the rows; say which with --row-labels=false or --row-labels")
	switch {
	case len(names) == 0:
		return false, header, nil
	case corner != short && cell.NamesLabels(corner), quoted, corner == short && isIndex(side) && (isSeries(names) || isIndex(names) || t.delimiter != spaces && len(names) > 1):
		return true, header, nil
	case corner == short && (isIndex(side) && len(names) > 1 || isSeries(names)):
		return false, nil, ambiguous
	case corner == short:
		r.note("took the line above the weights for a title")
		return false, nil, nil
	case areIDs(side) && (isSeries(names) || isIndex(names)) && len(names) > 1 && !isSeries(append(names, corner)) && !cell.IsNumber(corner):
		return false, nil, ambiguous
	case isIndex(side) && len(side) > 2:
		r.note("took column %q, which counts the rows, for weights (pass --row-labels if it names them)", corner)
	}
	return false, header, nil
}

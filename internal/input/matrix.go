package input

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/monge/monge/algo"

	"github.com/monge/monge/internal/input/cell"
)

// matrixReader reads the cells that a layout picks.
type matrixReader struct {
	*reading
	layout
	table  *table
	reader *numberReader
	cells  []string // of the current row
}

func (r *reading) readMatrix(t *table) error {
	for _, row := range t.records[:min(len(t.records), 5)] {
		if factor, ok := strings.CutSuffix(strings.TrimSpace(row.text), "*"); ok && cell.IsNumber(strings.TrimSpace(factor)) {
			return fmt.Errorf("%s is a factor for the whole matrix; print the weights themselves, as with MATLAB's format long g", t.place(row))
		}
	}
	if t.delimiter == spaces {
		r.joinSpacedLabels(t)
	}
	l, err := r.findLayout(t)
	if err != nil {
		return err
	}
	if int64(len(l.rows))*int64(len(l.columns)) > algo.MaxCells {
		return fmt.Errorf("a %d×%d matrix is over the limit of %d cells; give measurements instead, if it was made from them", len(l.rows), len(l.columns), algo.MaxCells)
	}
	x := &matrixReader{reading: r, layout: l, table: t}
	if x.reader, err = r.newNumberReader(t, l.rows, l.columns); err != nil {
		return err
	}
	if l.above > 0 {
		r.note("skipped %s above the table", count(l.above, t.unit))
	}
	if empty := l.columns[len(l.columns)-1] - l.columns[0] + 1 - len(l.columns); empty > 0 {
		r.note("skipped %s", count(empty, "empty column"))
	}
	if first, last := l.rows[0], l.rows[len(l.rows)-1]; !t.bare && last.number-first.number >= len(l.rows) {
		r.note("read on across %s between the rows", count(last.number-first.number+1-len(l.rows), t.unit))
	}
	return x.read()
}

func (x *matrixReader) read() error {
	p, last := &x.Problem, x.columns[len(x.columns)-1]
	hasSupply := cell.IsSupply(cellAt(x.header, last)) && len(x.columns) > 1
	weights := x.columns
	if hasSupply {
		weights = weights[:len(weights)-1]
	}
	for c, name := range x.header {
		if _, used := slices.BinarySearch(x.columns, c); !used && c > max(x.labels, 0) && name != "" {
			return fmt.Errorf("%s, column %d: %q has no weights under it; fill the column in, or remove it", x.table.place(x.rows[0]), c+1, name)
		}
	}
	for _, c := range weights {
		if x.header != nil {
			p.TargetLabels = append(p.TargetLabels, cellAt(x.header, c))
		}
	}
	for i, row := range x.rows {
		x.cells = split(x.cells, row.text, x.table.delimiter)
		label := cellAt(x.cells, x.labels)
		holdsDemand := i > 0 && i == len(x.rows)-1 && cell.IsDemand(label)
		filled := len(trimmed(x.cells))
		mayBeShort := x.table.unit == "row" || holdsDemand && hasSupply && filled == last
		if filled > last+1 || len(x.cells) <= last && !mayBeShort {
			return x.ragged(row, max(filled, min(len(x.cells), last)), last+1)
		}
		values, err := x.numbers(row, weights)
		if err != nil {
			return err
		}
		if holdsDemand {
			p.Demand = values
			break
		}
		if p.Weights = append(p.Weights, values); x.labels >= 0 {
			p.SourceLabels = append(p.SourceLabels, strings.Clone(label))
		}
		if hasSupply {
			supply, err := x.numbers(row, []int{last})
			if err != nil {
				return err
			}
			p.Supply = append(p.Supply, supply...)
		}
	}
	if (p.Supply == nil) != (p.Demand == nil) {
		x.note("only one side has amounts, so each vertex of the other has 1")
	}
	x.rounded += x.reader.rounded
	return x.checkLabels()
}

// checkLabels refuses a row or a column whose name says that it holds no weights.
func (x *matrixReader) checkLabels() error {
	p := &x.Problem
	for _, name := range slices.Concat(p.SourceLabels, p.TargetLabels) {
		switch {
		case cell.IsSummary(name):
			return fmt.Errorf("%q would be matched like any other row or column; remove it, or call it supply or demand if it holds amounts", name)
		case cell.IsSupply(name) || cell.IsDemand(name):
			return fmt.Errorf("%q would be read as weights; supplies go in the last column, and demands in the last row", name)
		}
	}
	if isEdgeList(x.header) {
		return errors.New("this is a list of pairs; make it a matrix, with a row for each source and a column for each target")
	}
	if len(p.TargetLabels) == 2 && len(p.Weights) > 2 && p.Supply == nil {
		x.note("if the two columns are measurements, name them with --source and --target")
	}
	return nil
}

func (x *matrixReader) ragged(row record, has, want int) error {
	cure := "give every row the same number"
	if row == x.rows[0] && !x.table.bare {
		cure += fmt.Sprintf(", or pass --skip %d if this is a title", row.number)
	}
	return fmt.Errorf("%s has %s but the other rows have %d; %s", x.table.place(row), count(has, "cell"), want, cure)
}

func (x *matrixReader) numbers(row record, columns []int) ([]float64, error) {
	values := make([]float64, len(columns))
	for i, c := range columns {
		entry := cellAt(x.cells, c)
		value, err := x.reader.value(row, c, entry)
		if err != nil && cell.IsMissing(entry) || len(x.Missing) > 0 && x.reader.isDeclaredMissing(row, c, entry) {
			return nil, fmt.Errorf("%s, column %d: the value is missing (%s); fill it in, or write inf to forbid the pair",
				x.table.place(row), c+1, cmp.Or(entry, "empty"))
		}
		if err != nil {
			return nil, x.table.badCell(row, c, entry, err, x.cure(row))
		}
		values[i] = value
	}
	return values, nil
}

func (x *matrixReader) cure(row record) string {
	switch {
	case row != x.rows[0] || x.table.bare:
		return "correct it"
	case x.header == nil:
		return fmt.Sprintf("correct it, or pass --header if this row names the columns, or --skip %d if it is a title", row.number)
	}
	return "correct it, or if this is a table of measurements, name its columns with --source and --target, or --value and --by"
}

// isEdgeList reports whether a header is that of a list of pairs with their weights.
func isEdgeList(header []string) bool {
	return len(header) == 3 && cell.IsOneOf(header[0], "row i source from") && cell.IsOneOf(header[1], "col column j target to")
}

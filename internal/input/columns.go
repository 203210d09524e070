package input

import (
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// dataTable is a table whose columns are picked by flags: its data rows, and
// its header and units if it has them.
type dataTable struct {
	*table
	rows, headerRows []record
	header, units    []string
	width            int
}

// wantedColumn is a flag's value, and where to put the index of the column that it
// names: -1 if the flag is empty.
type wantedColumn struct {
	name  string
	index *int
}

// findColumns finds the header by the names that were asked for, or if columns
// were asked for by number, the data by its shape.
func (r *reading) findColumns(t *table, wanted []wantedColumn) (*dataTable, error) {
	if len(t.records) == 0 {
		return nil, errAllDropped
	}
	shape := t.findShape(ofColumns)
	var names []string
	for _, w := range wanted {
		number, err := strconv.Atoi(w.name)
		isPlace := err == nil && 1 <= number && number <= shape.width+100 // and not a name such as 2021
		if w.name != "" && !isPlace {
			names = append(names, w.name)
		}
	}
	d := &dataTable{table: t, width: shape.width}
	above, first, err := r.findHeader(d, shape, names)
	if err != nil {
		return nil, err
	}
	if first+1 < len(t.records) && d.header != nil && cell.IsUnits(t.cells(t.records[first])) {
		r.note(phrase.New("took %s for units", t.place(t.records[first])))
		d.units = t.cells(t.records[first])
		first++
	}
	d.headerRows, d.rows = t.records[above:first], t.records[first:]
	if len(d.rows) == 0 {
		return nil, t.noNumbers()
	}
	r.noteTitles(t, above)
	if err := d.alignHeader(len(names) > 0, r.Delimiter != ""); err != nil {
		return nil, err
	}
	for _, w := range wanted {
		*w.index, err = d.column(w.name)
		if err != nil {
			return nil, err
		}
	}
	return d, nil
}

// findHeader sets the header. It returns how many records stand above it, and the first below it.
func (r *reading) findHeader(d *dataTable, s shape, names []string) (above, first int, err error) {
	first = s.findData(d.table)
	if len(names) > 0 {
		return d.findNames(names, first)
	}
	if first < len(d.records) {
		cells := d.cells(d.records[first])
		if r.Header == nil && isPandasHeader(cells) || isOn(r.Header) && (first == 0 || s.isPlaceholders(cells)) {
			d.header = cells
			return first, first + 1, nil
		}
	}
	if first > 0 {
		cells := d.cells(d.records[first-1])
		if d.delimiter != spaces && len(trimmed(cells)) >= max(s.width-1, min(s.width, 2)) || len(cells) >= s.width-1 {
			d.header = cells
			return first - 1, first, nil
		}
	}
	return first, first, nil
}

// isPandasHeader recognises the header that pandas gives unnamed columns.
func isPandasHeader(cells []string) bool {
	start, consecutive := countsUp(cells[1:])
	return cells[0] == "" && consecutive && start == 0 && len(cells) > 2
}

// findNames takes for the header the last row with all the names that is not below
// the first data row, since prose may mention them too.
func (d *dataTable) findNames(names []string, data int) (above, first int, err error) {
	adopt := func(r record) bool {
		for _, cells := range [][]string{d.cells(r), wideGaps(r.text, d.delimiter)} {
			if !slices.ContainsFunc(names, func(name string) bool { return len(named(cells, name)) == 0 }) {
				d.header = cells
				return true
			}
		}
		return false
	}
	for at := min(data, len(d.records)-1); at >= 0; at-- {
		if adopt(d.records[at]) {
			return at, at + 1, nil
		}
	}
	for at := data + 1; at < min(data+200, len(d.records)); at++ { // under lines such as "Samples,120"
		if adopt(d.records[at]) {
			return at, at + 1, nil
		}
	}
	if slices.ContainsFunc(d.comments, adopt) {
		return data, data, nil
	}
	return 0, 0, d.noSuchColumn(names, data)
}

func named(header []string, name string) (columns []int) {
	for c, heading := range header {
		if cell.Fold(heading) == cell.Fold(name) {
			columns = append(columns, c)
		}
	}
	return columns
}

// noColumnError says which of the columns that were asked for is not there.
type noColumnError struct {
	error
	name string
}

func (e noColumnError) Unwrap() error { return e.error }

func (d *dataTable) noSuchColumn(names []string, data int) error {
	if data == 0 {
		return phrase.Errorf("there is no header, so no column %q; give columns by number, from 1", names[0])
	}
	row := d.records[data-1]
	if data == len(d.records) { // there are no numbers to go by
		row = d.records[0]
	}
	header := trimmed(d.cells(row))
	lacking := slices.IndexFunc(names, func(name string) bool { return len(named(header, name)) == 0 })
	name := names[max(lacking, 0)]
	err := phrase.Errorf("there is no column %q; %s has the %s", name, d.place(row), columnNoun.list(header))
	return noColumnError{err, name}
}

// alignHeader checks that the headings stand over their columns.
func (d *dataTable) alignHeader(usedByName, delimiterIsKnown bool) error {
	names, first := len(trimmed(d.header)), d.cells(d.rows[0])
	if d.header != nil && d.width == names+1 && len(d.header) == names {
		if isShifted, err := d.shiftHeader(usedByName, delimiterIsKnown); isShifted || err != nil {
			return err
		}
	}
	switch {
	case d.header == nil || !usedByName && names != d.width:
		d.header = nil
	case d.delimiter == spaces && names != len(first):
		return phrase.Errorf("the header has %s but %s has %s; give the columns by number, from 1",
			phrase.Count(names, "name"), d.place(d.rows[0]), phrase.Count(len(first), "cell"))
	default:
		d.width = names
	}
	return nil
}

// shiftHeader is for one that is a cell short, as R writes it over the rows' names.
func (d *dataTable) shiftHeader(usedByName, delimiterIsKnown bool) (isShifted bool, err error) {
	isPlainNumber := cell.IsNumber(d.cellOf(d.rows[0], 0)) && !strings.HasPrefix(d.rows[0].text, `"`)
	switch {
	case len(d.header) == 1 && d.delimiter == "," && isPlainNumber && usedByName && !delimiterIsKnown:
		return false, ask(phrase.New("%s could be one number with a decimal comma, or a row name and a number",
			d.place(d.rows[0])), flags("--decimal comma"), flags("--delimiter comma"))
	case isPlainNumber && !rises(d.columnOf(d.rows, 0)):
	case usedByName:
		d.header = append([]string{""}, d.header...)
		return true, nil
	case len(d.header) > 1:
		return false, phrase.Errorf("the header is one cell short, so column 1 may be the row names or %q; "+
			"give the columns by name", d.header[0])
	}
	return false, nil
}

// column returns the index of a column, or -1 if name is empty.
func (d *dataTable) column(name string) (int, error) {
	if name == "" {
		return -1, nil
	}
	number, err := strconv.Atoi(name)
	if err == nil && 1 <= number && number <= max(d.width, len(d.cells(d.rows[0]))) {
		return number - 1, nil
	}
	switch found := named(d.header, name); len(found) {
	case 0:
		err := phrase.Errorf("there is no column %s; the table has %s, counted from 1", name, phrase.Count(d.width, "column"))
		return 0, noColumnError{err, name}
	case 1:
		return found[0], nil
	default:
		return 0, phrase.Errorf("columns %d and %d are both called %q; give the one that you mean by its number",
			found[0]+1, found[1]+1, name)
	}
}

func (d *dataTable) columnName(c int) phrase.Text { return columnName(d.header, c) }

// columnName returns a column's heading in quotes, or else its number.
func columnName(header []string, c int) phrase.Text {
	if heading := cellAt(header, c); heading != "" {
		return phrase.New("column %s", quoteName(heading))
	}
	return phrase.New("column %d", c+1)
}

// checkWidth refuses a row whose cells may not be under the right headings.
func (d *dataTable) checkWidth(row record, cells []string, mayBeShort bool) error {
	has := len(cells)
	if has > d.width {
		has = max(len(trimmed(cells)), d.width)
	}
	isLong := has > d.width && (d.header != nil || d.delimiter == spaces)
	isShort := has < d.width && !mayBeShort && d.delimiter != internal
	if isLong || isShort {
		return phrase.Errorf("%s has %s but the table has %s; correct the row, or write NA where a value is missing",
			d.place(row), phrase.Count(has, "cell"), phrase.Count(d.width, "column"))
	}
	return nil
}

package input

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/internal/input/cell"
)

// sheet is a table of measurements: its data rows, and its header if it has one.
type sheet struct {
	*table
	rows   []record
	header []string
	width  int
}

// findSheet finds the header by the names that were asked for, or if columns
// were asked for by number, the data by its shape.
func (r *reading) findSheet(t *table, wanted []string) (*sheet, error) {
	shape := t.findShape()
	var names []string
	for _, name := range wanted {
		if number, err := strconv.Atoi(name); name != "" && (err != nil || number < 1 || number > shape.width+100) {
			names = append(names, name)
		}
	}
	first := shape.findData(t)
	s := &sheet{table: t, width: shape.width}
	above := first
	switch {
	case len(names) > 0:
		var found bool
		if above, first, found = s.findHeader(names, first); !found {
			return nil, s.noSuchColumn(names, first)
		}
	case first < len(t.records) && r.startsWithHeader(t.cells(t.records[first])) && (r.Header == nil || first == 0 || shape.isPlaceholders(t.cells(t.records[first]))):
		s.header, first = t.cells(t.records[first]), first+1
	case first > 0 && (t.delimiter != spaces && len(trimmed(t.cells(t.records[first-1]))) >= max(shape.width-1, min(shape.width, 2)) ||
		len(t.cells(t.records[first-1])) >= shape.width-1):
		s.header, above = t.cells(t.records[first-1]), first-1
	}
	if first+1 < len(t.records) && s.header != nil && cell.IsUnits(t.cells(t.records[first])) {
		r.note("took %s for units, and converted nothing", t.place(t.records[first]))
		first++
	}
	if s.rows = t.records[first:]; len(s.rows) == 0 {
		return nil, errors.New("found no row of numbers; check the delimiter, or name it with --delimiter")
	}
	if above > 0 {
		r.note("skipped %s above the table", count(above, t.unit))
	}
	return s, s.alignHeader(len(names) > 0, r.Delimiter != "")
}

// startsWithHeader recognises the header that pandas gives unnamed columns.
func (r *reading) startsWithHeader(cells []string) bool {
	if r.Header != nil {
		return *r.Header
	}
	start, consecutive := countsUp(cells[1:])
	return cells[0] == "" && consecutive && start == 0 && len(cells) > 2
}

// findHeader takes the last row with all the names that is not below the first
// data row, since prose may mention them too.
func (s *sheet) findHeader(names []string, data int) (above, first int, found bool) {
	hasAll := func(r record) bool {
		for _, cells := range [][]string{s.cells(r), wideGaps(r.text, s.delimiter)} {
			if !slices.ContainsFunc(names, func(name string) bool { return len(named(cells, name)) == 0 }) {
				s.header = cells
				return true
			}
		}
		return false
	}
	for at := min(data, len(s.records)-1); at >= 0; at-- {
		if hasAll(s.records[at]) {
			return at, at + 1, true
		}
	}
	for at := data + 1; at < min(data+200, len(s.records)); at++ { // under lines such as "Samples,120"
		if hasAll(s.records[at]) {
			return at, at + 1, true
		}
	}
	return data, data, slices.ContainsFunc(s.comments, hasAll)
}

func named(header []string, name string) (columns []int) {
	for c, entry := range header {
		if cell.Fold(entry) == cell.Fold(name) {
			columns = append(columns, c)
		}
	}
	return columns
}

func (s *sheet) noSuchColumn(names []string, data int) error {
	if data == 0 {
		return fmt.Errorf("there is no header, so no column %q; give columns by number, from 1", names[0])
	}
	header := trimmed(s.cells(s.records[data-1]))
	for _, name := range slices.Backward(names) {
		if len(named(header, name)) == 0 {
			names[0] = name
		}
	}
	return fmt.Errorf("there is no column %q; %s has the %s", names[0], s.place(s.records[data-1]), list("column", header))
}

// alignHeader shifts a header that is one cell short, as R writes it.
func (s *sheet) alignHeader(usedByName, delimiterIsKnown bool) error {
	if s.header == nil {
		return nil
	}
	names, first := len(trimmed(s.header)), s.cells(s.rows[0])
	isOneShort := s.width == names+1 && len(s.header) == names
	plainNumber := cell.IsNumber(first[0]) && !strings.HasPrefix(s.rows[0].text, `"`)
	switch {
	case isOneShort && names == 1 && s.delimiter == "," && plainNumber && usedByName && !delimiterIsKnown:
		return fmt.Errorf("%s could be one number with a decimal comma, or a row name and a number; say which with --decimal comma or --delimiter comma", s.place(s.rows[0]))
	case isOneShort && usedByName && (!plainNumber || s.firstColumnRises()):
		s.header = append([]string{""}, s.header...)
	case isOneShort && !usedByName && names > 1 && (!plainNumber || s.firstColumnRises()):
		return fmt.Errorf("the header is one cell short, so column 1 may be the row names or %q; give the columns by name", s.header[0])
	case !usedByName && names != s.width:
		s.header = nil
		return nil
	case s.delimiter == spaces && names != len(first):
		return fmt.Errorf("the header has %s but %s has %s; give the columns by number, from 1", count(names, "name"), s.place(s.rows[0]), count(len(first), "cell"))
	}
	s.width = len(trimmed(s.header))
	return nil
}

func (s *sheet) firstColumnRises() bool {
	previous := -1
	for _, row := range s.rows {
		n, err := strconv.Atoi(s.cells(row)[0])
		if err != nil || n <= previous {
			return false
		}
		previous = n
	}
	return true
}

// column returns the index of a column, or -1 if name is empty.
func (s *sheet) column(name string) (int, error) {
	if name == "" {
		return -1, nil
	}
	number, err := strconv.Atoi(name)
	if err == nil && 1 <= number && number <= max(s.width, len(s.cells(s.rows[0]))) {
		return number - 1, nil
	}
	switch found := named(s.header, name); len(found) {
	case 0:
		return 0, fmt.Errorf("there is no column %s; the table has %s, counted from 1", name, count(s.width, "column"))
	case 1:
		return found[0], nil
	default:
		return 0, fmt.Errorf("columns %d and %d are both called %q; give the one that you mean by its number", found[0]+1, found[1]+1, name)
	}
}

package input

import (
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
)

// A Strip is a row or a column of a table. Flags call it by its label, or by its
// place in the file as a spreadsheet writes that: 5:5 for a line, and C:C for a column.
type Strip struct {
	IsRow bool
	At    int // a row's number, or a column from 0
}

func (t *table) placeOf(s Strip) string {
	line, column := t.locate(record{number: s.At}, s.At)
	place := ColumnLetters(column)
	if s.IsRow != (t.unit == fileColumns) {
		place = strconv.Itoa(line)
	}
	return place + ":" + place
}

// ColumnLetters returns A for column 0, and AA for column 26. excelize's own stops at a sheet's last column.
func ColumnLetters(column int) (letters string) {
	for n := column + 1; n > 0; n = (n - 1) / 26 {
		letters = string(rune('A'+(n-1)%26)) + letters
	}
	return letters
}

func columnNumber(letters string) (n int) {
	for _, letter := range letters {
		n = 26*n + int(letter-'A') + 1
	}
	return n
}

func (t *table) describe(s Strip, label string) phrase.Text {
	switch {
	case !s.IsRow && label != "":
		return phrase.New("column %s", quoteName(label))
	case !s.IsRow:
		return columnName(nil, s.At)
	case label == "" || label == t.placeOf(s):
		return t.unit.place(s.At)
	}
	return phrase.New("%s (%s)", t.unit.place(s.At), quoteName(label))
}

// finder looks strips up by name, before the layout of their table is known.
type finder struct {
	*table
	shape   shape
	headers []record // the full rows above the data
	data    []record // its first rows
}

func (r *reading) newFinder(t *table) finder {
	purpose := ofMatrix
	if r.namesColumns() {
		purpose = ofColumns
	}
	f := finder{table: t, shape: t.findShape(purpose)}
	first := f.shape.findData(t)
	f.data = sample(t.records[first:])
	f.headers = slices.DeleteFunc(slices.Clone(t.records[:first]), func(row record) bool {
		return len(trimmed(t.cells(row))) < f.shape.width
	})
	return f
}

// hasIndex reports whether the first column counts the rows, and the second names them.
func (f finder) hasIndex() bool {
	if f.shape.width <= 3 || f.shape.content[1] != textCells {
		return false
	}
	_, counts := countsUp(withoutRim(trimmed(f.columnOf(f.data, 0))))
	names := f.columnOf(f.data, 1)
	return counts && distinct(names) == len(names) && !slices.ContainsFunc(names, cell.IsNearNumber)
}

func (f finder) find(name string) (found []Strip) {
	for _, row := range f.records {
		s, isHeader := Strip{true, row.number}, len(f.headers) > 0 && row == f.headers[0]
		if !isHeader && f.hasLabel(row, name) || strings.Contains(name, ":") && f.placeOf(s) == name {
			found = append(found, s)
		}
	}
	if found != nil && len(f.headers) == 0 {
		return found
	}
	return append(found, f.columnsCalled(name)...)
}

func (f finder) hasLabel(row record, name string) bool {
	for c, text := range f.cells(row) {
		isLabel := !f.shape.holdsValues(c) || c == 0 && (len(f.headers) > 0 || cell.IsText(text))
		if isLabel && text != "" && strings.EqualFold(text, name) {
			return true
		}
	}
	return false
}

func (f finder) columnsCalled(name string) (found []Strip) {
	headers := f.headers
	if len(headers) == 0 && len(f.data) > 0 && cell.IsText(f.cellOf(f.data[0], 0)) { // its headings may be numbers
		headers = f.data[:1]
	}
	for i, header := range headers {
		for _, c := range named(f.cells(header), name) {
			if name != "" && (c > 0 || i == 0) {
				found = append(found, Strip{At: c})
			}
		}
	}
	for c := range f.shape.width {
		if s := (Strip{At: c}); f.placeOf(s) == strings.ToUpper(name) {
			found = append(found, s)
		}
	}
	return firstAppearances(found)
}

func errNoStrip(name string) error {
	return phrase.Errorf("no row or column is called %q; give its label, or its place, such as 5:5 or C:C", name)
}

// findOne takes the row, or else the column, if one of each has the name.
func (f finder) findOne(name string, prefersRow bool) (Strip, error) {
	found := f.find(name)
	preferred := slices.DeleteFunc(slices.Clone(found), func(s Strip) bool { return s.IsRow != prefersRow })
	if len(preferred) > 0 {
		found = preferred
	}
	switch len(found) {
	case 0:
		return Strip{}, errNoStrip(name)
	case 1:
		return found[0], nil
	}
	return Strip{}, phrase.Errorf("%q is the name of both %s and %s; give the place of the one that you mean",
		name, f.placeOf(found[0]), f.placeOf(found[1]))
}

// findColumn also takes a column's number, from 1.
func (f finder) findColumn(name string) (int, error) {
	if n, err := strconv.Atoi(name); err == nil && 1 <= n && n <= f.shape.width {
		return n - 1, nil
	}
	if found := f.columnsCalled(name); len(found) == 1 {
		return found[0].At, nil
	}
	return 0, phrase.Errorf("not just one column is called %q; give its number, from 1", name)
}

// flagName returns a strip's label if that names it alone, and otherwise its place.
func (r *reading) flagName(t *table, s Strip, label string) string {
	isPlain := label == safe.Line(label) && !strings.Contains(label, "# ")
	if isPlain && slices.Equal(r.newFinder(t.padded()).find(label), []Strip{s}) {
		return label
	}
	return t.placeOf(s)
}

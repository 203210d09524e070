package input

import (
	"slices"
	"strings"
	"unicode"

	"github.com/monge/monge/internal/input/cell"
)

// shape is what the data rows of a table have in common. It tells them from the
// titles and headers above.
type shape struct {
	purpose
	width   int       // cells, up to the last that is filled
	content []content // by column: what most of its cells are
}

// purpose is what a table is being read for.
type purpose int

const (
	ofMatrix  purpose = iota // times are labels, and a cell may mark a closed route
	ofColumns                // times are values
)

type content int

const (
	noCells content = iota
	textCells
	numberCells
	timeCells
)

// isValue reports whether a cell can be a measurement.
func isValue(text string) bool { return cell.IsNumber(text) || cell.IsTime(text) }

func (s shape) contentOf(text string) content {
	switch {
	case cell.IsNumber(text) || text == uncalculated:
		return numberCells
	case s.isGap(text):
		return noCells
	case s.purpose == ofColumns && cell.IsTime(text):
		return timeCells
	}
	return textCells
}

// isGap reports whether a cell stands where a number might, and says that there is none.
func (s shape) isGap(text string) bool {
	return cell.IsMissing(text) || s.purpose == ofMatrix && cell.IsClosed(text)
}

// holdsValues reports whether a column is one of numbers or times.
func (s shape) holdsValues(c int) bool { return c < s.width && s.content[c] >= numberCells }

// findShape judges by the rows at the end of the table that hold a value.
func (t *table) findShape(p purpose) shape {
	s := shape{purpose: p}
	var rows [][]string
	widths := map[int]int{}
	for _, r := range slices.Backward(t.tail()) {
		cells := trimmed(t.cells(r))
		if !slices.ContainsFunc(cells, func(text string) bool { return s.contentOf(text) >= numberCells }) {
			if len(rows) > 0 && slices.ContainsFunc(cells, func(text string) bool { return !cell.IsNearNumber(text) }) {
				break // a header; what stands above it says nothing of the data
			}
			continue
		}
		rows = append(rows, cells)
		widths[len(cells)]++
		if now, best := widths[len(cells)], widths[s.width]; now > best || now == best && len(cells) > s.width {
			s.width = len(cells)
		}
	}
	for c := range s.width {
		s.content = append(s.content, s.commonContent(rows, c))
	}
	startsWithPercent := func(cells []string) bool { return cell.IsPercent(cells[0]) }
	hasMore := func(cells []string) bool { return slices.ContainsFunc(cells[1:], cell.IsPercent) }
	if p == ofMatrix && s.width > 1 && slices.ContainsFunc(rows, startsWithPercent) && !slices.ContainsFunc(rows, hasMore) {
		s.content[0] = textCells // labels such as 10%, beside plain weights
	}
	return s
}

// commonContent leans to numbers: a column with typos in it must be reported, not taken for labels.
func (s shape) commonContent(rows [][]string, c int) content {
	var tally [timeCells + 1]int
	filled := false
	for _, cells := range rows {
		if len(cells) != s.width || cells[c] == "" {
			continue
		}
		filled = true
		if len(rows) == 1 && cell.IsNearNumber(cells[c]) {
			return numberCells
		}
		if len(rows) == 1 && c == 0 && strings.ContainsFunc(cells[c], unicode.IsLetter) && !isValue(cells[c]) {
			return textCells // a lone x or M is a label
		}
		tally[s.contentOf(cells[c])]++
	}
	switch {
	case !filled:
		return noCells
	case tally[numberCells]+tally[timeCells] < tally[textCells]:
		return textCells
	case tally[timeCells] > tally[numberCells]:
		return timeCells
	}
	return numberCells
}

// fits reports whether a record is a faultless data row.
func (s shape) fits(t *table, r record) bool {
	cells, values := t.cells(r), 0
	for c, text := range trimmed(cells) {
		switch {
		case !s.holdsValues(c) || s.isGap(text):
		case s.contentOf(text) == s.content[c]:
			values++
		default:
			return false
		}
	}
	return values > 0 && (t.delimiter != spaces || len(cells) == s.width)
}

// oddRow is a row above or below the data, which may not fit its shape.
type oddRow struct {
	shape
	*table
	at      int
	filled  []string // its cells, up to the last with anything in it
	written int      // how many cells it has
	// Of its cells in the columns of values: all, those that are values, those that are nearly, and gaps.
	places, values, near, gaps int
}

func (o oddRow) isFull() bool { return len(o.filled) == o.width }

// faultyRowRules say whether it is data with a mistake in it, and so must not be passed over as a header or a title.
var faultyRowRules = []rule[oddRow]{
	{"it is a heading merged with the row below", no, func(o oddRow) bool {
		repeats := o.at+1 < len(o.records) && cellAt(o.filled, 0) == o.cellOf(o.records[o.at+1], 0)
		return o.purpose == ofMatrix && !o.holdsValues(0) && o.gaps+o.near == 0 && repeats
	}},
	{"it has one mark or a gap throughout", yes, func(o oddRow) bool {
		return o.isPlaceholders(o.filled) && !cell.IsUnits(o.filled) || o.isFull() && o.places > 1 && o.gaps == o.places
	}},
	{"it has a label and some weights", yes, func(o oddRow) bool {
		return len(o.filled) > 1 && !o.holdsValues(0) && o.values == len(o.filled)-1
	}},
	{"it has a label alone, under the header", yes, func(o oddRow) bool {
		isUnderFullRow := o.at > 0 && len(trimmed(o.cells(o.records[o.at-1]))) == o.width
		return len(o.filled) == 1 && !o.holdsValues(0) && o.width > 2 && o.written >= o.width && isUnderFullRow
	}},
	{"it is full, with some values", yes, func(o oddRow) bool {
		return o.isFull() && o.values > 0 && (o.delimiter != spaces || 2*(o.near+o.gaps) >= o.places)
	}},
	{"it has ordinals, such as 1st and 2nd", no, func(o oddRow) bool {
		return o.isFull() && o.near == o.places && o.places > 1 && slices.ContainsFunc(o.filled, isOrdinal)
	}},
	{"it is nearly or mostly numbers", yes, func(o oddRow) bool {
		return o.isFull() && o.near == o.places && o.near > 0 || mostlyNumbers(o.records[o.at].text, 1)
	}},
}

func (s shape) oddRow(t *table, at int) oddRow {
	cells := t.cells(t.records[at])
	o := oddRow{shape: s, table: t, at: at, filled: trimmed(cells), written: len(cells)}
	for c, text := range o.filled {
		if !s.holdsValues(c) {
			continue
		}
		o.places++
		switch content := s.contentOf(text); {
		case content >= numberCells:
			o.values++
			o.near++
		case cell.IsNearNumber(text):
			o.near++
		case content == noCells:
			o.gaps++
		}
	}
	return o
}

// isPlaceholders reports whether a row has one and the same mark, such as - or
// OVER, wherever a value belongs. No header repeats itself so.
func (s shape) isPlaceholders(cells []string) bool {
	var marks []string
	for c, text := range cells {
		if s.holdsValues(c) {
			marks = append(marks, text)
		}
	}
	return len(cells) == s.width && len(marks) > 1 && len(slices.Compact(marks)) == 1
}

func isOrdinal(text string) bool {
	return strings.TrimRightFunc(text, unicode.IsLetter) != text && strings.ContainsFunc(text, unicode.IsDigit)
}

// firstFit returns the first faultless data row, or the end of the table.
func (s shape) firstFit(t *table) int {
	if first := slices.IndexFunc(t.records, func(r record) bool { return s.fits(t, r) }); first >= 0 {
		return first
	}
	return len(t.records)
}

// findData returns the first data row: the first that fits, or else the
// first of those just above it that resemble data.
func (s shape) findData(t *table) int {
	first := s.firstFit(t)
	for first > 0 && s.width > 0 && judge(faultyRowRules, s.oddRow(t, first-1)) == yes {
		first--
	}
	return first
}

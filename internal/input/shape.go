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
	isPercent := func(c int) bool { return cell.IsPercent(cellAt(rows[len(rows)/2], c)) }
	if p == ofMatrix && s.width > 1 && isPercent(0) && !isPercent(1) { // such as 10%, beside plain weights
		s.content[0] = textCells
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

// resembles reports whether a row that does not fit is nevertheless data with a
// mistake in it, and so must not be passed over as a header or a title.
func (s shape) resembles(t *table, at int) bool {
	r := t.records[at]
	cells := trimmed(t.cells(r))
	places, values, near, gaps := 0, 0, 0, 0
	for c, text := range cells {
		if !s.holdsValues(c) {
			continue
		}
		places++
		switch content := s.contentOf(text); {
		case content >= numberCells:
			values++
			near++
		case cell.IsNearNumber(text):
			near++
		case content == noCells:
			gaps++
		}
	}
	sameWidth, hasLabels := len(cells) == s.width, !s.holdsValues(0)
	underFullRow := at > 0 && len(trimmed(t.cells(t.records[at-1]))) == s.width
	isMergedHeader := s.purpose == ofMatrix && hasLabels && gaps+near == 0 && at+1 < len(t.records) &&
		cellAt(cells, 0) == t.cellOf(t.records[at+1], 0)
	switch {
	case isMergedHeader:
		return false
	case s.isPlaceholders(cells) && !cell.IsUnits(cells), sameWidth && places > 1 && gaps == places:
		return true
	case len(cells) > 1 && hasLabels && values == len(cells)-1:
		return true // a label and some of its weights
	case len(cells) == 1 && hasLabels && len(t.cells(r)) >= s.width && s.width > 2 && underFullRow:
		return true // a label without its weights, under the header
	case sameWidth && values > 0 && (t.delimiter != spaces || 2*(near+gaps) >= places):
		return true
	case sameWidth && near == places && near > 0:
		// Headers such as 1st, 2nd are near numbers too, but alike in their typo.
		return places == 1 || !slices.ContainsFunc(cells, isOrdinal)
	}
	return mostlyNumbers(r.text, 1)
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
	for first > 0 && s.width > 0 && s.resembles(t, first-1) {
		first--
	}
	return first
}

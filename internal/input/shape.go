package input

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/monge/monge/internal/input/cell"
)

// shape is what the data rows of a table have in common.
type shape struct {
	width   int    // cells, up to the last that is filled
	numeric []bool // by column: most of its filled cells are numbers
	filled  []bool // by column: some cell is
}

// findShape judges by the rows at the end of the table that hold a number.
func (t *table) findShape() shape {
	var rows [][]string
	widths := map[int]int{}
	var s shape
	for _, r := range slices.Backward(t.tail()) {
		cells := trimmed(t.cells(r))
		if !slices.ContainsFunc(cells, cell.IsNumber) {
			if len(rows) > 0 && slices.ContainsFunc(cells, func(entry string) bool { return !cell.IsNearNumber(entry) }) {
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
	s.numeric, s.filled = make([]bool, s.width), make([]bool, s.width)
	for c := range s.width {
		balance := 0
		for _, cells := range rows {
			if entry := cellAt(cells, c); len(cells) == s.width && entry != "" {
				if s.filled[c] = true; cell.IsNumber(entry) || len(rows) == 1 && cell.IsNearNumber(entry) {
					balance++
				} else if !cell.IsMissing(entry) {
					balance--
				}
			}
		}
		s.numeric[c] = s.filled[c] && balance >= 0
	}
	return s
}

// fits reports whether cells are a faultless data row.
func (s shape) fits(cells []string, exactWidth bool) bool {
	numbers := 0
	for c, entry := range trimmed(cells) {
		switch {
		case c >= s.width || cell.IsMissing(entry) || !s.numeric[c]:
		case cell.IsNumber(entry):
			numbers++
		default:
			return false
		}
	}
	return numbers > 0 && (!exactWidth || len(cells) == s.width)
}

// resembles reports whether a row that does not fit is nevertheless data with a
// mistake in it, and so must not be passed over as a header or a title.
func (s shape) resembles(t *table, at int) bool {
	r := t.records[at]
	cells := trimmed(t.cells(r))
	numbers, near, places := 0, 0, 0
	for c, entry := range cells {
		if c < s.width && s.numeric[c] {
			if places++; cell.IsNumber(entry) {
				numbers++
			}
			if cell.IsNearNumber(entry) {
				near++
			}
		}
	}
	sameWidth := len(cells) == s.width
	switch {
	case s.isPlaceholders(cells) && !cell.IsUnits(cells):
		return true
	case len(cells) > 1 && !s.numeric[0] && numbers == len(cells)-1:
		return true // a label and some of its weights
	case len(cells) == 1 && !s.numeric[0] && at > 0 && len(t.cells(r)) >= s.width && s.width > 2 && len(trimmed(t.cells(t.records[at-1]))) == s.width:
		return true // a label without its weights, under the header
	case sameWidth && numbers > 0 && (t.delimiter != spaces || 2*near >= places):
		return true
	case sameWidth && near == places && near > 0:
		// Headers such as 1st, 2nd are near numbers too, but alike in their typo.
		return places == 1 || !slices.ContainsFunc(cells, func(entry string) bool { return endsInLetter(entry) && strings.IndexFunc(entry, unicode.IsDigit) >= 0 })
	}
	return mostlyNumbers(r.text, 1)
}

// isPlaceholders reports whether a row has one and the same mark, such as - or
// OVER, wherever a number belongs. No header repeats itself so.
func (s shape) isPlaceholders(cells []string) bool {
	var marks []string
	for c, entry := range cells {
		if c < s.width && s.numeric[c] {
			marks = append(marks, entry)
		}
	}
	return len(cells) == s.width && len(marks) > 1 && len(slices.Compact(marks)) == 1
}

func endsInLetter(entry string) bool {
	return strings.TrimRightFunc(entry, unicode.IsLetter) != entry
}

// findData returns the first data row: the first that fits, or else the
// first of those just above it that resemble data.
func (s shape) findData(t *table) int {
	first := slices.IndexFunc(t.records, func(r record) bool { return s.fits(t.cells(r), t.delimiter == spaces) })
	if first < 0 {
		first = len(t.records)
	}
	for first > 0 && s.width > 0 && s.resembles(t, first-1) {
		first--
	}
	return first
}

// countsUp reports whether cells are consecutive whole numbers, and the first.
func countsUp(cells []string) (first int, ok bool) {
	for i, entry := range cells {
		n, err := strconv.Atoi(entry)
		if i == 0 {
			first = n
		}
		if err != nil || n != first+i {
			return 0, false
		}
	}
	return first, len(cells) > 0
}

// isIndex reports whether cells count from 0 or from 1.
func isIndex(cells []string) bool {
	first, ok := countsUp(cells)
	return ok && (first == 0 || first == 1)
}

// isSeries reports whether cells are names of one pattern: V1 V2 V3, or A B C.
func isSeries(cells []string) bool {
	stem := func(entry string) string {
		if len([]rune(entry)) == 1 {
			return ""
		}
		return strings.TrimRight(entry, "0123456789]") + "#"
	}
	return !slices.ContainsFunc(cells, func(entry string) bool {
		return stem(entry) != stem(cells[0]) || stem(entry) == entry+"#"
	})
}

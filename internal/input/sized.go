package input

import (
	"slices"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// A line of sizes, "n" or "n m", and then the numbers, wrapped in any way: the
// layout of the OR-Library and of programming contests. The count bears it out.

// sizeLine is a first line that tallies with the numbers under it.
type sizeLine struct {
	rows, columns int
	numbers       []string
	width         int  // of every line of numbers, or 0 if they differ
	couldBeRow    bool // it has that width itself
	sizes         int  // how many numbers it has
}

func (t *table) findSizeLine() (sizeLine, bool) {
	sizes, ok := wholeNumbers(trimmed(t.cells(t.records[0])))
	if !ok || len(sizes) > 3 || len(t.records) < 2 {
		return sizeLine{}, false
	}
	s := sizeLine{rows: sizes[0], columns: sizes[min(1, len(sizes)-1)], width: len(trimmed(t.cells(t.records[1])))}
	if min(s.rows, s.columns) < 2 || checkSize(s.rows, s.columns) != nil || len(t.records)-1 > s.rows*s.columns {
		return s, false
	}
	for _, row := range t.records[1:] {
		cells := trimmed(t.cells(row))
		s.numbers = append(s.numbers, cells...)
		if len(cells) != s.width {
			s.width = 0
		}
		if len(s.numbers) > s.rows*s.columns {
			return s, false
		}
	}
	s.sizes, s.couldBeRow = len(sizes), s.width == len(sizes)
	hasThird := len(sizes) == 3 // perhaps a k, so the line is never dropped unasked
	isLabel := func(text string) bool { return !cell.IsNearNumber(text) }
	return s, len(s.numbers) == s.rows*s.columns && (!hasThird || s.couldBeRow) && !slices.ContainsFunc(s.numbers, isLabel)
}

// isLikely is false for digits among digits, unless they are written as contests write sizes.
func (s sizeLine) isLikely(delimiter string) bool {
	isLong := func(number string) bool { return len(number) > 1 }
	return delimiter == spaces && (s.sizes == 2 || s.rows == s.columns) || slices.ContainsFunc(s.numbers, isLong)
}

// applySizeLine leaves the table with the rows of the matrix alone.
func (r *reading) applySizeLine(t *table, s sizeLine) error {
	first, body := t.records[0], t.records[1:]
	switch {
	case s.couldBeRow && (isOff(r.Header) || s.width > 1 && !s.isLikely(t.delimiter)):
		return nil
	case s.couldBeRow && s.width > 1:
		return ask(phrase.New("%s could be the size of the matrix, or its first row", t.place(first)),
			flags("--skip %d", first.number), flags("--header=false"))
	}
	r.note(phrase.New("took %s for the size", t.place(first)))
	t.bare = true
	if s.width == s.columns || s.width == s.rows && len(body) == s.columns { // or the sizes are width and height
		t.records = body
		return nil
	}

	// A row keeps the number of the line on which it begins.
	var records []record
	at := 0
	for _, line := range body {
		for end := at + len(trimmed(t.cells(line))); at < end; at++ {
			if at%s.columns == 0 {
				records = append(records, record{line.number, t.join(s.numbers[at : at+s.columns])})
			}
		}
	}
	t.records = records
	t.numberRowsApart()
	return nil
}

// explainSizeLine is for a ragged table that begins with one whole number.
func (l *layout) explainSizeLine() error {
	sizes, ok := wholeNumbers(trimmed(l.cells(l.records[0])))
	if !ok || len(sizes) != 1 || l.bare || l.header != nil || l.labels != nil {
		return nil
	}
	numbers := 0
	for _, row := range l.records[1:] {
		numbers += len(trimmed(l.cells(row)))
	}
	if n := sizes[0]; numbers != n*(len(l.records)-1) && numbers != l.shape.width*(len(l.records)-1) {
		return phrase.Errorf("%s could be the size of a %d×%d matrix, but %s follow; correct the size or the numbers",
			l.place(l.records[0]), n, n, phrase.Count(numbers, "number"))
	}
	return nil
}

package input

import (
	"slices"
	"strings"
	"unicode"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/input/xlsx"
	"github.com/monge/monge/internal/text/phrase"
)

// table is the rows of a file that have anything in them. A row is split into
// cells only while it is read, so a large table costs little more than its text.
type table struct {
	records   []record
	comments  []record // without their marks; one may be a header
	delimiter string
	unit      unit
	bare      bool // it is known to have nothing but numbers

	// origin, if the table was cut, returns where a cell is in the file.
	origin func(row record, c int) (line, column int)

	sheet *xlsx.Sheet // what a workbook knows of its cells besides their text, or nil
}

type record struct {
	number int
	text   string
}

// Besides the delimiters that are characters of the file:
const (
	spaces   = " "    // runs of white space
	internal = "\x1f" // between the cells of a workbook or a pasted array
)

const maxRecords = 2*algo.MaxSide + 1000

func (t *table) add(number int, text string) error {
	if len(t.records) == maxRecords {
		return phrase.Errorf("there are over %d rows; the limit is %d measurements a side", 2*algo.MaxSide, algo.MaxSide)
	}
	if len(text) > algo.MaxSide && countDelimiters(text) > 2*algo.MaxSide {
		return phrase.Errorf("%s has over %d cells, which is the limit", t.unit.place(number), algo.MaxSide)
	}
	t.records = append(t.records, record{number, text})
	return nil
}

func countDelimiters(text string) int {
	return strings.Count(text, ",") + strings.Count(text, ";") + strings.Count(text, "\t")
}

func (t *table) place(r record) phrase.Text { return t.unit.place(r.number) }

func (t *table) locate(r record, c int) (line, column int) {
	if t.origin == nil {
		return r.number, c
	}
	return t.origin(r, c)
}

func (t *table) cellPlace(r record, c int) phrase.Text {
	line, column := t.locate(r, c)
	lines := t.unit
	if lines == fileColumns {
		lines = sheetRows
	}
	return phrase.New("%s, column %d", lines.place(line), column+1)
}

// numberRowsApart counts rows and not lines, if some share a line.
func (t *table) numberRowsApart() {
	for i := 1; i < len(t.records) && t.unit == fileLines; i++ {
		if t.records[i].number == t.records[i-1].number {
			t.unit = sheetRows
			for at := range t.records {
				t.records[at].number = at + 1
			}
		}
	}
}

// join makes a row from cells.
func (t *table) join(cells []string) string {
	written := slices.Clone(cells)
	for c, text := range cells {
		needsQuotes := strings.ContainsAny(text, t.delimiter+"\"\t\n") || text == "" && t.delimiter == spaces
		if needsQuotes && t.delimiter != internal {
			written[c] = quoted(cells[c : c+1])
		}
	}
	return strings.Join(written, t.delimiter)
}

// sample returns the first rows, which are enough to show a pattern.
func sample(rows []record) []record { return rows[:min(len(rows), keySample)] }

func (t *table) cells(r record) []string { return split(nil, r.text, t.delimiter) }

// cellOf splits a row only as far as one column.
func (t *table) cellOf(r record, column int) string {
	if column > 0 && isPlain(r.text, t.delimiter) && strings.Count(r.text, t.delimiter) == column {
		return strings.TrimSpace(r.text[strings.LastIndexByte(r.text, t.delimiter[0])+1:])
	}
	return cellAt(splitFirst(nil, r.text, t.delimiter, column+1), column)
}

// split appends the cells of a row, trimmed and unquoted, to cells[:0].
func split(cells []string, text, delimiter string) []string {
	return splitFirst(cells, text, delimiter, algo.MaxSide+3) // enough to show a row to be over the limit
}

func splitFirst(cells []string, text, delimiter string, most int) []string {
	cells = cells[:0]
	if isPlain(text, delimiter) {
		return splitPlain(cells, text, delimiter, most)
	}
	isGap := func(r rune) bool { return unicode.IsSpace(r) && r != '\u00a0' && r != '\u202f' && r != '\u2009' }
	if delimiter == spaces {
		text = strings.TrimFunc(text, isGap)
	}
	for more := true; more && len(cells) < most; {
		entry, rest, isQuoted := "", text, false
		if delimiter != internal {
			entry, rest, isQuoted = cutQuoted(text)
		}
		end, next := strings.Index(rest, delimiter), len(delimiter)
		if delimiter == spaces {
			end = strings.IndexFunc(rest, isGap)
			if end >= 0 {
				next = len(rest) - end - len(strings.TrimLeftFunc(rest[end:], isGap))
			}
		}
		more = end >= 0
		if more {
			rest, text = rest[:end], rest[end+next:]
		}
		if isQuoted && strings.TrimSpace(rest) != "" {
			rest = `"` + rest // keep the stray quote, so that "1"2 is not read as 12
		}
		entry = strings.TrimSpace(entry + rest)
		if delimiter == "|" { // Markdown
			entry = cell.WithoutEmphasis(entry)
		}
		cells = append(cells, entry)
	}
	return cells
}

func splitPlain(cells []string, text, delimiter string, most int) []string {
	count := min(strings.Count(text, delimiter)+1, most)
	cells = slices.Grow(cells, max(count, 0))
	for range count {
		entry := text
		if end := strings.IndexByte(text, delimiter[0]); end >= 0 {
			entry, text = text[:end], text[end+1:]
		}
		cells = append(cells, strings.TrimSpace(entry))
	}
	return cells
}

// cutQuoted returns the contents of the quotes that text begins with, and what follows them.
func cutQuoted(text string) (inside, rest string, ok bool) {
	opened, ok := strings.CutPrefix(strings.TrimLeft(text, " "), `"`)
	for at := 0; ok; at += 2 {
		next := strings.IndexByte(opened[at:], '"')
		if next < 0 {
			break
		}
		at += next
		if !strings.HasPrefix(opened[at:], `""`) {
			return strings.ReplaceAll(opened[:at], `""`, `"`), opened[at+1:], true
		}
	}
	return "", text, false
}

// trimmed returns cells without the empty ones at the end.
func trimmed(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func cellAt(cells []string, column int) string {
	if column < 0 || column >= len(cells) {
		return ""
	}
	return cells[column]
}

// tail returns the last rows, which show the table's shape whatever stands
// above it. It takes fewer when they are long.
func (t *table) tail() []record {
	from, size := len(t.records), 0
	for ; from > 0 && len(t.records)-from < 200 && (size < 1<<18 || len(t.records)-from < 3); from-- {
		size += len(t.records[from-1].text)
	}
	return t.records[from:]
}

// dropEmpty removes the rows that hold only delimiters.
func (t *table) dropEmpty() {
	t.records = slices.DeleteFunc(t.records, func(r record) bool {
		return strings.TrimSpace(strings.Trim(r.text, t.delimiter+` "`)) == ""
	})
}

// mostlyNumbers reports whether a line is a row of at least so many numbers,
// whatever stands between them.
func mostlyNumbers(line string, atLeast int) bool {
	isSeparator := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;|"`+internal, r) }
	tokens := strings.FieldsFunc(line, isSeparator)
	all := len(tokens)
	numbers := len(slices.DeleteFunc(tokens, cell.IsText))
	return numbers >= atLeast && 2*numbers > all
}

// quoted joins cells as a row of spaced text.
func quoted(cells []string) string {
	var row strings.Builder
	for _, text := range cells {
		row.WriteString(`"` + strings.ReplaceAll(text, `"`, `""`) + `" `)
	}
	return strings.TrimSuffix(row.String(), " ")
}

// linesBetween counts the lines among rows that are not rows themselves.
func linesBetween(rows []record) (lines int) {
	for i := 1; i < len(rows); i++ {
		lines += rows[i].number - rows[i-1].number - 1 - strings.Count(rows[i-1].text, "\n")
	}
	return lines
}

func startsWithDigit(text string) bool { return strings.IndexAny(text, "0123456789") == 0 }

// noNumbers explains a table in which no row has a value, by its first cell that is nearly one.
func (t *table) noNumbers() error {
	width := len(t.cells(t.records[len(t.records)-1]))
	for _, row := range t.records {
		cells := t.cells(row)
		switch c := slices.IndexFunc(cells, startsWithDigit); {
		case c < 0 || len(cells) != width:
		case cell.IsTime(cells[c]):
			return phrase.Errorf("%s: %s is a time, which cannot be a weight; "+
				"to match times, name their columns with --source and --target", t.cellPlace(row, c), cells[c])
		default:
			return t.badCell(row, c, cells[c], codec.ErrNotANumber, phrase.New("write plain numbers without units, "+
				"or if it is several cells, name what is between them with --delimiter"))
		}
	}
	return phrase.Errorf("found no row of numbers; give a table of weights or of measurements")
}

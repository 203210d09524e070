package input

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/monge/monge/internal/text/phrase"
)

// What programs print around their tables.
var (
	sparsePrint = regexp.MustCompile(`(?m)^ *\(\d+, \d+\)\s+\S+ *\n *\(\d+, \d+\)\s`)
	columnTypes = regexp.MustCompile(`^([\s|]*(<\w+>|str|[iuf](8|16|32|64)|int\d\d|varchar|double)){2,}[\s|]*$`)
	elision     = regexp.MustCompile(`^(ℹ|i|… with|\.\.\. with) [\d,]+ more (row|variable)`)
)

// readDelimited reads text whose lines are rows, with a delimiter between the cells.
func (r *reading) readDelimited(text string) error {
	if sparsePrint.MatchString(text[:min(len(text), headSize)]) {
		return phrase.Errorf("this is SciPy's print-out of a sparse matrix, which may leave entries out; "+
			"save the matrix with %s", `scipy.io.mmwrite("w.mtx", W)`)
	}
	if strings.ContainsAny(text[:min(len(text), headSize)], "│┃║") {
		text = strings.NewReplacer("│", "|", "┃", "|", "║", "|", "┆", "|").Replace(text)
	}
	t, err := r.splitLines(text)
	if err != nil {
		return err
	}
	if at := slices.IndexFunc(t.comments, func(c record) bool { return elision.MatchString(c.text) }); at >= 0 {
		return phrase.Errorf("%s says that part of the table was not printed; save all of it as CSV", t.place(t.comments[at]))
	}
	return r.readTable(t)
}

func (r *reading) splitLines(text string) (*table, error) {
	t := &table{unit: fileLines}
	number, comments := 1, 0
	declared, isTibble := "", false
	t.records = make([]record, 0, min(strings.Count(text, "\n")+1, len(text)/8))
	for text != "" {
		line := text[:endOfRecord(text)]
		if mark, ok := strings.CutPrefix(line, "sep="); ok && len(mark) == 1 && number == 1 {
			declared = mark // Excel's way to name the delimiter
		} else if comment, ok := cutComment(line); ok {
			t.comments = append(t.comments, record{number, comment})
			comments++
		} else if len(t.records) < 4 && columnTypes.MatchString(line) {
			isTibble = strings.Contains(line, "<")
		} else if !isBlankOrRule(line) {
			row := withoutRemark(line)
			if isTibble { // it numbers its rows
				row = strings.TrimLeft(strings.TrimLeft(row, " "), "0123456789")
			}
			if err := t.add(number, row); err != nil {
				return nil, err
			}
		}
		number, text = number+1+strings.Count(line, "\n"), text[min(len(line)+1, len(text)):]
	}
	r.noteCommentLines(comments)

	return t, r.settleDelimiter(t, declared)
}

func (r *reading) settleDelimiter(t *table, declared string) (err error) {
	t.delimiter = declared
	if r.Delimiter != "" {
		t.delimiter, err = namedDelimiter(r.Delimiter)
	} else if declared == "" {
		t.delimiter, err = r.findDelimiter(t)
	}
	t.dropEmpty()
	if t.delimiter == "|" {
		t.dropLeftBorder()
	}
	return err
}

// dropLeftBorder removes the bar that opens each row of a Markdown table, so that the first cell
// is column 1. If some row has a cell before its first bar, the bars are no border.
func (t *table) dropLeftBorder() {
	cutBorder := func(r record) (string, bool) { return strings.CutPrefix(strings.TrimSpace(r.text), "|") }
	for _, r := range t.records {
		if _, hasBorder := cutBorder(r); !hasBorder && strings.Contains(r.text, "|") {
			return
		}
	}
	for _, rows := range [][]record{t.records, t.comments} {
		for i := range rows {
			rows[i].text, _ = cutBorder(rows[i])
		}
	}
}

// endOfRecord finds the first line end that is not inside a quoted cell. A
// quote that does not open and close a cell is just a character.
func endOfRecord(text string) int {
	if line, _, _ := strings.Cut(text, "\n"); !strings.Contains(line, `"`) {
		return len(line)
	}
	for at := 0; ; {
		next := strings.IndexAny(text[at:], "\n\"")
		if next < 0 {
			return len(text)
		}
		at += next
		if text[at] == '\n' {
			return at
		}
		_, rest, closes := cutQuoted(text[at:])
		opens := at == 0 || strings.IndexByte(",;\t", text[at-1]) >= 0
		at++
		if opens && closes && (rest == "" || strings.IndexByte(",;\t\n", rest[0]) >= 0) {
			at = len(text) - len(rest)
		}
	}
}

// cutComment knows that "#1" can be a label, and "#N/A" a spreadsheet's cell.
func cutComment(line string) (string, bool) {
	line = strings.TrimLeft(line, " ")
	for _, mark := range []string{"#", "//", "% "} {
		if rest, ok := strings.CutPrefix(line, mark); ok {
			isWords := !strings.ContainsAny(rest, "0123456789!?/") && strings.IndexAny(rest, ",;\t") != 0
			return strings.TrimLeft(rest, "# "), mark != "#" || isWords || rest[0] == ' ' || rest[0] == '#'
		}
	}
	return "", false
}

// withoutRemark cuts a comment from the end of a row of numbers.
func withoutRemark(line string) string {
	row, remark, found := strings.Cut(line, " # ")
	if found && !strings.Contains(row, `"`) && mostlyNumbers(row, 1) && !strings.ContainsAny(remark, ",;\t") {
		return row
	}
	return line
}

func isBlankOrRule(line string) bool {
	isBoxLine := func(r rune) bool { return '─' <= r && r <= '╿' }
	isMark := func(r rune) bool { return isBoxLine(r) || unicode.IsSpace(r) || strings.ContainsRune("-=_+|:*", r) }
	if strings.TrimLeftFunc(line, isMark) != "" {
		return false
	}
	isRule := strings.Contains(line, "--") || strings.ContainsAny(line, "=_*:") || strings.ContainsFunc(line, isBoxLine)
	return isRule || strings.TrimSpace(line) == ""
}

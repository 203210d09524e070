package input

import (
	"bytes"
	"strings"
)

// readText splits text into the rows of a table.
func (r *reading) readText(text string) (*table, error) {
	t, number := &table{unit: "line"}, 1
	for ; number <= r.Skip && text != ""; number++ {
		_, text, _ = strings.Cut(text, "\n")
	}
	if start, ok := findArray(text); ok {
		return readArray(text[start:], number+strings.Count(text[:start], "\n"))
	}
	declared := ""
	t.records = make([]record, 0, min(strings.Count(text, "\n")+1, len(text)/8))
	for text != "" {
		line := text[:endOfRecord(text)]
		if mark, ok := strings.CutPrefix(line, "sep="); ok && len(mark) == 1 && number == 1 {
			declared = mark // Excel's way to name the delimiter
		} else if comment, ok := cutComment(line); ok {
			t.comments = append(t.comments[:min(len(t.comments), 200)], record{number, comment})
		} else if !isBlankOrRule(line) {
			if err := t.add(number, withoutRemark(line)); err != nil {
				return nil, err
			}
		}
		number, text = number+1+strings.Count(line, "\n"), text[min(len(line)+1, len(text)):]
	}
	var err error
	if t.delimiter = declared; r.Delimiter != "" {
		t.delimiter, err = namedDelimiter(r.Delimiter)
	} else if declared == "" {
		t.delimiter, err = r.findDelimiter(t)
	}
	t.dropEmpty()
	return t, err
}

// endOfRecord finds the first line end that is not inside a quoted cell. A
// quote that does not open and close a cell is just a character.
func endOfRecord(text string) int {
	for at := 0; ; {
		next := strings.IndexAny(text[at:], "\n\"")
		if next < 0 {
			return len(text)
		}
		if at += next; text[at] == '\n' {
			return at
		}
		_, rest, closes := cutQuoted(text[at:])
		opens := at == 0 || strings.IndexByte(",;\t", text[at-1]) >= 0
		if at++; opens && closes && (rest == "" || strings.IndexByte(",;\t\n", rest[0]) >= 0) {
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
	if row, remark, found := strings.Cut(line, " # "); found && !strings.Contains(row, `"`) && mostlyNumbers(row, 1) && !strings.ContainsAny(remark, ",;\t") {
		return row
	}
	return line
}

func isBlankOrRule(line string) bool {
	rest := strings.TrimSpace(strings.Trim(line, "-=_+|:*─ \t"))
	return rest == "" && (strings.TrimSpace(line) == "" || strings.Contains(line, "--") || strings.ContainsAny(line, "=_*─:"))
}

// unwrap blanks the lines that often surround pasted text: a Markdown fence, and
// comments above JSON. The other lines keep their numbers.
func unwrap(data []byte) []byte {
	blank := func(line []byte) {
		for i := range bytes.TrimRight(line, "\n") {
			line[i] = ' '
		}
	}
	if text := bytes.TrimSpace(data); bytes.HasPrefix(text, []byte("```")) && bytes.HasSuffix(text, []byte("\n```")) {
		blank(text[:bytes.IndexByte(text, '\n')])
		blank(text[len(text)-3:])
	}
	above := 0
	for line := range bytes.Lines(data) {
		if text := bytes.TrimSpace(line); len(text) > 0 && text[0] != '#' && !bytes.HasPrefix(text, []byte("//")) {
			break
		}
		above += len(line)
	}
	if isJSONObject(data[above:]) {
		for line := range bytes.Lines(data[:above]) {
			blank(line)
		}
	}
	return data
}

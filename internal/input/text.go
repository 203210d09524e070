package input

import (
	"errors"
	"fmt"
	"slices"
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

func namedDelimiter(name string) (string, error) {
	if delimiter, ok := map[string]string{"comma": ",", "semicolon": ";", "tab": "\t", `\t`: "\t", "space": spaces}[name]; ok {
		return delimiter, nil
	}
	if len([]rune(name)) != 1 || name == `"` {
		return "", fmt.Errorf("--delimiter %s is unknown; choose comma, semicolon, tab, space, or one character", name)
	}
	return name, nil
}

// evidence is how well a delimiter explains the last rows of a table.
type evidence struct {
	rows  int     // that have the commonest number of cells, a number among them
	all   int     // that have that number of cells, headers included
	share float64 // of the cells of the first kind of row that are numbers
	mixed bool    // some cell holds several numbers with spaces between
}

func weigh(rows []record, delimiter string) (best evidence) {
	byWidth := map[int]*evidence{}
	for _, row := range rows {
		cells := split(nil, row.text, delimiter)
		if len(cells) < 2 {
			continue
		}
		if byWidth[len(cells)] == nil {
			byWidth[len(cells)] = &evidence{}
		}
		e, numbers, filled := byWidth[len(cells)], 0, 0
		for _, cell := range cells {
			if filled += min(len(cell), 1); isNumber(cell) {
				numbers++
			} else if parts := strings.Fields(cell); len(parts) > 1 && !slices.ContainsFunc(parts, isText) {
				e.mixed = true
			}
		}
		if e.all++; numbers > 0 {
			e.share = (e.share*float64(e.rows) + float64(numbers)/float64(filled)) / float64(e.rows+1)
			e.rows++
		}
		if e.rows >= best.rows {
			best = *e
		}
	}
	return best
}

func (r *reading) findDelimiter(t *table) (string, error) {
	if len(t.records) == 0 {
		return ",", nil
	}
	rows := t.tail()
	last := rows[max(len(rows)-2, 0):]
	rate := func(delimiter string) evidence {
		// Prose can split into columns by chance, but it does not end a table.
		if e := weigh(rows, delimiter); weigh(last, delimiter).rows > 0 || 2*e.rows >= len(rows) || e.share == 1 {
			return e
		}
		return evidence{}
	}
	comma, space := rate(","), rate(spaces)
	for _, delimiter := range []string{"\t", ";", "|", "，", "、"} {
		e := rate(delimiter)
		justSpacing := delimiter == "\t" && (e.mixed && space.share > e.share || space.rows > e.rows && space.share >= e.share)
		if e.rows > 0 && (e.share >= comma.share || e.all > comma.all) && !justSpacing {
			return delimiter, nil
		}
	}
	switch {
	case r.decimalMark() == ',' && comma.all == comma.rows && !strings.Contains(last[len(last)-1].text, `"`):
		return spaces, nil
	case comma.rows == 0 && space.rows > 0:
		return spaces, nil
	case comma.rows == 0 || space.rows == 0 || comma.all > space.all || comma.share > space.share:
		return ",", nil
	case comma.share == 1 && comma.all == space.all:
		return "", errors.New("the cells could be separated by commas or by spaces; say which with --delimiter comma or --delimiter space")
	case comma.share == space.share && comma.all == space.all:
		return ",", nil
	}
	return spaces, nil
}

package answer

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/monge/monge/internal/text/phrase"
)

// row is a line of cells, not all of them empty.
type row struct {
	line  int
	cells []string
}

// layout says which cells of a row mean what. A column that is absent is -1.
type layout struct {
	source, target, amount, width int
	hasHeader                     bool
}

var headings = map[string]string{
	"source": "source", "row": "source", "i": "source", "from": "source",
	"target": "target", "column": "target", "col": "target", "j": "target", "to": "target",
	"amount": "amount",
}

// readTable takes the CSV of solve, or a source and a target on each line.
func readTable(text string, hasAmounts bool) ([]Pair, error) {
	text = uncommentHeader(text)
	delimiter := delimiterOf(text)
	rows, err := splitRows(text, delimiter)
	if err != nil || len(rows) == 0 {
		return nil, err
	}
	l, err := layoutOf(rows[0].cells, hasAmounts)
	if err != nil {
		return nil, phrase.Errorf("line %d: %w", rows[0].line, err)
	}
	if l.hasHeader {
		rows = rows[1:]
	}
	var pairs []Pair
	for _, r := range rows {
		if l.isUnmatched(r) {
			continue
		}
		pair, err := l.pair(r, delimiter)
		if err != nil {
			return nil, phrase.Errorf("line %d: %w", r.line, err)
		}
		pairs = append(pairs, pair)
	}
	return pairs, nil
}

// uncommentHeader frees a first line such as "# target source", which is how NumPy saves a header.
func uncommentHeader(text string) string {
	first, _, _ := strings.Cut(text, "\n")
	words := strings.FieldsFunc(strings.ToLower(first), func(r rune) bool { return strings.ContainsRune("#,; \t", r) })
	isOther := func(word string) bool { return headings[word] == "" && checkUnknown(word) != nil }
	if len(words) < 2 || slices.ContainsFunc(words, isOther) {
		return text
	}
	return strings.TrimPrefix(text, "#")
}

// delimiterOf goes by the first line that says anything. A space stands for any run of blanks.
func delimiterOf(text string) rune {
	for line := range strings.Lines(text) {
		if strings.TrimSpace(line) == "" || line[0] == '#' {
			continue
		}
		for _, mark := range ";," {
			if strings.ContainsRune(line, mark) {
				return mark
			}
		}
		if before, _, found := strings.Cut(line, "\t"); found && len(strings.Fields(before)) < 2 {
			return '\t'
		}
		break
	}
	return ' '
}

// splitRows leaves out empty rows, and comments that begin with #.
func splitRows(text string, delimiter rune) (rows []row, err error) {
	keep := func(line int, cells []string) {
		for i, cell := range cells {
			cells[i] = strings.TrimSpace(cell)
		}
		if strings.Join(cells, "") != "" {
			rows = append(rows, row{line, cells})
		}
	}
	if delimiter == ' ' {
		for at, line := range strings.Split(text, "\n") {
			if !strings.HasPrefix(line, "#") {
				keep(at+1, strings.Fields(line))
			}
		}
		return rows, nil
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord = delimiter, -1
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		}
		if err != nil {
			return nil, err
		}
		// Under a wider header, a cell that begins with # may be a label.
		isComment := strings.HasPrefix(cells[0], "#") && (len(rows) == 0 || len(cells) == 1)
		if line, _ := reader.FieldPos(0); !isComment {
			keep(line, cells)
		}
	}
}

func layoutOf(first []string, hasAmounts bool) (layout, error) {
	columns := map[string]int{"source": -1, "target": -1, "amount": -1}
	var unknown error
	for at, cell := range first {
		name := strings.ToLower(cell)
		switch meaning := headings[name]; {
		case meaning == "":
			unknown = errors.Join(unknown, checkUnknown(name))
		case columns[meaning] >= 0:
			return layout{}, phrase.Errorf("both %q and %q could be the %s; keep one", first[columns[meaning]], cell, meaning)
		default:
			columns[meaning] = at
		}
	}
	l := layout{columns["source"], columns["target"], columns["amount"], len(first), true}
	switch {
	case l.source >= 0 && l.target >= 0 && l.amount < 0 && hasAmounts:
		return l, unknown
	case l.source >= 0 && l.target >= 0:
		return l, nil
	case !strings.ContainsAny(strings.Join(first, ""), "0123456789"):
		return l, phrase.Errorf(`a header must name the columns "source" and "target", and be the first line; ` +
			"a pair gives its vertices by their numbers, not their labels")
	}
	return layout{source: 0, target: 1, amount: -1, width: 2}, nil
}

// isUnmatched recognizes a row with one side empty and no amount, as --unmatched writes.
func (l layout) isUnmatched(r row) bool {
	isEmpty := func(at int) bool { return at < 0 || r.cells[at] == "" || r.cells[at] == "NA" }
	if len(r.cells) != l.width || isEmpty(l.source) == isEmpty(l.target) || !isEmpty(l.amount) {
		return false
	}
	_, sourceErr := vertexNumber(sourceSide, r.cells[l.source])
	_, targetErr := vertexNumber(targetSide, r.cells[l.target])
	return sourceErr == nil || targetErr == nil
}

func (l layout) pair(r row, delimiter rune) (Pair, error) {
	cells := r.cells
	for len(cells) > l.width && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	switch {
	case len(cells) != l.width && l.hasHeader:
		return Pair{}, phrase.Errorf("the header has %d cells, and this line has %d", l.width, len(cells))
	case len(cells) != l.width:
		return Pair{}, phrase.Errorf("expected a source and a target, found %.40q; "+
			"more columns need a header, such as source,target,amount", strings.Join(cells, string(delimiter)))
	}
	amount := "1"
	if l.amount >= 0 {
		amount = cells[l.amount]
	}
	if delimiter == ';' && !mayBeThousands.MatchString(amount) {
		amount = strings.Replace(amount, ",", ".", 1)
	}
	return newPair(r.line, cells[l.source], cells[l.target], amount)
}

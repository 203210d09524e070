package answer

import (
	"errors"
	"slices"
	"strings"

	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/text/phrase"
)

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

// readTable takes the table that solve writes, or a source and a target on each line.
func readTable(data []byte, delimiter string, hasAmounts bool) ([]Pair, error) {
	rows, err := input.Split(data, delimiter)
	if err != nil {
		return nil, err
	}
	first := slices.IndexFunc(rows, func(r input.Row) bool { return !isComment(r) })
	if first < 0 {
		return nil, nil
	}
	rows = rows[first:]
	l, err := layoutOf(rows[0].Cells, hasAmounts)
	if err != nil {
		return nil, phrase.Errorf("line %d: %w", rows[0].Line, err)
	}
	if l.hasHeader {
		rows = rows[1:]
	}
	var pairs []Pair
	for _, r := range rows {
		beginsWithLabel := delimiter != " " && min(l.source, l.target) > 0 && len(r.Cells) == l.width
		if isComment(r) && !beginsWithLabel || l.isUnmatched(r) { // a label may begin with #
			continue
		}
		pair, err := l.pair(r, delimiter)
		if err != nil {
			return nil, phrase.Errorf("line %d: %w", r.Line, err)
		}
		pairs = append(pairs, pair)
	}
	return pairs, nil
}

// isComment also takes "#1 2", which among measurements could be a label.
func isComment(r input.Row) bool { return r.IsComment || strings.HasPrefix(r.Cells[0], "#") }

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

// delimiterOf goes by the first line that says anything, which is a header or a pair, and so needs no
// guess. A space stands for any run of blanks.
func delimiterOf(text string) string {
	for line := range strings.Lines(text) {
		if strings.TrimSpace(line) == "" || line[0] == '#' {
			continue
		}
		for _, mark := range []string{";", ","} {
			if strings.Contains(line, mark) {
				return mark
			}
		}
		if before, _, found := strings.Cut(line, "\t"); found && len(strings.Fields(before)) < 2 {
			return "\t"
		}
		break
	}
	return " "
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
func (l layout) isUnmatched(r input.Row) bool {
	isEmpty := func(at int) bool { return at < 0 || r.Cells[at] == "" || r.Cells[at] == "NA" }
	if len(r.Cells) != l.width || isEmpty(l.source) == isEmpty(l.target) || !isEmpty(l.amount) {
		return false
	}
	_, sourceErr := vertexNumber(sourceSide, r.Cells[l.source])
	_, targetErr := vertexNumber(targetSide, r.Cells[l.target])
	return sourceErr == nil || targetErr == nil
}

func (l layout) pair(r input.Row, delimiter string) (Pair, error) {
	cells := r.Cells
	for len(cells) > l.width && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	switch {
	case len(cells) != l.width && l.hasHeader:
		return Pair{}, phrase.Errorf("the header has %d cells, and this line has %d", l.width, len(cells))
	case len(cells) != l.width:
		return Pair{}, phrase.Errorf("expected a source and a target, found %.40q; "+
			"more columns need a header, such as source,target,amount", strings.Join(cells, " "))
	}
	amount := "1"
	if l.amount >= 0 {
		amount = cells[l.amount]
	}
	if delimiter == ";" && !mayBeThousands.MatchString(amount) {
		amount = strings.Replace(amount, ",", ".", 1)
	}
	return newPair(r.Line, cells[l.source], cells[l.target], amount)
}

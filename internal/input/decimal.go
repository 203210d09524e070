package input

import (
	"slices"
	"strings"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

func (o Options) decimalMark() byte {
	switch o.Decimal {
	case "point", ".":
		return '.'
	case "comma", ",":
		return ','
	}
	return 0
}

// markEvidence is what the numbers of a table say about its decimal mark.
type markEvidence struct {
	*table
	// The first cell, with its place, that only a decimal point explains, only a
	// decimal comma, and either: 1.234 or 1,234.
	point, comma, eitherPoint, eitherComma phrase.Text

	// These tell 1,200 beside 950 from 10,125 beside 10,131.
	unclear, endInZero int // numbers such as 1,234, and those of them that end in 0
	longestBare        int // digits of the longest whole number with no mark in it
	hasDollars         bool
}

// findDecimalMark looks for a cell among the given columns that can be read in
// only one way. If there is none, the delimiter and the other numbers may still tell.
func (r *reading) findDecimalMark(t *table, rows []record, columns []int) (byte, error) {
	if mark := r.decimalMark(); mark != 0 {
		return mark, nil
	}
	mayHoldComma := func(row record) bool {
		return (t.delimiter != "," || strings.Contains(row.text, `"`)) &&
			(strings.Contains(row.text, ",") || strings.Contains(row.text, "，"))
	}
	if t.delimiter != ";" && !slices.ContainsFunc(rows, mayHoldComma) {
		return '.', nil
	}
	e := gatherMarkEvidence(t, rows, columns)
	if !e.point.IsZero() && !e.comma.IsZero() {
		return 0, phrase.Errorf("%s has a decimal point but %s has a decimal comma; write them all one way", e.point, e.comma)
	}
	switch judge(commaRules, e) {
	case yes:
		r.note(phrase.New("decimal commas"))
		return ',', nil
	case inDoubt:
		unclear := e.eitherComma
		if unclear.IsZero() {
			unclear = e.eitherPoint
		}
		return 0, ask(phrase.New("%s could have decimals or thousands", unclear),
			flags("--decimal point"), flags("--decimal comma"))
	}
	if !e.eitherComma.IsZero() {
		r.note(phrase.New("commas group thousands"))
	}
	return '.', nil
}

// commaRules say whether commas begin the decimals.
var commaRules = []rule[markEvidence]{
	{"a workbook's texts, typed one by one, may differ", inDoubt, func(e markEvidence) bool {
		return !e.comma.IsZero() && !e.eitherPoint.IsZero() && e.sheet != nil
	}},
	{"a comma can be nothing else", yes, func(e markEvidence) bool { return !e.comma.IsZero() }},
	{"a point can be nothing else", no, func(e markEvidence) bool { return !e.point.IsZero() }},
	{"semicolons part the cells", yes, func(e markEvidence) bool {
		return e.unclear > 0 && e.delimiter == ";" && !e.suggestsThousands()
	}},
	{"commas part the cells, and the numbers look like thousands", no, func(e markEvidence) bool {
		return e.delimiter == "," && (e.suggestsThousands() || e.endInZero == e.unclear)
	}},
	{"nothing tells", inDoubt, func(e markEvidence) bool {
		return e.unclear > 0 || e.delimiter == ";" && !e.eitherPoint.IsZero()
	}},
}

// suggestsThousands reports whether numbers such as 1,234 stand with whole numbers
// below 1000 in a way that decimals would not. A program that writes 5 for 5,000
// also writes 1,2 for 1,200.
func (e markEvidence) suggestsThousands() bool {
	return e.hasDollars || e.longestBare == 3 || 0 < e.longestBare && e.longestBare < 3 && e.endInZero > 0
}

func gatherMarkEvidence(t *table, rows []record, columns []int) markEvidence {
	e := markEvidence{table: t}
	var cells []string
	for _, row := range rows {
		cells = split(cells, row.text, t.delimiter)
		for _, c := range columns {
			text := cellAt(cells, c)
			if t.isStoredNumber(row, c, text) {
				continue
			}
			if first := e.add(text); first != nil && first.IsZero() {
				*first = phrase.New("%q in %s", text, t.place(row))
			}
		}
	}
	return e
}

// add weighs a cell, and returns where the first of its kind is kept, if anywhere.
func (e *markEvidence) add(text string) *phrase.Text {
	if !strings.ContainsAny(text, ".,．，") {
		if number, err := cell.ParseNumber(text, '.'); err == nil && !strings.ContainsAny(number.Decimal, "iIeE") {
			e.longestBare = max(e.longestBare, len(strings.TrimLeft(number.Decimal, "+-")))
		}
		return nil
	}
	switch asPoint, asComma := cell.ReadsAs(text, '.'), cell.ReadsAs(text, ','); {
	case !asPoint && !asComma:
		return nil
	case !asComma:
		return &e.point
	case !asPoint:
		return &e.comma
	case !strings.ContainsAny(text, ",，"):
		return &e.eitherPoint
	}
	e.unclear++
	if strings.HasSuffix(text, "0") {
		e.endInZero++
	}
	e.hasDollars = e.hasDollars || strings.ContainsAny(text, "$£¥￥₹円")
	return &e.eitherComma
}

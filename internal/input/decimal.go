package input

import (
	"fmt"
	"slices"
	"strings"

	"github.com/monge/monge/internal/input/cell"
)

func (o Options) decimalMark() byte {
	return map[string]byte{"point": '.', ".": '.', "comma": ',', ",": ','}[o.Decimal]
}

// findDecimalMark looks for a cell among the given columns that can be read in
// only one way. If there is none, the delimiter may still tell.
func (r *reading) findDecimalMark(t *table, rows []record, columns []int) (byte, error) {
	if mark := r.decimalMark(); mark != 0 {
		return mark, nil
	}
	mayHoldComma := func(row record) bool {
		return strings.ContainsAny(row.text, ",，") && (t.delimiter != "," || strings.Contains(row.text, `"`))
	}
	if t.delimiter != ";" && !slices.ContainsFunc(rows, mayHoldComma) {
		return '.', nil
	}
	var point, comma, either string // the first cell of each kind, and its place
	var cells []string
	eitherHasComma := false
	for _, row := range rows {
		cells = split(cells, row.text, t.delimiter)
		for _, c := range columns {
			entry := cellAt(cells, c)
			if !strings.ContainsAny(entry, ".,．，") {
				continue
			}
			kind := &either
			switch asPoint, asComma := cell.ReadsAs(entry, '.'), cell.ReadsAs(entry, ','); {
			case !asPoint && !asComma:
				continue
			case !asComma:
				kind = &point
			case !asPoint:
				kind = &comma
			case either == "":
				eitherHasComma = strings.ContainsAny(entry, ",，")
			}
			if *kind == "" {
				*kind = fmt.Sprintf("%q in %s", entry, t.place(row))
			}
		}
	}
	switch {
	case point != "" && comma != "":
		return 0, fmt.Errorf("%s has a decimal point but %s has a decimal comma; write them all one way", point, comma)
	case comma != "" || point == "" && eitherHasComma && t.delimiter == ";":
		r.note("decimal commas")
		return ',', nil
	case eitherHasComma && (point != "" || t.delimiter == ","):
		r.note("took the comma of %s to group thousands (--decimal comma overrides)", either)
	case point == "" && either != "" && (eitherHasComma || t.delimiter == ";"):
		return 0, fmt.Errorf("%s could have decimals or thousands; say which mark begins the decimals with --decimal point or --decimal comma", either)
	}
	return '.', nil
}

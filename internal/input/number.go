package input

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"github.com/monge/monge/internal/codec"
)

// fold returns text in the form in which names are compared.
func fold(text string) string {
	return strings.ToLower(strings.Join(strings.Fields(norm.NFC.String(width.Fold.String(text))), " "))
}

// parseNumber reads a cell whose decimal mark is '.' or ','. The other of the
// two may group thousands, as may spaces and apostrophes.
func parseNumber(cell string, mark byte) (float64, error) {
	if mark == '.' || !strings.ContainsAny(cell, ".,") {
		if x, err := codec.ParseFloat(cell); !errors.Is(err, codec.ErrNotANumber) {
			return x, err
		}
	}
	text := strings.Map(func(r rune) rune {
		switch {
		case r == '−' || r == '–' || r == '‐' || r == '‑':
			return '-'
		case unicode.IsSpace(r) || r == '\'' || r == '’':
			return ' '
		case r == '\u200b' || r == '\ufeff' || r == '\u200e':
			return -1
		}
		return r
	}, strings.Replace(width.Fold.String(cell), "∞", "inf", 1))

	end := strings.IndexAny(text+"e", string(mark)+"eE")
	whole, rest := text[:end], text[end:]
	if grouper := strings.IndexAny(whole, ".,"+spaces); grouper >= 0 {
		groups := strings.Split(strings.TrimLeft(whole, "+-"), whole[grouper:grouper+1])
		first := groups[0]
		if first == "" || len(first) > 3 || first[0] == '0' || slices.ContainsFunc(groups[1:], func(g string) bool { return len(g) != 3 || strings.ContainsAny(g, ".,") }) {
			return 0, codec.ErrNotANumber
		}
		whole = strings.ReplaceAll(whole, whole[grouper:grouper+1], "")
	}
	if after, hasMark := strings.CutPrefix(rest, string(mark)); hasMark {
		if after == "" && mark == ',' {
			return 0, codec.ErrNotANumber
		}
		rest = "." + after
	}
	return codec.ParseFloat(whole + rest)
}

func readsAs(cell string, mark byte) bool {
	_, err := parseNumber(cell, mark)
	return !errors.Is(err, codec.ErrNotANumber)
}

// isNumber reports whether a cell is a number under either decimal mark.
func isNumber(cell string) bool { return readsAs(cell, '.') || readsAs(cell, ',') }

func isText(cell string) bool { return !isNumber(cell) }

// isMissing knows how programs write a missing value, NaN apart.
func isMissing(cell string) bool {
	return cell == "" || len(cell) <= 4 && slices.Contains([]string{"na", "n/a", "#n/a", "null", "<na>"}, strings.ToLower(cell))
}

// isNearNumber reports whether a cell belongs in a row of numbers, though it may
// be a typo or a gap.
func isNearNumber(cell string) bool {
	digits, letters := 0, 0
	for _, r := range cell {
		if unicode.IsDigit(r) {
			digits++
		} else if unicode.IsLetter(r) {
			letters++
		}
	}
	startsLikeName := strings.IndexFunc(cell, unicode.IsLetter) == 0 && strings.IndexAny(cell, "lIoO") != 0
	return isNumber(cell) || isMissing(cell) || strings.EqualFold(cell, "nan") || strings.HasPrefix(cell, "#") && strings.HasSuffix(cell, "!") ||
		digits > 0 && letters <= digits && !startsLikeName
}

// mostlyNumbers reports whether a line is a row of at least so many numbers,
// whatever stands between them.
func mostlyNumbers(line string, atLeast int) bool {
	tokens := strings.FieldsFunc(line, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;|"`+internal, r) })
	all := len(tokens)
	numbers := len(slices.DeleteFunc(tokens, isText))
	return numbers >= atLeast && 2*numbers > all
}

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
			cell := cellAt(cells, c)
			if !strings.ContainsAny(cell, ".,．，") {
				continue
			}
			kind := &either
			switch asPoint, asComma := readsAs(cell, '.'), readsAs(cell, ','); {
			case !asPoint && !asComma:
				continue
			case !asComma:
				kind = &point
			case !asPoint:
				kind = &comma
			case either == "":
				eitherHasComma = strings.ContainsAny(cell, ",，")
			}
			if *kind == "" {
				*kind = fmt.Sprintf("%q in %s", cell, t.place(row))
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

// badCell describes a cell that parseNumber refused.
func badCell(t *table, row record, column int, cell string, err error, cure string) error {
	place := fmt.Sprintf("%s, column %d", t.place(row), column+1)
	if errors.Is(err, codec.ErrNotANumber) {
		return fmt.Errorf("%s: %.40q %w; %s", place, cell, err, cure)
	}
	return fmt.Errorf("%s: %.40s %w", place, cell, err)
}

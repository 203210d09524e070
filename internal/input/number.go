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

// badCell describes a cell that parseNumber refused.
func badCell(t *table, row record, column int, cell string, err error, cure string) error {
	place := fmt.Sprintf("%s, column %d", t.place(row), column+1)
	if cell == noValue {
		return fmt.Errorf("%s: the formula has no saved value; open the workbook in a spreadsheet program and save it again", place)
	}
	if errors.Is(err, codec.ErrNotANumber) {
		return fmt.Errorf("%s: %.40q %w; %s", place, cell, err, cure)
	}
	return fmt.Errorf("%s: %.40s %w", place, cell, err)
}

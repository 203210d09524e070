package cell

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"github.com/monge/monge/internal/codec"
)

// Fold returns text in the form in which names are compared.
func Fold(text string) string {
	return strings.ToLower(strings.Join(strings.Fields(norm.NFC.String(width.Fold.String(text))), " "))
}

// Number reads a cell whose decimal mark is '.' or ','. The other of the
// two may group thousands, as may spaces and apostrophes.
func Number(cell string, mark byte) (float64, error) {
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
	if grouper := strings.IndexAny(whole, "., "); grouper >= 0 {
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

func ReadsAs(cell string, mark byte) bool {
	_, err := Number(cell, mark)
	return !errors.Is(err, codec.ErrNotANumber)
}

// IsNumber reports whether a cell is a number under either decimal mark.
func IsNumber(cell string) bool { return ReadsAs(cell, '.') || ReadsAs(cell, ',') }

func IsText(cell string) bool { return !IsNumber(cell) }

// IsMissing knows how programs write a missing value, NaN apart.
func IsMissing(cell string) bool {
	return cell == "" || len(cell) <= 4 && slices.Contains([]string{"na", "n/a", "#n/a", "null", "<na>"}, strings.ToLower(cell))
}

// IsNearNumber reports whether a cell belongs in a row of numbers, though it may
// be a typo or a gap.
func IsNearNumber(cell string) bool {
	digits, letters := 0, 0
	for _, r := range cell {
		if unicode.IsDigit(r) {
			digits++
		} else if unicode.IsLetter(r) {
			letters++
		}
	}
	startsLikeName := strings.IndexFunc(cell, unicode.IsLetter) == 0 && strings.IndexAny(cell, "lIoO") != 0
	return IsNumber(cell) || IsMissing(cell) || strings.EqualFold(cell, "nan") || strings.HasPrefix(cell, "#") && strings.HasSuffix(cell, "!") ||
		digits > 0 && letters <= digits && !startsLikeName
}

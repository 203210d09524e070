package cell

import (
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"github.com/monge/monge/internal/codec"
)

// Number is a cell that holds one.
type Number struct {
	Value    float64
	Decimal  string // all the digits that were typed, written plainly
	Currency string // its sign, if it had one
}

// ParseNumber reads a cell whose decimal mark is '.' or ','. The other of the
// two may group thousands, as may spaces and apostrophes. The errors are those of
// [codec.ParseFloat].
func ParseNumber(text string, mark byte) (Number, error) {
	if mark == '.' || !strings.ContainsAny(text, ".,") {
		if x, err := codec.ParseFloat(text); !errors.Is(err, codec.ErrNotANumber) {
			return Number{Value: x, Decimal: text}, err
		}
	}
	text, currency := cutCurrency(inPlainCharacters(text))
	text, isPercent := strings.CutSuffix(text, "%")
	decimal, ok := withoutGrouping(strings.TrimRight(text, " "), mark)
	if !ok {
		return Number{}, codec.ErrNotANumber
	}
	if isPercent {
		decimal += "e-2"
	}
	x, err := codec.ParseFloat(decimal)
	return Number{Value: x, Decimal: decimal, Currency: currency}, err
}

func inPlainCharacters(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '−' || r == '–' || r == '‐' || r == '‑':
			return '-'
		case unicode.IsSpace(r) || r == '\'' || r == '’':
			return ' '
		case r == '\u200b' || r == '\ufeff' || r == '\u200e':
			return -1
		}
		return r
	}, strings.Replace(width.Fold.String(text), "∞", "inf", 1))
}

// currencyNames are the signs that are more than one symbol, or are letters.
var currencyNames = []string{"US$", "R$", "Rs.", "Rs ", "円", "元"}

// cutCurrency removes one currency sign from either end of a number: -$4, $-4, 4 €.
func cutCurrency(text string) (number, currency string) {
	unsigned := strings.TrimPrefix(text, "-")
	minus := text[:len(text)-len(unsigned)]
	first, _ := utf8.DecodeRuneInString(unsigned)
	last, _ := utf8.DecodeLastRuneInString(unsigned)
	signs := currencyNames
	for _, r := range []rune{first, last} {
		if unicode.Is(unicode.Sc, r) {
			signs = append(slices.Clip(signs), string(r))
		}
	}
	for _, sign := range signs {
		rest, found := strings.CutPrefix(unsigned, sign)
		if !found {
			rest, found = strings.CutSuffix(unsigned, sign)
		}
		if found {
			return minus + strings.TrimSpace(rest), strings.TrimRight(sign, ". ")
		}
	}
	return text, ""
}

// withoutGrouping returns a number with a decimal point, and nothing between its thousands.
func withoutGrouping(text string, mark byte) (string, bool) {
	end := strings.IndexAny(text+"e", string(mark)+"eE")
	whole, rest := text[:end], text[end:]
	if at := strings.IndexAny(whole, "., "); at >= 0 {
		separator := whole[at : at+1]
		groups := strings.Split(strings.TrimLeft(whole, "+-"), separator)
		isNoThousand := func(group string) bool { return len(group) != 3 || strings.ContainsAny(group, ".,") }
		first := groups[0]
		if first == "" || len(first) > 3 || first[0] == '0' || slices.ContainsFunc(groups[1:], isNoThousand) {
			return "", false
		}
		whole = strings.ReplaceAll(whole, separator, "")
	}
	fraction, hasMark := strings.CutPrefix(rest, string(mark))
	if !hasMark {
		return whole + rest, true
	}
	return whole + "." + fraction, fraction != "" || mark == '.'
}

// ReadsAs reports whether a cell is a number under the given decimal mark.
func ReadsAs(text string, mark byte) bool {
	_, err := ParseNumber(text, mark)
	return !errors.Is(err, codec.ErrNotANumber)
}

// IsNumber reports whether a cell is a number under either decimal mark.
func IsNumber(text string) bool { return ReadsAs(text, '.') || ReadsAs(text, ',') }

// IsPercent reports whether a number is written as 14%, which is 0.14.
func IsPercent(number string) bool {
	return strings.HasSuffix(number, "%") || strings.HasSuffix(number, "％")
}

// IsText reports whether a cell is no number.
func IsText(text string) bool { return !IsNumber(text) }

// IsMissing knows how programs write a missing value, NaN apart.
func IsMissing(text string) bool {
	spellings := []string{"", "na", "n/a", "#n/a", "null", "<na>"}
	return len(text) <= 4 && slices.Contains(spellings, strings.ToLower(text))
}

// IsErrorValue reports whether a cell is what a failed calculation leaves: NaN, or #DIV/0! and its like.
func IsErrorValue(text string) bool {
	return strings.EqualFold(text, "nan") || strings.HasPrefix(text, "#") && strings.HasSuffix(text, "!")
}

// IsClosed reports whether a cell is a textbook's mark for a route that cannot be used.
func IsClosed(text string) bool {
	isDashes := text != "" && strings.Trim(text, "-‐‑–—―−－ー") == ""
	marks := []string{"m", "+m", "big m", "big-m", "x", "xx", "×", "✕", "✗", "✘"}
	return isDashes || len(text) <= 5 && slices.Contains(marks, Fold(text))
}

// IsNearNumber reports whether a cell belongs in a row of numbers, though it may
// be a typo or a gap.
func IsNearNumber(text string) bool {
	if IsNumber(text) || IsMissing(text) || IsErrorValue(text) {
		return true
	}
	digits, letters := 0, 0
	for _, r := range text {
		if unicode.IsDigit(r) {
			digits++
		} else if unicode.IsLetter(r) {
			letters++
		}
	}
	startsLikeName := strings.IndexFunc(text, unicode.IsLetter) == 0 && strings.IndexAny(text, "lIoO") != 0
	return digits > 0 && letters <= digits && !startsLikeName && !IsTime(text)
}

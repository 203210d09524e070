package codec

import (
	"bytes"
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// ErrNotANumber is the error of [ParseFloat] for text that is no decimal at all.
var ErrNotANumber = phrase.Errorf("is not a number")

// ErrTooManyDigits is the error of [ParseFloat] for a whole number that a float64
// would change. The nearest float64 comes with it.
var ErrTooManyDigits = phrase.Errorf("has too many digits to be read exactly; " +
	"keep whole numbers within 9007199254740992, by subtracting a common base or changing the unit")

// ParseFloat reads a plain decimal, or an infinity. It refuses NaN and whatever
// a float64 would change beyond rounding a fraction. An error reads on from the
// quoted text, and names the cure where there is one.
func ParseFloat(text string) (float64, error) {
	if x, ok := parseShort(text); ok {
		return x, nil
	}
	x, err := strconv.ParseFloat(text, 64)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return 0, phrase.Errorf("is too large; the limit is 1.8e308, and inf forbids a pair")
	case err != nil || math.IsNaN(x) || isGoLiteral(text):
		return 0, ErrNotANumber
	case x == 0:
		if mantissa, _, _ := strings.Cut(strings.ToLower(text), "e"); strings.ContainsAny(mantissa, "123456789") {
			return 0, phrase.Errorf("is too small to tell from 0; write 0, or rescale the data")
		}
		return 0, nil
	case math.Abs(x) >= 1<<53 && !math.IsInf(x, 0) && !strings.ContainsAny(text, "eE"):
		if typed, err := algo.ParseNumber(text); err != nil || typed.Cmp(algo.NumberOf(x)) != 0 {
			return x, ErrTooManyDigits
		}
	}
	return x, nil
}

// isGoLiteral reports whether a number is hexadecimal or has underscores. On text
// this short, three searches are quicker than one strings.ContainsAny.
func isGoLiteral(text string) bool {
	return strings.Contains(text, "x") || strings.Contains(text, "X") || strings.Contains(text, "_")
}

// DropsDigits reports whether x, which was read from a plain decimal, stands for
// another number than the one that was typed.
func DropsDigits(text string, x float64) bool {
	const alwaysKept = 15
	if len(text) <= alwaysKept {
		return false
	}
	if hasMoreDigitsThanAFloat(text) {
		return true
	}
	var typed, kept [32]byte
	shortest := strconv.AppendFloat(kept[:0], x, 'g', -1, 64)
	if string(shortest) == text { // as most programs print it
		return false
	}
	return !bytes.Equal(significantDigits(append(typed[:0], text...)), significantDigits(shortest))
}

// hasMoreDigitsThanAFloat reports whether a decimal has over 17 significant digits, as
// those of numpy.savetxt have. The shortest decimal of a float64 never does.
func hasMoreDigitsThanAFloat(text string) bool {
	const most = 17
	digits := 0
	for i := 0; i < len(text) && text[i] != 'e' && text[i] != 'E'; i++ {
		if c := text[i]; '1' <= c && c <= '9' || c == '0' && digits > 0 {
			digits++
			if digits > most && c != '0' {
				return true
			}
		}
	}
	return false
}

// significantDigits overwrites its argument.
func significantDigits(decimal []byte) []byte {
	digits := decimal[:0]
	for _, c := range decimal {
		if c == 'e' || c == 'E' {
			break
		}
		if '0' <= c && c <= '9' {
			digits = append(digits, c)
		}
	}
	return bytes.Trim(digits, "0")
}

// parseShort reads the commonest numbers quickly. With at most 15 digits both
// operands of its division are exact, so the quotient is correctly rounded.
func parseShort(text string) (float64, bool) {
	digits := strings.TrimPrefix(text, "-")
	if len(digits) > 15 {
		return 0, false
	}
	whole, places, count := int64(0), -1, 0
	for i := range len(digits) {
		switch c := digits[i]; {
		case '0' <= c && c <= '9':
			whole = whole*10 + int64(c-'0')
			count++
		case c == '.' && places < 0:
			places = len(digits) - 1 - i
		default:
			return 0, false
		}
	}
	if len(digits) < len(text) {
		whole = -whole
	}
	return float64(whole) / math.Pow10(max(places, 0)), count > 0
}

// ParseCost reads the name of a cost function as a power.
func ParseCost(name string) (power float64, err error) {
	name = strings.ToLower(strings.TrimSpace(name))
	switch name {
	case "square":
		return 2, nil
	case "abs":
		return 1, nil
	}
	if text, ok := strings.CutPrefix(name, "pow:"); ok {
		if power, err := ParseFloat(text); err == nil && power >= 1 {
			return power, nil
		}
	}
	return 0, phrase.Errorf("the cost %q is unknown; choose square, abs, or pow:P with P at least 1", name)
}

// costName is the inverse of [ParseCost].
func costName(power float64) string {
	switch power {
	case 0, 2:
		return "square"
	case 1:
		return "abs"
	}
	return "pow:" + algo.NumberOf(power).String()
}

// Nearest returns the float64 nearest to x, which [algo.Number.Float64] can miss when x has all 17 digits.
func Nearest(x algo.Number) float64 {
	nearest, _ := strconv.ParseFloat(x.String(), 64) // the text is a number, and one out of range gives an infinity
	return nearest
}

// SizeAsK returns the k that asks for a matching of the given size.
func SizeAsK(size algo.Number) *float64 {
	k := Nearest(size)
	return &k
}

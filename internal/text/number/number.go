// Package number is the one policy on how numbers are written. The further a
// number goes from the screen, the more of its digits it keeps:
//
//	Style.Number  on a screen or a slide  every digit if short, or else 6, marked ≈
//	Style.Full    a result on a screen    30 digits, or 12 of rounded data, marked ≈
//	ForText       in a command's text     every digit, or 12 of rounded data
//	ForFile       in JSON, CSV or a trace every digit, or 17 of rounded data
//
// Data is rounded if [algo.Instance.Rounded] says so. An axis has its own forms, in tick.go.
package number

import (
	"math"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
)

// Significant digits.
const (
	shortDigits   = 6
	trustedDigits = 12 // of a sum in floating point
	floatDigits   = 17
	fullDigits    = 30
	// inspectedDigits holds the square of a full-precision float.
	inspectedDigits = 48
)

// Longest is how many characters, without a sign or commas, [Style.Number] writes unshortened.
const Longest = 13

// ForFile returns x as a file carries it.
func ForFile(in *algo.Instance, x algo.Number) algo.Number {
	if in.Rounded() {
		return x.Round(floatDigits)
	}
	return x
}

// ForText drops the digits of rounded data that mean nothing to a reader.
func ForText(in *algo.Instance, x algo.Number) algo.Number {
	if in.Rounded() {
		return Trusted(x)
	}
	return x
}

// Trusted returns the digits of x that arithmetic in floating point leaves right.
func Trusted(x algo.Number) algo.Number { return x.Round(trustedDigits) }

// Ceiling returns the greatest number that [ForText] or [ForFile] would shorten to x.
func Ceiling(x algo.Number) algo.Number {
	if x.Sign() == 0 || x.IsInf() {
		return x
	}
	digits := floatDigits
	if Trusted(x).Cmp(x) == 0 {
		digits = trustedDigits
	}
	lastPlace := math.Pow10(int(math.Floor(math.Log10(x.Abs().Float64()))) + 1 - digits)
	return x.Add(algo.NumberOf(lastPlace / 2))
}

// Style writes the numbers of one instance for a screen.
type Style struct {
	IsRounded    bool // the instance's own numbers are
	IsInspecting bool // the user has asked for every digit
}

// Number writes x for the screen, in groups of three digits. One that is too long, or whose last digits
// are only rounding, is shortened and marked ≈.
func (s Style) Number(x algo.Number) string {
	text := x.Abs().String()
	isShort := len(text) <= Longest && (!s.IsRounded || len(text) <= shortDigits+1)
	if isShort || s.IsInspecting && len(text) <= inspectedDigits {
		return grouped(Exact(x))
	}
	short := x.Round(shortDigits)
	text = short.Abs().String()
	if len(text) > shortDigits+3 {
		text = scientific(text)
	}
	text = grouped(text)
	if x.Sign() < 0 {
		text = "−" + text
	}
	if short.Cmp(x) != 0 {
		text = "≈" + text
	}
	return text
}

// Full writes a result: whole if it is exact and not absurdly long.
func (s Style) Full(x algo.Number) string {
	digits := fullDigits
	if s.IsInspecting {
		digits = inspectedDigits
	} else if s.IsRounded {
		digits = trustedDigits
	}
	if short := x.Round(digits); short.Cmp(x) != 0 {
		return "≈" + grouped(Exact(short))
	}
	return grouped(Exact(x))
}

// Operand writes x to stand after an operator.
func (s Style) Operand(x algo.Number) string {
	if x.Sign() < 0 {
		return "(" + s.Number(x) + ")"
	}
	return s.Number(x)
}

// Term writes what a weight adds to a length, with its sign unless it takes away 0.
func (s Style) Term(weight algo.Number, subtracted bool) string {
	if weight.Sign() == 0 && subtracted {
		return "0"
	}
	sign := "+"
	if isNegative := weight.Sign() < 0; isNegative != subtracted {
		sign = "−"
	}
	digits, approximate := strings.CutPrefix(s.Number(weight.Abs()), "≈")
	if approximate {
		sign = "≈" + sign
	}
	return sign + digits
}

// Signed writes a number with its sign, unless it is 0.
func (s Style) Signed(x algo.Number) string {
	if x.Sign() == 0 {
		return "0"
	}
	return s.Term(x, false)
}

// Exact writes every digit of x, as it would be typed.
func Exact(x algo.Number) string {
	text := strings.Replace(x.Abs().String(), "inf", "∞", 1)
	if x.Sign() < 0 {
		return "−" + text
	}
	return text
}

// Count writes how many there are of something.
func Count(count int) string { return grouped(strconv.Itoa(count)) }

// Parse reads a number as it is typed, or as the screen groups it.
func Parse(text string) (algo.Number, error) {
	digits := strings.ReplaceAll(text, ",", "")
	if unsigned := strings.TrimLeft(digits, "+-"); grouped(unsigned) == strings.TrimLeft(text, "+-") {
		return algo.ParseNumber(digits)
	}
	return algo.ParseNumber(text)
}

// grouped puts commas in the whole part of a number. Up to four digits are read
// at a glance, and may be a year, so they stay as they are.
func grouped(text string) string {
	start := len(text) - len(strings.TrimPrefix(text, "−"))
	end := len(text) - len(strings.TrimLeft(text[start:], "0123456789"))
	if end-start <= 4 {
		return text
	}
	for at := end - 3; at > start; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// scientific rewrites a positive decimal with an exponent.
func scientific(text string) string {
	if strings.Contains(text, "e") {
		return text
	}
	whole, fraction, _ := strings.Cut(text, ".")
	digits := strings.TrimLeft(whole+fraction, "0")
	exponent := len(digits) - len(fraction) - 1
	digits = strings.TrimRight(digits, "0")
	return strings.TrimSuffix(digits[:1]+"."+digits[1:], ".") + "e" + strconv.Itoa(exponent)
}

// largeUnits are millions, billions and trillions, each of which serves up to a thousand of itself.
var largeUnits = []struct {
	letter string
	size   float64
}{{"M", 1e6}, {"G", 1e9}, {"T", 1e12}}

// Tick writes x exactly, in a large unit or with an exponent if that is much shorter.
func Tick(x algo.Number) string {
	const longestPlain = len("1,000,000")
	digits := x.Abs().String()
	text := grouped(digits)
	for _, unit := range largeUnits {
		size := x.Abs().Float64()
		short := x.Abs().Mul(algo.NumberOf(1/unit.size)).String() + unit.letter
		if unit.size <= size && size < 1000*unit.size && len(short) < len(text)-2 {
			text = short
		}
	}
	if len(text) > longestPlain && len(scientific(digits)) < len(text) {
		text = scientific(digits)
	}
	if x.Sign() < 0 {
		return "−" + text
	}
	return text
}

// Mass writes a sum of amounts that was taken in floating point.
func Mass(sum float64) string {
	const longest = 9
	x := Trusted(algo.NumberOf(sum))
	if text := Tick(x); len(text) <= longest && x.Round(longest).Cmp(x) == 0 {
		return text
	}
	return "≈" + Tick(x.Round(3))
}

package explain

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/monge/monge/algo"
)

const (
	longestNumber = 13 // characters, without the sign
	shortDigits   = 6

	// longestInspected holds the square of a full-precision float.
	longestInspected = 48
)

// Number writes x for the screen, in groups of three digits. One that is too long, or whose last digits
// are only rounding, is shortened and marked ≈.
func (n *Narrator) Number(x algo.Number) string {
	text := x.Abs().String()
	isShort := len(text) <= longestNumber && (!n.Graph.Rounded() || len(text) <= shortDigits+1)
	if isShort || n.inspecting && len(text) <= longestInspected {
		return grouped(n.Exact(x))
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

// ParseNumber reads a number as it is typed, or as the screen groups it.
func ParseNumber(text string) (algo.Number, error) {
	digits := strings.ReplaceAll(text, ",", "")
	if unsigned := strings.TrimLeft(digits, "+-"); grouped(unsigned) == strings.TrimLeft(text, "+-") {
		return algo.ParseNumber(digits)
	}
	return algo.ParseNumber(text)
}

// Count writes how many there are of something.
func Count(count int) string { return grouped(strconv.Itoa(count)) }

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

// Exact writes every digit of x, as it would be typed.
func (n *Narrator) Exact(x algo.Number) string {
	text := strings.Replace(x.Abs().String(), "inf", "∞", 1)
	if x.Sign() < 0 {
		return "−" + text
	}
	return text
}

// Full writes a result: whole if it is exact and not absurdly long.
func (n *Narrator) Full(x algo.Number) string {
	digits := 30
	if n.inspecting {
		digits = longestInspected
	} else if n.Graph.Rounded() {
		digits = 12
	}
	if short := x.Round(digits); short.Cmp(x) != 0 {
		return "≈" + grouped(n.Exact(short))
	}
	return grouped(n.Exact(x))
}

// operand writes x to stand after an operator.
func (n *Narrator) operand(x algo.Number) string {
	if x.Sign() < 0 {
		return "(" + n.Number(x) + ")"
	}
	return n.Number(x)
}

// Term writes what a weight adds to a length, with its sign unless it takes away 0.
func (n *Narrator) Term(weight algo.Number, subtracted bool) string {
	if weight.Sign() == 0 && subtracted {
		return "0"
	}
	sign := "+"
	if isNegative := weight.Sign() < 0; isNegative != subtracted {
		sign = "−"
	}
	digits, approximate := strings.CutPrefix(n.Number(weight.Abs()), "≈")
	if approximate {
		sign = "≈" + sign
	}
	return sign + digits
}

// sum writes "x + y", or "x − |y|" for a negative y.
func (n *Narrator) sum(x, y algo.Number) string {
	if y.Sign() < 0 {
		return n.Number(x) + " − " + n.Number(y.Neg())
	}
	return n.Number(x) + " + " + n.Number(y)
}

// finite writes x, or a dot where there is no value.
func (n *Narrator) finite(x algo.Number) string {
	if x.IsInf() {
		return "·"
	}
	return n.Number(x)
}

// indexed writes a₄ for the name a and the index 3.
func indexed(name Kind, l int) string {
	return string(name) + strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(l+1))
}

// measureNumbers samples the weights, corners included. On Monge weights no
// length is more than a few times the largest, however long its path.
func (n *Narrator) measureNumbers() int {
	const samples = 12
	rows, columns := n.Graph.Size()
	whole, places, longest := 1, 0, 1
	for a := range samples {
		for b := range samples {
			w := n.Graph.Weight(a*(rows-1)/(samples-1), b*(columns-1)/(samples-1)).Abs()
			if w.IsInf() {
				continue
			}
			text := n.Number(w)
			longest = max(longest, utf8.RuneCountInString(text))
			if _, fraction, _ := strings.Cut(text, "."); !strings.ContainsAny(text, "≈e") {
				whole = max(whole, 1+int(math.Log10(2*w.Float64()+1)))
				places = max(places, len(fraction))
			}
		}
	}
	if whole > 4 {
		whole += (whole - 1) / 3 // the commas
	}
	return 1 + max(longest, min(whole+min(places, 1)+places, longestNumber))
}

// withSign writes a number with its sign, unless it is 0.
func (n *Narrator) withSign(x algo.Number) string {
	if x.Sign() == 0 {
		return "0"
	}
	return n.Term(x, false)
}

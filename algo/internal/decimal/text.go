package decimal

import (
	"bytes"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/algo/internal/int128"
	"github.com/monge/monge/internal/text/phrase"
)

// FromFloat returns the shortest decimal that reads back as x: the number that
// was typed, if it had at most 15 digits. NaN gives zero.
func FromFloat(x float64) Number {
	switch {
	case math.IsInf(x, 1):
		return infinity
	case math.IsInf(x, -1):
		return infinity.Neg()
	case math.IsNaN(x):
		return Number{}
	case x == math.Trunc(x) && math.Abs(x) <= maxExactInteger:
		return Number{coef: int128.From64(int64(x))}
	}
	var buffer [32]byte
	text := strconv.AppendFloat(buffer[:0], math.Abs(x), 'e', -1, 64)
	at := bytes.LastIndexByte(text, 'e') // the text is such as 5e-01 or 1.25e+300
	fraction := text[min(2, at):at]
	coef, exp := withDigits(int64(text[0]-'0'), fraction), withDigits(0, text[at+2:])
	if text[at+1] == '-' {
		exp = -exp
	}
	if x < 0 {
		coef = -coef
	}
	return Number{coef: int128.From64(coef), exp: int32(exp) - int32(len(fraction))}
}

// withDigits returns n with more digits written after it.
func withDigits(n int64, digits []byte) int64 {
	for _, digit := range digits {
		n = n*10 + int64(digit-'0')
	}
	return n
}

// maxExactInteger is the end of the range in which float64 holds every integer.
const maxExactInteger = 1 << 53

// maxDigits bounds the text and the exponent of a parsed number, and with them
// the cost of adding two.
const maxDigits = 20_000

// Parse reads a decimal such as "-1.25" or "3e9", or "inf" or "-inf".
func Parse(text string) (Number, error) {
	switch text {
	case "inf":
		return infinity, nil
	case "-inf":
		return infinity.Neg(), nil
	}
	x, ok := parseFinite(text)
	if !ok {
		return Number{}, phrase.Errorf("%.40q is not a number", text)
	}
	return x, nil
}

func parseFinite(text string) (Number, bool) {
	mantissa, exponent, hasExponent := strings.Cut(strings.ToLower(text), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	if len(text) > maxDigits || strings.ContainsAny(fraction, "+-") {
		return Number{}, false
	}
	exp := -len(fraction)
	if hasExponent {
		given, err := strconv.Atoi(exponent)
		if err != nil || given < -maxDigits || given > maxDigits {
			return Number{}, false
		}
		exp += given
	}
	if coef, err := strconv.ParseInt(whole+fraction, 10, 64); err == nil {
		return Number{coef: int128.From64(coef), exp: int32(exp)}, true
	}
	z, ok := new(big.Int).SetString(whole+fraction, 10)
	if !ok {
		return Number{}, false
	}
	return numberOfBig(z, int32(exp)), true
}

// appendDigits appends the decimal digits of a finite x's coefficient, without sign.
func (x Number) appendDigits(text []byte) []byte {
	if x.large == nil && x.coef.IsInt64() {
		return strconv.AppendUint(text, x.coef.Abs().Lo, 10)
	}
	return x.Abs().bigAt(x.exp).Append(text, 10)
}

// String returns every digit of x. It uses an exponent only in place of a long
// run of zeros.
func (x Number) String() string {
	var buffer [48]byte // on the stack, so that most numbers cost one allocation
	text := buffer[:0]
	if x.Sign() < 0 {
		text = append(text, '-')
	}
	switch {
	case x.Sign() == 0:
		return "0"
	case x == one:
		return "1"
	case x.IsInf():
		return string(append(text, "inf"...))
	}
	return string(x.appendMagnitude(text))
}

// appendMagnitude appends |x|, which is finite and not 0.
func (x Number) appendMagnitude(text []byte) []byte {
	const zeros = "00000000000000000000" // the longest run that is written out
	var buffer [40]byte
	digits := x.appendDigits(buffer[:0])
	point := len(digits) + int(x.exp)
	digits = bytes.TrimRight(digits, "0")
	switch missing := point - len(digits); {
	case missing > len(zeros) || point < -8:
		text = append(text, digits[0])
		if len(digits) > 1 {
			text = append(append(text, '.'), digits[1:]...)
		}
		return strconv.AppendInt(append(text, 'e'), int64(point-1), 10)
	case missing >= 0:
		return append(append(text, digits...), zeros[:missing]...)
	case point > 0:
		text = append(append(text, digits[:point]...), '.')
		return append(text, digits[point:]...)
	}
	text = append(append(text, "0."...), zeros[:-point]...)
	return append(text, digits...)
}

// Float64 returns x as a float64, for plotting and for statistics. The result
// can be off by a few units in its last place unless x has at most 15
// digits and at most 22 decimal places.
func (x Number) Float64() float64 {
	coefFits := x.large == nil || x.large.BitLen() < 900
	if !x.IsInf() && coefFits && -200 <= x.exp && x.exp <= 22 {
		magnitude := x.coef.Abs()
		coef := float64(magnitude.Hi)*(1<<64) + float64(magnitude.Lo)
		if x.large != nil {
			for _, word := range slices.Backward(x.large.Bits()) {
				coef = coef*(1<<bits.UintSize) + float64(word)
			}
		}
		coef *= float64(x.Sign())
		if x.exp < 0 {
			return coef / math.Pow10(int(-x.exp))
		}
		return coef * math.Pow10(int(x.exp))
	}
	f, _ := strconv.ParseFloat(x.String(), 64) // out of range gives ±Inf, as wanted
	return f
}

// MarshalJSON writes a JSON number, or the string "inf" or "-inf".
func (x Number) MarshalJSON() ([]byte, error) {
	if x.IsInf() {
		return strconv.AppendQuote(nil, x.String()), nil
	}
	return []byte(x.String()), nil
}

// UnmarshalJSON reads what [Number.MarshalJSON] writes. As with Go's own
// numbers, null leaves x as it is.
func (x *Number) UnmarshalJSON(data []byte) (err error) {
	if string(data) == "null" {
		return nil
	}
	*x, err = Parse(strings.Trim(string(data), `"`))
	return err
}

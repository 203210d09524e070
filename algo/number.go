package algo

import (
	"fmt"

	"github.com/monge/monge/algo/internal/decimal"
)

// Number is an exact decimal of any size, or an infinity. Sums and products
// never round, so 0.1 + 0.2 is 0.3, a tie stays a tie, and a huge weight cannot
// swamp a small one. The zero value is 0. Compare numbers with [Number.Cmp].
type Number struct {
	// The arithmetic is in package decimal. An alias would give the type another
	// package's name, which programs and compatibility checkers can see.
	d decimal.Number
}

var (
	one      = integer(1)
	infinity = Number{decimal.Inf()}
)

// NumberOf returns the shortest decimal that reads back as x: the number that
// was typed, if it had at most 15 digits. NaN gives zero.
func NumberOf(x float64) Number { return Number{decimal.FromFloat(x)} }

// ParseNumber reads a decimal such as "-1.25" or "3e9", or "inf" or "-inf".
func ParseNumber(text string) (Number, error) {
	d, err := decimal.Parse(text)
	return Number{d}, err
}

func integer(n int) Number        { return Number{decimal.FromInt(n)} }
func least(x, y Number) Number    { return Number{decimal.Min(x.d, y.d)} }
func greatest(x, y Number) Number { return Number{decimal.Max(x.d, y.d)} }
func looksRounded(x Number) bool  { return decimal.LooksRounded(x.d) }

// IsInf reports whether x is infinite, as the weight of a forbidden pair is.
func (x Number) IsInf() bool { return x.d.IsInf() }

// Sign returns -1, 0 or +1.
func (x Number) Sign() int { return x.d.Sign() }

// Neg returns −x.
func (x Number) Neg() Number { return Number{x.d.Neg()} }

// Abs returns |x|.
func (x Number) Abs() Number { return Number{x.d.Abs()} }

// Add returns x + y. If either is infinite, the sum is the first that is.
func (x Number) Add(y Number) Number { return Number{x.d.Add(y.d)} }

// Sub returns x − y.
func (x Number) Sub(y Number) Number { return Number{x.d.Sub(y.d)} }

// Mul returns x·y. An infinity times zero is zero.
func (x Number) Mul(y Number) Number { return Number{x.d.Mul(y.d)} }

// Cmp returns -1, 0 or +1 as x is less than, equal to or greater than y.
func (x Number) Cmp(y Number) int { return x.d.Cmp(y.d) }

// Round returns x rounded to the given number of significant digits, at least
// one, with halves going away from zero.
func (x Number) Round(digits int) Number { return Number{x.d.Round(digits)} }

// Float64 returns x as a float64, for plotting and for statistics. The result
// can be off by a few units in its last place unless x has at most 15
// digits and at most 22 decimal places.
func (x Number) Float64() float64 { return x.d.Float64() }

// String returns every digit of x. It uses an exponent only in place of a long run of zeros.
func (x Number) String() string { return x.d.String() }

// Format implements [fmt.Formatter]. %f, %e and %g take a width, a precision and
// flags as for a float64, but round the exact value, with halves going away from
// zero. %v, %s and %q write [Number.String].
func (x Number) Format(f fmt.State, verb rune) { x.d.Format(f, verb) }

// MarshalJSON writes a JSON number, or the string "inf" or "-inf".
func (x Number) MarshalJSON() ([]byte, error) { return x.d.MarshalJSON() }

// UnmarshalJSON reads what [Number.MarshalJSON] writes. As with Go's own numbers,
// null leaves x as it is.
func (x *Number) UnmarshalJSON(data []byte) (err error) { return x.d.UnmarshalJSON(data) }

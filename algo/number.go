package algo

import "github.com/monge/monge/algo/decimal"

// Number is an exact decimal of any size, or an infinity. Sums and products
// never round, so 0.1 + 0.2 is 0.3, a tie stays a tie, and a huge weight cannot
// swamp a small one. The zero value is 0. See [decimal.Number] for its methods.
type Number = decimal.Number

var (
	one      = decimal.FromInt(1)
	infinity = decimal.Inf()
)

// NumberOf returns the shortest decimal that reads back as x: the number that
// was typed, if it had at most 15 digits. NaN gives zero.
func NumberOf(x float64) Number { return decimal.FromFloat(x) }

// ParseNumber reads a decimal such as "-1.25" or "3e9", or "inf" or "-inf".
func ParseNumber(text string) (Number, error) { return decimal.Parse(text) }

package decimal

import (
	"github.com/monge/monge/algo/internal/int128"
	"github.com/monge/monge/algo/internal/int256"
)

// Exponent returns an e such that a finite x is a whole multiple of 10^e.
func Exponent(x Number) int32 { return x.exp }

// FromInt256 returns units·10^exp.
func FromInt256(units int256.Int, exp int32) Number {
	if coef, fits := units.Int128(); fits {
		return Number{coef: coef, exp: exp}
	}
	return Number{large: units.Big(), exp: exp}
}

// ToInt256 returns x/10^exp, which must fit. The number must come from a float64
// or a [Table], or be the negative of one, and be zero or have an [Exponent] of at least exp.
func ToInt256(x Number, exp int32) int256.Int {
	units := int256.From128(x.coef)
	if x.exp == exp || x.coef == (int128.Int{}) {
		return units
	}
	return units.Mul(int256.Pow10(int(x.exp - exp)))
}

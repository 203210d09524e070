// Package decimal is the exact arithmetic of package algo, whose Number wraps
// [Number]. Start with number.go; table.go converts an instance's float64 values.
package decimal

import (
	"math"
	"math/big"
	"math/bits"
	"sync"

	"github.com/monge/monge/algo/internal/int128"
)

// Number is an exact decimal of any size, or an infinity. Sums and products
// never round, so 0.1 + 0.2 is 0.3, a tie stays a tie, and a huge weight cannot
// swamp a small one. The zero value is 0. Compare numbers with [Number.Cmp].
type Number struct {
	// The value is coef·10^exp, or large·10^exp when the coefficient has no
	// headroom. An infinity has large == unbounded and its sign in coef.
	coef  int128.Int
	exp   int32
	large *big.Int
}

var (
	unbounded = new(big.Int)
	infinity  = Number{coef: int128.Int{Lo: 1}, large: unbounded}
	one       = Number{coef: int128.Int{Lo: 1}}
)

// Inf returns +∞.
func Inf() Number { return infinity }

// FromInt returns n as a Number.
func FromInt(n int) Number { return Number{coef: int128.From64(int64(n))} }

func numberOfBig(z *big.Int, exp int32) Number {
	if coef, ok := int128.FromBig(z); ok {
		return Number{coef: coef, exp: exp}
	}
	return Number{large: z, exp: exp}
}

// IsInf reports whether x is infinite, as the weight of a forbidden pair is.
func (x Number) IsInf() bool { return x.large == unbounded }

// Sign returns -1, 0 or +1.
func (x Number) Sign() int {
	if x.large != nil && !x.IsInf() {
		return x.large.Sign()
	}
	return x.coef.Sign()
}

// Neg returns −x.
func (x Number) Neg() Number {
	if x.large != nil && !x.IsInf() {
		return Number{large: newBig().Neg(x.large), exp: x.exp}
	}
	x.coef = x.coef.Neg()
	return x
}

// Abs returns |x|.
func (x Number) Abs() Number {
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// Add returns x + y. If either is infinite, the sum is the first that is.
func (x Number) Add(y Number) Number {
	if x.exp == y.exp && x.large == nil && y.large == nil {
		if sum := x.coef.Add(y.coef); sum.HasHeadroom() {
			return Number{coef: sum, exp: x.exp}
		}
	}
	return x.addUnaligned(y)
}

func (x Number) addUnaligned(y Number) Number {
	switch {
	case x.IsInf() || y.Sign() == 0:
		return x
	case y.IsInf() || x.Sign() == 0:
		return y
	case x.exp < y.exp:
		x, y = y, x
	}
	if x.large == nil && y.large == nil {
		if coef, ok := x.coef.MulPow10(x.exp - y.exp); ok {
			if sum := coef.Add(y.coef); sum.HasHeadroom() {
				return Number{coef: sum, exp: y.exp}
			}
		}
	}
	return numberOfBig(newBig().Add(x.bigAt(y.exp), y.bigAt(y.exp)), y.exp)
}

// Sub returns x − y.
func (x Number) Sub(y Number) Number {
	if x.exp == y.exp && x.large == nil && y.large == nil {
		if difference := x.coef.Sub(y.coef); difference.HasHeadroom() {
			return Number{coef: difference, exp: x.exp}
		}
	}
	if y.large != nil && !x.IsInf() && !y.IsInf() {
		exp := min(x.exp, y.exp)
		return numberOfBig(newBig().Sub(x.bigAt(exp), y.bigAt(exp)), exp)
	}
	return x.addUnaligned(y.Neg())
}

// Mul returns x·y. An infinity times zero is zero.
func (x Number) Mul(y Number) Number {
	if y == one {
		return x
	}
	if x.large == nil && y.large == nil {
		if product, ok := x.coef.Mul(y.coef); ok {
			return Number{coef: product, exp: x.exp + y.exp}
		}
	}
	if x.IsInf() || y.IsInf() {
		if sign := x.Sign() * y.Sign(); sign != 0 {
			return Number{coef: int128.From64(int64(sign)), large: unbounded}
		}
		return Number{}
	}
	return numberOfBig(newBig().Mul(x.bigAt(x.exp), y.bigAt(y.exp)), x.exp+y.exp)
}

// Cmp returns -1, 0 or +1 as x is less than, equal to or greater than y.
func (x Number) Cmp(y Number) int {
	if x.exp == y.exp && x.large == nil && y.large == nil {
		return x.coef.Sub(y.coef).Sign()
	}
	if x.IsInf() && y.IsInf() && x.coef == y.coef {
		return 0
	}
	if x.large != nil && y.large != nil && x.exp == y.exp && !x.IsInf() && !y.IsInf() {
		return x.large.Cmp(y.large)
	}
	return x.Sub(y).Sign()
}

// Min returns the smaller of x and y, or x if they are equal.
func Min(x, y Number) Number {
	if y.Cmp(x) < 0 {
		return y
	}
	return x
}

// Max returns the larger of x and y, or x if they are equal.
func Max(x, y Number) Number {
	if x.Cmp(y) < 0 {
		return y
	}
	return x
}

// bigAt returns x/10^exp for a finite x and exp ≤ x.exp. The caller must not
// change the result.
func (x Number) bigAt(exp int32) *big.Int {
	z := x.large
	if z == nil {
		z = x.coef.FillBig(newBig())
	}
	if exp == x.exp {
		return z
	}
	return newBig().Mul(bigPowerOfTen(x.exp-exp), z)
}

var bigPowersOfTen = sync.OnceValue(func() (p [2 * (int128.MaxPow10 + 1)]*big.Int) {
	p[0] = big.NewInt(1)
	for n := 1; n < len(p); n++ {
		p[n] = newBig().Mul(p[n-1], big.NewInt(10))
	}
	return p
})

// bigPowerOfTen returns a value that the caller must not change.
func bigPowerOfTen(n int32) *big.Int {
	if int(n) < 2*(int128.MaxPow10+1) {
		return bigPowersOfTen()[n]
	}
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil)
}

// Round returns x rounded to the given number of significant digits, at least
// one, with halves going away from zero.
func (x Number) Round(digits int) Number {
	if x.IsInf() {
		return x
	}
	excess := max(x.digitCount()-max(digits, 1), 0)
	return x.roundAt(x.exp + int32(excess))
}

// digitCount returns the length of a finite x's coefficient.
func (x Number) digitCount() int {
	const log10Of2 = math.Ln2 / math.Ln10 // times the length in bits, it gives the count or one less
	if x.large != nil {
		count := int(float64(x.large.BitLen()) * log10Of2)
		if x.large.CmpAbs(bigPowerOfTen(int32(count))) >= 0 {
			count++
		}
		return count
	}
	magnitude := x.coef.Abs()
	count := int(float64(magnitude.BitLen()) * log10Of2)
	if !magnitude.Less(int128.Pow10(count)) {
		count++
	}
	return count
}

// maxPow10InWord is the exponent of the largest power of ten in a uint64.
const maxPow10InWord = 19

// roundAt rounds a finite x to a multiple of 10^exp.
func (x Number) roundAt(exp int32) Number {
	excess := exp - x.exp
	if excess <= 0 {
		return x
	}
	if x.large == nil {
		// Only the first of the digits that go decides the rounding.
		coef := x.coef.Abs()
		for left := int(excess) - 1; left > 0 && coef.Sign() > 0; left -= maxPow10InWord {
			coef = coef.Quo64(int128.Pow10(min(left, maxPow10InWord)).Lo)
		}
		coef = coef.Add(int128.From64(5)).Quo64(10)
		if x.Sign() < 0 {
			coef = coef.Neg()
		}
		return Number{coef: coef, exp: exp}
	}
	unit := bigPowerOfTen(excess)
	z := newBig().Rsh(unit, 1)
	z.Add(z, x.Abs().bigAt(x.exp))
	z.Quo(z, unit)
	if x.Sign() < 0 {
		z.Neg(z)
	}
	return numberOfBig(z, exp)
}

// newBig returns a zero with room for the square of a full-precision number, in
// one allocation.
func newBig() *big.Int {
	z := new(struct {
		big.Int
		words [256 / bits.UintSize]big.Word
	})
	return z.SetBits(z.words[:0])
}

// FromInt128 returns units·10^exp, for |units| < 2¹²⁴. With [ToInt128] it is the
// way to and from the fixed-point arithmetic of the tuned solvers.
func FromInt128(units int128.Int, exp int32) Number { return Number{coef: units, exp: exp} }

// ToInt128 returns x/10^exp, rounded. That must be below 2¹²⁴ in magnitude.
func ToInt128(x Number, exp int32) int128.Int {
	x = x.roundAt(exp)
	if x.exp == exp {
		return x.coef
	}
	units, _ := x.coef.MulPow10(x.exp - exp) // the caller has seen to it that this fits
	return units
}

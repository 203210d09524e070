// Package int128 is signed 128-bit arithmetic that does not allocate.
package int128

import (
	"math"
	"math/big"
	"math/bits"
)

// Int is a 128-bit two's complement integer. Addition wraps, so callers see
// to it that their operands have headroom; see [Int.HasHeadroom].
type Int struct {
	Hi int64
	Lo uint64
}

// From64 returns x as an Int.
func From64(x int64) Int { return Int{x >> 63, uint64(x)} }

// Product returns x·y, which must be below 2¹²⁷.
func Product(x, y uint64) Int {
	hi, lo := bits.Mul64(x, y)
	return Int{int64(hi), lo}
}

// Add returns x + y.
func (x Int) Add(y Int) Int {
	lo, carry := bits.Add64(x.Lo, y.Lo, 0)
	hi, _ := bits.Add64(uint64(x.Hi), uint64(y.Hi), carry)
	return Int{int64(hi), lo}
}

// Sub returns x − y.
func (x Int) Sub(y Int) Int {
	lo, borrow := bits.Sub64(x.Lo, y.Lo, 0)
	hi, _ := bits.Sub64(uint64(x.Hi), uint64(y.Hi), borrow)
	return Int{int64(hi), lo}
}

// Neg returns −x.
func (x Int) Neg() Int { return Int{}.Sub(x) }

// Less reports whether x < y. The difference of the two must not wrap.
func (x Int) Less(y Int) bool { return x.Sub(y).Hi < 0 }

// Min returns the smaller of x and y, whose difference must not wrap.
func Min(x, y Int) Int {
	if y.Less(x) {
		return y
	}
	return x
}

// Masked returns x if mask is -1, and 0 if it is 0.
func (x Int) Masked(mask int64) Int { return Int{x.Hi & mask, x.Lo & uint64(mask)} }

// Sign returns -1, 0 or +1.
func (x Int) Sign() int {
	switch {
	case x.Hi < 0:
		return -1
	case x == Int{}:
		return 0
	}
	return 1
}

// Abs returns |x|.
func (x Int) Abs() Int {
	if x.Hi < 0 {
		return x.Neg()
	}
	return x
}

// HasHeadroom reports whether −2¹²⁵ ≤ x < 2¹²⁵, so that the sum or difference of
// two such values cannot wrap.
func (x Int) HasHeadroom() bool { return uint64(x.Hi+1<<61) < 1<<62 }

// IsInt64 reports whether x fits in an int64.
func (x Int) IsInt64() bool { return x.Hi == int64(x.Lo)>>63 }

// Mul returns x·y and true, or false if the product might lack headroom.
func (x Int) Mul(y Int) (Int, bool) {
	a, b := x.Abs(), y.Abs()
	if b.Hi != 0 {
		a, b = b, a
	}
	carry, lo := bits.Mul64(a.Lo, b.Lo)
	over, hi := bits.Mul64(uint64(a.Hi), b.Lo)
	if b.Hi != 0 || over != 0 || hi >= 1<<60 || carry >= 1<<60 {
		return Int{}, false
	}
	product := Int{int64(hi + carry), lo}
	if (x.Hi < 0) != (y.Hi < 0) {
		product = product.Neg()
	}
	return product, true
}

// Quo64 returns x/y rounded down, for x ≥ 0 and y > 0.
func (x Int) Quo64(y uint64) Int {
	lo, _ := bits.Div64(uint64(x.Hi)%y, x.Lo, y)
	return Int{int64(uint64(x.Hi) / y), lo}
}

// BitLen returns the length of x ≥ 0 in bits.
func (x Int) BitLen() int {
	if x.Hi == 0 {
		return bits.Len64(x.Lo)
	}
	return 64 + bits.Len64(uint64(x.Hi))
}

// MaxPow10 is the exponent of the largest power of ten that has headroom.
const MaxPow10 = 37

var powersOfTen = func() (p [MaxPow10 + 1]Int) {
	p[0] = From64(1)
	for i := 1; i < len(p); i++ {
		p[i], _ = p[i-1].Mul(From64(10))
	}
	return p
}()

// Pow10 returns 10ⁿ for 0 ≤ n ≤ MaxPow10.
func Pow10(n int) Int { return powersOfTen[n] }

// MulPow10 is [Int.Mul] by 10ⁿ, for any n ≥ 0.
func (x Int) MulPow10(n int32) (Int, bool) {
	if int(n) >= len(powersOfTen) {
		return Int{}, x == Int{}
	}
	return x.Mul(powersOfTen[n])
}

// FillBig sets z to x, reusing its memory, and returns z.
func (x Int) FillBig(z *big.Int) *big.Int {
	magnitude := x.Abs()
	words := z.Bits()[:0]
	for _, half := range [2]uint64{magnitude.Lo, uint64(magnitude.Hi)} {
		for at := 0; at < 64; at += bits.UintSize {
			words = append(words, big.Word(half>>at))
		}
	}
	z.SetBits(words)
	if x.Hi < 0 {
		z.Neg(z)
	}
	return z
}

// FromBig returns z and true, or false if z might lack headroom.
func FromBig(z *big.Int) (Int, bool) {
	if z.BitLen() > 124 {
		return Int{}, false
	}
	var x Int
	for i, word := range z.Bits() {
		if at := i * bits.UintSize; at < 64 {
			x.Lo |= uint64(word) << at
		} else {
			x.Hi |= int64(uint64(word) << (at - 64))
		}
	}
	if z.Sign() < 0 {
		x = x.Neg()
	}
	return x, true
}

// Float64 returns x, rounded.
func (x Int) Float64() float64 {
	if x.IsInt64() {
		return float64(int64(x.Lo))
	}
	return float64(x.Hi)*(1<<64) + float64(x.Lo)
}

// FromFloat returns x without its fraction, for 0 ≤ x < 2¹²⁵.
func FromFloat(x float64) Int {
	hi := math.Floor(x / (1 << 64))
	return Int{Hi: int64(hi), Lo: uint64(x - hi*(1<<64))}
}

// Shr returns ⌊x/2ⁿ⌋.
func (x Int) Shr(n uint) Int {
	if n >= 64 {
		return From64(x.Hi >> (n - 64))
	}
	return Int{Hi: x.Hi >> n, Lo: x.Lo>>n | uint64(x.Hi)<<(64-n)}
}

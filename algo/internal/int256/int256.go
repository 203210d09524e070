// Package int256 is signed 256-bit arithmetic that does not allocate. It has room
// for the square of a full-precision measurement, which 128 bits have not.
package int256

import (
	"encoding/binary"
	"math/big"
	"math/bits"

	"github.com/monge/monge/algo/internal/int128"
)

// Int is a 256-bit two's complement integer. Every operation wraps, so callers
// bound their operands beforehand.
type Int struct {
	w0, w1, w2, w3 uint64 // lowest first; an array would not stay in registers
}

// From128 returns x as an Int.
func From128(x int128.Int) Int {
	sign := uint64(x.Hi >> 63)
	return Int{x.Lo, uint64(x.Hi), sign, sign}
}

// Add returns x + y.
func (x Int) Add(y Int) Int {
	var carry uint64
	x.w0, carry = bits.Add64(x.w0, y.w0, 0)
	x.w1, carry = bits.Add64(x.w1, y.w1, carry)
	x.w2, carry = bits.Add64(x.w2, y.w2, carry)
	x.w3, _ = bits.Add64(x.w3, y.w3, carry)
	return x
}

// Sub returns x − y.
func (x Int) Sub(y Int) Int {
	var borrow uint64
	x.w0, borrow = bits.Sub64(x.w0, y.w0, 0)
	x.w1, borrow = bits.Sub64(x.w1, y.w1, borrow)
	x.w2, borrow = bits.Sub64(x.w2, y.w2, borrow)
	x.w3, _ = bits.Sub64(x.w3, y.w3, borrow)
	return x
}

// Neg returns −x.
func (x Int) Neg() Int { return Int{}.Sub(x) }

// Less reports whether x < y. The difference of the two must not wrap.
func (x Int) Less(y Int) bool {
	_, borrow := bits.Sub64(x.w0, y.w0, 0)
	_, borrow = bits.Sub64(x.w1, y.w1, borrow)
	_, borrow = bits.Sub64(x.w2, y.w2, borrow)
	top, _ := bits.Sub64(x.w3, y.w3, borrow)
	return int64(top) < 0
}

// Mul returns x·y.
func (x Int) Mul(y Int) Int {
	p0, p1, p2 := x.mulWord(y.w0), x.mulWord(y.w1), x.mulWord(y.w2)
	return p0.Add(Int{0, p1.w0, p1.w1, p1.w2}).Add(Int{0, 0, p2.w0, p2.w1 + x.w0*y.w3})
}

func (x Int) mulWord(y uint64) Int {
	h0, l0 := bits.Mul64(x.w0, y)
	h1, l1 := bits.Mul64(x.w1, y)
	h2, l2 := bits.Mul64(x.w2, y)
	return Int{l0, l1, l2, x.w3 * y}.Add(Int{0, h0, h1, h2})
}

// maxPow10 is the exponent of the largest power of ten that fits.
const maxPow10 = 76

var powersOfTen = func() (p [maxPow10 + 1]Int) {
	p[0] = Int{w0: 1}
	for i := 1; i < len(p); i++ {
		p[i] = p[i-1].mulWord(10)
	}
	return p
}()

// Pow10 returns 10ⁿ for 0 ≤ n ≤ maxPow10.
func Pow10(n int) Int { return powersOfTen[n] }

// Int128 returns x and true, or false if x would lack headroom there.
func (x Int) Int128() (int128.Int, bool) {
	low := int128.Int{Hi: int64(x.w1), Lo: x.w0}
	return low, From128(low) == x && low.HasHeadroom()
}

// Big returns x as a new big.Int.
func (x Int) Big() *big.Int {
	if x.Less(Int{}) {
		z := x.Neg().Big()
		return z.Neg(z)
	}
	var bytes [32]byte
	for i, word := range [...]uint64{x.w3, x.w2, x.w1, x.w0} {
		binary.BigEndian.PutUint64(bytes[8*i:], word)
	}
	return new(big.Int).SetBytes(bytes[:])
}

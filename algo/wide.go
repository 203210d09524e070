package algo

import (
	"math/big"
	"math/bits"
)

// wide is a 128-bit two's complement integer. Addition wraps, so callers keep
// their operands roomy.
type wide struct {
	hi int64
	lo uint64
}

func wideOf(x int64) wide { return wide{x >> 63, uint64(x)} }

func (x wide) add(y wide) wide {
	lo, carry := bits.Add64(x.lo, y.lo, 0)
	hi, _ := bits.Add64(uint64(x.hi), uint64(y.hi), carry)
	return wide{int64(hi), lo}
}

func (x wide) sub(y wide) wide {
	lo, borrow := bits.Sub64(x.lo, y.lo, 0)
	hi, _ := bits.Sub64(uint64(x.hi), uint64(y.hi), borrow)
	return wide{int64(hi), lo}
}

func (x wide) neg() wide { return wide{}.sub(x) }

func (x wide) less(y wide) bool { return x.sub(y).hi < 0 }

func (x wide) sign() int {
	switch {
	case x.hi < 0:
		return -1
	case x == wide{}:
		return 0
	}
	return 1
}

func (x wide) abs() wide {
	if x.hi < 0 {
		return x.neg()
	}
	return x
}

// roomy reports whether |x| is at most 2¹²⁵, so that the sum or difference of
// two roomy values cannot wrap.
func (x wide) roomy() bool { return uint64(x.hi+1<<61) < 1<<62 }

func (x wide) isInt64() bool { return x.hi == int64(x.lo)>>63 }

// mul returns x·y, and whether the product is roomy.
func (x wide) mul(y wide) (wide, bool) {
	a, b := x.abs(), y.abs()
	if b.hi != 0 {
		a, b = b, a
	}
	carry, lo := bits.Mul64(a.lo, b.lo)
	over, hi := bits.Mul64(uint64(a.hi), b.lo)
	if b.hi != 0 || over != 0 || hi >= 1<<60 || carry >= 1<<60 {
		return wide{}, false
	}
	product := wide{int64(hi + carry), lo}
	if (x.hi < 0) != (y.hi < 0) {
		product = product.neg()
	}
	return product, true
}

// powersOfTen holds every power of ten that is roomy.
var powersOfTen = func() (p [38]wide) {
	p[0] = wideOf(1)
	for i := 1; i < len(p); i++ {
		p[i], _ = p[i-1].mul(wideOf(10))
	}
	return p
}()

// shift returns x·10ⁿ for n ≥ 0, and whether it is roomy.
func (x wide) shift(n int32) (wide, bool) {
	if int(n) >= len(powersOfTen) {
		return wide{}, x == wide{}
	}
	return x.mul(powersOfTen[n])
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

func (x wide) bigInt() *big.Int {
	z, magnitude := newBig(), x.abs()
	words := z.Bits()
	for _, half := range [2]uint64{magnitude.lo, uint64(magnitude.hi)} {
		for at := 0; at < 64; at += bits.UintSize {
			words = append(words, big.Word(half>>at))
		}
	}
	if z.SetBits(words); x.hi < 0 {
		z.Neg(z)
	}
	return z
}

// wideOfBig returns z, if it is roomy.
func wideOfBig(z *big.Int) (wide, bool) {
	if z.BitLen() > 124 {
		return wide{}, false
	}
	var x wide
	for i, word := range z.Bits() {
		if at := i * bits.UintSize; at < 64 {
			x.lo |= uint64(word) << at
		} else {
			x.hi |= int64(uint64(word) << (at - 64))
		}
	}
	if z.Sign() < 0 {
		x = x.neg()
	}
	return x, true
}

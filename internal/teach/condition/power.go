package condition

import (
	"math"
	"math/big"
)

// power is exact if the result is a fraction within [maxBits], and otherwise
// rounds as floating point does.
func power(a, b any) any {
	if x, y := toRat(a), toRat(b); x != nil && y != nil {
		if result := exactPower(x, y); result != nil {
			return fromRat(result)
		}
	}
	return fromFloat(math.Pow(toFloat(a), toFloat(b)))
}

// exactPower returns nil if the result is too long, or is no fraction.
func exactPower(base, exponent *big.Rat) *big.Rat {
	if bitsOf(exponent) > 16 {
		return nil
	}
	times, degree := exponent.Num().Int64(), exponent.Denom().Int64()
	if times < 0 {
		if base.Sign() == 0 {
			return nil
		}
		base, times = new(big.Rat).Inv(base), -times
	}
	if int64(bitsOf(base))*times/degree > maxBits {
		return nil
	}
	top, bottom := exactRoot(base.Num(), degree), exactRoot(base.Denom(), degree)
	if top == nil || bottom == nil {
		return nil
	}
	return new(big.Rat).SetFrac(raise(top, times), raise(bottom, times))
}

// exactRoot returns the whole number whose power of the given degree is x, or
// nil. It finds the bits of that from the highest down.
func exactRoot(x *big.Int, degree int64) *big.Int {
	if degree == 1 {
		return x
	}
	root := new(big.Int)
	for bit := x.BitLen() / int(degree); bit >= 0; bit-- {
		root.SetBit(root, bit, 1)
		if raise(root, degree).Cmp(x) > 0 {
			root.SetBit(root, bit, 0)
		}
	}
	if raise(root, degree).Cmp(x) != 0 {
		return nil
	}
	return root
}

func raise(x *big.Int, times int64) *big.Int { return new(big.Int).Exp(x, big.NewInt(times), nil) }

package decimal

import (
	"math"
	"math/big"
	"testing"
)

// The coefficients lie on both sides of each power of two and of ten, and of each half.
func TestRoundingIn128BitsAgreesWithBigIntegers(t *testing.T) {
	var centres []*big.Int
	for n := range uint(124) {
		centres = append(centres, new(big.Int).Lsh(big.NewInt(1), n))
	}
	for n := range int32(37) {
		centres = append(centres, bigPowerOfTen(n), new(big.Int).Mul(big.NewInt(15), bigPowerOfTen(n)))
	}
	for _, centre := range centres {
		for _, step := range []int64{-1, 0, 1} {
			z := new(big.Int).Add(centre, big.NewInt(step))
			small, large := numberOfBig(z, -3), Number{large: z, exp: -3}
			if got := small.digitCount(); z.Sign() > 0 && got != len(z.String()) {
				t.Errorf("%v has %d digits", z, got)
			}
			for exp := int32(-3); exp < 60; exp++ {
				got, want := small.roundAt(exp), large.roundAt(exp)
				if got.Cmp(want) != 0 || small.Neg().roundAt(exp).Cmp(want.Neg()) != 0 {
					t.Errorf("%v at 1e%d is %v, want %v", small, exp, got, want)
				}
			}
		}
	}
}

func TestRoundingToAnyLargerCountOfDigitsChangesNothing(t *testing.T) {
	x := FromFloat(123.45)
	for _, digits := range []int{5, 6, math.MaxInt32, math.MaxInt} {
		if got := x.Round(digits); got.Cmp(x) != 0 {
			t.Errorf("%d digits: got %v", digits, got)
		}
	}
}

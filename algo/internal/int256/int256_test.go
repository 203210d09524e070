package int256

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/monge/monge/algo/internal/int128"
)

func TestArithmeticAgreesWithBigIntegers(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	draw := func(digits int) Int {
		x := From128(int128.From64(r.Int64N(2e18) - 1e18))
		return x.Mul(Pow10(digits)).Add(From128(int128.From64(r.Int64N(3) - 1)))
	}
	for range 2000 {
		digits := r.IntN(40)
		x, y := draw(digits), draw(39-digits)
		a, b := x.Big(), y.Big()
		product := new(big.Int).Mul(a, b)
		if x.Add(y).Big().Cmp(new(big.Int).Add(a, b)) != 0 || x.Sub(y).Big().Cmp(new(big.Int).Sub(a, b)) != 0 ||
			x.Mul(y).Big().Cmp(product) != 0 || x.Less(y) != (a.Cmp(b) < 0) {
			t.Fatalf("wrong arithmetic on %v and %v", a, b)
		}
		low, fits := x.Int128()
		if fits != (a.BitLen() <= 125) || fits && low.FillBig(new(big.Int)).Cmp(a) != 0 {
			t.Fatalf("%v in 128 bits: got %v, %v", a, low, fits)
		}
	}
}

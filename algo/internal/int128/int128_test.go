package int128

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func toBig(x Int) *big.Int {
	z := new(big.Int).Lsh(big.NewInt(x.Hi), 64)
	return z.Add(z, new(big.Int).SetUint64(x.Lo))
}

// samples has both signs and every length up to 125 bits, with the powers of two and the numbers before them.
func samples() (all []Int) {
	r := rand.New(rand.NewPCG(1, 0))
	for power := From64(1); power.Hi < 1<<61; power = power.Add(power) {
		last := power.Add(power).Sub(From64(1))
		drawn := Int{r.Int64() & last.Hi, r.Uint64() & last.Lo}
		all = append(all, power, last, drawn.Neg())
	}
	return append(all, Int{}, From64(math.MinInt64), From64(-1))
}

func TestArithmeticAgreesWithBigIntegers(t *testing.T) {
	all := samples()
	for _, x := range all {
		for _, y := range all {
			a, b := toBig(x), toBig(y)
			want := new(big.Int).Mul(a, b)
			product, fits := x.Mul(y)
			switch {
			case toBig(x.Add(y)).Cmp(new(big.Int).Add(a, b)) != 0:
				t.Fatalf("%v + %v is not %v", a, b, toBig(x.Add(y)))
			case toBig(x.Sub(y)).Cmp(new(big.Int).Sub(a, b)) != 0:
				t.Fatalf("%v − %v is not %v", a, b, toBig(x.Sub(y)))
			case x.Less(y) != (a.Cmp(b) < 0), (Min(x, y) == x) != (a.Cmp(b) <= 0):
				t.Fatalf("%v and %v are in the wrong order", a, b)
			case fits && (toBig(product).Cmp(want) != 0 || !product.HasHeadroom()), !fits && want.BitLen() <= 124:
				t.Fatalf("%v × %v: got %v, %v", a, b, toBig(product), fits)
			}
		}
	}
}

func TestConversionsAgreeWithBigIntegers(t *testing.T) {
	for _, x := range samples() {
		a := toBig(x)
		back, fits := FromBig(a)
		float, _ := a.Float64()
		switch {
		case x.FillBig(big.NewInt(-7)).Cmp(a) != 0, fits != (a.BitLen() <= 124), fits && back != x:
			t.Errorf("%v does not go to a big integer and back", a)
		case x.Sign() != a.Sign(), x.IsInt64() != a.IsInt64(), x.Abs().BitLen() != a.BitLen():
			t.Errorf("%v has the wrong sign or length", a)
		case math.Abs(x.Float64()-float) > math.Abs(float)*1e-15:
			t.Errorf("%v is not near %v", a, x.Float64())
		}
	}
}

func TestDivisionRoundsDown(t *testing.T) {
	for _, x := range samples() {
		for _, n := range []uint{0, 1, 63, 64, 65, 127} {
			if got := toBig(x.Shr(n)); got.Cmp(new(big.Int).Rsh(toBig(x), n)) != 0 {
				t.Fatalf("%v >> %d is not %v", toBig(x), n, got)
			}
		}
		for _, y := range []uint64{1, 10, math.MaxUint64} {
			if got := toBig(x.Abs().Quo64(y)); got.Cmp(new(big.Int).Div(toBig(x.Abs()), toBig(Int{Lo: y}))) != 0 {
				t.Fatalf("%v / %d is not %v", toBig(x.Abs()), y, got)
			}
		}
	}
}

func TestHeadroomEndsAt125Bits(t *testing.T) {
	limit := Int{Hi: 1 << 61}
	for x, want := range map[Int]bool{
		limit:                      false,
		limit.Sub(From64(1)):       true,
		limit.Neg():                true,
		limit.Neg().Sub(From64(1)): false,
	} {
		if x.HasHeadroom() != want {
			t.Errorf("%v: want %v", toBig(x), want)
		}
	}
}

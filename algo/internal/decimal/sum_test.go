package decimal

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestSumAgreesWithAddAndLeavesItsTermsAlone(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var sum Sum
	for range 2000 {
		x := FromFloat(random.NormFloat64() * math.Pow10(random.IntN(60)-30))
		cube := x.Mul(x).Mul(x)
		terms := []Number{{}, one, x, x.Neg(), x.Mul(x), cube, cube.Neg()}
		if random.IntN(10) == 0 {
			terms = append(terms, infinity, infinity.Neg())
		}
		before := cube.String()
		var want Number
		for range random.IntN(12) {
			term := terms[random.IntN(len(terms))]
			sum.Add(term)
			want = want.Add(term)
		}
		got := sum.Take()
		if got.String() != want.String() || cube.String() != before {
			t.Fatalf("the sum is %v, want %v; the term %s is now %v", got, want, before, cube)
		}
	}
}

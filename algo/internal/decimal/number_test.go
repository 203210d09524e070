package decimal_test

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/internal/dev/oracle"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func checkEqual(t rapid.TB, got decimal.Number, want *big.Rat) {
	t.Helper()
	if oracle.Parse(got.String()).Cmp(want) != 0 {
		t.Fatalf("got %v, want %v", got, want)
	}
}

func significantDigits(x decimal.Number) int {
	mantissa, _, _ := strings.Cut(x.Abs().String(), "e")
	digits := strings.ReplaceAll(mantissa, ".", "")
	return len(strings.Trim(digits, "0"))
}

func TestArithmeticAgreesWithRationals(t *testing.T) {
	texts := rapid.StringMatching(`-?[0-9]{1,42}(\.[0-9]{1,20})?(e-?[0-9]{1,2})?`)
	rapid.Check(t, func(t *rapid.T) {
		x, want := decimal.Number{}, new(big.Rat)
		for _, text := range rapid.SliceOfN(texts, 10, 30).Draw(t, "operands") {
			y, b := must(decimal.Parse(text)), oracle.Parse(text)
			if x.Cmp(y) != want.Cmp(b) {
				t.Fatalf("wrong order of %v and %v", x, y)
			}
			checkEqual(t, x.Mul(y), new(big.Rat).Mul(want, b))
			checkEqual(t, x.Sub(y), new(big.Rat).Sub(want, b))
			x = x.Add(y)
			want.Add(want, b)
			checkEqual(t, x, want)

			rounded := x.Round(9)
			tolerance := x.Abs().Mul(decimal.FromFloat(5e-9))
			if significantDigits(rounded) > 9 || rounded.Sub(x).Abs().Cmp(tolerance) > 0 {
				t.Fatalf("%v rounds to %v", x, rounded)
			}
			if len(text)%2 == 0 {
				x, want = y, b
			}
		}
	})
}

func TestDoublingNeverWraps(t *testing.T) {
	for _, start := range []float64{1, -1, 3} {
		x, want := decimal.FromFloat(start), oracle.Exact(start)
		for range 200 {
			x = x.Sub(x.Neg())
			want.Add(want, want)
			checkEqual(t, x, want)
			if x.Cmp(x.Neg()) != want.Sign() {
				t.Fatalf("%v is on the wrong side of its negation", x)
			}
		}
	}
}

func TestFloatsSurviveTheRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := rapid.Float64().Draw(t, "x")
		if text := decimal.FromFloat(x).String(); must(strconv.ParseFloat(text, 64)) != x {
			t.Fatalf("%v became %s", x, text)
		}
	})
}

func TestNumbersPrintAsByHand(t *testing.T) {
	of := decimal.FromFloat
	got := fmt.Sprint(
		of(0.1).Add(of(0.2)), of(1e32), of(1200), of(-1e-12), of(0.00005), decimal.Inf(),
		of(2.5).Round(1), of(-99.96).Round(3), decimal.Inf().Neg().Add(of(3)),
	)
	if want := "0.3 1e32 1200 -1e-12 0.00005 inf 3 -100 -inf"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for _, text := range []string{"", ".", "-", "1e", "1.-2", "NaN", "1e999999", "0x10", "1_000"} {
		if x, err := decimal.Parse(text); err == nil {
			t.Errorf("%q was read as %v", text, x)
		}
	}
}

func TestJSONNullLeavesANumberAlone(t *testing.T) {
	seven := decimal.FromInt(7)
	numbers := [3]decimal.Number{seven, seven, seven}
	if err := json.Unmarshal([]byte(`[null, 1.5, "-inf"]`), &numbers); err != nil {
		t.Fatal(err)
	}
	if got, want := string(must(json.Marshal(numbers))), `[7,1.5,"-inf"]`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for _, text := range []string{`"null"`, `""`, `true`, `[]`} {
		if json.Unmarshal([]byte(text), new(decimal.Number)) == nil {
			t.Errorf("%s was read as a number", text)
		}
	}
}

package number

import (
	"testing"

	"github.com/monge/monge/algo"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestEachFormKeepsItsDigits(t *testing.T) {
	exact, rounded := Style{}, Style{IsRounded: true}
	thirds := must(algo.New(algo.Problem{Sources: []float64{1.0 / 3}, Targets: []float64{1}}))
	typed := must(algo.New(algo.Problem{Sources: []float64{0.5}, Targets: []float64{1}}))
	const long = "1.23456789012345678901"
	for _, c := range []struct {
		write   func(algo.Number) string
		x, want string
	}{
		{exact.Number, "2024", "2024"},
		{exact.Number, "-1010925", "−1,010,925"},
		{exact.Number, "12345.67891", "12,345.67891"},
		{exact.Number, "123456789012345", "≈1.23457e14"},
		{exact.Number, "inf", "∞"},
		{rounded.Number, "1.23456", "1.23456"},
		{rounded.Number, "-1.234567", "≈−1.23457"},
		{Style{IsInspecting: true}.Number, "123456789012345", "123,456,789,012,345"},
		{exact.Full, long, long},
		{rounded.Full, long, "≈1.23456789012"},
		{exact.Operand, "-4", "(−4)"},
		{exact.Signed, "4", "+4"},
		{exact.Signed, "0", "0"},
		{func(x algo.Number) string { return rounded.Term(x, true) }, "1.234567", "≈−1.23457"},
		{func(x algo.Number) string { return exact.Term(x, true) }, "-3", "+3"},
		{func(x algo.Number) string { return ForText(thirds, x).String() }, long, "1.23456789012"},
		{func(x algo.Number) string { return ForFile(thirds, x).String() }, long, "1.2345678901234568"},
		{func(x algo.Number) string { return ForText(typed, ForFile(typed, x)).String() }, long, long},
		{Tick, "-40000000", "−40M"},
		{Tick, "1250000", "1.25M"},
		{Tick, "0.000000002", "2e-9"},
		{func(x algo.Number) string { return Mass(x.Float64()) }, "0.30000000000000004", "0.3"},
		{func(x algo.Number) string { return Mass(x.Float64()) }, "0.6666666666", "≈0.667"},
	} {
		if got := c.write(must(algo.ParseNumber(c.x))); got != c.want {
			t.Errorf("%s is written %s, want %s", c.x, got, c.want)
		}
	}
}

func TestCommasAreReadOnlyAsTheScreenWritesThem(t *testing.T) {
	if got, err := Parse("-1,010,925"); err != nil || got.Float64() != -1010925 {
		t.Errorf("a grouped number is read as %v, %v", got, err)
	}
	if got, err := Parse("1,5"); err == nil {
		t.Errorf("a decimal comma is read as %v", got)
	}
}

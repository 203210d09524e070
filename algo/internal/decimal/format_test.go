package decimal_test

import (
	"fmt"
	"math"
	"strconv"
	"testing"

	"github.com/monge/monge/algo/internal/decimal"
)

// formats returns the verbs with every set of flags, and some widths and precisions.
func formats(verbs string) (all []string) {
	const flags = "+-# 0"
	for set := range 1 << len(flags) {
		prefix := "%"
		for i := range len(flags) {
			if set>>i&1 == 1 {
				prefix += flags[i : i+1]
			}
		}
		for _, size := range []string{"", "14", ".0", ".1", "9.2", ".5", "25.12"} {
			for _, verb := range verbs {
				all = append(all, prefix+size+string(verb))
			}
		}
	}
	return all
}

func TestNumericVerbsAgreeWithFloat64(t *testing.T) {
	// A float64 holds each of these exactly, and none is a half at the precisions tried.
	values := []float64{0, 1, -7, 120, 1e5, 999999, 1e6, -1234567, 1e21, 100 - 0x1p-9, -0x1p-12, 0x1p-14}
	for _, format := range formats("fFeEgG") {
		for _, x := range values {
			number := must(decimal.Parse(strconv.FormatFloat(x, 'e', 30, 64)))
			if got, want := fmt.Sprintf(format, number), fmt.Sprintf(format, x); got != want {
				t.Errorf("%s of %v: got %q, want %q", format, x, got, want)
			}
		}
	}
}

func TestTextVerbsFormatTheString(t *testing.T) {
	for _, format := range formats("sqxX") {
		for _, x := range []float64{0, -1.25, 1e32, math.Inf(1)} {
			number := decimal.FromFloat(x)
			if got, want := fmt.Sprintf(format, number), fmt.Sprintf(format, number.String()); got != want {
				t.Errorf("%s of %v: got %q, want %q", format, x, got, want)
			}
		}
	}
}

func TestFormatIsExact(t *testing.T) {
	for _, c := range []struct{ format, number, want string }{
		{"%.2f", "2.675", "2.68"}, // a float64 gives 2.67
		{"%.0f", "-2.5", "-3"},
		{"%.1e", "9.95", "1.0e+01"},
		{"%.25f", "0.1", "0.1000000000000000000000000"},
		{"%.1f", "123456789012345678901234567890123456789012.25", "123456789012345678901234567890123456789012.3"},
		{"%g", "1.00000000000000000001", "1.00000000000000000001"},
		{"%.3e", "1e-5000", "1.000e-5000"},
		{"%.2f", "1e-5000", "0.00"},
		{"%06.2f", "-inf", "  -inf"},
		{"%+G", "inf", "+inf"},
		{"%v", "1e6", "1000000"},
		{"%+v", "1.50", "1.5"},
		{"%#v", "1.5", "1.5"},
		{"%-6v|", "-1.5", "-1.5  |"},
		{"%d", "1.5", "%!d(decimal.Number=1.5)"},
	} {
		if got := fmt.Sprintf(c.format, must(decimal.Parse(c.number))); got != c.want {
			t.Errorf("%s of %s: got %q, want %q", c.format, c.number, got, c.want)
		}
	}
}

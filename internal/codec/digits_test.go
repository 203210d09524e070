package codec

import "testing"

func TestOnlySignificantDigitsCountAsTooMany(t *testing.T) {
	for text, want := range map[string]bool{
		"5.118216247002567165e-01":  true,
		"-1.00000000000000001":      true,
		"5.000000000000000000e-01":  false,
		"0.00030000000000000004":    false,
		"1.2345678901234567E-123":   false,
		"0000000000000000000000012": false,
	} {
		if got := hasMoreDigitsThanAFloat(text); got != want {
			t.Errorf("%s: got %v", text, got)
		}
	}
}

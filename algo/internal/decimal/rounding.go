package decimal

import "github.com/monge/monge/algo/internal/int128"

// LooksRounded tells a computer's output from a typed number. Spreadsheets and
// R print 15 significant digits; Python and NumPy print up to 17.
func LooksRounded(x Number) bool {
	digits := x.coef.Abs().Lo
	if x.exp == 0 && digits <= maxExactInteger {
		return false
	}
	return digits >= 1e15 || digits >= 1e14 && x.exp <= -6
}

// Uncertainty returns how far w may be from the value it stands for: one unit in
// its 15th digit, or nothing if it is as short as a typed number such as 1e32.
func Uncertainty(w Number) Number {
	switch digits := int32(w.digitCount()); {
	case digits < 8:
		return Number{}
	case digits >= 15 && w.large == nil:
		return Number{coef: int128.Pow10(int(digits - 15)), exp: w.exp} // w's own exponent adds quickest
	default:
		return Number{coef: int128.From64(1), exp: w.exp + digits - 15}
	}
}

package number

import "github.com/monge/monge/algo"

// largeUnits are millions, billions and trillions, each of which serves up to a thousand of itself.
var largeUnits = []struct {
	letter string
	size   float64
}{{"M", 1e6}, {"G", 1e9}, {"T", 1e12}}

// Tick writes x exactly, in a large unit or with an exponent if that is much shorter.
func Tick(x algo.Number) string {
	const longestPlain = len("1,000,000")
	digits := x.Abs().String()
	text := grouped(digits)
	for _, unit := range largeUnits {
		size := x.Abs().Float64()
		short := x.Abs().Mul(algo.NumberOf(1/unit.size)).String() + unit.letter
		if unit.size <= size && size < 1000*unit.size && len(short) < len(text)-2 {
			text = short
		}
	}
	if len(text) > longestPlain && len(scientific(digits)) < len(text) {
		text = scientific(digits)
	}
	if x.Sign() < 0 {
		return "−" + text
	}
	return text
}

// Mass writes a sum of amounts that was taken in floating point.
func Mass(sum float64) string {
	const longest = 9
	x := Trusted(algo.NumberOf(sum))
	if text := Tick(x); len(text) <= longest && x.Round(longest).Cmp(x) == 0 {
		return text
	}
	return "≈" + Tick(x.Round(3))
}

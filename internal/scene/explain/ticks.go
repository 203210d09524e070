package explain

import (
	"math"

	"github.com/monge/monge/algo"
)

// Tick is a labelled place on an axis.
type Tick struct {
	At   float64
	Text string
}

// Ticks returns round values in an opened range, with up to so many gaps between them.
// Each text is exactly its value.
func (r Range) Ticks(gaps int) (ticks []Tick) {
	step := algo.NumberOf(roundAbove(r.Width()/float64(max(gaps, 1)), 1, 2, 5)).Round(1)
	size := step.Float64()
	first := math.Ceil(r.Low / size)
	for i := range gaps + 1 {
		if value := step.Mul(algo.NumberOf(first + float64(i))); value.Float64() <= r.High {
			ticks = append(ticks, Tick{value.Float64(), tickText(value)})
		}
	}
	return ticks
}

// roundAbove returns the least number from x upwards that is one of the increasing
// leading figures times a power of ten.
func roundAbove(x float64, figures ...float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(x)))
	for _, figure := range figures {
		if figure*power >= x {
			return figure * power
		}
	}
	return 10 * power
}

// largeUnits are millions, billions and trillions, each of which serves up to a thousand of itself.
var largeUnits = []struct {
	letter string
	size   float64
}{{"M", 1e6}, {"G", 1e9}, {"T", 1e12}}

// tickText writes x exactly, in a large unit or with an exponent if that is much shorter.
func tickText(x algo.Number) string {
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

// MassText writes a sum of amounts that was taken in floating point.
func MassText(sum float64) string {
	const trusted, longest = 12, 9
	x := algo.NumberOf(sum).Round(trusted)
	if text := tickText(x); len(text) <= longest && x.Round(longest).Cmp(x) == 0 {
		return text
	}
	return "≈" + tickText(x.Round(3))
}

package plot

import (
	"math"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/number"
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
			ticks = append(ticks, Tick{value.Float64(), number.Tick(value)})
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

package stress

import (
	"math"
	"slices"

	"github.com/monge/monge/algo"
)

// LargestWeight bounds the size of a weight under [Config.Large]. One weight
// fits in 32 bits, and so does the sum of two, but not the sum of three.
const LargestWeight = 1e9

// stretches is how many ways [enlarged] has, of which 0 changes nothing.
const stretches = 6

// enlarged makes weights large. Weights that are all high overflow a matching's cost. A path's
// length needs both signs, since the Monge property holds it within one weight less two
// others. And high weights that nearly tie are all the same to a 32-bit float.
func enlarged(weights [][]float64, stretch int) [][]float64 {
	switch stretch {
	case 1:
		return stretched(weights, -LargestWeight)
	case 4:
		return stretched(steepened(weights), -LargestWeight)
	case 2, 5:
		return stretched(weights, LargestWeight/2)
	case 3:
		rise := LargestWeight - magnitude(weights)
		return mapped(weights, func(_, _ int, w, _ float64) float64 { return w + rise })
	}
	return weights
}

// steepened adds a multiple of the distance from the diagonal, which is itself
// Monge. The diagonal is then lightest, and the path from corner to corner as long as can be.
func steepened(weights [][]float64) [][]float64 {
	slope := 10 * (1 + magnitude(weights))
	return mapped(weights, func(i, j int, w, _ float64) float64 { return w + slope*math.Abs(float64(i-j)) })
}

// stretched spreads whole weights from about low up to LargestWeight. A whole
// factor keeps them whole and Monge, with the same ties.
func stretched(weights [][]float64, low float64) [][]float64 {
	all := slices.Concat(weights...)
	highest := slices.Max(all)
	factor := math.Floor((LargestWeight - low) / max(highest-slices.Min(all), 1))
	return mapped(weights, func(_, _ int, w, _ float64) float64 { return LargestWeight - (highest-w)*factor })
}

// magnitude returns the largest absolute weight.
func magnitude(weights [][]float64) (largest float64) {
	for _, w := range slices.Concat(weights...) {
		largest = max(largest, math.Abs(w))
	}
	return largest
}

// AreLarge reports whether some weight is far beyond those of an ordinary instance.
func AreLarge(weights [][]float64) bool { return magnitude(weights) > 1e6 }

// isSimpler reports whether a change of weights is worth a run of the program.
// Large weights must fall by a share, or an overflow would be approached one unit at a time.
func isSimpler(changed, weights [][]float64) bool {
	const share = 0.98
	if !AreLarge(weights) {
		return size(changed) < size(weights)
	}
	return size(changed) < share*size(weights) && magnitude(changed) <= max(magnitude(weights), LargestWeight)
}

// roundings cut large weights down to their leading digits, which are easier to add by hand.
func roundings() (all []simplification) {
	for _, unit := range []float64{1e8, 1e7, 1e6} {
		all = append(all, func(p algo.Problem) (algo.Problem, bool) {
			old := p.Weights
			p.Weights = mapped(old, func(_, _ int, w, _ float64) float64 { return w - math.Mod(w, unit) })
			return p, magnitude(old) >= unit && size(p.Weights) != size(old)
		})
	}
	return all
}

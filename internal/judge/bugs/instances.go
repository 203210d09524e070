package bugs

import (
	"math/rand/v2"
	"slices"
)

const (
	smallestSize, largestSize = 3, 10
	largestWeight             = 1_000_000_000
)

// randomInstance returns the squared differences of two samples, which may be shifted so
// that paths are long. An amount added to each row and column keeps it Monge, and makes
// ties unlikely. Its k leaves room for a round too many or too few.
//
// Unless it is large, no sum of its weights comes near 2³¹. If it is, none of them passes 10⁹.
func randomInstance(random *rand.Rand, large bool, mostSize int) Instance {
	const spread = 1000
	n := smallestSize + random.IntN(mostSize-smallestSize+1)
	sample := func(shift int64) (values, extras []int64) {
		for range n {
			values = append(values, random.Int64N(spread)+shift)
			extras = append(extras, random.Int64N(spread))
		}
		slices.Sort(values)
		return values, extras
	}
	sources, sourceExtras := sample(0)
	targets, targetExtras := sample((random.Int64N(spread) - spread/2) * random.Int64N(2))
	in := Instance{K: 1 + random.IntN(n-1)}
	for i, source := range sources {
		row := make([]int64, n)
		for j, target := range targets {
			row[j] = (target-source)*(target-source) + sourceExtras[i] + targetExtras[j]
		}
		in.Weights = append(in.Weights, row)
	}
	if large {
		stretch(in.Weights, []int64{-largestWeight, largestWeight / 2}[random.IntN(2)])
	}
	return in
}

// stretch spreads weights from about low up to the largest, by a whole factor.
func stretch(weights [][]int64, low int64) {
	all := slices.Concat(weights...)
	highest := slices.Max(all)
	factor := (largestWeight - low) / max(highest-slices.Min(all), 1)
	for _, row := range weights {
		for j := range row {
			row[j] = largestWeight - (highest-row[j])*factor
		}
	}
}

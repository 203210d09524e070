package fast

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// BenchmarkShrink is the baseline of algo's BenchmarkShrink, on the same samples.
func BenchmarkShrink(b *testing.B) {
	for _, c := range []struct{ n, apart int }{{10_000, 0}, {100_000, 0}, {20_000, 2}} {
		b.Run(fmt.Sprintf("n=%d/apart=%d/scan", c.n, c.apart), func(b *testing.B) {
			in := normalSamples(c.n, float64(c.apart))
			for b.Loop() {
				shrinkByFullScans(in, c.n/2)
			}
		})
	}
}

func normalSamples(n int, apart float64) *Instance {
	random := rand.New(rand.NewPCG(1, 0))
	sample := func(mean float64) []float64 {
		values := make([]float64, n)
		for i := range values {
			values[i] = random.NormFloat64() + mean
		}
		slices.Sort(values)
		return values
	}
	values := decimal.NewTable(sample(0), sample(apart), []float64{0})
	return &Instance{N: n, M: n, Values: values, Power: 2, Sorted: true, Rounded: true}
}

// shrinkByFullScans is Algorithm 2 with the kernel's arithmetic, but without its blocks
// or its tree: each round passes over every edge once, and scans P1 and P2 as it goes.
func shrinkByFullScans(in *Instance, k int) {
	n := in.N
	fp := newFixedPoint(in, in.allVertices(), 1)
	keys := [2][]int64{make([]int64, n+1), make([]int64, n+1)}
	for i := range n {
		keys[0][i+1], keys[1][i+1] = fp.sourceKey(i), fp.targetKey(i)
	}
	const batchSize = 256
	var matched, link [batchSize]int128.Int
	for ; n > k; n-- {
		drops := [2]int128.Int{noPath, noPath}
		best := drops
		var last [2]int
		for from := 0; from < n; from += batchSize {
			size := min(batchSize, n-from)
			fp.weigh(matched[:size], keys[0][from+1:], keys[1][from+1:])
			for c := range 2 {
				fp.weigh(link[:size], keys[0][from+1-c:], keys[1][from+c:])
				var at int
				drops[c], best[c], at = kadane(drops[c], best[c], matched[:size], link[:size])
				if at >= 0 {
					last[c] = from + at + 1
				}
			}
		}
		c := 0
		if best[1].Less(best[0]) {
			c = 1
		}
		first, sum := last[c], int128.Int{}
	back:
		for {
			from := max(first-batchSize, 0)
			fp.weigh(matched[:first-from], keys[0][from+1:], keys[1][from+1:])
			fp.weigh(link[:first-from], keys[0][from+1-c:], keys[1][from+c:])
			for ; first > from; first-- {
				sum = sum.Sub(matched[first-from-1])
				if sum == best[c] {
					break back
				}
				sum = sum.Add(link[first-from-1])
			}
		}
		keys[c] = slices.Delete(keys[c], first, first+1)
		keys[1-c] = slices.Delete(keys[1-c], last[c], last[c]+1)
	}
}

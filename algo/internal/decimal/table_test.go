package decimal

import (
	"math/rand/v2"
	"testing"
)

// BenchmarkFullPrecisionTable converts as many values as a 1,000×1,000 matrix has.
func BenchmarkFullPrecisionTable(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	values := make([]float64, 1_000_000)
	for i := range values {
		values[i] = random.NormFloat64()
	}
	for b.Loop() {
		NewTable(values)
	}
}

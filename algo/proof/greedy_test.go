package proof

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/monge/monge/algo"
)

// leastGreed tries every order of every tie, on a bare matrix.
func leastGreed(w [][]float64, k int, rows, columns uint) float64 {
	lightest, least := math.Inf(1), math.Inf(1)
	if k == 0 {
		return 0
	}
	for _, isChoosing := range []bool{false, true} {
		for i := range w {
			for j, weight := range w[i] {
				if rows>>i&1+columns>>j&1 > 0 {
					continue
				}
				lightest = min(lightest, weight)
				if isChoosing && weight == lightest {
					least = min(least, weight+leastGreed(w, k-1, rows|1<<i, columns|1<<j))
				}
			}
		}
	}
	return least
}

func TestGreedyBreaksItsTiesAsWellAsCanBe(t *testing.T) {
	for seed := range uint64(500) {
		r := rand.New(rand.NewPCG(seed, 0))
		w := make([][]float64, 4)
		for i := range 20 {
			w[i%4] = append(w[i%4], []float64{0, 1, 1, 2, 5, 9, math.Inf(1)}[r.IntN(7)])
		}
		in, err := algo.New(algo.Problem{Weights: w})
		if err != nil {
			t.Fatal(err)
		}
		k := 1 + r.IntN(4)
		_, got, found := Greedy(in, k)
		if want := leastGreed(w, k, 0, 0); found == math.IsInf(want, 1) || found && got.Cost().Float64() != want {
			t.Fatalf("%v, k = %d: got %v, %v, want %v", w, k, got, found, want)
		}
	}
}

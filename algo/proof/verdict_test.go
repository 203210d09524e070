package proof

import (
	"testing"

	"github.com/monge/monge/algo"
)

func TestAnAmountOfSeventeenDigitsCanBeJudged(t *testing.T) {
	in := must(algo.New(algo.Problem{Weights: [][]float64{{1}}, Supply: []float64{1}, K: new(0.23842319087387442)}))
	verdict, err := Judge(t.Context(), in, must(algo.Solve(t.Context(), in, algo.Options{})).Pairs)
	if err != nil || verdict.Certificate == nil {
		t.Errorf("got %+v and %v", verdict, err)
	}
}

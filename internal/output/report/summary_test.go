package report

import (
	"fmt"
	"testing"

	"github.com/monge/monge/algo"
)

func TestSummarize(t *testing.T) {
	for want, p := range map[string]algo.Problem{
		"{0.15 0.2 [1] []}": {Sources: []float64{1e9, 5, 0.1}, Targets: []float64{1.3, 1000000001.1}, Offset: 1},
		"{2 5 [] []}":       {Sources: []float64{0}, Targets: []float64{1, 5}, Supply: []float64{4}, Demand: []float64{3, 1}},
		"{3.5 3 [] [2]}":    {Weights: [][]float64{{3, 1, 0}, {1, 4, 0}}, Maximize: true},
		"{0 0 [1 0] [0]}":   {Weights: [][]float64{{1}, {2}}, SourcePositions: []int{7, 2}, K: new(0.0)},
	} {
		in, err := algo.New(p)
		if err != nil {
			t.Fatal(err)
		}
		s, err := algo.Solve(t.Context(), in, algo.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(Summarize(in, s)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

package cli

import (
	"math/rand/v2"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/number"
)

func TestAPrintedCostBuysItsOwnK(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for trial := range 600 {
		var p algo.Problem
		for range 6 {
			p.Sources, p.Targets = append(p.Sources, r.Float64()/1e6), append(p.Targets, r.Float64()/3e5)
		}
		in, err := algo.New(p)
		if err != nil {
			t.Fatal(err)
		}
		solution, err := algo.Solve(t.Context(), in, algo.Options{Curve: true})
		if err != nil {
			t.Fatal(err)
		}
		point := solution.Curve[1+trial%6]
		for _, printed := range []algo.Number{number.ForText(in, point.Cost), number.ForFile(in, point.Cost)} {
			budget, err := parseBudget(printed.String(), in)
			if err != nil {
				t.Fatal(err)
			}
			posed, err := spend(t.Context(), in, budget, algo.Options{})
			if err != nil || *posed.Problem().K != point.K.Float64() {
				t.Fatalf("%v does not buy k = %v: %v", printed, point.K, err)
			}
		}
	}
}

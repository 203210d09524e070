package proof

import (
	"fmt"
	"math"
	"testing"

	"github.com/monge/monge/algo"
)

func TestCheckFindsTheFirstFlaw(t *testing.T) {
	in := must(algo.New(algo.Problem{
		Weights: [][]float64{{1, 2}, {3, math.Inf(1)}}, Supply: []float64{2, 1}, Demand: []float64{2, 1}, KeepOrder: true,
	}))
	for _, c := range []struct {
		edges [][3]int // a source, a target and an amount
		want  *Flaw
	}{
		{[][3]int{{0, 0, 1}, {1, 0, 1}, {0, 1, 1}}, nil},
		{[][3]int{{0, 0, 1}, {0, 0, 1}}, nil},
		{[][3]int{{0, 0, 1}, {0, 1, 0}}, &Flaw{Defect: BadAmount, At: 1}},
		{[][3]int{{1, 1, 1}}, &Flaw{Defect: Forbidden}},
		{[][3]int{{1, 0, 2}}, &Flaw{Defect: SourceOverloaded, Load: algo.NumberOf(2), Earlier: -1}},
		{[][3]int{{1, 0, 1}, {0, 0, 2}}, &Flaw{Defect: TargetOverloaded, At: 1, Load: algo.NumberOf(3)}},
	} {
		var edges []algo.Edge
		for _, given := range c.edges {
			e := Edge(in, given[0], given[1])
			e.Amount = algo.NumberOf(float64(given[2]))
			edges = append(edges, e)
		}
		if got := Check(in, edges); fmt.Sprint(got) != fmt.Sprint(c.want) {
			t.Errorf("%v: got %+v, want %+v", c.edges, got, c.want)
		}
	}
}

func TestOnlyRoundedDataIsAllowedAnythingAndThatLittle(t *testing.T) {
	for _, c := range []struct {
		power, excess float64
		want          bool
	}{{2, 0, true}, {2, 1e-13, false}, {1.5, 1e-12, true}, {1.5, 2e-12, false}, {1.5, -1, true}} {
		in := must(algo.New(algo.Problem{Sources: []float64{0}, Targets: []float64{1}, Power: c.power}))
		m := algo.Matching{Edge(in, 0, 0)}
		v := Verdict{in: in, Optimum: m.Cost().Sub(algo.NumberOf(c.excess))}
		if got := v.IsOptimal(m); got != c.want {
			t.Errorf("power %v, %v over the optimum: got %v", c.power, c.excess, got)
		}
	}
}

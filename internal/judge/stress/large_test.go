package stress

import (
	"math"
	"testing"

	"github.com/monge/monge/algo"
)

func TestLargeInstancesOverflowCostsAndPathsOnEverySeed(t *testing.T) {
	for seed := range uint64(5) {
		c := &Config{Runs: 200, Largest: 30, Seed: 1 + 1000*seed, Large: true}
		costs, paths, nearTies := 0, 0, 0
		for run := range c.Runs {
			p, _, err := c.instance(run)
			if err != nil {
				t.Fatal(err)
			}
			in, err := algo.New(p)
			if err != nil || in.Violation() != nil || magnitude(p.Weights) > LargestWeight {
				t.Fatalf("run %d is not Monge or out of range: %v, %v", run, p.Weights, err)
			}
			cost, a, highest := 0.0, 0.0, 0.0
			for l, row := range p.Weights {
				if l > 0 {
					a += row[l-1]
				}
				cost, a = cost+row[l], a-row[l]
				highest = max(highest, a)
			}
			if cost > math.MaxInt32 && int(*p.K) == len(p.Weights) {
				costs++
			}
			if row := p.Weights[0]; len(row) > 1 && row[0] != row[1] && float32(row[0]) == float32(row[1]) {
				nearTies++
			}
			if highest > math.MaxInt32 && int(*p.K) < len(p.Weights) {
				paths++
			}
		}
		if costs < 5 || paths < 5 || nearTies < 5 {
			t.Errorf("seed %d: only %d costs and %d paths overflow, and %d nearly tie", c.Seed, costs, paths, nearTies)
		}
	}
}

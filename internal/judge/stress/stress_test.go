package stress

import (
	"slices"
	"testing"
)

func TestInstancesGrowFromOneVertexAndAreMostlySmall(t *testing.T) {
	c := &Config{Runs: 100, Largest: 30}
	var sizes []int
	for run := range c.Runs {
		p, _, err := c.instance(run)
		if err != nil {
			t.Fatal(err)
		}
		sizes = append(sizes, len(p.Weights))
	}
	if !slices.IsSorted(sizes) || sizes[0] != 1 || sizes[1] != 2 || sizes[c.Runs/2] > 10 || sizes[c.Runs-1] != c.Largest {
		t.Errorf("the sizes are %v", sizes)
	}
}

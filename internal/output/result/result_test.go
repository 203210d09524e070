package result

import (
	"fmt"
	"slices"
	"testing"

	"github.com/monge/monge/algo"
)

func solved(t *testing.T, p algo.Problem) *Result {
	t.Helper()
	in, err := algo.New(p)
	if err != nil {
		t.Fatal(err)
	}
	s, err := algo.Solve(t.Context(), in, algo.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return New(in, s)
}

func TestQuality(t *testing.T) {
	for want, p := range map[string]algo.Problem{
		"0.15 0.2":     {Sources: []float64{1e9, 5, 0.1}, Targets: []float64{1.3, 1000000001.1}, Offset: 1},
		"2 5":          {Sources: []float64{0}, Targets: []float64{1, 5}, Supply: []float64{4}, Demand: []float64{3, 1}},
		"3.5 3":        {Weights: [][]float64{{3, 1, 0}, {1, 4, 0}}, Maximize: true},
		"1.236 1.236":  {Sources: []float64{0}, Targets: []float64{1.236}},
		"1.236 1.237":  {Sources: []float64{0, 10}, Targets: []float64{1.235, 11.237}},
		"1.232 1.231":  {Weights: [][]float64{{1.231, 0}, {0, 1.233}}, Maximize: true},
		"0.617 1.2345": {Sources: []float64{0, 10}, Targets: []float64{0, 11.2345}},
		"6173 12345.6": {Sources: []float64{0, 1e6}, Targets: []float64{0, 1012345.6}},
	} {
		if got := fmt.Sprint(solved(t, p).Quality(3)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestRowsAreThePairsAndThenTheUnmatchedByPosition(t *testing.T) {
	r := solved(t, algo.Problem{
		Sources: []float64{9, 1, 7}, SourcePositions: []int{7, 5, 2}, SourceStrata: []string{"a", "b", "c"},
		Targets: []float64{1, 4}, TargetStrata: []string{"b", "d"},
		K: new(1.0),
	})
	var rows []string
	for row := range r.Rows() {
		e := r.Row(row)
		rows = append(rows, fmt.Sprintf("%d %d %s %v", e.Source, e.Target, r.Stratum(e), IsPair(e)))
	}
	if want := []string{"1 0 b true", "2 -1 c false", "0 -1 a false", "-1 1 d false"}; !slices.Equal(rows, want) {
		t.Errorf("got %q, want %q", rows, want)
	}
}

func TestRatioCountsWholePairsOnly(t *testing.T) {
	for _, c := range []struct {
		supply, demand []float64
		k, want        float64
	}{
		{[]float64{2, 2}, nil, 3, 2},
		{[]float64{2, 2}, nil, 2.5, 0},
		{[]float64{2, 3}, nil, 3, 0},
		{[]float64{1.5, 1.5}, nil, 3, 0},
		{[]float64{2, 2}, []float64{2}, 2, 0},
		{nil, nil, 1, 0},
	} {
		if got := Ratio(algo.Problem{Supply: c.supply, Demand: c.demand}, &c.k); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

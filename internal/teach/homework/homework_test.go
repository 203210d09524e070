package homework

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/condition"
)

func TestSheetsDifferAndAreOfEqualEffort(t *testing.T) {
	plan := Plan{Random: session.Random{Family: "points", N: 5, M: 5}, Count: 8, Where: `chain == "p2"`}
	set, err := Pick(t.Context(), plan, func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	instances, efforts := map[string]bool{}, map[effort]bool{}
	for _, s := range set {
		run, err := s.Solve(t.Context(), nil)
		if err != nil {
			t.Fatal(err)
		}
		if run.Round(1).Path.Via != algo.ViaP2 && run.Round(2).Path.Via != algo.ViaP2 {
			t.Errorf("seed %d never needs P2", s.Random.Seed)
		}
		instances[fingerprint(s.Instance)], efforts[effortOf(run)] = true, true
	}
	if len(instances) != plan.Count || len(efforts) != 1 {
		t.Errorf("%d instances, with efforts %v", len(instances), efforts)
	}
}

func TestTheNextSeedGivesOtherSheets(t *testing.T) {
	seen := map[string]bool{}
	for seed := range uint64(3) {
		plan := Plan{Random: session.Random{Family: "points", N: 5, M: 5, Seed: seed}, Count: 4}
		set, err := Pick(t.Context(), plan, func(float64) {})
		if err != nil {
			t.Fatal(err)
		}
		for _, s := range set {
			seen[fingerprint(s.Instance)] = true
		}
	}
	if len(seen) != 12 {
		t.Errorf("three sets of 4 have only %d instances", len(seen))
	}
}

func TestTiesAreFound(t *testing.T) {
	for corner, want := range map[float64]bool{1: true, 2: false} {
		in, err := algo.New(algo.Problem{Weights: [][]float64{{1, 5}, {5, corner}}, K: new(1.0)})
		if err != nil {
			t.Fatal(err)
		}
		run, err := algo.NewRun(t.Context(), in, algo.Options{Method: algo.Grow})
		if err != nil {
			t.Fatal(err)
		}
		got, err := hasTie(t.Context(), run)
		if got != want || err != nil {
			t.Errorf("corner %v: tie is %v, %v", corner, got, err)
		}
	}
}

func TestTiesWithinATableAreFound(t *testing.T) {
	for name, c := range map[string]struct {
		method  algo.Method
		weights [][]float64
		want    bool
	}{
		"none in a search":      {algo.General, [][]float64{{1, 5}, {4, 7}}, false},
		"two targets to settle": {algo.General, [][]float64{{1, 5}, {4, 1}}, true},
		"two ways to a target":  {algo.General, [][]float64{{1, 5}, {4, 5}}, true},
		"none in a gap":         {algo.Grow, [][]float64{{1, 5}, {4, 2}}, false},
		"two lightest in a gap": {algo.Grow, [][]float64{{1, 5}, {4, 1}}, true},
	} {
		in, err := algo.New(algo.Problem{Weights: c.weights, K: new(1.0)})
		if err != nil {
			t.Fatal(err)
		}
		run, err := algo.NewRun(t.Context(), in, algo.Options{Method: c.method})
		if err != nil {
			t.Fatal(err)
		}
		if got := hasTiedEntry(run); got != c.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

func TestAShortfallBlamesWhatStoodInTheWay(t *testing.T) {
	small := session.Random{Family: "points", N: 2, M: 2}
	for want, plan := range map[string]Plan{
		"leaves no round":       {Random: small, K: new(2.0)},
		"meets the condition":   {Random: small},
		"weight of over three ": {Random: session.Random{Family: "shifted", N: 200, M: 200}},
	} {
		sample, err := session.FromRandom(plan.Random)
		if err != nil {
			t.Fatal(err)
		}
		never, err := condition.Compile("edges > 9", sample.Instance)
		if err != nil {
			t.Fatal(err)
		}
		c, err := plan.try(t.Context(), 1, never)
		if err != nil {
			t.Fatal(err)
		}
		if got := plan.shortfall(c.obstacle, 0).Error(); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q in it", got, want)
		}
	}
}

func TestTransportSheetsAreShortAndHaveNoStandIn(t *testing.T) {
	plan := Plan{Random: session.Random{Family: "transport", N: 5, M: 5}, Count: 4}
	set, err := Pick(t.Context(), plan, func(float64) {})
	if err != nil || len(set) != plan.Count {
		t.Fatal(len(set), err)
	}
	for _, s := range set {
		run, err := s.Solve(t.Context(), nil)
		if err != nil {
			t.Fatal(err)
		}
		if run.Rounds() != usualRounds || run.Graph() != run.Instance() {
			t.Errorf("seed %d has %d rounds, or a stand-in", s.Random.Seed, run.Rounds())
		}
	}
}

func TestEffortCountsTheTablesThatRoundsBeginWith(t *testing.T) {
	in, err := algo.New(algo.Problem{Sources: []float64{0, 10, 20, 30}, Targets: []float64{1, 12, 23, 34}, K: new(2.0)})
	if err != nil {
		t.Fatal(err)
	}
	for method, columns := range map[algo.Method]int{algo.Shrink: 4 + 3, algo.Grow: 0} {
		run, err := algo.NewRun(t.Context(), in, algo.Options{Method: method})
		if err != nil {
			t.Fatal(err)
		}
		// Each path is one edge.
		if got, want := effortOf(run), (effort{method, 2, 2, columns}); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

// leastGreedyCost tries every order of taking a lightest free unit.
func leastGreedyCost(in *algo.Instance, supply, demand []float64, units int) float64 {
	lightest, least := math.Inf(1), math.Inf(1)
	if units == 0 {
		return 0
	}
	for cell := range len(supply) * len(demand) {
		i, j := cell/len(demand), cell%len(demand)
		w := in.Weight(i, j).Float64()
		if supply[i] == 0 || demand[j] == 0 || w > lightest {
			continue
		}
		if w < lightest {
			lightest, least = w, math.Inf(1)
		}
		supply[i], demand[j] = supply[i]-1, demand[j]-1
		least = min(least, w+leastGreedyCost(in, supply, demand, units-1))
		supply[i], demand[j] = supply[i]+1, demand[j]+1
	}
	return least
}

func TestGreedFailsOnEverySheetAndTheirAnswersDiffer(t *testing.T) {
	for _, p := range []Plan{
		{Random: session.Random{Family: "points", N: 5, M: 5, Seed: 1}, Count: 10},
		{Random: session.Random{Family: "transport", N: 3, M: 3, Seed: 1}, Count: 3, Method: algo.General, K: new(5.0)},
	} {
		p.GreedyFails = true
		picked, err := Pick(t.Context(), p, func(float64) {})
		if err != nil {
			t.Fatal(err)
		}
		answers := map[string]bool{}
		for _, s := range picked {
			best, err := algo.Solve(t.Context(), s.Instance, algo.Options{})
			ordered, ones := s.Instance.Ordered(), slices.Repeat([]float64{1}, p.N)
			if !s.Instance.HasAmounts() {
				ordered.Supply, ordered.Demand = ones, slices.Clone(ones)
			}
			if err != nil || leastGreedyCost(s.Instance, ordered.Supply, ordered.Demand, int(*ordered.K)) <= best.Cost.Float64() {
				t.Errorf("greed solves %v (%v)", s.Args, err)
			}
			answers[proof.Spell(best.Pairs, false)] = true
		}
		if len(answers) != p.Count {
			t.Errorf("%d sheets of %s have only %d answers", p.Count, p.Family, len(answers))
		}
	}
}

package verify

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func solve(t *testing.T, p algo.Problem) *algo.Solution {
	return must(algo.Solve(t.Context(), must(algo.New(p)), algo.Options{Certificate: true}))
}

// spoiled returns copies of s that each have one thing wrong, by name.
func spoiled(s *algo.Solution) map[string]*algo.Solution {
	all := map[string]*algo.Solution{}
	copyAs := func(name ...any) *algo.Solution {
		copied, c := *s, *s.Certificate
		c.SourceFees, c.TargetFees = slices.Clone(c.SourceFees), slices.Clone(c.TargetFees)
		copied.Pairs, copied.Certificate = slices.Clone(s.Pairs), &c
		all[fmt.Sprintln(name...)] = &copied
		return &copied
	}
	for _, by := range []float64{1e-30, -1e-30, 1, -1, math.Inf(1)} {
		nudge := func(x *algo.Number) { *x = x.Add(algo.NumberOf(by)) }
		for i := range s.Certificate.SourceFees {
			nudge(&copyAs("source fee", i, by).Certificate.SourceFees[i])
		}
		for j := range s.Certificate.TargetFees {
			nudge(&copyAs("target fee", j, by).Certificate.TargetFees[j])
		}
		nudge(&copyAs("price", by).Certificate.Price)
		nudge(&copyAs("size", by).K)
		nudge(&copyAs("cost", by).Cost)
		nudge(&copyAs("amount", by).Pairs[0].Amount)
	}
	copyAs("a pair too few").Pairs = s.Pairs[1:]
	copyAs("a pair twice").Pairs = append(slices.Clone(s.Pairs), s.Pairs[0])
	copyAs("no such source").Pairs[0].Source = len(s.Certificate.SourceFees)
	copyAs("a fee too few").Certificate.TargetFees = s.Certificate.TargetFees[1:]
	copyAs("no certificate").Certificate = nil
	return all
}

func TestSpoiledSolutionsAreRejected(t *testing.T) {
	for _, family := range []string{"points", "abs", "monge", "ties", "transport", "shuffled", "arbitrary"} {
		for seed := range 8 {
			p := must(gen.New(family, 3+seed%3, 3+seed%4, uint64(seed)))
			p.K, p.Maximize = new(float64(1+seed%3)), seed%4 == 3
			s := solve(t, p)
			if err := Solution(p, s); err != nil {
				t.Fatalf("%s, seed %d: %v", family, seed, err)
			}
			for name, wrong := range spoiled(s) {
				if Solution(p, wrong) == nil {
					t.Errorf("%s, seed %d: %s passed", family, seed, name)
				}
			}
			for _, k := range []float64{*p.K - 1, *p.K + 1} {
				other := p
				other.K = &k
				if k <= 3 && Solution(other, s) == nil {
					t.Errorf("%s, seed %d: size %v passed for %v", family, seed, s.K, k)
				}
			}
		}
	}
}

// The rivals state their sizes and costs truly, so only the certificate can tell.
func TestOnlyTheOptimaPassAmongAllMatchings(t *testing.T) {
	weights := [][]float64{{1, 2, math.Inf(1)}, {2, 3, 7}, {9, 5, 4}}
	p := algo.Problem{Weights: weights, K: new(2.0)}
	s, one := solve(t, p), algo.NumberOf(1)
	for cells := range 81 {
		i, j, i2, j2 := cells%3, cells/3%3, cells/9%3, cells/27
		cost := weights[i][j] + weights[i2][j2]
		rival := *s
		rival.Cost = algo.NumberOf(cost)
		rival.Pairs = algo.Matching{{Source: i, Target: j, Amount: one}, {Source: i2, Target: j2, Amount: one}}
		isOptimum := i != i2 && j != j2 && cost == 4
		if err := Solution(p, &rival); (err == nil) != isOptimum {
			t.Errorf("%v: %v", rival.Pairs, err)
		}
	}
}

// Every pair weighs the same, so halves of pairs cost no more than a whole one.
func TestPairsSplitOnlyIfThereAreAmounts(t *testing.T) {
	ones, half := []float64{1, 1}, algo.NumberOf(0.5)
	for _, p := range []algo.Problem{{}, {Supply: ones}, {Demand: ones}, {Supply: ones, Demand: ones}} {
		p.Weights, p.K = [][]float64{ones, ones}, new(1.0)
		s := solve(t, p)
		s.Pairs = algo.Matching{{Amount: half}, {Source: 1, Target: 1, Amount: half}}
		if err := Solution(p, s); (err == nil) != (p.Supply != nil || p.Demand != nil) {
			t.Errorf("supply %v, demand %v: %v", p.Supply, p.Demand, err)
		}
	}
}

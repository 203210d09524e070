package proof

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
)

// smallOptima returns every certified optimum of a small instance, which may have whole
// amounts or a forbidden pair.
func smallOptima(t *testing.T, seed int) (optima []*Certified) {
	r := rand.New(rand.NewPCG(uint64(seed), 0))
	name := []string{"points", "abs", "monge", "ties", "arbitrary"}[seed%5]
	n, m := 1+r.IntN(4), 1+r.IntN(4)
	if seed%90 == 1 || seed%90 == 2 {
		n, m = 6, 5 // room for paths that pass several cells
	}
	p := must(gen.New(name, n, m, uint64(seed)))
	p.K, p.Maximize = nil, seed%7 == 0
	if p.Weights != nil && seed%4 == 0 {
		p.Weights[r.IntN(n)][r.IntN(m)] = math.Inf(1)
	}
	if p.Weights == nil && seed%4 == 0 {
		p.Caliper = new(float64(r.IntN(8)))
	}
	if seed%3 == 0 {
		p.Supply, p.Demand = make([]float64, n), make([]float64, m)
		for _, amounts := range [][]float64{p.Supply, p.Demand} {
			for i := range amounts {
				amounts[i] = float64(r.IntN(3))
			}
		}
	}
	method := []algo.Method{algo.Auto, algo.General}[r.IntN(2)]
	run := must(algo.NewRun(t.Context(), must(algo.New(p)), algo.Options{Method: method}))
	for rounds := range run.Rounds() + 1 {
		if next := run.Round(rounds + 1); next == nil || !next.StandIn {
			optima = append(optima, must(Certify(t.Context(), run, rounds)))
		}
	}
	return optima
}

// everyRival returns all the matchings of the optimum's size, in whole amounts.
func everyRival(c *Certified) (all []algo.Matching) {
	n, m := c.Instance.Size()
	var fill func(so algo.Matching, from int)
	fill = func(so algo.Matching, from int) {
		if so.Amount().Cmp(c.Size) == 0 {
			all = append(all, so)
			return
		}
		for cell := from; cell < n*m; cell++ {
			if more := c.Shift(so, cell/m, cell%m, algo.NumberOf(1)); more.Amount().Cmp(so.Amount()) > 0 {
				fill(more, cell)
			}
		}
	}
	fill(nil, 0)
	return all
}

func TestARivalsTermsAddUpToItsCost(t *testing.T) {
	for seed := range 200 {
		r := rand.New(rand.NewPCG(uint64(seed), 1))
		for _, c := range smallOptima(t, seed) {
			n, m := c.Instance.Size()
			rival := c.Judge(c.Matching)
			if rival.Differs || !rival.Complete || rival.Spare.Sign() != 0 || rival.LeftOut.Sign() != 0 {
				t.Fatalf("seed %d: the optimum itself is %+v", seed, rival)
			}
			for range 12 {
				rival = c.Judge(c.Flip(rival.Matching, r.IntN(n), r.IntN(m)))
				sources, targets := c.Unused(rival.Matching)
				fees, leftOut := slices.Concat(c.SourceFees, c.TargetFees), algo.Number{}
				for v, unused := range slices.Concat(sources, targets) {
					if unused.Sign() < 0 {
						t.Fatalf("seed %d: %v is no matching", seed, rival.Matching)
					}
					leftOut = leftOut.Add(unused.Mul(fees[v]))
				}
				sum := c.Bound.Add(rival.Surplus).Add(rival.Spare).Add(leftOut)
				if sum.Cmp(rival.Cost) != 0 || leftOut.Cmp(rival.LeftOut) != 0 || rival.Cost.IsInf() {
					t.Fatalf("seed %d: %+v adds up to %v", seed, rival, sum)
				}
			}
		}
	}
}

// uses returns how much of each vertex of one side a matching uses, and of the other side.
func uses(m algo.Matching, ofTargets bool) (near, far [6]float64) {
	for _, e := range m {
		near[e.Source] += e.Amount.Float64()
		far[e.Target] += e.Amount.Float64()
	}
	if ofTargets {
		return far, near
	}
	return near, far
}

// checkEntry wants no rival with the vertex to be cheaper than its entry says, and one
// that changes just the vertices named to be as cheap.
func checkEntry(t *testing.T, c *Certified, rivals []algo.Matching, isTarget bool, vertex int, entry Entry) {
	t.Helper()
	wantNear, wantFar := uses(c.Matching, isTarget)
	wantNear[vertex]++
	wantNear[entry.Out]--
	if entry.OtherIn >= 0 {
		wantFar[entry.OtherIn]++
		wantFar[entry.OtherOut]--
	}
	isMet := entry.Extra.IsInf()
	for _, rival := range rivals {
		near, far := uses(rival, isTarget)
		order := rival.Cost().Sub(c.Cost).Cmp(entry.Extra)
		if near[vertex] > 0 && order < 0 {
			t.Fatalf("%+v\n%v brings in %d for less than %+v", c.Instance.Ordered(), rival, vertex, entry)
		}
		isMet = isMet || order == 0 && near == wantNear && far == wantFar
	}
	if !isMet {
		t.Fatalf("%+v\nnothing brings %d into %v as %+v", c.Instance.Ordered(), vertex, c.Matching, entry)
	}
}

func TestEntriesAgreeWithBruteForce(t *testing.T) {
	for seed := range 900 {
		for _, c := range smallOptima(t, seed) {
			rivals := everyRival(c)
			sent, taken := uses(c.Matching, false)
			for i := range c.SourceFees {
				if sent[i] == 0 && c.Instance.Source(i).Amount.Sign() > 0 {
					checkEntry(t, c, rivals, false, i, must(c.BringInSource(t.Context(), i)))
				}
			}
			for j := range c.TargetFees {
				if taken[j] == 0 && c.Instance.Target(j).Amount.Sign() > 0 {
					checkEntry(t, c, rivals, true, j, must(c.BringInTarget(t.Context(), j)))
				}
			}
		}
	}
}

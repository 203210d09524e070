package homework

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/teach/condition"
)

// hasTie reports whether some round could end on another matching of the same cost. It solves each size twice,
// with a slight random nudge added to the weights and then taken from them. A lone optimum wins both times, and
// the nudges cancel; of several, a different one wins each time, unless their nudges sum alike (under 1 in 10⁵).
func hasTie(ctx context.Context, run *algo.Run) (bool, error) {
	const scale, largestNudge = 1e8, 100_000 // the families' weights are whole, and move under 1,000 units
	for round := 1; round <= run.Rounds(); round++ {
		// Both chains may hold the same best edge. The matching is then the same, but the key would speak of a tie.
		if condition.Values(run.Graph(), round, run.Round(round))["tie"] == true {
			return true, nil
		}
		after := run.Matching(round)
		if len(after) == 0 {
			continue
		}
		var sum float64
		for _, sign := range []float64{1, -1} {
			random := rand.New(rand.NewPCG(1, 1))
			p := scaled(run.Instance(), scale, func() float64 { return sign * float64(random.IntN(largestNudge)) })
			p.K = new(after.Amount().Float64())
			in, err := algo.New(p)
			if err != nil {
				return false, err
			}
			nudged, err := algo.NewRun(ctx, in, algo.Options{Method: algo.General})
			if err != nil {
				return false, err
			}
			sum += nudged.Matching(nudged.Rounds()).Cost().Float64()
		}
		if sum != 2*scale*after.Cost().Float64() {
			return true, nil
		}
	}
	return false, nil
}

// hasTiedEntry reports whether two students could rightly fill in a table differently, though they find
// the same path. With amounts a search nearly always has such ties, and the sheet's rule settles them.
func hasTiedEntry(run *algo.Run) bool {
	in := run.Graph()
	if in.HasAmounts() {
		return false
	}
	for number := 1; number <= run.Rounds(); number++ {
		round := run.Round(number)
		if slices.ContainsFunc(round.Gaps, func(gap algo.Gap) bool { return hasTwoLightest(in, gap) }) {
			return true
		}
		if round.Search != nil && (hasTwoToSettle(round.Search) || hasTwoWaysIn(in, round)) {
			return true
		}
	}
	return false
}

func hasTwoLightest(in *algo.Instance, gap algo.Gap) bool {
	lightest := 0
	for i := gap.Sources[0]; i < gap.Sources[1]; i++ {
		for j := gap.Targets[0]; j < gap.Targets[1]; j++ {
			if in.Weight(i, j).Cmp(gap.Best.Weight) == 0 {
				lightest++
			}
		}
	}
	return lightest > 1
}

// hasTwoToSettle reports whether a target was settled while another had the same excess.
func hasTwoToSettle(search *algo.Search) bool {
	isSettled := map[int]bool{}
	for _, settled := range search.Settled {
		isSettled[settled.Target] = true
		for _, label := range search.Labels[:settled.Seen] {
			if !isSettled[label.Target] && label.Excess.Cmp(settled.Excess) == 0 {
				return true
			}
		}
	}
	return false
}

// hasTwoWaysIn reports whether the search reached some target at its least length from two sources.
func hasTwoWaysIn(in *algo.Instance, round *algo.Round) bool {
	n, _ := in.Size()
	reach := map[int]algo.Number{} // the length as far as each source that the search went through
	for source := range n {
		reach[source] = algo.Number{}
	}
	for _, e := range round.Before {
		delete(reach, e.Source)
		for _, settled := range round.Search.Settled {
			if settled.Target == e.Target {
				reach[e.Source] = settled.Length.Sub(e.Weight)
			}
		}
	}
	last := map[int]algo.Label{}
	for _, label := range round.Search.Labels {
		last[label.Target] = label
	}
	for target, label := range last {
		for source, length := range reach {
			_, isPartner := round.Before.Find(source, target)
			if source != label.Source && !isPartner && length.Add(in.Weight(source, target)).Cmp(label.Length) == 0 {
				return true
			}
		}
	}
	return false
}

// scaled returns the instance as a matrix, with each weight multiplied and then nudged.
func scaled(in *algo.Instance, scale float64, nudge func() float64) algo.Problem {
	n, m := in.Size()
	ordered := in.Ordered()
	p := algo.Problem{Weights: make([][]float64, n), Supply: ordered.Supply, Demand: ordered.Demand}
	for i := range n {
		for j := range m {
			p.Weights[i] = append(p.Weights[i], scale*in.Weight(i, j).Float64()+nudge())
		}
	}
	return p
}

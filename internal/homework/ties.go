package homework

import (
	"context"
	"math/rand/v2"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/condition"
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

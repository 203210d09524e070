package proof

import (
	"context"
	"strconv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// Verdict says whether a matching is optimal for its size. Its edges and costs are as
// the solvers see them.
type Verdict struct {
	Matching      algo.Matching
	Cost, Optimum algo.Number

	// Exactly one of these is not nil. The certificate's fees are in the problem's order.
	Certificate *algo.Certificate
	Exchange    *Change

	in *algo.Instance
}

// Judge compares a valid matching, which may cross, with an optimum of its size.
// It takes about the time of one solve.
func Judge(ctx context.Context, in *algo.Instance, m algo.Matching) (*Verdict, error) {
	solution, err := solveAt(ctx, in, m.Amount())
	if err != nil {
		return nil, err
	}
	best := inSolversOrder(in, solution.Pairs)
	v := &Verdict{Matching: Sorted(m), Cost: m.Cost(), Optimum: best.Cost(), in: in}
	if !v.IsOptimal(m) {
		v.Exchange = new(bestExchange(in, v.Matching, best))
		return v, nil
	}
	// The bound depends on the size alone, so one optimum's certificate serves for all.
	v.Certificate = solution.Certificate
	v.Certificate.Tolerance = v.Certificate.Tolerance.Add(v.Cost.Sub(v.Optimum))
	return v, nil
}

// IsOptimal judges another valid matching of the same size.
func (v *Verdict) IsOptimal(m algo.Matching) bool {
	return Ties(v.in, m.Cost(), v.Optimum, AbsoluteCost(m))
}

// LeastCosts returns the least cost of every size, whatever k the problem asks for. The costs
// are those of [algo.Instance.Weight], and so are negated if the problem maximizes.
func LeastCosts(ctx context.Context, in *algo.Instance) (algo.Curve, error) {
	// The curve does not depend on k, but Solve fails if k is out of reach, which 0 never is.
	withNoPairs, err := in.WithK(new(0.0))
	if err != nil {
		return nil, err
	}
	solution, err := algo.Solve(ctx, withNoPairs, algo.Options{Curve: true})
	if err != nil {
		return nil, err
	}
	if in.Problem().Maximize {
		return solution.Curve.Negated(), nil
	}
	return solution.Curve, nil
}

// solveAt returns an optimum of just the given size, with its certificate.
func solveAt(ctx context.Context, in *algo.Instance, size algo.Number) (*algo.Solution, error) {
	nearest, err := strconv.ParseFloat(size.String(), 64) // size.Float64 may be off in the last place
	k := &nearest
	if err != nil || algo.NumberOf(nearest).Cmp(size) != 0 {
		k = nil // only a total has more digits than a float64, and no k means the total
	}
	posed, err := in.WithK(k)
	if err != nil {
		return nil, err
	}
	solution, err := algo.Solve(ctx, posed, algo.Options{Certificate: true})
	if err == nil && solution.K.Cmp(size) != 0 {
		return nil, phrase.Errorf("the amounts total %v, which has too many digits for a k; round them to 15", size)
	}
	return solution, err
}

func inSolversOrder(in *algo.Instance, pairs algo.Matching) algo.Matching {
	ranks := func(count int, vertex func(int) algo.Vertex) []int {
		rank := make([]int, count)
		for i := range count {
			rank[vertex(i).Index] = i
		}
		return rank
	}
	n, m := in.Size()
	sources, targets := ranks(n, in.Source), ranks(m, in.Target)
	edges := make(algo.Matching, len(pairs))
	for at, pair := range pairs {
		edges[at] = Edge(in, sources[pair.Source], targets[pair.Target])
		edges[at].Amount = pair.Amount
	}
	return Sorted(edges)
}

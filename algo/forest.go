package algo

import (
	"cmp"
	"context"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/forest"
)

// This file hands large matrices and lists that are not Monge to the tuned kernel.

func (s *solver) solveByForest(k *Number) (answer, error) {
	r, err := s.growForest(*cmp.Or(k, new(s.in.Capacity())), s.options.Certificate)
	if err != nil {
		return answer{}, err
	}
	var m Matching
	for _, pair := range r.Pairs {
		m = append(m, Edge{pair.Source, pair.Target, s.in.Weight(pair.Source, pair.Target), Number{pair.Amount}})
	}
	return answer{method: General, pairs: m, rounds: len(r.Rounds), forest: &r}, checkReach(k, m)
}

// checkReach returns an error if a matching, which is as large as can be, falls short of k.
func checkReach(k *Number, m Matching) error {
	if k != nil && m.Amount().Cmp(*k) < 0 {
		return &InfeasibleError{K: *k, Largest: m.Amount()}
	}
	return nil
}

// growForest needs no reordering: a matrix that is not Monge keeps the problem's order.
func (s *solver) growForest(k Number, wantFees bool) (forest.Result, error) {
	p := forest.Problem{
		Weights:  s.in.values,
		Listed:   s.in.problem.Listed,
		K:        k.d,
		Maximize: s.in.problem.Maximize,
		WantFees: wantFees,
		Report:   func(done, total decimal.Number) error { return s.reportAmount(Number{done}, Number{total}) },
	}
	p.N, p.M = s.in.Size()
	if s.in.HasAmounts() {
		p.Supply, p.Demand = s.in.sources.forKernel(), s.in.targets.forKernel()
	}
	r, isSuited, err := forest.Solve(p)
	if err == nil && !isSuited {
		err = errUnsuited
	}
	return r, err
}

// forestCertificate takes the price and the sources' fees from the kernel. The targets'
// come from the exact weights, so the bound holds even if the kernel's were rounded.
func (in *Instance) forestCertificate(ctx context.Context, r forest.Result, m Matching) (*Certificate, error) {
	_, targets := in.Size()
	c := &Certificate{Price: Number{r.Rounds[len(r.Rounds)-1].Price}, TargetFees: make([]Number, targets)}
	for _, fee := range r.SourceFees {
		c.SourceFees = append(c.SourceFees, Number{fee})
	}
	return in.completeCertificate(ctx, c, m)
}

// forestCurve reuses a run towards k if that was the end. Rounded prices will not do,
// since the first slopes may be far smaller than the weights of the answer.
func (s *solver) forestCurve(r forest.Result) (_ Curve, err error) {
	if k, capacity := s.in.k(), s.in.Capacity(); k != nil && k.Cmp(capacity) < 0 && !r.Rounded {
		r, err = s.growForest(capacity, false)
	}
	if err != nil {
		return nil, err
	}
	if r.Rounded {
		return nil, errUnsuited
	}
	return sumCurve(len(r.Rounds), func(i int) curveSegment {
		return curveSegment{Number{r.Rounds[i].Amount}, Number{r.Rounds[i].Price}}
	}), nil
}

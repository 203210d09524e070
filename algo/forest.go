package algo

import (
	"cmp"
	"context"

	"github.com/monge/monge/algo/internal/forest"
)

// This file hands large matrices that are not Monge to the tuned kernel.

func (s *solver) solveByForest(k *Number) (answer, error) {
	r, err := s.growForest(*cmp.Or(k, new(s.in.Capacity())), s.options.Certificate)
	if err != nil {
		return answer{}, err
	}
	var m Matching
	for source, target := range r.Targets {
		if target >= 0 {
			m = append(m, s.edge(source, target))
		}
	}
	if k != nil && m.Amount().Cmp(*k) < 0 {
		return answer{}, &InfeasibleError{K: *k, Largest: m.Amount()}
	}
	return answer{method: General, pairs: m, rounds: len(m), forest: &r}, nil
}

// growForest needs no reordering: a matrix that is not Monge keeps the problem's order.
func (s *solver) growForest(k Number, wantFees bool) (forest.Result, error) {
	n, m := s.in.Size()
	r, isSuited, err := forest.Solve(forest.Problem{
		Weights:  s.in.values,
		N:        n,
		M:        m,
		K:        int(k.Float64()),
		Maximize: s.in.problem.Maximize,
		WantFees: wantFees,
		Report:   s.report,
	})
	if err == nil && !isSuited {
		err = errUnsuited
	}
	return r, err
}

// forestCertificate takes the price and the sources' fees from the kernel. The targets'
// come from the exact weights, so the bound holds even if the kernel's were rounded.
func (in *Instance) forestCertificate(ctx context.Context, r forest.Result, m Matching) (*Certificate, error) {
	_, targets := in.Size()
	c := &Certificate{Price: Number{r.Prices[len(m)-1]}, TargetFees: make([]Number, targets)}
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
	return sumCurve(len(r.Prices), func(i int) curveSegment {
		return curveSegment{amount: one, slope: s.in.signed(Number{r.Prices[i]})}
	}), nil
}

package algo

import (
	"slices"

	"github.com/monge/monge/algo/internal/dense"
)

// This file hands large matrices that are not Monge to the tuned kernel.

// mostForReference is the longest side on which Auto keeps the pairs that General
// chooses among ties, and so agrees with the viewer.
const mostForReference = 100

func (s *solver) suitsDense() bool {
	in, o := s.in, s.options
	n, m := in.Size()
	mayTakeShortcut := o.isAuto() && !o.Textbook && max(n, m) > mostForReference
	return mayTakeShortcut && !o.allowsMongeMethods(in) && in.IsMatrix() && !in.HasAmounts()
}

// solveDense is the whole of [Solve], since the kernel's run also gives the certificate
// and the curve. It returns false if the instance or the options do not suit the kernel.
func (s *solver) solveDense(k *Number) (solution *Solution, ok bool, err error) {
	if !s.suitsDense() {
		return nil, false, nil
	}
	goal := s.in.Capacity()
	if k != nil {
		goal = *k
	}
	r, ok, err := s.runDense(goal, s.options.Certificate)
	if !ok || err != nil {
		return nil, false, err
	}
	m := s.denseMatching(r)
	if k != nil && m.Amount().Cmp(goal) < 0 {
		return nil, false, &InfeasibleError{K: goal, Largest: m.Amount()}
	}
	solution = s.in.denseSolution(m)
	if s.options.Certificate {
		solution.Certificate, err = s.denseCertificate(r, m)
	}
	if s.options.Curve && err == nil {
		solution.Curve, err = s.denseCurve(r, goal)
	}
	if err != nil {
		return nil, false, err
	}
	return solution, true, nil
}

// runDense needs no reordering: a matrix that is not Monge keeps the problem's order.
func (s *solver) runDense(k Number, wantFees bool) (dense.Result, bool, error) {
	n, m := s.in.Size()
	return dense.Solve(dense.Problem{
		Weights:  s.in.values,
		N:        n,
		M:        m,
		K:        int(k.Float64()),
		Maximize: s.in.problem.Maximize,
		WantFees: wantFees,
		Report:   s.report,
	})
}

func (s *solver) denseMatching(r dense.Result) (m Matching) {
	for source, target := range r.Targets {
		if target >= 0 {
			m = append(m, s.edge(source, target))
		}
	}
	return m
}

func (in *Instance) denseSolution(m Matching) *Solution {
	pairs := in.renumberForProblem(slices.Clone(m))
	return &Solution{Method: General, K: m.Amount(), Cost: pairs.Cost(), Pairs: pairs, Optimal: true, Rounds: len(m)}
}

// denseCertificate takes the price and the sources' fees from the kernel. The targets'
// come from the exact weights, so the bound holds even if the kernel's were rounded.
func (s *solver) denseCertificate(r dense.Result, m Matching) (*Certificate, error) {
	if len(m) == 0 {
		return s.in.certify(s.ctx, m)
	}
	_, targets := s.in.Size()
	c := &Certificate{Price: Number{r.Prices[len(m)-1]}, TargetFees: make([]Number, targets)}
	for _, fee := range r.SourceFees {
		c.SourceFees = append(c.SourceFees, Number{fee})
	}
	return s.in.completeCertificate(s.ctx, c, m)
}

// denseCurve reuses a run towards k if that was the end. Rounded prices will not do,
// since the first slopes may be far smaller than the weights of the answer.
func (s *solver) denseCurve(r dense.Result, k Number) (_ Curve, err error) {
	ok := true
	if capacity := s.in.Capacity(); k.Cmp(capacity) < 0 && !r.Rounded {
		r, ok, err = s.runDense(capacity, false)
	}
	if err != nil {
		return nil, err
	}
	if !ok || r.Rounded {
		return curve(s.ctx, s.in, s.options)
	}
	return sumCurve(len(r.Prices), func(i int) curveSegment {
		return curveSegment{amount: one, slope: s.in.signed(Number{r.Prices[i]})}
	}), nil
}

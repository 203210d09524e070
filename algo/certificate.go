package algo

import (
	"context"
	"slices"

	"github.com/monge/monge/internal/text/phrase"
)

// Certificate proves a matching optimal by addition alone. No fee is negative,
// and every pair that is not forbidden has
//
//	weight + fee of its source + fee of its target ≥ Price
//
// Add that up over any k pairs, which pay no vertex's fee twice: they cost at
// least k·Price less all the fees. The matching costs just that bound. With
// amounts, each fee counts as many times as its vertex's amount. If the problem
// maximizes, all of this is said of the negated weights.
type Certificate struct {
	Price Number

	// The fees are indexed as the matching is: as in the Problem if they come with
	// a [Solution], and in the solvers' order if they come from a [Run].
	SourceFees, TargetFees []Number

	// Tolerance is what the matching costs above the bound, and so the most that any
	// other could save. It is 0 unless [Instance.Rounded] is true. The inequality
	// for each pair needs no tolerance: it is exact for every [Instance.Weight].
	Tolerance Number
}

// Certificate returns the certificate of [Run.Matching] after the given number of
// rounds, for the vertices of [Run.Instance]. It fails if the run was forced, if a
// stand-in still holds an amount, or if the run followed a matching that is not
// optimal. It reads O(n + m) weights if they are exactly Monge.
func (r *Run) Certificate(ctx context.Context, rounds int) (*Certificate, error) {
	if r.Forced() {
		return nil, phrase.Errorf("a forced run has no certificate")
	}
	m := r.Matching(rounds)
	if slices.ContainsFunc(m, r.graph.touchesStandIn) {
		return nil, phrase.Errorf("there is no certificate until the stand-in is empty")
	}
	return r.instance.certify(ctx, m)
}

// certify needs nothing of the method that found m. It takes the price and the
// sources' fees from m, and then gives each target whatever fee its pairs need.
// So the bound is true of any m, and meets the cost if m is optimal.
func (in *Instance) certify(ctx context.Context, m Matching) (*Certificate, error) {
	c, err := in.leastFees(ctx, m)
	if err != nil {
		return nil, err
	}
	return in.completeCertificate(ctx, c, m)
}

// completeCertificate adds the targets' fees and the tolerance to a price and the sources' fees.
func (in *Instance) completeCertificate(ctx context.Context, c *Certificate, m Matching) (*Certificate, error) {
	if err := in.coverPairs(ctx, c); err != nil {
		return nil, err
	}
	fees := in.sources.charge(c.SourceFees).Add(in.targets.charge(c.TargetFees))
	bound := m.Amount().Mul(c.Price).Sub(fees)
	c.Tolerance = m.Cost().Sub(bound)
	if c.Tolerance.Sign() != 0 && !in.Rounded() {
		return nil, phrase.Errorf("the matching is not optimal, so it has no certificate")
	}
	return c, nil
}

// certifyForProblem is certify with the fees in the problem's order.
func (in *Instance) certifyForProblem(ctx context.Context, found answer) (*Certificate, error) {
	if found.forest != nil && len(found.pairs) > 0 {
		return in.forestCertificate(ctx, *found.forest, found.pairs)
	}
	c, err := in.certify(ctx, found.pairs)
	if err != nil {
		return nil, err
	}
	c.SourceFees = in.sources.inProblemOrder(c.SourceFees)
	c.TargetFees = in.targets.inProblemOrder(c.TargetFees)
	return c, nil
}

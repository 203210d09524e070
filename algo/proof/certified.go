package proof

import (
	"context"

	"github.com/monge/monge/algo"
)

// Certified is an optimum with its certificate, and the sums that make the bound.
// It does not change once it is made.
type Certified struct {
	*algo.Certificate
	Instance *algo.Instance // it has no stand-in
	Matching algo.Matching

	Size, Cost algo.Number

	// Bound is Gross, which is Size times the price, less all the Fees. With amounts,
	// each fee counts once for each unit of its vertex.
	Gross, Fees, Bound algo.Number
}

// Certify returns a run's matching after some rounds, with its certificate. It fails
// as [algo.Run.Certificate] does.
func Certify(ctx context.Context, run *algo.Run, rounds int) (*Certified, error) {
	certificate, err := run.Certificate(ctx, rounds)
	if err != nil {
		return nil, err
	}
	c := &Certified{Certificate: certificate, Instance: run.Instance(), Matching: run.Matching(rounds)}
	c.Size, c.Cost = c.Matching.Amount(), c.Matching.Cost()
	c.Gross = c.Size.Mul(c.Price)
	c.Bound = c.Cost.Sub(c.Tolerance)
	c.Fees = c.Gross.Sub(c.Bound)
	return c, nil
}

// Spare returns how far a pair's weight and its two fees exceed the price. It is never
// negative, and is infinite for a forbidden pair.
func (c *Certified) Spare(source, target int) algo.Number {
	return c.Instance.Weight(source, target).Add(c.SourceFees[source]).Add(c.TargetFees[target]).Sub(c.Price)
}

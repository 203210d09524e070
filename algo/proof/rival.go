package proof

import (
	"context"

	"slices"

	"github.com/monge/monge/algo"
)

// Rival is any matching, compared with a certified optimum. Its terms add up exactly:
//
//	Cost = the bound + Surplus + Spare + LeftOut
//
// The last two are never negative, so a rival of the optimum's size cannot beat the bound.
type Rival struct {
	Matching   algo.Matching
	Size, Cost algo.Number

	Surplus algo.Number // the price, times what it has beyond the optimum's size
	Spare   algo.Number // of its pairs
	LeftOut algo.Number // the fees of the vertices, or the units, that it does not use

	Complete bool        // it has the optimum's size
	Differs  bool        // it is not the optimum itself, though it may cost the same
	Loss     algo.Number // its cost less the optimum's
}

// Judge accounts for the cost of a matching, in O(|m|).
func (c *Certified) Judge(m algo.Matching) Rival {
	r := Rival{Matching: m, Size: m.Amount(), Cost: m.Cost(), LeftOut: c.Fees}
	for _, e := range m {
		r.Spare = r.Spare.Add(c.Spare(e.Source, e.Target).Mul(e.Amount))
		r.LeftOut = r.LeftOut.Sub(c.SourceFees[e.Source].Add(c.TargetFees[e.Target]).Mul(e.Amount))
	}
	r.Surplus = r.Size.Sub(c.Size).Mul(c.Price)
	r.Complete = r.Size.Cmp(c.Size) == 0
	r.Differs = !slices.EqualFunc(m, c.Matching, func(a, b algo.Edge) bool {
		return a.Source == b.Source && a.Target == b.Target && a.Amount.Cmp(b.Amount) == 0
	})
	r.Loss = r.Cost.Sub(c.Cost)
	return r
}

// canPair reports whether any matching can have a pair: it is not forbidden, and
// neither end has the amount 0.
func (c *Certified) canPair(source, target int) bool {
	sourceRoom, targetRoom := c.room(nil, source, target)
	return !c.Instance.Weight(source, target).IsInf() && sourceRoom.Sign() > 0 && targetRoom.Sign() > 0
}

// Flip is [Toggle] for any amounts. A new pair displaces the others only at an end that
// is full. It gets as much as fits, or just what m then lacks of the optimum's size.
func (c *Certified) Flip(m algo.Matching, source, target int) algo.Matching {
	if at, found := m.Find(source, target); found {
		return c.Shift(m, source, target, m[at].Amount.Neg())
	}
	if !c.canPair(source, target) {
		return m
	}
	sourceRoom, targetRoom := c.room(m, source, target)
	rest := slices.DeleteFunc(slices.Clone(m), func(e algo.Edge) bool {
		return e.Source == source && sourceRoom.Sign() == 0 || e.Target == target && targetRoom.Sign() == 0
	})
	wanted := c.Size.Sub(rest.Amount())
	if wanted.Sign() <= 0 {
		wanted = c.Instance.Source(source).Amount
	}
	return c.Shift(rest, source, target, wanted)
}

// Shift changes the amount on a pair, as far as 0 and the room at its two ends allow.
func (c *Certified) Shift(m algo.Matching, source, target int, by algo.Number) algo.Matching {
	if !c.canPair(source, target) {
		return m
	}
	sourceRoom, targetRoom := c.room(m, source, target)
	e := Edge(c.Instance, source, target)
	e.Amount = slices.MinFunc([]algo.Number{by, sourceRoom, targetRoom}, algo.Number.Cmp)
	changed := slices.Clone(m)
	at, found := m.Find(source, target)
	if found {
		e.Amount = e.Amount.Add(m[at].Amount)
		changed = slices.Delete(changed, at, at+1)
	}
	if e.Amount.Sign() > 0 {
		changed = slices.Insert(changed, at, e)
	}
	return changed
}

// room returns what m leaves of the amounts of a source and a target.
func (c *Certified) room(m algo.Matching, source, target int) (sourceRoom, targetRoom algo.Number) {
	sourceRoom, targetRoom = c.Instance.Source(source).Amount, c.Instance.Target(target).Amount
	for _, e := range m {
		if e.Source == source {
			sourceRoom = sourceRoom.Sub(e.Amount)
		}
		if e.Target == target {
			targetRoom = targetRoom.Sub(e.Amount)
		}
	}
	return sourceRoom, targetRoom
}

// Unused returns what m leaves of the amount of every source and every target.
func (c *Certified) Unused(m algo.Matching) (sources, targets []algo.Number) {
	sources, targets = make([]algo.Number, len(c.SourceFees)), make([]algo.Number, len(c.TargetFees))
	for i := range sources {
		sources[i] = c.Instance.Source(i).Amount
	}
	for j := range targets {
		targets[j] = c.Instance.Target(j).Amount
	}
	for _, e := range m {
		sources[e.Source] = sources[e.Source].Sub(e.Amount)
		targets[e.Target] = targets[e.Target].Sub(e.Amount)
	}
	return sources, targets
}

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

package proof

import (
	"slices"

	"github.com/monge/monge/algo"
)

// The fees of a certificate can be found by hand, a move at a time, on an exact instance without
// amounts. M's pairs keep a spare of 0 throughout, and the sum of the fees never changes.
//
// The moves end because a source's fee is always what some alternating path, ending there, would
// gain, and there are only so many paths. If a short source were free, or its partner's fee fell
// below 0, that path would beat an optimum of one pair fewer, as many, or one more.

// CanFindFees reports whether [Certified.FirstFees] applies, and has few enough pairs to follow.
func (c *Certified) CanFindFees() bool {
	const mostPairs = 2500
	n, m := c.Instance.Size()
	return len(c.Matching) > 0 && n*m <= mostPairs && !c.Instance.HasAmounts() && !c.Instance.Rounded()
}

// FirstFees has each matched target pay its pair up to the price. Some spares may then be negative.
func (c Certified) FirstFees() *Certified {
	sources, targets := make([]algo.Number, len(c.SourceFees)), make([]algo.Number, len(c.TargetFees))
	for _, e := range c.Matching {
		targets[e.Target] = c.Price.Sub(e.Weight)
	}
	c.Certificate = &algo.Certificate{Price: c.Price, SourceFees: sources, TargetFees: targets}
	return &c
}

// Short lists the pairs whose spare is negative, the most negative first.
func (c *Certified) Short() (pairs []algo.Edge) {
	for source := range c.SourceFees {
		for target := range c.TargetFees {
			if c.Spare(source, target).Sign() < 0 {
				pairs = append(pairs, Edge(c.Instance, source, target))
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b algo.Edge) int { return c.Spare(a.Source, a.Target).Cmp(c.Spare(b.Source, b.Target)) })
	return pairs
}

// Mend moves fee to the source of a short pair from its partner in M, until the pair's spare is 0.
func (c Certified) Mend(source, target int) (mended *Certified, partner int) {
	lack := c.Spare(source, target).Neg()
	partner = c.Matching[slices.IndexFunc(c.Matching, func(e algo.Edge) bool { return e.Source == source })].Target
	sources, targets := slices.Clone(c.SourceFees), slices.Clone(c.TargetFees)
	sources[source], targets[partner] = sources[source].Add(lack), targets[partner].Sub(lack)
	c.Certificate = &algo.Certificate{Price: c.Price, SourceFees: sources, TargetFees: targets}
	return &c, partner
}

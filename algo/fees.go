package algo

import (
	"context"
	"slices"
)

// This file finds the price and the sources' fees of a [Certificate]; cover.go adds the
// targets' fees.
//
// For a pair of an optimum the certificate's inequality is an equality. Call the pair's
// weight plus its source's fee the level of its target, whose own fee is then the price
// less that level. Every other source must reach that level too, with its own weight
// and fee. The least fees that do so are lengths of longest alternating paths, and are
// found by raising them from 0.
//
// No fee is negative, so the price is at least the highest level; we take that,
// which is f(k) − f(k−1). A target with room left has no fee, so its level is the
// price, and the fees are raised once more to meet it.

// feeSearch holds the fees of the sources while they rise.
type feeSearch struct {
	in    *Instance
	cells Matching // without crossings, if the weights are Monge
	fees  []Number
}

// leastFees returns the least price for an optimal matching, and the least fees of
// its sources at that price. It leaves all other fees at 0.
func (in *Instance) leastFees(ctx context.Context, m Matching) (*Certificate, error) {
	sources, targets := in.Size()
	c := &Certificate{SourceFees: make([]Number, sources), TargetFees: make([]Number, targets)}
	if len(m) == 0 {
		c.Price = in.firstPrice()
		return c, nil
	}
	sent, taken := in.usedBy(m)
	s := feeSearch{in: in, cells: m, fees: c.SourceFees}
	if in.hasChains() {
		s.cells = (&weightReader{in: in}).northWestCorner(sent, taken)
	}
	if err := s.spread(ctx); err != nil {
		return nil, err
	}
	c.Price = s.level(s.cells[0])
	for _, e := range s.cells {
		c.Price = greatest(c.Price, s.level(e))
	}
	for l, e := range s.cells {
		first, last := s.targetsNear(l)
		for target := first; target <= last; target++ {
			if taken[target].Cmp(in.targets.amount(target)) < 0 {
				s.raise(e.Source, target, c.Price)
			}
		}
	}
	return c, s.spread(ctx)
}

// firstPrice is the price of the empty matching, which has no least one: the
// lightest weight, or 0 if every pair is forbidden.
func (in *Instance) firstPrice() Number {
	n, m := in.Size()
	lightest := infinity
	if in.problem.Listed == nil {
		lightest = (&weightReader{in: in}).lightest([2]int{0, n}, [2]int{0, m}).Weight
	}
	for source, targets := range in.problem.Listed {
		for _, target := range targets {
			lightest = least(lightest, in.Weight(source, target))
		}
	}
	if lightest.IsInf() {
		return Number{}
	}
	return lightest
}

// hasChains reports whether some optimum has no crossings, so that P1 and P2 hold its shortest paths.
func (in *Instance) hasChains() bool { return in.violation == nil || in.sortedByStratum }

func (s *feeSearch) level(e Edge) Number { return e.Weight.Add(s.fees[e.Source]) }

// raise makes a source reach a target's level, and reports whether its fee rose.
func (s *feeSearch) raise(source, target int, level Number) bool {
	needed := level.Sub(s.in.Weight(source, target))
	if needed.Cmp(s.fees[source]) <= 0 {
		return false
	}
	s.fees[source] = needed
	return true
}

// targetsNear returns the targets that can bind the source of cell l. On Monge
// weights they lie between its neighbours, since the pairs beyond follow by uncrossing.
func (s *feeSearch) targetsNear(l int) (first, last int) {
	_, targets := s.in.Size()
	first, last = 0, targets-1
	if s.in.hasChains() && l > 0 {
		first = s.cells[l-1].Target
	}
	if s.in.hasChains() && l+1 < len(s.cells) {
		last = s.cells[l+1].Target
	}
	return first, last
}

// spread raises the fees until the source of each cell reaches the level of every other.
func (s *feeSearch) spread(ctx context.Context) error {
	if !s.in.hasChains() {
		return s.spreadEverywhere(ctx)
	}
	s.spreadAlongChains()
	return ctx.Err()
}

// spreadAlongChains goes forwards over the links of P1, and back over those of P2,
// in O(n + m).
func (s *feeSearch) spreadAlongChains() {
	cells := s.cells
	for l := 1; l < len(cells); l++ {
		s.raise(cells[l].Source, cells[l-1].Target, s.level(cells[l-1]))
	}
	for l := len(cells) - 1; l > 0; l-- {
		s.raise(cells[l-1].Source, cells[l].Target, s.level(cells[l]))
	}
}

// spreadEverywhere is the method of Bellman and Ford. A pass takes O(|M|²), and an
// optimum needs at most |M| of them, since no cycle improves it.
func (s *feeSearch) spreadEverywhere(ctx context.Context) error {
	passedOn := slices.Repeat([]Number{infinity.Neg()}, len(s.cells)) // each cell's level, when last seen
	for range s.cells {
		rose := false
		for l, e := range s.cells {
			level := s.level(e)
			if level.Cmp(passedOn[l]) == 0 {
				continue
			}
			if err := ctx.Err(); err != nil {
				return err
			}
			passedOn[l] = level
			for _, other := range s.cells {
				rose = s.raise(other.Source, e.Target, level) || rose
			}
		}
		if !rose {
			break
		}
	}
	return nil
}

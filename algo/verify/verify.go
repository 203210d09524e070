// Package verify checks a solution against its certificate as a sceptic would: from
// the problem's own data, one pair at a time. It uses the types of package algo and
// none of its code, but for reading the digits of a number.
//
// Unlike algo, it may change between releases.
package verify

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/monge/monge/algo"
)

// Solution returns nil if s is a matching of a valid problem p, has the size and the
// cost that it claims and the size that p asks for, and is shown by its certificate to
// be optimal to within the certificate's tolerance. It takes O(nm).
func Solution(p algo.Problem, s *algo.Solution) error {
	if s.Certificate == nil {
		return errors.New("there is no certificate")
	}
	c := claim{problem: p, price: read(s.Certificate.Price)}
	if c.price == nil {
		return errors.New("the price must be finite")
	}
	n, m := len(p.Sources), len(p.Targets)
	if len(p.Weights) > 0 {
		n, m = len(p.Weights), len(p.Weights[0])
	}
	if p.Listed != nil {
		m = p.TargetCount
	}
	var err error
	c.sources, err = newSide("source", n, p.Supply, s.Certificate.SourceFees)
	if err != nil {
		return err
	}
	c.targets, err = newSide("target", m, p.Demand, s.Certificate.TargetFees)
	if err != nil {
		return err
	}
	if err := c.addUp(s.Pairs); err != nil {
		return err
	}
	return errors.Join(c.checkSize(s), c.checkCost(s), c.checkEveryPair())
}

// claim is a solution in exact fractions.
type claim struct {
	problem          algo.Problem
	price            *big.Rat
	sources, targets side

	// The sums over the pairs. The cost is of the weights as they are minimized, and
	// may be off by doubt.
	size, cost, doubt big.Rat
}

// addUp sums the pairs, which must be allowed and keep within the vertices' amounts.
func (c *claim) addUp(pairs algo.Matching) error {
	for _, e := range pairs {
		amount := read(e.Amount)
		isAssignment := c.problem.Supply == nil && c.problem.Demand == nil
		if amount == nil || amount.Sign() <= 0 || isAssignment && !amount.IsInt() {
			return fmt.Errorf("the pair (%d,%d) cannot carry %v", e.Source+1, e.Target+1, e.Amount)
		}
		if err := errors.Join(c.sources.use(e.Source, amount), c.targets.use(e.Target, amount)); err != nil {
			return err
		}
		w, doubt := weigh(c.problem, e.Source, e.Target)
		if w == nil {
			return fmt.Errorf("the pair (%d,%d) is forbidden", e.Source+1, e.Target+1)
		}
		c.size.Add(&c.size, amount)
		c.cost.Add(&c.cost, w.Mul(w, amount))
		if doubt != nil {
			c.doubt.Add(&c.doubt, doubt.Mul(doubt, amount))
		}
	}
	return nil
}

func (c *claim) checkSize(s *algo.Solution) error {
	if k := read(s.K); k == nil || k.Cmp(&c.size) != 0 {
		return fmt.Errorf("the pairs come to %s, not to k = %v", c.size.RatString(), s.K)
	}
	if c.problem.K == nil {
		return nil
	}
	// An amount that is over the total means the total.
	hasRoom := func(left *big.Rat) bool { return left.Sign() > 0 }
	couldGrow := slices.ContainsFunc(c.sources.left, hasRoom) && slices.ContainsFunc(c.targets.left, hasRoom)
	if order := c.size.Cmp(typed(*c.problem.K)); order > 0 || order < 0 && couldGrow {
		return fmt.Errorf("the pairs come to %v, but the problem asks for %v", s.K, *c.problem.K)
	}
	return nil
}

// checkCost compares the stated cost with the sum of the pairs, and with the bound.
func (c *claim) checkCost(s *algo.Solution) error {
	stated, tolerance := read(s.Cost), read(s.Certificate.Tolerance)
	if stated == nil || tolerance == nil {
		return errors.New("the cost and the tolerance must be finite")
	}
	if c.problem.Maximize {
		stated.Neg(stated)
	}
	if off := new(big.Rat).Sub(stated, &c.cost); off.Abs(off).Cmp(&c.doubt) > 0 {
		return fmt.Errorf("the pairs do not add up to the cost %v", s.Cost)
	}
	bound := new(big.Rat).Mul(&c.size, c.price)
	bound.Sub(bound, c.sources.charge).Sub(bound, c.targets.charge)
	if excess := stated.Sub(stated, bound); excess.Cmp(tolerance) > 0 {
		return fmt.Errorf("the cost is %s above the bound", excess.RatString())
	}
	return nil
}

func (c *claim) checkEveryPair() error {
	for i, sourceFee := range c.sources.fees {
		needed := new(big.Rat).Sub(c.price, sourceFee)
		for j, targetFee := range c.targets.fees {
			w, doubt := weigh(c.problem, i, j)
			if doubt != nil {
				w.Add(w, doubt)
			}
			if w != nil && w.Add(w, targetFee).Cmp(needed) < 0 {
				return fmt.Errorf("the pair (%d,%d) with its fees is below the price", i+1, j+1)
			}
		}
	}
	return nil
}

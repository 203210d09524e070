package proof

import (
	"cmp"

	"github.com/monge/monge/algo"
)

// Defect is a way in which an edge keeps some edges from being a matching.
type Defect int

// The defects, in the order in which an edge is tried for them.
const (
	BadAmount Defect = iota // it is not positive and finite
	Forbidden
	SourceOverloaded
	TargetOverloaded
)

// Flaw is the first edge with a defect.
type Flaw struct {
	Defect
	At int // the edge's index

	// An overloaded vertex is brought to Load, and was last used by the edge at Earlier, or else by none, -1.
	Load    algo.Number
	Earlier int
}

// Check returns nil if the edges use only allowed pairs, and no vertex beyond its amount.
// They may cross, repeat and come in any order. It takes O(|edges|).
func Check(in *algo.Instance, edges []algo.Edge) *Flaw {
	type use struct {
		load algo.Number
		last int
	}
	uses := map[Defect]map[int]use{SourceOverloaded: {}, TargetOverloaded: {}}
	charge := func(side Defect, vertex, at int, limit algo.Number) *Flaw {
		before, isUsed := uses[side][vertex]
		if !isUsed {
			before.last = -1
		}
		load := before.load.Add(edges[at].Amount)
		if load.Cmp(limit) > 0 {
			return &Flaw{Defect: side, At: at, Load: load, Earlier: before.last}
		}
		uses[side][vertex] = use{load, at}
		return nil
	}
	for at, e := range edges {
		switch {
		case e.Amount.Sign() <= 0 || e.Amount.IsInf():
			return &Flaw{Defect: BadAmount, At: at}
		case e.Weight.IsInf():
			return &Flaw{Defect: Forbidden, At: at}
		}
		flaw := cmp.Or(
			charge(SourceOverloaded, e.Source, at, in.Source(e.Source).Amount),
			charge(TargetOverloaded, e.Target, at, in.Target(e.Target).Amount),
		)
		if flaw != nil {
			return flaw
		}
	}
	return nil
}

// Ties reports whether cost is no worse than best. Exact data is allowed nothing, and
// rounded data is allowed to be [Within] the scale.
func Ties(in *algo.Instance, cost, best, scale algo.Number) bool {
	return cost.Cmp(best) <= 0 || in.Rounded() && Within(cost, best, scale)
}

// Within reports whether x and y differ by at most one part in 10¹² of scale.
func Within(x, y, scale algo.Number) bool {
	return x.Sub(y).Abs().Cmp(scale.Mul(algo.NumberOf(1e-12))) <= 0
}

// AbsoluteCost returns the sum of |weight × amount|, which is the scale of the rounding
// in any sum of those edges. It leaves out closed links, or that would be infinite.
func AbsoluteCost(edges []algo.Edge) (sum algo.Number) {
	for _, e := range edges {
		if !e.Weight.IsInf() {
			sum = sum.Add(e.Weight.Mul(e.Amount).Abs())
		}
	}
	return sum
}

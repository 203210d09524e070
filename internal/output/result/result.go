// Package result is the one model of an answer in the user's own terms: who is paired with
// whom, who is left out, and how good the pairs are. Every table, sentence and file on an
// answer is made from it.
package result

import (
	"math"
	"slices"

	"github.com/monge/monge/algo"
)

// Nobody is the other end of the edge that stands for an unmatched vertex.
const Nobody = -1

// Result is a solution with its instance. Its edges number the vertices as the problem does.
type Result struct {
	*algo.Solution
	Instance *algo.Instance
	Sides    [2]*Side

	problem algo.Problem
}

// Side is what a problem says of its sources or of its targets. A list is nil if it says nothing.
type Side struct {
	Name    string // "source" or "target"
	OwnName string // the user's word for it
	Count   int

	Labels, Texts, Strata []string
	Values, Amounts       []float64

	// Unmatched are the vertices that are in no pair, in the order of their positions.
	Unmatched []int

	positions []int
}

// New takes O(n + m).
func New(in *algo.Instance, s *algo.Solution) *Result {
	p := in.Problem()
	n, m := p.Size()
	sources := &Side{
		Name: "source", OwnName: p.SourceName, Count: n, Labels: p.SourceLabels, Texts: p.SourceTexts,
		Strata: p.SourceStrata, Values: p.Sources, Amounts: p.Supply, positions: p.SourcePositions,
	}
	targets := &Side{
		Name: "target", OwnName: p.TargetName, Count: m, Labels: p.TargetLabels, Texts: p.TargetTexts,
		Strata: p.TargetStrata, Values: p.Targets, Amounts: p.Demand, positions: p.TargetPositions,
	}
	sources.findUnmatched(s.Pairs)
	targets.findUnmatched(s.Pairs)
	return &Result{Solution: s, Instance: in, Sides: [2]*Side{sources, targets}, problem: p}
}

// Of returns the result that a matching of a run's graph stands for. Its pairs stay in the solvers' order.
func Of(in, graph *algo.Instance, m algo.Matching) *Result {
	pairs, maximizes := make(algo.Matching, 0, len(m)), in.Problem().Maximize
	for _, e := range m {
		source, target := graph.Source(e.Source), graph.Target(e.Target)
		if source.StandIn || target.StandIn {
			continue
		}
		e.Source, e.Target = source.Index, target.Index
		if maximizes {
			e.Weight = e.Weight.Neg()
		}
		pairs = append(pairs, e)
	}
	return New(in, &algo.Solution{K: pairs.Amount(), Cost: pairs.Cost(), Pairs: pairs})
}

func (s *Side) findUnmatched(pairs algo.Matching) {
	isTaken := make([]bool, s.Count)
	for _, e := range pairs {
		isTaken[s.End(e)] = true
	}
	for i, taken := range isTaken {
		if !taken {
			s.Unmatched = append(s.Unmatched, i)
		}
	}
	if !slices.IsSorted(s.positions) {
		slices.SortStableFunc(s.Unmatched, func(a, b int) int { return s.positions[a] - s.positions[b] })
	}
}

// End returns an edge's vertex on this side, which may be [Nobody].
func (s *Side) End(e algo.Edge) int {
	if s.Name == "source" {
		return e.Source
	}
	return e.Target
}

// Lone returns the edge that stands for a vertex alone.
func (s *Side) Lone(i int) algo.Edge {
	if s.Name == "source" {
		return algo.Edge{Source: i, Target: Nobody}
	}
	return algo.Edge{Source: Nobody, Target: i}
}

// Position returns the user's number for a vertex.
func (s *Side) Position(i int) int {
	if s.positions != nil {
		return s.positions[i]
	}
	return i + 1
}

// Rows counts the pairs and the unmatched.
func (r *Result) Rows() int {
	return len(r.Pairs) + len(r.Sides[0].Unmatched) + len(r.Sides[1].Unmatched)
}

// Row returns one of the pairs, or after those a lone source, or after those a lone target.
func (r *Result) Row(row int) algo.Edge {
	sources, targets := r.Sides[0], r.Sides[1]
	switch rest := row - len(r.Pairs); {
	case rest < 0:
		return r.Pairs[row]
	case rest < len(sources.Unmatched):
		return sources.Lone(sources.Unmatched[rest])
	default:
		return targets.Lone(targets.Unmatched[rest-len(sources.Unmatched)])
	}
}

// IsPair reports whether a row has both ends.
func IsPair(e algo.Edge) bool { return e.Source != Nobody && e.Target != Nobody }

// HasStrata reports whether [Result.Stratum] may be called.
func (r *Result) HasStrata() bool { return r.Sides[0].Strata != nil }

// Stratum returns that of a row.
func (r *Result) Stratum(e algo.Edge) string {
	if e.Source == Nobody {
		return r.Sides[1].Strata[e.Target]
	}
	return r.Sides[0].Strata[e.Source]
}

// Ratio returns how many targets each source may take, if the amounts say no more than
// that, or else 0. A size is then a number of pairs, so the k asked for must be whole.
func Ratio(p algo.Problem, k *float64) float64 {
	isWhole := func(x float64) bool { return x == math.Trunc(x) }
	if p.Demand != nil || p.Supply == nil || k != nil && !isWhole(*k) {
		return 0
	}
	if !isWhole(p.Supply[0]) || slices.Min(p.Supply) != slices.Max(p.Supply) {
		return 0
	}
	return p.Supply[0]
}

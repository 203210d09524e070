package trace

import (
	"slices"

	"github.com/monge/monge/algo"
)

// slipsBehind names the usual mistakes that would lead from the last matching
// to next, which is wrong.
func (j *judge) slipsBehind(next algo.Matching) (slips []Slip) {
	if !j.knowsRightStep() {
		return nil
	}
	length := next.Cost().Sub(j.round.Cost)
	switch {
	case j.gaveChain:
	case j.dropsHeaviest(next, length):
		slips = append(slips, DropsHeaviest)
	case j.addsLightest(next, length):
		slips = append(slips, AddsLightest)
	}
	return append(slips, j.slipsOfLength(length)...)
}

func (j *judge) dropsHeaviest(next algo.Matching, length algo.Number) bool {
	if j.Algorithm != algo.Shrink || !includes(j.last, next) {
		return false
	}
	return length.Cmp(j.round.Heaviest.Weight.Neg()) == 0 && j.onlySingleEdges()
}

func (j *judge) addsLightest(next algo.Matching, length algo.Number) bool {
	if j.Algorithm != algo.Grow || !includes(next, j.last) || !j.onlySingleEdges() {
		return false
	}
	return length.Cmp(lightestInGaps(j.round)) <= 0
}

// slipsOfLength recognises a path that is the best if one chain is left out.
func (j *judge) slipsOfLength(length algo.Number) []Slip {
	r := j.round
	if r.P1 == nil {
		return nil
	}
	isBestWithout := func(kept *algo.Chain) bool {
		best := kept.Length
		if r.Gaps != nil && lightestInGaps(r).Cmp(best) < 0 {
			best = lightestInGaps(r)
		}
		return j.agrees(length, best)
	}
	switch {
	case r.Path.Via == algo.ViaP2 && isBestWithout(r.P1):
		return []Slip{SkipsP2}
	case r.Path.Via == algo.ViaP1 && isBestWithout(r.P2):
		return []Slip{SkipsP1}
	}
	return nil
}

// onlySingleEdges reports whether every round so far only dropped or added one edge.
func (j *judge) onlySingleEdges() bool {
	for r := 1; r < len(j.accepted); r++ {
		smaller, larger := j.accepted[r], j.accepted[r-1]
		if j.Algorithm == algo.Grow {
			smaller, larger = larger, smaller
		}
		at := 0
		for at < len(smaller) && smaller[at] == larger[at] {
			at++
		}
		if !slices.Equal(smaller[at:], larger[at+1:]) {
			return false
		}
	}
	return true
}

func (j *judge) measuresALocally(given []algo.Number, ours *algo.Chain) bool {
	return slices.EqualFunc(given, ours.Edges, func(a algo.Number, e algo.Edge) bool {
		return j.agrees(a, e.Weight.Neg())
	})
}

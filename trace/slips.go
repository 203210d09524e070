package trace

import (
	"errors"
	"io"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
)

// A wrong line suggests slips. One is named only if every other line bears it out too.

// slipsBehind returns the slips that would lead from the last matching to next, which is wrong.
func (j *judge) slipsBehind(next algo.Matching) []Slip {
	if !j.knowsRightStep() {
		return nil
	}
	slips := []Slip{DropsHeaviest, AddsLightest}
	if j.p1 != nil || j.p2 != nil { // so the program is not simply greedy
		slips = nil
	}
	slips = slices.DeleteFunc(slips, func(slip Slip) bool { return !j.wouldStep(slip, j.last, next) })
	return append(slips, j.slipsOfLength(next.Cost().Sub(j.round.Cost))...)
}

// slipsOfLength recognises a path that is the best if one chain is left out.
func (j *judge) slipsOfLength(length algo.Number) []Slip {
	switch r := j.round; {
	case r.P1 == nil:
	case r.Path.Via == algo.ViaP2 && j.agrees(length, bestWithOnly(r, r.P1)):
		return []Slip{SkipsP2}
	case r.Path.Via == algo.ViaP1 && j.agrees(length, bestWithOnly(r, r.P2)):
		return []Slip{SkipsP1}
	}
	return nil
}

// bestWithOnly returns the shortest length in the round's gaps and in one chain, which may be nil.
func bestWithOnly(r *algo.Round, kept *algo.Chain) algo.Number {
	if kept == nil || r.Gaps != nil && lightestInGaps(r).Cmp(kept.Length) < 0 {
		return lightestInGaps(r)
	}
	return kept.Length
}

// wouldStep reports whether a solver with the slip could go from one matching to the other.
func (j *judge) wouldStep(slip Slip, before, after algo.Matching) bool {
	r, length := j.in.Examine(j.Algorithm, before), after.Cost().Sub(before.Cost())
	switch {
	case slip == AddsLightest: // which may have made edges cross, and then there is no round
		return j.Algorithm == algo.Grow && includes(after, before) && (r == nil || length.Cmp(lightestInGaps(r)) <= 0)
	case r == nil:
		return false
	case slip == DropsHeaviest:
		return j.Algorithm == algo.Shrink && includes(before, after) && length.Cmp(r.Heaviest.Weight.Neg()) == 0
	case slip == SkipsP2:
		return j.agrees(length, bestWithOnly(r, r.P1))
	}
	return j.agrees(length, bestWithOnly(r, r.P2))
}

// isOptimal reports whether a line has an optimal matching of its own size, once offset is added to its indices.
func (j *judge) isOptimal(l line, offset int) bool {
	var pairs [][]int
	for _, pair := range zeroBased(l.Matching) {
		pairs = append(pairs, []int{pair[0] + 1 + offset, pair[1] + 1 + offset})
	}
	m, fault := j.weigh("matching", pairs, l.Amounts)
	if fault != nil || proof.Check(j.graph, m) != nil {
		return false
	}
	best, known := j.optimum.At(m.Amount())
	return slices.ContainsFunc(m, j.touchesStandIn) || known && proof.Ties(j.in, m.Cost(), best, proof.AbsoluteCost(m))
}

// borneOut returns those of a fault's slips that the whole trace bears out. text is
// the wrong line, and lines has those after it.
func (j *judge) borneOut(fault *Fault, text []byte, lines *lineReader) (slips []Slip, err error) {
	isInMatching := fault.Field == "matching"
	if !isInMatching && (slices.Contains(fault.Slips, FromZero) || slices.Contains(fault.Slips, LocalA)) {
		return fault.Slips, nil // these are about the fields of one line
	}
	slips = slices.DeleteFunc(fault.Slips, func(slip Slip) bool { return !j.fitsSoFar(slip) })
	if !isInMatching {
		text, err = lines.next()
	}
	for last := j.last; err == nil && len(slips) > 0; text, err = lines.next() {
		l, unread := parseLine(text)
		if unread == nil && l.Matching == nil {
			continue
		}
		m, invalid := j.weigh("matching", l.Matching, l.Amounts)
		slips = slices.DeleteFunc(slips, func(slip Slip) bool {
			switch {
			case unread != nil:
				return true
			case slip == FromZero:
				return !j.isOptimal(l, 1)
			case slip == NoStart:
				return !j.isOptimal(l, 0)
			}
			return invalid != nil || !j.wouldStep(slip, last, m)
		})
		last = m
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	if len(slips) == 0 {
		slips = nil
	}
	return slips, err
}

// fitsSoFar reports whether a solver with the slip could have printed the lines that were right.
func (j *judge) fitsSoFar(slip Slip) bool {
	if slip == FromZero || slip == NoStart {
		return len(j.last) == 0
	}
	for r := 1; r < len(j.accepted); r++ {
		if !j.wouldStep(slip, j.matchingOf(j.accepted[r-1]), j.matchingOf(j.accepted[r])) {
			return false
		}
	}
	return true
}

func (j *judge) matchingOf(pairs [][2]int) (m algo.Matching) {
	for _, pair := range pairs {
		m = append(m, proof.Edge(j.in, pair[0], pair[1]))
	}
	return m
}

func (j *judge) measuresALocally(given []algo.Number, ours *algo.Chain) bool {
	return slices.EqualFunc(given, ours.Edges, func(a algo.Number, e algo.Edge) bool {
		return j.agrees(a, e.Weight.Neg())
	})
}

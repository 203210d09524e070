package trace

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/phrase"
)

// judgeMatching returns the line's matching if it is one that may come next.
func (j *judge) judgeMatching(l line) (algo.Matching, *Fault) {
	if j.finished() {
		return nil, newFault(Overrun, "matching", endAfter(j.k), phrase.New("another line"))
	}
	m, fault := j.weigh("matching", l.Matching, l.Amounts)
	if fault == nil {
		fault = j.judgeNext("matching", m)
	}
	if fault == nil && j.promised != nil && !sameMatching(j.promised, m) {
		fault = newFault(Disjoined, "matching", describe(j.promised), describe(m))
	}
	if fault != nil && (fault.Kind == Invalid || fault.Kind == Crossing) && j.knowsRightStep() {
		fault.step = phrase.New("The right step %v.", j.describePath(j.round.Path))
	}
	return m, fault
}

// weigh turns pairs into edges, in order, if their vertices exist.
func (j *judge) weigh(field string, pairs [][]int, amounts []algo.Number) (algo.Matching, *Fault) {
	if amounts != nil && j.in.HasAmounts() && len(amounts) != len(pairs) {
		return nil, newFault(Invalid, "amounts", phrase.New("%d amounts", len(pairs)), len(amounts))
	}
	n, columns := j.graph.Size()
	m := make(algo.Matching, len(pairs))
	for i, pair := range pairs {
		if len(pair) != 2 || pair[0] < 1 || pair[0] > n || pair[1] < 1 || pair[1] > columns {
			return nil, outOfRange(field, pair, n, columns)
		}
		source, target := pair[0]-1, pair[1]-1
		m[i] = algo.Edge{Source: source, Target: target, Weight: j.graph.Weight(source, target)}
		m[i].Amount = algo.NumberOf(1)
		if amounts != nil && j.in.HasAmounts() {
			m[i].Amount = amounts[i]
		}
	}
	return proof.Sorted(m), nil
}

// outOfRange is the fault of a pair, counting from 1, that is not one of n sources and m targets.
func outOfRange(field string, pair []int, n, m int) *Fault {
	expected := phrase.New("pairs from [1,1] to [%d,%d]", n, m)
	fault := newFault(Invalid, field, expected, strings.ReplaceAll(fmt.Sprint(pair), " ", ","))
	if slices.Contains(pair, 0) {
		fault.Slips = []Slip{FromZero}
	}
	return fault
}

// judgeStandIn tests that the stand-in is empty, once the amount is one that the real vertices can hold.
func (j *judge) judgeStandIn(field string, m algo.Matching) *Fault {
	at := slices.IndexFunc(m, j.touchesStandIn)
	if at < 0 || m.Amount().Cmp(j.in.Capacity()) > 0 {
		return nil
	}
	sources, targets := j.in.Size()
	return outOfRange(field, []int{m[at].Source + 1, m[at].Target + 1}, sources, targets)
}

func (j *judge) touchesStandIn(e algo.Edge) bool {
	sources, targets := j.in.Size()
	return e.Source == sources || e.Target == targets
}

// judgeNext tests that m is valid, of the next size, uncrossed and optimal.
func (j *judge) judgeNext(field string, m algo.Matching) *Fault {
	if fault := cmp.Or(j.judgeLoads(field, m), j.judgeSize(field, m), j.judgeStandIn(field, m)); fault != nil {
		return fault
	}
	for l := 1; l < len(m) && j.Algorithm != algo.General; l++ {
		if m[l].Target < m[l-1].Target {
			fault := newFault(Crossing, field, phrase.New("sources and targets paired in order"), describe(m[l-1:l+1]))
			fault.Slips = j.slipsBehind(m)
			return fault
		}
	}
	// f says nothing of a matching that uses a stand-in.
	usesStandIn := slices.ContainsFunc(m, j.touchesStandIn)
	best, known := j.optimum.At(m.Amount())
	if known && !usesStandIn && !proof.Ties(j.in, m.Cost(), best, proof.AbsoluteCost(m)) {
		fault := &Fault{Kind: NotOptimal, Field: field}
		j.setShortfall(fault, best, m.Cost())
		j.describeStep(fault, m)
		fault.Slips = j.slipsBehind(m)
		return fault
	}
	return nil
}

// setShortfall gives a [NotOptimal] fault its two numbers, and their texts.
func (j *judge) setShortfall(fault *Fault, best, actual algo.Number) {
	measure := phrase.New("cost")
	if fault.AreLengths {
		measure = phrase.New("length")
	}
	fault.Best, fault.Actual = number.ForFile(j.in, best), number.ForFile(j.in, actual)
	fault.setExpected(phrase.New("%v %v", measure, fault.Best))
	fault.setFound(phrase.New("%v %v", measure, fault.Actual))
}

// judgeLoads tests that m uses only allowed pairs, and no vertex beyond its amount.
func (j *judge) judgeLoads(field string, m algo.Matching) *Fault {
	flaw := proof.Check(j.graph, m)
	if flaw == nil {
		return nil
	}
	e := m[flaw.At]
	switch flaw.Defect {
	case proof.SourceOverloaded:
		expected := phrase.New("source %d to be used at most %v×", e.Source+1, j.graph.Source(e.Source).Amount)
		return newFault(Invalid, field, expected, flaw.Load.String()+"×")
	case proof.TargetOverloaded:
		expected := phrase.New("target %d to be used at most %v×", e.Target+1, j.graph.Target(e.Target).Amount)
		return newFault(Invalid, field, expected, flaw.Load.String()+"×")
	}
	return newFault(Invalid, field, phrase.New("allowed pairs with positive amounts"), describe(algo.Matching{e}))
}

// judgeSize tests that m has the size that comes next: one edge more or less than the
// latest, or with amounts any step towards k.
func (j *judge) judgeSize(field string, m algo.Matching) *Fault {
	direction, want := 1, algo.Number{}
	if j.Algorithm == algo.Shrink {
		direction, want = -1, j.graph.Capacity()
	}
	size := m.Amount()
	if j.count > 0 && j.in.HasAmounts() {
		if size.Cmp(j.last.Amount()) != direction || size.Cmp(j.k) == direction {
			return newFault(Invalid, field, phrase.New("an amount between %v and %v", j.last.Amount(), j.k), size)
		}
		return nil
	}
	if j.count > 0 {
		want = algo.NumberOf(float64(len(j.last) + direction))
	}
	if size.Cmp(want) != 0 {
		fault := newFault(Invalid, field, ofSize(want), ofSize(size))
		if j.count == 0 {
			fault.clue = phrase.New("Algorithm 2 starts from a full matching, and the other methods from an empty one.")
		}
		if j.count == 0 && (len(m) == 1 || size.Add(algo.NumberOf(1)).Cmp(want) == 0) {
			fault.Slips = []Slip{NoStart}
		}
		return fault
	}
	return nil
}

func ofSize(size algo.Number) phrase.Text { return phrase.New("size %v", size) }

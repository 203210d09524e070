package trace

import (
	"cmp"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/text/phrase"
)

// judgeChain compares the fields that a line gives for a chain with ours.
func (j *judge) judgeChain(given *chainFields, ours *algo.Chain) *Fault {
	if given == nil || ours == nil {
		return nil
	}
	scan, best := ScanP1, BestP1
	if ours.Via == algo.ViaP2 {
		scan, best = ScanP2, BestP2
	}
	// Blame a or b, whichever goes wrong first along the chain b₁ a₁ b₂ a₂ ….
	b := j.judgeArray(ours.Via, "b", given.B, ours.B)
	a := j.judgeArray(ours.Via, "a", given.A, ours.A)
	fault, phase := cmp.Or(a, b), scan
	if a != nil && b != nil && b.Index <= a.Index {
		fault = b
	}
	if a != nil && j.measuresALocally(given.A, ours) {
		fault.Slips = []Slip{LocalA}
	}
	if fault != nil {
		fault.clue = j.explainCell(fault, ours)
	} else {
		phase = best
		fault = cmp.Or(
			j.judgeArray(ours.Via, "max_b", given.MaxB, ours.MaxB),
			j.judgeArray(ours.Via, "min_a", given.MinA, ours.MinA),
			j.judgeChoice(given, ours),
		)
	}
	if fault != nil {
		fault.Field, fault.At = string(ours.Via)+"."+fault.Field, Position{Round: j.count, Phase: phase}
	}
	return fault
}

func (j *judge) judgeArray(via algo.Route, name string, given, ours []algo.Number) *Fault {
	if given == nil {
		return nil
	}
	fault := j.judgeEntries(name, given, ours)
	if fault == nil {
		return nil
	}
	fault.Chain, fault.Array = via, name
	for _, entry := range given {
		fault.Entries = append(fault.Entries, entry)
		fault.Values = append(fault.Values, entry.String())
	}
	return fault
}

func (j *judge) judgeEntries(name string, given, ours []algo.Number) *Fault {
	if len(given) != len(ours) {
		return newFault(WrongValue, name, phrase.New("%d entries", len(ours)), len(given))
	}
	for l := range ours {
		if !j.agrees(given[l], ours[l]) {
			fault := newFault(WrongValue, name, j.show(ours[l]), given[l])
			fault.Index = l + 1
			return fault
		}
	}
	return nil
}

// judgeChoice accepts any of the chain's shortest paths.
func (j *judge) judgeChoice(given *chainFields, ours *algo.Chain) *Fault {
	if ours.Length.IsInf() {
		return nil // the format has no way to say "no path", so anything goes
	}
	isShortest := func(first, last int) bool {
		inRange := 1 <= first && first <= last && last <= len(ours.Edges)
		return inRange && proof.Ties(j.in, ours.End(last-1).Sub(ours.Begin(first-1)), ours.Length, j.magnitude)
	}
	var firstFits, lastFits bool
	for l := 1; l <= len(ours.Edges); l++ {
		firstFits = firstFits || given.First == nil || isShortest(*given.First, l)
		lastFits = lastFits || given.Last == nil || isShortest(l, *given.Last)
	}
	both := given.First != nil && given.Last != nil
	var fault *Fault
	switch {
	case !firstFits:
		fault = newFault(WrongValue, "first", ours.First+1, *given.First)
	case !lastFits || both && !isShortest(*given.First, *given.Last):
		last := ours.Last + 1
		for l := len(ours.Edges); given.First != nil && l >= 1; l-- {
			if isShortest(*given.First, l) {
				last = l
			}
		}
		fault = newFault(WrongValue, "last", last, *given.Last)
	case given.Length != nil && !j.agrees(*given.Length, ours.Length):
		return newFault(WrongValue, "length", j.show(ours.Length), given.Length)
	}
	if fault != nil && both && isShortest(*given.First+1, *given.Last+1) {
		fault.Slips = []Slip{FromZero}
	}
	return fault
}

// judgePath accepts any shortest path, and notes where it leads.
func (j *judge) judgePath(given *pathFields) *Fault {
	var fault *Fault
	if !j.in.HasAmounts() && (given.Remove != nil && given.Add != nil || len(given.Remove)+len(given.Add) == 1) {
		fault = j.judgeEdges(given)
	}
	if shortest := j.round.Path.Length; fault == nil && given.Length != nil && !j.agrees(*given.Length, shortest) {
		fault = newFault(WrongValue, "path.length", j.show(shortest), given.Length)
		if j.promised == nil {
			fault.Slips = j.slipsOfLength(*given.Length)
		}
	}
	if fault == nil && given.Chain != "" && j.Algorithm != algo.General {
		fault = j.judgeRoute(given)
	}
	if fault != nil {
		fault.At = Position{Round: j.count, Phase: Swap}
	}
	return fault
}

func (j *judge) judgeEdges(given *pathFields) *Fault {
	remove, badRemove := j.weigh("path.remove", given.Remove, nil)
	add, badAdd := j.weigh("path.add", given.Add, nil)
	if fault := cmp.Or(badRemove, badAdd); fault != nil {
		return fault
	}
	for _, e := range remove {
		if _, found := j.last.Find(e.Source, e.Target); !found {
			return newFault(WrongValue, "path.remove", phrase.New("edges of the matching"), describe(algo.Matching{e}))
		}
	}
	next := proof.Change{Remove: remove, Add: add}.Apply(j.last)
	fault := j.judgeNext("path", next)
	if fault == nil {
		j.promised = next
		return nil
	}
	if fault.Kind == NotOptimal && j.in.Violation() == nil {
		fault.AreLengths = true
		j.setShortfall(fault, j.round.Path.Length, next.Cost().Sub(j.round.Cost))
	}
	fault.Edges = zeroBased(pairsOf(next))
	return fault
}

// judgeRoute tests that the named chain holds a shortest path, and the given edges.
func (j *judge) judgeRoute(given *pathFields) *Fault {
	c, ours := j.round.Chain(given.Chain), j.round.Path
	if given.Chain == algo.ViaOther || j.Algorithm == algo.Grow && j.promised != nil && len(given.Remove) == 0 {
		return nil // a single free edge is in no chain, so any name will do
	}
	var length algo.Number
	switch {
	case c != nil:
		length = c.Length
	case given.Chain == algo.ViaGap && j.Algorithm == algo.Grow:
		length = lightestInGaps(j.round)
	default:
		return newFault(WrongValue, "path.chain", ours.Via, given.Chain)
	}
	if !proof.Ties(j.in, length, ours.Length, j.magnitude) {
		fault := newFault(WrongValue, "path.chain", ours.Via, given.Chain)
		if j.promised == nil {
			fault.Slips = j.slipsOfLength(length)
		}
		return fault
	}
	if c == nil || j.promised == nil {
		return nil
	}
	other := j.round.P1
	if c == other {
		other = j.round.P2
	}
	for _, pair := range given.Add {
		if _, found := algo.Matching(other.Links).Find(pair[0]-1, pair[1]-1); found {
			return newFault(WrongValue, "path.chain", other.Via, given.Chain)
		}
	}
	return nil
}

// lightestInGaps returns the least weight inside any gap, in a round of Algorithm 1.
func lightestInGaps(r *algo.Round) algo.Number { return r.Gaps[r.BestGap()].Best.Weight }

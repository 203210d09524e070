package trace

import (
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/judge/bugs"
	"github.com/monge/monge/internal/text/phrase"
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

// knowsRightStep reports whether j.round is a round of Algorithm 1 or 2, without amounts,
// that is sure to be optimal. Only then can a wrong step be explained by comparing the two.
func (j *judge) knowsRightStep() bool {
	return j.round != nil && !j.in.HasAmounts() && j.Algorithm != algo.General && j.in.Violation() == nil
}

// describeStep adds to a fault the path that led to next, which is not optimal, and the right path.
func (j *judge) describeStep(fault *Fault, next algo.Matching) {
	if !j.knowsRightStep() {
		return
	}
	theirs, right := proof.StepTo(j.round, next), j.describePath(j.round.Path)
	if theirs.Source < 0 {
		fault.step = phrase.New("Your step is not one path, and changes the cost by %s; the right one %v.",
			j.show(theirs.Length), right)
	} else {
		fault.step = phrase.New("Your path %v; the right one %v.", j.describePath(theirs), right)
	}
	fault.LacksArrays = !j.gaveChain && j.round.P1 != nil
	if fault.LacksArrays {
		fault.step = phrase.Sentences(fault.step, phrase.New("Print p1 and p2 to find the very cell that goes wrong."))
	}
}

var routePlaces = map[algo.Route]phrase.Text{
	algo.ViaP1:  phrase.New(" in P1"),
	algo.ViaP2:  phrase.New(" in P2"),
	algo.ViaGap: phrase.New(" in a gap"),
}

func (j *judge) describePath(path algo.Path) phrase.Text {
	source, target, length := path.Source+1, path.Target+1, j.show(path.Length)
	place := routePlaces[proof.RouteToName(path)]
	if j.Algorithm == algo.Grow {
		return phrase.New("matches source %d and target %d, with length %s%v", source, target, length, place)
	}
	return phrase.New("frees source %d and target %d, with length %s%v", source, target, length, place)
}

// Ending says how the program that printed a trace ended.
type Ending struct {
	// How is "crash", "timeout" or "flood", or empty if the program ended well.
	// Detail is then its exit status or signal, the time allowed, or the output allowed.
	How    string `json:"how,omitzero"`
	Detail string `json:"detail,omitzero"`

	// Stderr is the end of its standard error.
	Stderr string `json:"stderr,omitzero"`
}

// String says in English what the program did, as in "did not finish in 5s". It
// is empty if the program ended well.
func (e Ending) String() string { return e.phrase().String() }

func (e Ending) phrase() phrase.Text { return bugs.DescribeEnding(e.How, e.Detail) }

// withProgram adds to the judgement of the lines what the header knows of the
// program that printed them. A bad end is a fault even if every line is right.
func (j *judge) withProgram(fault *Fault, lastLine int) *Fault {
	if j.Program == nil {
		return fault
	}
	if fault == nil && j.Program.How != "" {
		fault = newFault(Aborted, "program", "exit status 0", j.Program.Detail)
		fault.Line, fault.At = lastLine, j.end()
	}
	if fault != nil {
		fault.Ending = *j.Program
		fault.Line-- // the program did not print our header
	}
	return fault
}

// end is the last step of the run that is shown, once the trace has reached k.
func (j *judge) end() Position {
	if j.own != nil {
		return Position{Round: j.own.Rounds() + 1, Phase: Done}
	}
	return Position{Round: j.count, Phase: Done}
}

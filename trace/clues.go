package trace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/text/phrase"
)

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
	if j.Algorithm == algo.Grow {
		sums := phrase.New("Yours adds %s; the right one adds %s.", j.sumOf(theirs), j.sumOf(j.round.Path))
		fault.step = phrase.Sentences(fault.step, sums)
	}
	hasArrays := func(c *chainFields) bool { return c != nil && c.A != nil && c.B != nil }
	switch {
	case j.round.P1 == nil:
	case hasArrays(j.p1) && hasArrays(j.p2):
		fault.clue = phrase.Sentences(phrase.New("Your a and b are right, so the fault comes after them."),
			j.afterArrays(theirs))
	default:
		fault.LacksArrays = true
	}
}

// sumOf writes a short path's length by its weights, as in w(1,2) + w(2,1) - w(1,1) = 5 + 1 - 3.
func (j *judge) sumOf(path algo.Path) string {
	const mostTerms = 7
	if len(path.Add)+len(path.Remove) > mostTerms {
		return j.show(path.Length)
	}
	var names, values string
	for at, e := range slices.Concat(path.Add, path.Remove) {
		sign := " + "
		if at >= len(path.Add) {
			sign = " - "
		}
		names += fmt.Sprintf("%sw(%d,%d)", sign, e.Source+1, e.Target+1)
		values += sign + j.showTerm(e.Weight)
	}
	return strings.TrimPrefix(names, " + ") + " = " + strings.TrimPrefix(values, " + ")
}

func (j *judge) showTerm(x algo.Number) string {
	if x.Sign() < 0 {
		return "(" + j.show(x) + ")"
	}
	return j.show(x)
}

// afterArrays says which of the later parts of a round a wrong path leaves in doubt.
func (j *judge) afterArrays(theirs algo.Path) phrase.Text {
	r, right := j.round, j.round.Chain(j.round.Path.Via)
	if j.Algorithm == algo.Grow {
		return phrase.New("Look at the gaps, at the ways into and out of each chain, and at how M is changed.")
	}
	drop := phrase.New("The deepest drop is a_%d - b_%d in %s, which frees the source of edge %d and the target of edge %d.",
		right.Last+1, right.First+1, strings.ToUpper(string(right.Via)),
		edgeWith(r, r.Path.Source, -1), edgeWith(r, -1, r.Path.Target))
	left := phrase.New("the choice between the chains, which ends are freed, and how M is changed")
	if !j.p1.hasDrop() || !j.p2.hasDrop() {
		left = phrase.New("the search for that drop, %v", left)
	}
	if theirs.Source >= 0 {
		drop = phrase.Sentences(drop, phrase.New("You freed the source of edge %d and the target of edge %d.",
			edgeWith(r, theirs.Source, -1), edgeWith(r, -1, theirs.Target)))
	}
	return phrase.Sentences(drop, phrase.New("What is left to look at is %v.", left))
}

func (c *chainFields) hasDrop() bool { return c.First != nil && c.Last != nil }

// edgeWith returns the place, from 1, of the edge of the round's matching that has the source or the target.
func edgeWith(r *algo.Round, source, target int) int {
	return 1 + slices.IndexFunc(r.Before, func(e algo.Edge) bool { return e.Source == source || e.Target == target })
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

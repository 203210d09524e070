package trace

import (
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
	hasArrays := func(c *chainFields) bool { return c != nil && c.A != nil && c.B != nil }
	switch {
	case j.round.P1 == nil:
	case hasArrays(j.p1) && hasArrays(j.p2):
		fault.clue = phrase.Sentences(phrase.New("Your a and b are right, so the fault comes after them."), j.afterArrays(theirs))
	default:
		fault.LacksArrays = true
	}
}

// afterArrays says which of the later parts of a round a wrong path leaves in doubt.
func (j *judge) afterArrays(theirs algo.Path) phrase.Text {
	r, right := j.round, j.round.Chain(j.round.Path.Via)
	if j.Algorithm == algo.Grow {
		return phrase.New("Look at the gaps, at the ways into and out of each chain, and at how M is changed.")
	}
	name, other := strings.ToUpper(string(right.Via)), r.P1
	if right == r.P1 {
		other = r.P2
	}
	drop := phrase.New("The deepest drop is a_%d - b_%d in %s, which frees the source of edge %d and the target of edge %d.",
		right.Last+1, right.First+1, name, edgeWith(r, r.Path.Source, -1), edgeWith(r, -1, r.Path.Target))
	switch {
	case j.p1.hasDrop() && j.p2.hasDrop():
		return phrase.Sentences(drop, phrase.New("You found it too, so look at the choice between the chains, and at which ends are freed."))
	case j.agrees(theirs.Length, other.Length):
		return phrase.Sentences(drop, phrase.New("Yours is as deep as any in the other chain, "+
			"so look at the search in %s, and at the choice between the chains.", name))
	}
	return phrase.Sentences(drop, phrase.New("Look at the search for it, and at which ends are freed."))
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

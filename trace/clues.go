package trace

import (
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

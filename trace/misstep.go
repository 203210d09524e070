package trace

import (
	"fmt"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
)

// describeStep sets the path to next, which is not optimal, against the round's own.
// It says nothing unless that round is known to be right.
func (j *judge) describeStep(fault *Fault, next algo.Matching) {
	if j.round == nil || j.in.HasAmounts() || j.Algorithm == algo.General || j.in.Violation() != nil {
		return
	}
	theirs := proof.StepTo(j.round, next)
	if theirs.Source < 0 {
		fault.step = fmt.Sprintf(" Your step is not one path, and changes the cost by %s;", j.show(theirs.Length))
	} else {
		fault.step = " Your path " + j.describePath(theirs) + ";"
	}
	fault.step += " the right one " + j.describePath(j.round.Path) + "."
	fault.LacksArrays = !j.scanned && j.round.P1 != nil
	if fault.LacksArrays {
		fault.step += " Print p1 and p2 to find the very cell that goes wrong."
	}
}

func (j *judge) describePath(path algo.Path) string {
	verb := "frees"
	if j.Algorithm == algo.Grow {
		verb = "matches"
	}
	place := map[algo.Route]string{algo.ViaP1: " in P1", algo.ViaP2: " in P2", algo.ViaGap: " in a gap"}[path.Via]
	return fmt.Sprintf("%s source %d and target %d, with length %s%s",
		verb, path.Source+1, path.Target+1, j.show(path.Length), place)
}

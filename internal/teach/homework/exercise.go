package homework

import (
	"math"

	"github.com/monge/monge/algo"
)

// What can be worked by hand.
const (
	largestNumber = 999
	mostRounds    = 20
)

// effort is how much work a run is. The edges are those of all its paths, and the columns those of
// all its tables, which with amounts differ from one instance to the next.
type effort struct {
	method                 algo.Method
	rounds, edges, columns int
}

func effortOf(run *algo.Run) effort {
	e := effort{method: run.Method(), rounds: run.Rounds()}
	for round := 1; round <= run.Rounds(); round++ {
		e.edges += len(run.Round(round).Path.Walk)
		if run.Method() == algo.Shrink {
			e.columns += len(run.Matching(round - 1))
		}
	}
	return e
}

func isSmall(x algo.Number) bool { return math.Abs(x.Float64()) <= largestNumber }

func hasSmallWeights(in *algo.Instance) bool {
	n, m := in.Size()
	for cell := range n * m {
		if !isSmall(in.Weight(cell/m, cell%m)) {
			return false
		}
	}
	return true
}

// isShortAndSmall reports whether a run has few rounds and small costs.
func isShortAndSmall(run *algo.Run) bool {
	if run.Rounds() > mostRounds {
		return false
	}
	for round := range run.Rounds() + 1 {
		if !isSmall(run.Matching(round).Cost()) {
			return false
		}
	}
	return true
}

package homework

import (
	"math"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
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

// Shortfall is the error of a plan that is sound, but for which the seeds hold too few sheets.
type Shortfall struct{ error }

// Unwrap returns the phrase that says why.
func (s Shortfall) Unwrap() error { return s.error }

// obstacle is what keeps an instance off a sheet. They are in the order in which they are tested.
type obstacle int

const (
	unequalTotals obstacle = iota // such seeds are passed over before they are tried
	largeWeights
	noRounds
	longOrLarge
	conditionUnmet
	greedSucceeds
	tie
	noObstacle
)

// shortfall blames the obstacle that stopped the instances which came furthest.
func (p Plan) shortfall(furthest obstacle, found int) error {
	switch furthest {
	case unequalTotals:
		return phrase.Errorf("no instance tried has as much supply as demand; make -n and -m alike, or use --algo general")
	case largeWeights:
		return phrase.Errorf("every instance tried has a weight of over three digits; use a smaller -n, or another family")
	case noRounds:
		return phrase.Errorf("that k is out of reach, or leaves no round to do; choose another with -k")
	case longOrLarge:
		return phrase.Errorf("every instance tried has over %d rounds, or a cost of over three digits; "+
			"change -n, -k or the family", mostRounds)
	case conditionUnmet:
		return phrase.Errorf("none of %d seeds has a round that meets the condition (%s); "+
			"change --where, --algo, -n, -k or the family", mostSeeds, p.Where)
	case greedSucceeds:
		return phrase.Errorf("greed finds the optimum of every instance that meets the condition (%s); "+
			"use a larger -n or -k, or another family", p.Where)
	case tie:
		return phrase.Errorf("every instance that meets the condition (%s) has a tie; change -n, -k or the family", p.Where)
	}
	return phrase.Errorf("only %d of %d sheets found in %d seeds, with like difficulty, small numbers, no ties and "+
		"the condition (%s); use a smaller -n, or change -k, --where or the family",
		found, p.Count, mostSeeds, p.Where)
}

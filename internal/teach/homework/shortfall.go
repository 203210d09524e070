package homework

import "github.com/monge/monge/internal/text/phrase"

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
	case tie:
		return phrase.Errorf("every instance that meets the condition (%s) has a tie; change -n, -k or the family", p.Where)
	}
	return phrase.Errorf("only %d of %d sheets found in %d seeds, with like difficulty, small numbers, no ties and "+
		"the condition (%s); use a smaller -n, or change -k, --where or the family",
		found, p.Count, mostSeeds, p.Where)
}

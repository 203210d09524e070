package scene

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
)

// Graph is an instance as the rounds see it, with any stand-in, and with the words and the
// digits in which it is shown. All scenes of a run share one.
type Graph struct {
	*algo.Instance
	*i18n.Catalog
	number.Style

	// K is the size asked for, or nil. A recorded run may have stopped short of it.
	K *float64

	// Ratio is how many targets each source may take, if the amounts say no more than that, or else 0.
	Ratio float64

	// NumberWidth is enough for nearly every number of the run, so that columns
	// keep their places from step to step.
	NumberWidth int

	// Places are worked out once, when an overview first needs them.
	Places func() *Places

	// Notes, if not nil, says what stands beside a vertex in place of the user's words.
	Notes func(Ref) string
}

// Places says where the vertices lie on one axis: measurements at their values, and the rows and
// columns of a matrix evenly from 0 to 1. Places need not ascend along a side. Stand-ins are left out.
type Places struct {
	At, Masses [2][]float64
	Low, High  float64 // of all but the outliers
	Width      float64 // of all
	Grain      float64 // a round number that divides the places, or 0
}

// CountsUnits reports whether a size is an amount that is moved, and not a number of pairs.
func (g *Graph) CountsUnits() bool { return g.HasAmounts() && g.Ratio == 0 }

// Goal returns the letter for the size wanted.
func (g *Graph) Goal() string {
	if g.CountsUnits() {
		return "q"
	}
	return "k"
}

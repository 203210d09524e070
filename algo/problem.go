package algo

import (
	"math"
	"slices"

	"github.com/monge/monge/internal/text/phrase"
)

// Problem describes an instance as its user has it. Give either Weights, or
// Sources and Targets. Each float64 stands for its shortest decimal; see
// [NumberOf].
type Problem struct {
	Title string

	// Weights has a row for each source and a column for each target.
	// +Inf forbids a pair; with Maximize, so does −Inf.
	Weights [][]float64

	// Listed, if not nil, says that Weights has only some pairs, and the rest are forbidden:
	// Weights[i][l] is that of source i and target Listed[i][l]. Each row of Listed must
	// increase, from 0 to below TargetCount. Such a list takes memory only for its pairs.
	Listed      [][]int
	TargetCount int

	// Sources and Targets are measurements, in any order. A pair weighs
	// |target − source − Offset| to the Power, which is at least 1; 0 means 2.
	Sources, Targets []float64
	Power, Offset    float64

	// Supply and Demand make this a transportation problem. A side without
	// amounts has 1 at each vertex.
	Supply, Demand []float64

	// K is the number of edges wanted, or the amount to move. If it is nil,
	// [Solve] matches as much as it can and [NewRun] runs its method to the end.
	// An amount that is over the total only by floating-point rounding means the total.
	K *float64

	// Caliper, if not nil, forbids the pairs whose |target − source − Offset| exceeds it;
	// in a matrix, those whose weight does.
	Caliper *float64

	// Strata, if given, forbid the pairs whose two vertices have different ones. K counts
	// the pairs in all of them.
	SourceStrata, TargetStrata []string

	// Maximize asks for the heaviest matching. The solvers see negated weights.
	Maximize bool

	// KeepOrder stops [New] from reordering the vertices.
	KeepOrder bool

	// Labels name the vertices, and Positions say where each stood in the
	// user's table, counting from 1. All four are optional.
	SourceLabels, TargetLabels       []string
	SourcePositions, TargetPositions []int

	// Texts are optional too. They give the measurements as they were typed,
	// where Sources and Targets only stand for them, as seconds do for dates.
	SourceTexts, TargetTexts []string

	// Names say what the sides and the measurements are in the user's words, such as
	// "male", "female" and "body_mass_g". They are optional, and only for display.
	SourceName, TargetName, ValueName string
}

// The limits on an instance. One at either limit takes a gigabyte or two to read and solve.
const (
	MaxSide  = 5_000_000  // sources, or targets
	MaxCells = 50_000_000 // weights in a matrix, or in a list
)

// maxPower keeps exact weights to a few thousand digits.
const maxPower = 32

// Size returns the numbers of sources and targets.
func (p Problem) Size() (n, m int) {
	if p.Listed != nil {
		return len(p.Weights), p.TargetCount
	}
	if len(p.Weights) > 0 {
		return len(p.Weights), len(p.Weights[0])
	}
	return len(p.Sources), len(p.Targets)
}

// targetOf returns the target of Weights[source][place].
func (p *Problem) targetOf(source, place int) int {
	if p.Listed != nil {
		return p.Listed[source][place]
	}
	return place
}

func cloneRows[T any](rows [][]T) [][]T {
	rows = slices.Clone(rows)
	for i, row := range rows {
		rows[i] = slices.Clone(row)
	}
	return rows
}

// cloneSlices returns p with a copy of every slice.
func (p Problem) cloneSlices() Problem {
	p.Weights, p.Listed = cloneRows(p.Weights), cloneRows(p.Listed)
	p.Sources, p.Targets = slices.Clone(p.Sources), slices.Clone(p.Targets)
	p.Supply, p.Demand = slices.Clone(p.Supply), slices.Clone(p.Demand)
	p.SourceLabels, p.TargetLabels = slices.Clone(p.SourceLabels), slices.Clone(p.TargetLabels)
	p.SourcePositions, p.TargetPositions = slices.Clone(p.SourcePositions), slices.Clone(p.TargetPositions)
	p.SourceTexts, p.TargetTexts = slices.Clone(p.SourceTexts), slices.Clone(p.TargetTexts)
	p.SourceStrata, p.TargetStrata = slices.Clone(p.SourceStrata), slices.Clone(p.TargetStrata)
	return p
}

func (p Problem) validate() error {
	n, m := p.Size()
	var cells int64
	for _, row := range p.Weights {
		cells += int64(len(row))
	}
	switch {
	case len(p.Weights) > 0 && len(p.Sources)+len(p.Targets) > 0:
		return phrase.Errorf("both weights and measurements are given; keep one of the two")
	case n == 0 || m <= 0:
		return phrase.Errorf("there are %d sources and %d targets; give at least one of each", n, m)
	case max(n, m) > MaxSide || cells > MaxCells:
		return phrase.Errorf("the size %d×%d is over the limit of %d vertices a side and %d cells in a matrix",
			n, m, MaxSide, MaxCells)
	case p.Power != 0 && (math.IsNaN(p.Power) || p.Power < 1 || p.Power > maxPower):
		return phrase.Errorf("the power of the cost is %v; choose one from 1 to %d", p.Power, maxPower)
	case !isFinite(p.Offset):
		return phrase.Errorf("the offset is %v; give a finite number", p.Offset)
	case p.Caliper != nil && (!isFinite(*p.Caliper) || *p.Caliper < 0):
		return phrase.Errorf("the caliper is %v; give a finite number, 0 or more", *p.Caliper)
	case (p.SourceStrata == nil) != (p.TargetStrata == nil):
		return phrase.Errorf("only one side has strata; give both source_strata and target_strata")
	}
	for _, err := range []error{
		p.validateListed(),
		p.validateWeights(m),
		validateList("sources", p.Sources, false),
		validateList("targets", p.Targets, false),
		validateList("supply", p.Supply, true),
		validateList("demand", p.Demand, true),
		validateCount("supply", p.Supply, n),
		validateCount("demand", p.Demand, m),
		validateCount("source_strata", p.SourceStrata, n),
		validateCount("target_strata", p.TargetStrata, m),
		validateCount("source_labels", p.SourceLabels, n),
		validateCount("target_labels", p.TargetLabels, m),
		validateCount("source_positions", p.SourcePositions, n),
		validateCount("target_positions", p.TargetPositions, m),
		validateCount("source_texts", p.SourceTexts, len(p.Sources)),
		validateCount("target_texts", p.TargetTexts, len(p.Targets)),
	} {
		if err != nil {
			return err
		}
	}
	return nil
}

func (p Problem) validateListed() error {
	if p.Listed != nil && len(p.Listed) != len(p.Weights) {
		return phrase.Errorf("Listed has %d rows and Weights %d; give both a row for each source",
			len(p.Listed), len(p.Weights))
	}
	for i, targets := range p.Listed {
		isValid, previous := len(targets) == len(p.Weights[i]), -1
		for _, target := range targets {
			isValid, previous = isValid && previous < target && target < p.TargetCount, target
		}
		if !isValid {
			return phrase.Errorf("row %d of Listed needs a target for each weight, increasing from 0 to below TargetCount", i+1)
		}
	}
	return nil
}

func (p Problem) validateWeights(columns int) error {
	for i, row := range p.Weights {
		if len(row) != columns && p.Listed == nil {
			return phrase.Errorf("row %d has %d weights but row 1 has %d; give every row the same number",
				i+1, len(row), columns)
		}
		for j, w := range row {
			if math.IsNaN(w) || math.IsInf(w, -1) && !p.Maximize {
				return phrase.Errorf("the weight in row %d, column %d is %v; give a number, or inf to forbid the pair",
					i+1, j+1, w)
			}
		}
	}
	return nil
}

func validateList(name string, values []float64, areAmounts bool) error {
	for i, x := range values {
		if !isFinite(x) {
			return phrase.Errorf("item %d of %s is %v; give a finite number", i+1, name, x)
		}
		if areAmounts && x < 0 {
			return phrase.Errorf("item %d of %s is %v; an amount must be 0 or more", i+1, name, NumberOf(x))
		}
	}
	return nil
}

func validateCount[T any](name string, list []T, want int) error {
	if list != nil && len(list) != want {
		return phrase.Errorf("%s has %d items; give %d, one for each vertex of that side", name, len(list), want)
	}
	return nil
}

func isFinite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

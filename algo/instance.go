package algo

import (
	"math"
	"slices"

	"github.com/monge/monge/algo/internal/decimal"
)

// Instance is a checked [Problem] with its vertices in the order that the
// solvers use: sorted for measurements, and a Monge order for a matrix that has
// one. Its methods and every [Run] number the vertices in that order.
// It is safe for concurrent use.
type Instance struct {
	problem          Problem
	sources, targets side

	// For a matrix, values holds the weights in the problem's order. For measurements
	// it has the rows sourceRow, targetRow and offsetRow, in the solvers' order.
	values *decimal.Table
	offset Number
	power  float64

	violation *Violation
	reordered bool
	sorted    bool // the measurements are in the order that makes them Monge

	// sortedByStratum says that they would be, but for the strata of a problem that maximizes.
	sortedByStratum bool

	closes  bool   // a caliper or strata close some pair of measurements
	largest Number // the largest k, if there are windows; see closed.go
}

// The rows of Instance.values, for measurements. Package fast expects this order.
const (
	sourceRow = iota
	targetRow
	offsetRow
)

// Vertex describes a source or a target.
type Vertex struct {
	Index    int    // in the slices of the Problem, from 0
	Position int    // in the user's input, from 1
	Label    string // empty if there is none
	Value    Number // the measurement; 0 in a matrix
	Amount   Number // the supply or demand; 1 in an assignment problem
	StandIn  bool   // not the user's: it evens out unequal totals during a Run
}

// New checks p and orders its vertices. It keeps p's slices, which must not
// change afterwards. It takes O(nm) time for a matrix and O(n log n + m log m)
// for measurements, whose weights are computed on demand.
func New(p Problem) (*Instance, error) {
	if err := p.validate(); err != nil {
		return nil, err
	}
	p.K, p.Caliper = clonePointer(p.K), clonePointer(p.Caliper)
	n, m := p.Size()
	in := &Instance{problem: p, sources: side{index: identity(n)}, targets: side{index: identity(m)}}
	if in.IsMatrix() {
		in.orderMatrix()
	} else if err := in.orderMeasurements(); err != nil {
		return nil, err
	}
	if in.HasAmounts() {
		in.sources.setAmounts(p.Supply)
		in.targets.setAmounts(p.Demand)
	}
	if in.hasWindows() {
		in.largest = in.largestWithinWindows()
	}
	if p.K != nil {
		if err := in.checkK(*p.K); err != nil {
			return nil, err
		}
	}
	return in, nil
}

// Problem returns the problem that the instance was made from, in O(1). Its
// slices are the ones given to [New], and must not be changed; for a copy to edit,
// use [Instance.Ordered].
func (in *Instance) Problem() Problem {
	p := in.problem
	p.K, p.Caliper = clonePointer(p.K), clonePointer(p.Caliper)
	return p
}

// Ordered returns a copy of the problem in the solvers' order, with positions
// that lead back to the user's.
func (in *Instance) Ordered() Problem {
	p := in.Problem()
	p.KeepOrder = true
	if !in.reordered {
		return p.cloneSlices()
	}
	return p.Select(in.sources.index, in.targets.index)
}

// Size returns the numbers of sources and targets.
func (in *Instance) Size() (n, m int) { return len(in.sources.index), len(in.targets.index) }

// IsMatrix reports whether the weights were given, not measurements.
func (in *Instance) IsMatrix() bool { return len(in.problem.Weights) > 0 }

// HasAmounts reports whether this is a transportation problem.
func (in *Instance) HasAmounts() bool { return in.problem.Supply != nil || in.problem.Demand != nil }

// Reordered reports whether the solvers' order differs from the problem's.
func (in *Instance) Reordered() bool { return in.reordered }

// Rounded reports whether the weights carry floating-point rounding: the input
// has full-precision values, or the power is fractional. Digits past the 15th
// then mean nothing: the Monge test allows for them, and on a large instance
// Shrink may take a path that is shortest only to about that precision.
func (in *Instance) Rounded() bool { return in.values.Rounded() || in.power != math.Trunc(in.power) }

// Source describes source i of the solvers' order.
func (in *Instance) Source(i int) Vertex {
	return in.vertex(&in.sources, i, in.problem.Sources, in.problem.SourceLabels, in.problem.SourcePositions)
}

// Target describes target j of the solvers' order.
func (in *Instance) Target(j int) Vertex {
	return in.vertex(&in.targets, j, in.problem.Targets, in.problem.TargetLabels, in.problem.TargetPositions)
}

func (in *Instance) vertex(s *side, i int, values []float64, labels []string, positions []int) Vertex {
	index := s.index[i]
	v := Vertex{Index: index, Position: index + 1, Amount: s.amount(i)}
	v.StandIn = s.standIn && i == len(s.index)-1
	if !in.IsMatrix() {
		v.Value = NumberOf(values[index])
	}
	if labels != nil && !v.StandIn {
		v.Label = labels[index]
	}
	if positions != nil {
		v.Position = positions[index]
	}
	return v
}

// Weight returns w(i, j) as the solvers see it: negated if the problem
// maximizes, and +∞ for a forbidden pair.
//
// Here i and j are in the solvers' order, unlike the indices in [Solution.Pairs],
// which are the Problem's. [Vertex.Index] leads from the first to the second.
func (in *Instance) Weight(i, j int) Number {
	var w Number
	switch {
	case in.problem.Listed != nil:
		at, isListed := slices.BinarySearch(in.problem.Listed[i], j)
		if !isListed {
			return infinity
		}
		w = Number{in.values.At(i, at)}
	case len(in.problem.Weights) > 0:
		w = Number{in.values.At(in.sources.index[i], in.targets.index[j])}
	case in.closes && in.beyond(i, j) != 0:
		return infinity
	default:
		w = in.raise(in.difference(i, j))
	}
	if in.problem.Maximize && !w.IsInf() {
		return w.Neg()
	}
	return w
}

// difference returns target − source − offset, for measurements.
func (in *Instance) difference(i, j int) Number {
	source, target := Number{in.values.At(sourceRow, i)}, Number{in.values.At(targetRow, j)}
	return target.Sub(source).Sub(in.offset)
}

// raise returns |difference| to the power. It is exact if the power is whole.
func (in *Instance) raise(difference Number) Number {
	if in.power == 2 {
		return difference.Mul(difference)
	}
	distance := difference.Abs()
	if in.power != math.Trunc(in.power) {
		return NumberOf(math.Pow(distance.Float64(), in.power))
	}
	w := distance
	for range int(in.power) - 1 {
		w = w.Mul(distance)
	}
	return w
}

func clonePointer[T any](p *T) *T {
	if p == nil {
		return nil
	}
	return new(*p)
}

package fast

import (
	"errors"
	"iter"
	"slices"
	"sort"

	"github.com/monge/monge/algo/internal/decimal"
)

// ErrUnsuited says that a kernel's arithmetic cannot hold an instance.
var ErrUnsuited = errors.New("the instance does not fit in fixed point")

// Instance is what the kernels know of a Monge instance. Vertices are numbered in
// the order that makes it Monge.
type Instance struct {
	N, M int // the numbers of sources and targets

	// Weight is exact, and already negated if the problem maximizes.
	Weight func(source, target int) decimal.Number

	// Values holds the weights of a matrix, in any order. For measurements it has
	// three rows: the sources, the targets, and the offset alone.
	Values   *decimal.Table
	IsMatrix bool

	// The rest matters for measurements only. A pair of them weighs
	// |target − source − Offset| to the Power.
	Offset   decimal.Number
	Power    float64
	Maximize bool
	Sorted   bool // sources ascend; so do targets, or they descend if Maximize is set
	Rounded  bool // the weights already carry floating-point rounding

	// Caliper, if not nil, closes the pairs whose difference is larger. Strata, if not
	// nil, close those between two; they ascend, and Sorted then holds within each.
	// Neither goes with Maximize.
	Caliper                    *decimal.Number
	SourceStrata, TargetStrata []int32

	// Beyond, if they close any pair, places a target against the window of those that are open to a source.
	Beyond func(source, target int) int
}

// The rows of [Instance.Values], for measurements.
const (
	sourceRow = iota
	targetRow
	offsetRow
)

// source returns the measurement of a source.
func (in *Instance) source(i int) decimal.Number { return in.Values.At(sourceRow, i) }

// target returns the measurement of a target, less the offset.
func (in *Instance) target(j int) decimal.Number { return in.Values.At(targetRow, j).Sub(in.Offset) }

// extent returns the least of v's sorted measurements and their range.
func (in *Instance) extent(v Vertices) (low decimal.Number, span float64) {
	var ends []decimal.Number
	for part := range in.byStratum(v) {
		if n := len(part.Sources); n > 0 {
			ends = append(ends, in.source(part.Sources[0]), in.source(part.Sources[n-1]))
		}
		if m := len(part.Targets); m > 0 {
			ends = append(ends, in.target(part.Targets[0]), in.target(part.Targets[m-1]))
		}
	}
	low = slices.MinFunc(ends, decimal.Number.Cmp)
	high := slices.MaxFunc(ends, decimal.Number.Cmp)
	return low, high.Sub(low).Float64()
}

// byStratum yields the parts of v within which the measurements are sorted.
func (in *Instance) byStratum(v Vertices) iter.Seq[Vertices] {
	if in.SourceStrata == nil {
		return slices.Values([]Vertices{v})
	}
	return func(yield func(Vertices) bool) {
		for stratum := int32(0); len(v.Sources)+len(v.Targets) > 0; stratum++ {
			n := sort.Search(len(v.Sources), func(at int) bool { return in.SourceStrata[v.Sources[at]] > stratum })
			m := sort.Search(len(v.Targets), func(at int) bool { return in.TargetStrata[v.Targets[at]] > stratum })
			if !yield(Vertices{v.Sources[:n], v.Targets[:m]}) {
				return
			}
			v = Vertices{v.Sources[n:], v.Targets[m:]}
		}
	}
}

// Vertices is two increasing lists. If they are equally long they stand for the
// non-crossing matching that pairs them by position.
type Vertices struct{ Sources, Targets []int }

func (in *Instance) allVertices() Vertices {
	all := make([]int, max(in.N, in.M))
	for i := range all {
		all[i] = i
	}
	return Vertices{Sources: all[:in.N], Targets: all[:in.M]}
}

func (m Vertices) size() int { return len(m.Sources) }

func (m *Vertices) add(source, target int) {
	m.Sources, m.Targets = append(m.Sources, source), append(m.Targets, target)
}

func (m Vertices) clone() Vertices { return Vertices{slices.Clone(m.Sources), slices.Clone(m.Targets)} }

func (in *Instance) costsNothing(m Vertices) bool {
	for at, source := range m.Sources {
		if in.Weight(source, m.Targets[at]).Sign() != 0 {
			return false
		}
	}
	return true
}

package scene

import (
	"cmp"
	"slices"

	"github.com/monge/monge/algo"
)

// Ref identifies something on screen, so that it can be lit in every pane that
// shows it. The zero Ref identifies nothing.
type Ref struct {
	Kind Kind
	Via  algo.Route // of an array of a chain
	I, J int        // an edge's source and target, or a row and column; otherwise I alone
}

// Kind says what a [Ref] identifies: a vertex, an edge, or an entry of an array.
type Kind string

// The kinds. Those of a chain are named as in a trace.
const (
	Source    Kind = "source"
	Target    Kind = "target"
	Edge      Kind = "edge"
	ArrayB    Kind = "b"
	ArrayA    Kind = "a"
	MaxB      Kind = "max_b"
	MinA      Kind = "min_a"
	Through   Kind = "through"
	Enter     Kind = "enter"
	Exit      Kind = "exit"
	GapBest   Kind = "gap"
	BandValue Kind = "band"
	Length    Kind = "length"
	Potential Kind = "potential"
	Excess    Kind = "excess"
	Running   Kind = "running"
)

// SourceRef identifies source i.
func SourceRef(i int) Ref { return Ref{Kind: Source, I: i} }

// TargetRef identifies target j.
func TargetRef(j int) Ref { return Ref{Kind: Target, I: j} }

// EdgeRef identifies the edge from source i to target j.
func EdgeRef(i, j int) Ref { return Ref{Kind: Edge, I: i, J: j} }

// Ref identifies the link's edge.
func (l Link) Ref() Ref { return EdgeRef(l.Source, l.Target) }

// RefOf identifies an edge.
func RefOf(e algo.Edge) Ref { return EdgeRef(e.Source, e.Target) }

// Sides are the two sides, in the order of every array that has an entry for each.
var Sides = [2]Kind{Source, Target}

// Side returns the index in [Sides] of a vertex, and of anything else -1.
func (ref Ref) Side() int { return slices.Index(Sides[:], ref.Kind) }

// CompareEdges orders edges as a matching does.
func CompareEdges(a, b algo.Edge) int { return cmp.Or(a.Source-b.Source, a.Target-b.Target) }

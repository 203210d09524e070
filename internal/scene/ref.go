package scene

import (
	"cmp"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/styled"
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

// Role is the part that an edge plays in a step.
type Role uint8

// The roles, in the order in which they are drawn.
const (
	Ghost      Role = iota // has just left M
	Spare                  // not in M, but under consideration
	Stays                  // in M
	PickedLink             // not in M, and on the best path
	Joins
	Fresh  // has just joined M
	Picked // in M, and on the best path
	Leaves
)

// Tone returns the colour that goes with the role.
func (r Role) Tone() styled.Tone {
	switch r {
	case Stays:
		return styled.Stay
	case Picked, PickedLink:
		return styled.Key
	case Joins, Fresh:
		return styled.Join
	case Leaves:
		return styled.Leave
	}
	return styled.Dim
}

// InMatching reports whether an edge in this role is in M.
func (r Role) InMatching() bool { return r == Stays || r >= Fresh }

// Link is an edge in a role.
type Link struct {
	*algo.Edge
	Role Role

	// IsSigned is set when the weight is shown as a path counts it.
	IsSigned bool
	// IsInFlight is set while a [Move] stands in for it.
	IsInFlight bool
}

// IsCut reports whether the link is a closed pair, at which its chain is cut.
func (l Link) IsCut() bool { return l.Weight.IsInf() }

// Mark stresses a vertex.
type Mark struct {
	Ref  Ref
	Tone styled.Tone
}

// LegendEntry names some roles of one colour.
type LegendEntry struct {
	Name  string
	Roles []Role
}

// InDrawingOrder returns the links that keep lets through, the most prominent last.
func InDrawingOrder(links []Link, keep func(Link) bool) (kept []Link) {
	for _, l := range links {
		if keep(l) {
			kept = append(kept, l)
		}
	}
	slices.SortStableFunc(kept, func(a, b Link) int { return int(a.Role) - int(b.Role) })
	return kept
}

// Links returns edges in one role.
func Links(edges algo.Matching, role Role) (links []Link) {
	for i := range edges {
		links = append(links, Link{Edge: &edges[i], Role: role})
	}
	return links
}

// Brackets tell roles apart in the matrix, where a sign would be read as part of the weight.
func (r Role) Brackets() (opening, closing string) {
	switch r {
	case Ghost, Spare:
		return "", ""
	case Joins, PickedLink:
		return "(", ")"
	case Picked, Fresh:
		return "{", "}"
	case Leaves:
		return "‹", "›"
	}
	return "[", "]"
}

// Bracketed puts text in the brackets of a role.
func Bracketed(text string, role Role) string {
	opening, closing := role.Brackets()
	return opening + text + closing
}

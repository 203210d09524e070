package scene

import (
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/styled"
)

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

// LegendEntry names a role.
type LegendEntry struct {
	Role Role
	Name string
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

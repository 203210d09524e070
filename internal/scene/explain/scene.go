// Package explain turns a frame into a scene: what to say, which line of the
// pseudocode is running, and the role of every edge and number. The viewer and
// the exports draw scenes, and know nothing of the algorithms.
//
// No step of a method is carried out here: every length and cost comes from the
// frame, or from package proof.
//
// Start at [Scene], and then [Narrator.Tell], which hands each phase to a method
// in the file for that phase: opening, band, gaps, search, chain, path or closing.
// The rest of the package is:
//
//   - scenes outside a run: [Narrator.Sketch], [Why], [Scene.TellFault], and the
//     lessons' pictures in proofs.go;
//   - where a value on screen comes from: [Scene.Inspect];
//   - how things are written: names.go and numbers.go;
//   - geometry that the viewer and the exports share: [Window], [Lens], [Density],
//     [Axis], [Range] and [Scene.Swing].
package explain

import (
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// Scene is one step, ready to draw.
type Scene struct {
	*Narrator
	Frame trace.Frame

	// Sentence says what happens. Remark adds why, and may be left out.
	Sentence, Remark styled.Text

	// Status gives the size and the cost of the matching.
	Status styled.Text

	Caption string
	Links   []Link // see [InDrawingOrder]
	Focus   []Link // where the action is, from one end to the other
	Ends    []Mark // the vertices that matter at this step
	Legend  []LegendEntry

	// Tables are the arrays of this step; with room for only one, show the
	// Active one. With none, the weights take their place.
	Tables []*Table
	Active int

	Code []CodeLine
	Line int // the current one, or -1

	// Lens matters only where the vertices do not all fit.
	Lens Lens

	// Lit lists the operands of the value that was just filled in.
	Lit []Ref

	// IsChoice marks an optimum that is shown as one size among all those on f.
	IsChoice bool

	// Moves are the edges in flight, if [Scene.Swing] has set any going.
	Moves []Move

	// The edges that only the matching after the swing has, and only the one before.
	arriving, departing map[Ref]bool

	lastFound int  // where [Scene.find] last ended
	undecided bool // no chain has picked its best path
}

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

	// signed is set when the weight is shown as a path counts it.
	signed bool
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

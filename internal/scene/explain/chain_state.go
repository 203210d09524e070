package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/trace"
)

// chainState is a chain and how much of it is known at a step. Its cells are
// filled in this order: b₁ a₁ b₂ a₂ …; max b from the left; min a from the
// right; and the best path through each edge.
type chainState struct {
	*algo.Chain
	filled   int
	current  scene.Ref
	complete bool // its best path has been picked
}

// phasesOf returns the two phases that work on a chain.
func phasesOf(via algo.Route) (scan, best trace.Phase) {
	if via == algo.ViaP2 {
		return trace.ScanP2, trace.BestP2
	}
	return trace.ScanP1, trace.BestP1
}

// stateOf works out how much of a chain the scene may show. P1 is done before P2 begins.
func (s *teller) stateOf(c *algo.Chain) chainState {
	f, size := s.Frame, len(c.Edges)
	state := chainState{Chain: c}
	if s.undecided {
		state.filled = 2 * size
		return state
	}
	switch scan, best := phasesOf(c.Via); f.Phase {
	case scan:
		state.filled = f.Filled
	case best:
		state.filled, state.complete = 2*size+f.Filled, f.Cell == 0
	case trace.Gaps, trace.ScanP1, trace.BestP1: // its turn is still to come
		return state
	case trace.ScanP2: // this is P1, whose best path would help with a question on P2
		state.filled, state.complete = 5*size, true
		if s.blind {
			state.filled, state.complete = 2*size, false
		}
		return state
	default:
		state.filled, state.complete = 5*size, true
		return state
	}
	if f.Cell > 0 {
		state.current = state.nth(state.filled - 1)
	}
	return state
}

// nth returns the entry that is filled in after n others.
func (c chainState) nth(n int) scene.Ref {
	ref := scene.Ref{Via: c.Via}
	switch size := len(c.Edges); {
	case n < 2*size:
		ref.Kind, ref.I = lengthArray(n), n/2
	case n < 3*size:
		ref.Kind, ref.I = scene.MaxB, n-2*size
	case n < 4*size:
		ref.Kind, ref.I = scene.MinA, 4*size-1-n
	default:
		ref.Kind, ref.I = scene.Through, n-4*size
	}
	return ref
}

// lengthArray returns the array that holds the length up to a chain's vertex k.
func lengthArray(k int) scene.Kind {
	if k%2 == 0 {
		return scene.ArrayB
	}
	return scene.ArrayA
}

func (c chainState) ref(kind scene.Kind, l int) scene.Ref {
	return scene.Ref{Kind: kind, Via: c.Via, I: l}
}

// order is the inverse of nth. The ways in and out appear with the maxima and
// minima that use them.
func order(ref scene.Ref, size int) int {
	switch ref.Kind {
	case scene.ArrayB:
		return 2 * ref.I
	case scene.ArrayA:
		return 2*ref.I + 1
	case scene.MaxB, scene.Enter:
		return 2*size + ref.I
	case scene.MinA, scene.Exit:
		return 4*size - 1 - ref.I
	}
	return 4*size + ref.I
}

func (c chainState) hasPath() bool { return c.complete && !c.Length.IsInf() }

func (c chainState) value(kind scene.Kind, l int) algo.Number {
	switch kind {
	case scene.ArrayB:
		return c.B[l]
	case scene.ArrayA:
		return c.A[l]
	case scene.MaxB:
		return c.MaxB[l]
	case scene.MinA:
		return c.MinA[l]
	case scene.Enter:
		return c.Enter[l].Weight
	case scene.Exit:
		return c.Exit[l].Weight
	}
	return c.Through[l]
}

// vertex returns the chain's vertex number k.
func (c chainState) vertex(k int) scene.Ref {
	if (k%2 == 0) == (c.Via == algo.ViaP1) {
		return scene.SourceRef(c.Edges[k/2].Source)
	}
	return scene.TargetRef(c.Edges[k/2].Target)
}

// hop returns the edge from vertex k to vertex k + 1.
func (c chainState) hop(k int) scene.Link {
	link := scene.Link{Edge: &c.Edges[k/2], Role: scene.Stays, IsSigned: true}
	if k%2 == 1 {
		link.Edge, link.Role = &c.Links[k/2], scene.Spare
	}
	if c.hasPath() && 2*c.First <= k && k <= 2*c.Last {
		link.Role = pickedRole(k)
	}
	return link
}

// dropFormula writes the length of a piece of a chain, such as a₄ − b₂.
func dropFormula(first, last int) string {
	return indexed(scene.ArrayA, last) + " − " + indexed(scene.ArrayB, first)
}

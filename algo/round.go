package algo

// Round is everything that one round computes. Fields that its method does not
// use are nil.
type Round struct {
	Before, After  Matching
	Cost, NextCost Number

	P1, P2 *Chain  // Algorithms 1 and 2, unless Before is empty
	Gaps   []Gap   // Algorithm 1
	Search *Search // the general method

	// Heaviest is the edge of Before that a greedy Algorithm 2 would drop.
	Heaviest *Edge

	// StandIn marks a round that takes amounts off a stand-in vertex. Before is
	// then not yet an optimum of the user's problem.
	StandIn bool

	Path Path
}

// Chain returns P1 or P2, or nil for any other route.
func (r *Round) Chain(via Route) *Chain {
	switch via {
	case ViaP1:
		return r.P1
	case ViaP2:
		return r.P2
	}
	return nil
}

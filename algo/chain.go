package algo

// Chain is P1 or P2 of a non-crossing matching (i₁,j₁) … (i_s,j_s), with the
// arrays of section 3 of the paper:
//
//	P1 = i₁ j₁ i₂ j₂ … i_s j_s        P2 = j₁ i₁ j₂ i₂ … j_s i_s
//
// The part of a chain from matched edge p to matched edge q is a decreasing
// path of length A[q] − B[p].
type Chain struct {
	Via Route

	// Edges is the matching, and Links[l] joins Edges[l] to Edges[l+1].
	Edges Matching
	Links []Edge

	// B[l] and A[l] are the lengths from the first vertex of the chain to the
	// near and the far end of Edges[l]. The paper's text measures a from the near
	// end instead, but the formula that uses it needs this reading.
	//
	// A link of infinite weight, which a caliper or strata have closed, cuts the
	// chain: no path crosses it, and after it B, MaxB and MinA start afresh.
	B, A []Number

	// Enter[l] and Exit[l], if not nil, are what it takes to begin or to end a
	// path at Edges[l]. In Algorithm 1 they are the cheapest edges to a free
	// vertex. An infinite weight means that no path may begin or end there.
	Enter, Exit []Edge

	// MaxB[r] is the maximum of B[l] − Enter[l] over l ≤ r, and MinA[r] the
	// minimum of A[l] + Exit[l] over l ≥ r. Through[r] = MinA[r] − MaxB[r] is
	// then the length of the shortest path through Edges[r].
	MaxB, MinA, Through []Number

	// The chain's shortest path goes from Edges[First] to Edges[Last]. If there
	// is none, Length is infinite.
	First, Last int
	Length      Number
}

// unroll walks along a chain of m and fills a and b, in O(|m|).
func (w *weightReader) unroll(m Matching, via Route) *Chain {
	s := len(m)
	c := &Chain{Via: via, Edges: m, Links: make([]Edge, s-1), A: make([]Number, s), B: make([]Number, s)}
	for l := range s {
		c.A[l] = c.B[l].Sub(m[l].Weight)
		if l+1 == s {
			break
		}
		if via == ViaP1 {
			c.Links[l] = w.edge(m[l+1].Source, m[l].Target)
		} else {
			c.Links[l] = w.edge(m[l].Source, m[l+1].Target)
		}
		if !c.isCutAfter(l) {
			c.B[l+1] = c.A[l].Add(c.Links[l].Weight)
		}
	}
	return c
}

func (c *Chain) isCutAfter(l int) bool { return c.Links[l].Weight.IsInf() }

// findShortest fills the running extremes and picks the shortest path, in
// O(|m|). Among ties it takes the smallest Last, and then the largest First.
func (c *Chain) findShortest() *Chain {
	s := len(c.Edges)
	c.MaxB, c.MinA, c.Through = make([]Number, s), make([]Number, s), make([]Number, s)
	c.Length = infinity
	peak := 0
	for r := range s {
		c.MaxB[r] = c.Begin(r)
		if r > 0 && !c.isCutAfter(r-1) && c.MaxB[r].Cmp(c.MaxB[r-1]) < 0 {
			c.MaxB[r] = c.MaxB[r-1]
		} else {
			peak = r
		}
		if length := c.End(r).Sub(c.MaxB[r]); length.Cmp(c.Length) < 0 {
			c.First, c.Last, c.Length = peak, r, length
		}
	}
	for r := s - 1; r >= 0; r-- {
		c.MinA[r] = c.End(r)
		if r+1 < s && !c.isCutAfter(r) {
			c.MinA[r] = least(c.MinA[r], c.MinA[r+1])
		}
		c.Through[r] = c.MinA[r].Sub(c.MaxB[r])
	}
	return c
}

// Begin returns B[p], less the cost of entering there.
func (c *Chain) Begin(p int) Number {
	if c.Enter == nil {
		return c.B[p]
	}
	return c.B[p].Sub(c.Enter[p].Weight)
}

// End returns A[q], plus the cost of leaving there.
func (c *Chain) End(q int) Number {
	if c.Exit == nil {
		return c.A[q]
	}
	return c.A[q].Add(c.Exit[q].Weight)
}

// adopt makes p…q the chain's choice, for a run that broke a tie another way.
func (c *Chain) adopt(p, q int) *Chain {
	c.First, c.Last, c.Length = p, q, c.End(q).Sub(c.Begin(p))
	return c
}

// segment returns the edges from Edges[First] to Edges[Last].
func (c *Chain) segment() []Edge {
	walk := make([]Edge, 0, 2*(c.Last-c.First)+3)
	for l := c.First; l < c.Last; l++ {
		walk = append(walk, c.Edges[l], c.Links[l])
	}
	return append(walk, c.Edges[c.Last])
}

// decreasingPath returns the chain's choice. It frees i_p and j_q in P1, and
// j_p and i_q in P2.
func (c *Chain) decreasingPath() Path {
	path := newPath(c.Via, c.segment(), true)
	path.Source, path.Target = c.Edges[c.First].Source, c.Edges[c.Last].Target
	if c.Via == ViaP2 {
		path.Source, path.Target = c.Edges[c.Last].Source, c.Edges[c.First].Target
	}
	return path
}

// shorter returns the chain with the shorter path; P1 wins a tie.
func shorter(p1, p2 *Chain) *Chain {
	if p2.Length.Cmp(p1.Length) < 0 {
		return p2
	}
	return p1
}

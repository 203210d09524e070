package algo

import (
	"cmp"
	"slices"
)

// solveFarthestFirst maximizes over measurements that are sorted, or sorted within each stratum.
func (s *solver) solveFarthestFirst(k *Number) (answer, error) {
	found := answer{method: Shrink, pairs: s.farthestFirst(*cmp.Or(k, new(s.in.Capacity())))}
	if s.in.violation != nil {
		found.method = General
	}
	found.pairs.sort()
	return found, checkReach(k, found.pairs)
}

// farthestFirst returns the edges of a heaviest matching of size k, or as large as can be,
// heaviest first. Each stratum has such a list by itself, and the heaviest of them all are the answer.
func (w *weightReader) farthestFirst(k Number) (m Matching) {
	sources, targets := newStock(&w.in.sources), newStock(&w.in.targets)
	for stratum := int32(0); sources.end < len(sources.left) && targets.end < len(targets.left); stratum++ {
		sources.turnTo(stratum)
		targets.turnTo(stratum)
		m = w.appendFarthest(m, sources, targets, k)
	}
	if !w.in.sortedByStratum {
		return m
	}
	slices.SortStableFunc(m, func(a, b Edge) int { return a.Weight.Cmp(b.Weight) }) // the weights are negated
	for at := range m {
		if k.Sign() == 0 {
			return m[:at]
		}
		m[at].Amount = least(m[at].Amount, k)
		k = k.Sub(m[at].Amount)
	}
	return m
}

// appendFarthest takes O(n + m). A heaviest matching pairs some of the lowest sources with the highest
// targets, and some of the highest sources with the lowest targets. From either end each pair
// weighs less than the one before, so it is right to take the heavier of the two each time.
func (w *weightReader) appendFarthest(m Matching, sources, targets *stock, k Number) Matching {
	for k.Sign() > 0 && sources.trim() && targets.trim() {
		e := w.edge(sources.low, targets.low)
		if last := w.edge(sources.high, targets.high); last.Weight.Cmp(e.Weight) < 0 {
			e = last
		}
		e.Amount = least(k, least(sources.left[e.Source], targets.left[e.Target]))
		sources.left[e.Source] = sources.left[e.Source].Sub(e.Amount)
		targets.left[e.Target] = targets.left[e.Target].Sub(e.Amount)
		k = k.Sub(e.Amount)
		m = append(m, e)
	}
	return m
}

// stock is what is left of a side's amounts. Those of one stratum are used up from both ends.
type stock struct {
	left      []Number
	strata    []int32
	low, high int
	end       int // of the stratum
}

func newStock(s *side) *stock {
	left := make([]Number, len(s.index))
	for i := range left {
		left[i] = s.amount(i)
	}
	return &stock{left: left, strata: s.strata}
}

// turnTo goes on to the next stratum, in which this side may have no vertex.
func (s *stock) turnTo(stratum int32) {
	s.low = s.end
	for s.end < len(s.left) && (s.strata == nil || s.strata[s.end] == stratum) {
		s.end++
	}
	s.high = s.end - 1
}

// trim passes over the vertices at either end that are used up, and reports whether any is left.
func (s *stock) trim() bool {
	for s.low <= s.high && s.left[s.low].Sign() == 0 {
		s.low++
	}
	for s.low <= s.high && s.left[s.high].Sign() == 0 {
		s.high--
	}
	return s.low <= s.high
}

package algo

import "slices"

// solveFarthestFirst maximizes over sorted measurements, in O(n + m). A heaviest matching
// pairs some of the lowest sources with the highest targets, and some of the highest
// sources with the lowest targets. From either end each pair weighs less than the one
// before, so it is right to take the heavier of the two each time.
func (w *weightReader) solveFarthestFirst(size *Number) (answer, error) {
	k := *size
	sources, targets := newStock(&w.in.sources), newStock(&w.in.targets)
	var front, back Matching
	for k.Sign() > 0 {
		first, last := w.edge(sources.first(), targets.first()), w.edge(sources.last(), targets.last())
		e, end := first, &front
		if last.Weight.Cmp(first.Weight) < 0 { // the weights are negated
			e, end = last, &back
		}
		e.Amount = least(k, least(sources.left[e.Source], targets.left[e.Target]))
		sources.left[e.Source] = sources.left[e.Source].Sub(e.Amount)
		targets.left[e.Target] = targets.left[e.Target].Sub(e.Amount)
		k = k.Sub(e.Amount)
		*end = append(*end, e)
	}
	slices.Reverse(back)
	return answer{method: Shrink, pairs: append(front, back...)}, nil
}

// stock is what is left of a side's amounts, which are used up from both ends.
type stock struct {
	left      []Number
	low, high int
}

func newStock(s *side) *stock {
	left := make([]Number, len(s.index))
	for i := range left {
		left[i] = s.amount(i)
	}
	return &stock{left: left, high: len(left) - 1}
}

func (s *stock) first() int {
	for s.left[s.low].Sign() == 0 {
		s.low++
	}
	return s.low
}

func (s *stock) last() int {
	for s.left[s.high].Sign() == 0 {
		s.high--
	}
	return s.high
}

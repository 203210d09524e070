package bugs

import "slices"

func (s *solver) beats(length int64, best path) bool {
	return length < best.length || s.lastWinsTies && length == best.length
}

func (s *solver) shortestPath() path {
	if s.resetsEachRound {
		s.peaks = [2]peak{noPeak, noPeak}
	}
	best := path{length: noPath}
	if s.method == grow && (s.triesGaps || len(s.matching[0]) == 0) {
		best = s.lightestInAGap()
	}
	for _, side := range []int{s.firstChain, 1 - s.firstChain} {
		if side == 0 && !s.triesP1 || side == 1 && !s.triesP2 {
			continue
		}
		top := &s.peaks[side]
		if s.sharesPeak {
			top = &s.peaks[0]
		}
		found := s.scan(side, top)
		if side == 1 && s.mirrorsP2 {
			found = found.mirrored()
		}
		if s.beats(found.length, best) {
			best = found
		}
	}
	return best
}

// weight takes a vertex of a side, and one of the other.
func (s *solver) weight(side, near, far int) int64 {
	if side == 1 {
		return s.weights[far][near]
	}
	return s.weights[near][far]
}

// scan finds the deepest drop in the chain that starts on a side: P1 for 0, and P2 for 1.
func (s *solver) scan(side int, top *peak) path {
	b, a := s.lengths(side)
	if s.forgetsPeakPlace {
		top.end = 0
	}
	best, unseen := path{length: noPath}, s.firstStart
	var starts []peak
	for last := s.firstEnd; last < len(a)-s.missedAtEnd; last++ {
		for ; unseen <= min(last+s.peakLead, len(b)-1); unseen++ {
			start := noPeak
			if toll, end := s.door(1-side, unseen, s.matching[side][unseen], unseen); toll != noPath {
				start = peak{s.length(b[unseen] - toll), end}
			}
			isHigher := start.value > top.value || start.value == top.value && !s.firstPeakWins
			if s.singleEdgesOnly || isHigher && (s.updatesPeak || unseen == 0) {
				*top = start
			}
			starts = append(starts, start)
		}
		if !s.triesEveryStart {
			starts = append(starts[:0], *top)
		}
		toll, end := s.door(side, last+1, s.matching[1-side][last], last)
		for _, start := range starts {
			length := s.length(a[last] + toll - start.value)
			if toll != noPath && start != noPeak && s.beats(length, best) {
				best = path{length, [2]int{start.end, end}}
			}
		}
	}
	// Algorithm 2 starts P1 at a source, and Algorithm 1 comes into it from a target.
	if (side == 1) != (s.method == grow) {
		return best.mirrored()
	}
	return best
}

func (s *solver) lengths(side int) (b, a []int64) {
	near, far := s.matching[side], s.matching[1-side]
	var sum int64
	for l := range near {
		if l > 0 {
			sum = s.length(sum + s.linkSign*s.weight(side, near[l], far[l-1]))
		}
		edge := s.edgeSign * s.weight(side, near[l], far[l])
		b = append(b, sum)
		sum = s.length(sum + edge)
		a = append(a, sum)
		if s.aIsLocal {
			a[l] = edge
		}
		if s.bFollowsA {
			sum = edge
		}
	}
	return b, a
}

// door returns what it takes to begin or end a path at a position of M, and that end.
// For Algorithm 1 it is the lightest edge from a vertex to the given side of a gap.
func (s *solver) door(side, gap, vertex, position int) (toll int64, end int) {
	if s.method == shrink {
		return 0, position
	}
	toll = noPath
	from, to := s.gap(side, gap)
	for free := from; free < to; free++ {
		if w := s.weight(side, free, vertex); w < toll {
			toll, end = w, free
		}
	}
	return toll, end
}

func (s *solver) gap(side, g int) (from, to int) {
	vertices := s.matching[side]
	to = len(s.weights)
	if g > 0 {
		from = vertices[g-1] + 1
	}
	if g < len(vertices) {
		to = vertices[g]
	}
	return from, to
}

func (s *solver) lightestInAGap() path {
	best := path{length: noPath}
	for source, row := range s.weights {
		for target, w := range row {
			sourceGap, _ := slices.BinarySearch(s.matching[0], source)
			targetGap, _ := slices.BinarySearch(s.matching[1], target)
			areFree := !slices.Contains(s.matching[0], source) && !slices.Contains(s.matching[1], target)
			if areFree && (s.mayCross || sourceGap == targetGap) && w < best.length {
				best = path{w, [2]int{source, target}}
			}
		}
	}
	return best
}

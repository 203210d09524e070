package algo

import "slices"

// moveLog is the history of Algorithm 1 or 2. A round only inserts or deletes a
// source and a target, so a run is its start and one pair a round, and any of
// its matchings can be rebuilt in O(n + m).
type moveLog struct {
	in    *Instance
	grows bool
	given []nonCrossing // followed matchings that come before start
	start nonCrossing
	moves []move
}

type move struct {
	source, target int32
	length         Number
}

func (s *solver) newLog(start nonCrossing, grows bool) *moveLog {
	log := &moveLog{in: s.in, grows: grows, start: start}
	if len(s.follow) > 0 {
		log.given = s.follow[:len(s.follow)-1] // the last is start itself
	}
	return log
}

func (l *moveLog) record(source, target int, length Number) {
	l.moves = append(l.moves, move{int32(source), int32(target), length})
}

func (l *moveLog) rounds() int { return len(l.given) + len(l.moves) }

func (l *moveLog) extent(r int) int {
	r -= len(l.given)
	if l.grows {
		return len(l.start.sources) + r
	}
	return len(l.start.sources) - r
}

func (l *moveLog) matching(r int) Matching {
	w := weightReader{in: l.in}
	if r < len(l.given) {
		return w.withWeights(l.given[r])
	}
	n, m := l.in.Size()
	sources, targets := make([]bool, n), make([]bool, m)
	for i, source := range l.start.sources {
		sources[source], targets[l.start.targets[i]] = true, true
	}
	for _, mv := range l.moves[:r-len(l.given)] {
		sources[mv.source], targets[mv.target] = l.grows, l.grows
	}
	matching := make(Matching, 0, l.extent(r))
	target := 0
	for source, matched := range sources {
		if matched {
			for !targets[target] {
				target++
			}
			matching = append(matching, w.edge(source, target))
			target++
		}
	}
	return matching
}

func (l *moveLog) round(r int) *Round {
	w := weightReader{in: l.in}
	if l.grows {
		return w.growRound(l.matching(r), l.matching(r+1))
	}
	return w.shrinkRound(l.matching(r), l.matching(r+1))
}

func (l *moveLog) curve() Curve {
	return sumCurve(len(l.moves), func(i int) curveSegment {
		if l.grows {
			return curveSegment{one, l.moves[i].length}
		}
		undone := l.moves[len(l.moves)-1-i]
		return curveSegment{one, undone.length.Neg()}
	})
}

// changes takes O(rounds + n + m). An edge of a non-crossing matching is there
// exactly when both its ends are matched, and equally many vertices before each.
func (l *moveLog) changes(source, target int) (rounds []int) {
	var lead int // matched sources before source, less matched targets before target
	var hasSource, hasTarget bool
	isThere := func() bool {
		if source < 0 || target < 0 {
			return hasSource || hasTarget
		}
		return hasSource && hasTarget && lead == 0
	}
	was := false
	note := func(round int) {
		if isThere() != was && round > 0 {
			rounds = append(rounds, round)
		}
		was = isThere()
	}
	for round, m := range append(slices.Clip(l.given), l.start) {
		var before, others int
		before, hasSource = slices.BinarySearch(m.sources, source)
		others, hasTarget = slices.BinarySearch(m.targets, target)
		lead = before - others
		note(round)
	}
	step := -1
	if l.grows {
		step = 1
	}
	for i, mv := range l.moves {
		if int(mv.source) == source {
			hasSource = l.grows
		} else if int(mv.source) < source {
			lead += step
		}
		if int(mv.target) == target {
			hasTarget = l.grows
		} else if int(mv.target) < target {
			lead -= step
		}
		note(len(l.given) + i + 1)
	}
	return rounds
}

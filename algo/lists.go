package algo

// lists is a non-crossing matching at its smallest: two increasing lists of
// vertices, paired by position.
type lists struct{ sources, targets []int }

func listsOf(m Matching) lists {
	l := lists{make([]int, len(m)), make([]int, len(m))}
	for i, e := range m {
		l.sources[i], l.targets[i] = e.Source, e.Target
	}
	return l
}

func (w *weigher) pair(l lists) Matching {
	m := make(Matching, len(l.sources))
	for i := range m {
		m[i] = w.edge(l.sources[i], l.targets[i])
	}
	return m
}

// extraVertices returns the positions in larger of the one source and the one
// target that smaller lacks, if that is all the difference.
func extraVertices(larger, smaller Matching) (source, target int, ok bool) {
	extra := func(end func(*Edge) int) (int, bool) {
		at := 0
		for at < len(smaller) && end(&larger[at]) == end(&smaller[at]) {
			at++
		}
		for l := at; l < len(smaller); l++ {
			if end(&larger[l+1]) != end(&smaller[l]) {
				return 0, false
			}
		}
		return at, true
	}
	source, oneSource := extra(func(e *Edge) int { return e.Source })
	target, oneTarget := extra(func(e *Edge) int { return e.Target })
	return source, target, oneSource && oneTarget
}

// moveLog is the history of Algorithm 1 or 2. A round only inserts or deletes a
// source and a target, so a run is its start and one pair a round, and any of
// its matchings can be rebuilt in O(n + m).
type moveLog struct {
	in    *Instance
	grows bool
	given []lists // followed matchings that come before start
	start lists
	moves []move
}

type move struct {
	source, target int32
	length         Number
}

func (j *job) newLog(start lists, grows bool) *moveLog {
	return &moveLog{in: j.in, grows: grows, given: j.follow[:max(len(j.follow)-1, 0)], start: start}
}

func (l *moveLog) record(source, target int, length Number) {
	l.moves = append(l.moves, move{int32(source), int32(target), length})
}

func (l *moveLog) rounds() int { return len(l.given) + len(l.moves) }

func (l *moveLog) extent(r int) int {
	if r -= len(l.given); l.grows {
		return len(l.start.sources) + r
	}
	return len(l.start.sources) - r
}

func (l *moveLog) matching(r int) Matching {
	w := weigher{in: l.in}
	if r < len(l.given) {
		return w.pair(l.given[r])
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
	w := weigher{in: l.in}
	if l.grows {
		return w.growRound(l.matching(r), l.matching(r+1))
	}
	return w.shrinkRound(l.matching(r), l.matching(r+1))
}

func (l *moveLog) curve() Curve {
	return sumCurve(len(l.moves), func(i int) stretch {
		if l.grows {
			return stretch{one, l.moves[i].length}
		}
		return stretch{one, l.moves[len(l.moves)-1-i].length.Neg()}
	})
}

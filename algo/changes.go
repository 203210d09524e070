package algo

import "slices"

// Changes lists the rounds in which the edge from source to target joins or
// leaves the matching. With -1 for one of the two, it lists the rounds whose
// path ends at the other, and so matches or frees it.
func (r *Run) Changes(source, target int) []int { return r.history.changes(source, target) }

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

// change is an answer to [Run.Changes], kept by the methods that cannot work it out.
type change struct{ round, source, target int32 }

func (l *replayLog) recordChanges(r *Round) {
	round := int32(l.rounds())
	l.changed = append(l.changed, change{round, int32(r.Path.Source), -1}, change{round, -1, int32(r.Path.Target)})
	for _, e := range slices.Concat(r.Path.Remove, r.Path.Add) {
		_, before := r.Before.Find(e.Source, e.Target)
		if _, after := r.After.Find(e.Source, e.Target); before != after {
			l.changed = append(l.changed, change{round, int32(e.Source), int32(e.Target)})
		}
	}
}

func (l *replayLog) changes(source, target int) (rounds []int) {
	for _, c := range l.changed {
		if int(c.source) == source && int(c.target) == target {
			rounds = append(rounds, int(c.round))
		}
	}
	return rounds
}

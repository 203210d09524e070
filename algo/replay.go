package algo

import (
	"slices"

	"github.com/monge/monge/algo/internal/checkpoint"
)

// methodState is the state of a method whose rounds change too much to be logged one by one.
type methodState interface {
	current() Matching
	// advance does one round on the way to the amount k, or to the end if k is
	// nil. Unless detailed is set, it may leave out what only a viewer needs.
	advance(w *weightReader, k *Number, detailed bool) *Round
	// clone returns a copy that shares nothing, since parts of it go to callers.
	clone() methodState
}

// replayLog is the history of such a method. It rebuilds a round by replaying
// from the nearest checkpoint.
type replayLog struct {
	in          *Instance
	k           *Number
	checkpoints *checkpoint.Log[methodState]

	extents  []int          // by round
	segments []curveSegment // by round, but for those that empty a stand-in
	changed  []change
	shrinks  bool // the rounds take amounts back, and so follow the curve from its far end
}

// replayBudget bounds checkpoints × (n + m), and so the log to some 30 MB.
const replayBudget = 1 << 18

func newReplayLog(in *Instance, start methodState, k *Number) *replayLog {
	n, m := in.Size()
	return &replayLog{in: in, k: k, checkpoints: checkpoint.New(start, methodState.clone, replayBudget/(n+m))}
}

func (l *replayLog) record(after methodState, r *Round, extent int) {
	l.extents = append(l.extents, extent)
	l.recordChanges(r)
	switch path := r.Path; {
	case r.Search != nil:
		l.segments = append(l.segments, curveSegment{path.Amount, path.Length})
	case !r.StandIn:
		l.segments = append(l.segments, curveSegment{path.Amount, path.Length.Neg()})
	}
	l.shrinks = r.Search == nil
	l.checkpoints.Step(after)
}

// seek returns the state after r rounds. It is the caller's own.
func (l *replayLog) seek(r int) methodState {
	state, behind := l.checkpoints.Nearest(r)
	for range behind {
		state.advance(&weightReader{in: l.in}, l.k, false)
	}
	return state
}

func (l *replayLog) rounds() int             { return len(l.extents) }
func (l *replayLog) extent(r int) int        { return l.extents[r] }
func (l *replayLog) matching(r int) Matching { return l.seek(r).current() }
func (l *replayLog) round(r int) *Round      { return l.seek(r).advance(&weightReader{in: l.in}, l.k, true) }

func (l *replayLog) curve() Curve {
	return sumCurve(len(l.segments), func(i int) curveSegment {
		if l.shrinks {
			i = len(l.segments) - 1 - i
		}
		return l.segments[i]
	})
}

// change is an answer to [Run.Changes], kept by the methods that cannot work it out.
type change struct{ round, source, target int32 }

func (l *replayLog) recordChanges(r *Round) {
	round := int32(l.rounds())
	l.changed = append(l.changed, change{round, int32(r.Path.Source), -1})
	l.changed = append(l.changed, change{round, -1, int32(r.Path.Target)})
	for _, e := range slices.Concat(r.Path.Remove, r.Path.Add) {
		_, before := r.Before.Find(e.Source, e.Target)
		_, after := r.After.Find(e.Source, e.Target)
		if before != after {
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

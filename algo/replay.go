package algo

import "slices"

// machine is a method whose rounds change too much to be logged one by one.
type machine interface {
	current() Matching
	// advance does one round on the way to the amount k, or to the end if k is
	// nil. Unless detailed is set, it may leave out what only a viewer needs.
	advance(w *weigher, k *Number, detailed bool) *Round
	clone() machine
}

// replayLog is the history of a machine. It keeps a copy of it every stride
// rounds and replays from there. When the copies outgrow their budget, every
// second one goes.
type replayLog struct {
	in     *Instance
	k      *Number
	stride int
	copies []machine

	extents   []int
	stretches []stretch
	changed   []change
	shrinks   bool
}

// replayBudget bounds copies × (n + m), and so the log to some 30 MB.
const replayBudget = 1 << 18

func newReplayLog(in *Instance, start machine, k *Number) *replayLog {
	return &replayLog{in: in, k: k, stride: 1, copies: []machine{start.clone()}}
}

func (l *replayLog) record(after machine, r *Round, extent int) {
	l.extents = append(l.extents, extent)
	l.recordChanges(r)
	switch path := r.Path; {
	case r.Search != nil:
		l.stretches = append(l.stretches, stretch{path.Amount, path.Length})
	case !r.StandIn:
		l.stretches = append(l.stretches, stretch{path.Amount, path.Length.Neg()})
	}
	l.shrinks = r.Search == nil

	if l.rounds()%l.stride != 0 {
		return
	}
	l.copies = append(l.copies, after.clone())
	if n, m := l.in.Size(); len(l.copies) > 2 && len(l.copies)*(n+m) > replayBudget {
		var kept []machine
		for i := 0; i < len(l.copies); i += 2 {
			kept = append(kept, l.copies[i])
		}
		l.copies, l.stride = kept, 2*l.stride
	}
}

func (l *replayLog) seek(r int) machine {
	state := l.copies[r/l.stride].clone()
	for range r % l.stride {
		state.advance(&weigher{in: l.in}, l.k, false)
	}
	return state
}

func (l *replayLog) rounds() int             { return len(l.extents) }
func (l *replayLog) extent(r int) int        { return l.extents[r] }
func (l *replayLog) matching(r int) Matching { return l.seek(r).current() }
func (l *replayLog) round(r int) *Round      { return l.seek(r).advance(&weigher{in: l.in}, l.k, true) }

func (l *replayLog) curve() Curve {
	return sumCurve(len(l.stretches), func(i int) stretch {
		if l.shrinks {
			i = len(l.stretches) - 1 - i
		}
		return l.stretches[i]
	})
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

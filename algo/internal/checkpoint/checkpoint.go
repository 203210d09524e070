// Package checkpoint keeps evenly spaced copies of a changing state, in bounded
// memory, so that the state after any step can be replayed from a near one.
package checkpoint

// Log holds the states after steps 0, stride, 2·stride and so on. When they
// outgrow the limit, every second one goes and the stride doubles.
type Log[S any] struct {
	states []S
	clone  func(S) S
	limit  int
	stride int
	steps  int
}

// New returns a log that keeps at most limit states, or two if that is more.
// A state from clone must share nothing changeable with its original.
func New[S any](start S, clone func(S) S, limit int) *Log[S] {
	return &Log[S]{states: []S{clone(start)}, clone: clone, limit: max(limit, 2), stride: 1}
}

// Step notes the state after one more step, and copies it if a checkpoint is due.
func (l *Log[S]) Step(state S) {
	l.steps++
	if l.steps%l.stride != 0 {
		return
	}
	l.states = append(l.states, l.clone(state))
	if len(l.states) <= l.limit {
		return
	}
	var kept []S
	for i := 0; i < len(l.states); i += 2 {
		kept = append(kept, l.states[i])
	}
	l.states = kept
	l.stride *= 2
}

// Nearest returns a copy of the last checkpoint at or before a step that has been
// made, and the number of steps to replay from it.
func (l *Log[S]) Nearest(step int) (state S, behind int) {
	return l.clone(l.states[step/l.stride]), step % l.stride
}

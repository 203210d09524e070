package checkpoint

import "testing"

func TestEveryStepIsNearACheckpoint(t *testing.T) {
	clone := func(state *int) *int { return new(*state) }
	for _, limit := range []int{0, 2, 3, 10} {
		state := new(0)
		log := New(state, clone, limit)
		kept := max(limit, 2)
		for steps := 1; steps <= 100; steps++ {
			*state = steps
			log.Step(state)
			if len(log.states) > kept {
				t.Fatalf("limit %d: %d states after %d steps", limit, len(log.states), steps)
			}
			for step := range steps + 1 {
				from, behind := log.Nearest(step)
				if *from+behind != step || behind*kept > 2*steps {
					t.Fatalf("limit %d: step %d of %d is %d after %d", limit, step, steps, behind, *from)
				}
				*from = -1 // the log must not notice
			}
		}
	}
}

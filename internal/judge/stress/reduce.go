package stress

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/monge/monge/algo"
)

// reductionTime bounds the search for a smaller instance.
const reductionTime = 30 * time.Second

// simplification proposes a simpler problem: fewer vertices, or fewer rounds, or
// smaller weights. It may propose one that is invalid or not Monge.
type simplification func(weights [][]float64, k float64) ([][]float64, float64)

// reduce takes any simpler instance that is still Monge and fails in the same
// way, until a whole pass finds none.
func (c *Config) reduce(ctx context.Context, f *Failure) error {
	started := time.Now()
	for changed := true; changed; {
		changed = false
		n, m := f.Problem.Size()
		all := c.simplifications(n, m)
		for at := 0; at < len(all); at++ {
			if time.Since(started) > reductionTime {
				return nil
			}
			c.Progress(time.Since(started).Seconds() / reductionTime.Seconds())
			weights, k := all[at](f.Problem.Weights, *f.Problem.K)
			candidate := algo.Problem{Weights: weights, K: &k, KeepOrder: true}
			if in, err := algo.New(candidate); err != nil || in.Violation() != nil {
				continue
			}
			outcome, err := c.try(ctx, candidate)
			if err != nil {
				return err
			}
			if outcome.failed() && outcome.Ending.String() == f.Ending.String() {
				f.Problem, f.Outcome = candidate, outcome
				changed = true
				at-- // the same step may help again
				if rows, columns := candidate.Size(); rows+columns < n+m {
					break
				}
			}
		}
	}
	f.Minimal = true
	return nil
}

func (c *Config) simplifications(n, m int) (all []simplification) {
	for cell := range (n+1)*(m+1) - 1 { // row n or column m stands for none
		for fewer := range 2 {
			if i, j := cell/(m+1), cell%(m+1); c.Rectangles || i < n && j < m {
				all = append(all, func(w [][]float64, k float64) ([][]float64, float64) {
					return without(w, i, j), k - float64(fewer)
				})
			}
		}
	}
	all = append(all, func(w [][]float64, k float64) ([][]float64, float64) {
		if c.Method == algo.Grow || !c.JudgesSteps() {
			return w, k - 1
		}
		return w, k + 1
	})
	all = append(all, roundings()...)
	for _, change := range weightChanges(n, m) {
		all = append(all, func(w [][]float64, k float64) ([][]float64, float64) {
			if smaller := mapped(w, change); isSimpler(smaller, w) {
				return smaller, k
			}
			return nil, k
		})
	}
	return all
}

func without(weights [][]float64, row, column int) (rest [][]float64) {
	for i, cells := range weights {
		if i != row {
			rest = append(rest, slices.Concat(cells[:column], cells[min(column+1, len(cells)):]))
		}
	}
	return rest
}

// weightChange gives a new weight for a cell, knowing the lowest of all.
type weightChange func(i, j int, w, lowest float64) float64

// weightChanges lists ways to shrink weights: all at once, then by lines, then singly.
func weightChanges(n, m int) []weightChange {
	changes := []weightChange{func(_, _ int, w, lowest float64) float64 { return w - lowest }}
	where := func(applies func(i, j int) bool, change func(float64) float64) {
		changes = append(changes, func(i, j int, w, _ float64) float64 {
			if applies(i, j) {
				return change(w)
			}
			return w
		})
	}
	for _, divisor := range []float64{10, 2, 1.3} {
		where(func(int, int) bool { return true }, func(w float64) float64 { return math.Trunc(w / divisor) })
	}
	for line := range max(n, m) {
		where(func(i, _ int) bool { return i == line }, func(w float64) float64 { return w - 1 })
		where(func(_, j int) bool { return j == line }, func(w float64) float64 { return w - 1 })
	}
	for _, keep := range []float64{0.5, 0.99} {
		for cell := range n * m {
			where(func(i, j int) bool { return i*m+j == cell }, func(w float64) float64 { return math.Trunc(w * keep) })
		}
	}
	return changes
}

func mapped(weights [][]float64, change weightChange) [][]float64 {
	changed, lowest := make([][]float64, len(weights)), slices.Min(slices.Concat(weights...))
	for i, row := range weights {
		for j, w := range row {
			changed[i] = append(changed[i], change(i, j, w, lowest))
		}
	}
	return changed
}

func size(weights [][]float64) (sum float64) {
	for _, w := range slices.Concat(weights...) {
		sum += max(w, -100*w) // a negative weight is harder on the reader
	}
	return sum
}

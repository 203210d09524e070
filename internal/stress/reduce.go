package stress

import (
	"context"
	"iter"
	"math"
	"slices"
	"time"

	"github.com/monge/monge/algo"
)

// reductionTime bounds the search for a smaller instance.
const reductionTime = 30 * time.Second

// reduce takes any simpler instance that is still Monge and fails in the same
// way, until there is none.
func (c *Config) reduce(ctx context.Context, f *Failure) error {
	started := time.Now()
	for !f.Minimal {
		f.Minimal = true
		for candidate := range c.simpler(f.Problem) {
			if time.Since(started) > reductionTime {
				f.Minimal = false
				return nil
			}
			if in, err := algo.New(candidate); err != nil || in.Violation() != nil {
				continue
			}
			c.Progress(time.Since(started).Seconds() / reductionTime.Seconds())
			outcome, err := c.try(ctx, candidate)
			if err != nil {
				return err
			}
			if outcome.failed() && outcome.Crash == f.Crash {
				f.Problem, f.Outcome, f.Minimal = candidate, outcome, false
				break
			}
		}
	}
	return nil
}

// simpler yields problems with fewer vertices, then fewer rounds, then smaller
// weights. Each is simpler by that order, so a reduction must end.
func (c *Config) simpler(p algo.Problem) iter.Seq[algo.Problem] {
	return func(yield func(algo.Problem) bool) {
		n, m := p.Size()
		k, towardsStart := *p.K, 1.0
		if c.Method == algo.Grow {
			towardsStart = -1
		}
		going := true
		offer := func(weights [][]float64, k float64) {
			going = going && yield(algo.Problem{Weights: weights, K: &k, KeepOrder: true})
		}
		for cell := 0; going && cell < (n+1)*(m+1)-1; cell++ { // row n or column m stands for none
			if i, j := cell/(m+1), cell%(m+1); c.Rectangles || i < n && j < m {
				offer(without(p.Weights, i, j), k-1)
				offer(without(p.Weights, i, j), k)
			}
		}
		offer(p.Weights, k+towardsStart)
		for _, change := range weightChanges(p.Weights) {
			if smaller := mapped(p.Weights, change); going && size(smaller) < size(p.Weights) {
				offer(smaller, k)
			}
		}
	}
}

func without(weights [][]float64, row, column int) (rest [][]float64) {
	for i, cells := range weights {
		if i != row {
			rest = append(rest, slices.Concat(cells[:column], cells[min(column+1, len(cells)):]))
		}
	}
	return rest
}

// weightChanges lists ways to shrink weights: all at once, then by lines, then singly.
func weightChanges(weights [][]float64) (changes []func(i, j int, w float64) float64) {
	lowest := slices.Min(slices.Concat(weights...))
	changes = append(changes, func(_, _ int, w float64) float64 { return w - lowest })
	for _, divisor := range []float64{10, 2, 1.3} {
		changes = append(changes, func(_, _ int, w float64) float64 { return math.Trunc(w / divisor) })
	}
	for line := range max(len(weights), len(weights[0])) {
		for _, onLine := range []func(i, j int) bool{func(i, _ int) bool { return i == line }, func(_, j int) bool { return j == line }} {
			changes = append(changes, func(i, j int, w float64) float64 {
				if onLine(i, j) {
					return w - 1
				}
				return w
			})
		}
	}
	for _, keep := range []float64{0, 0.5, 0.99} {
		for cell := range len(weights) * len(weights[0]) {
			changes = append(changes, func(i, j int, w float64) float64 {
				if i*len(weights[0])+j == cell {
					return math.Trunc(w * keep)
				}
				return w
			})
		}
	}
	return changes
}

func mapped(weights [][]float64, change func(i, j int, w float64) float64) [][]float64 {
	changed := make([][]float64, len(weights))
	for i, row := range weights {
		for j, w := range row {
			changed[i] = append(changed[i], change(i, j, w))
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

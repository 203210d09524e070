package stress

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/monge/monge/algo"
)

// reductionTime bounds the search for a smaller instance.
const reductionTime = 30 * time.Second

// MostShown is the largest side of an instance that is printed. The weights of a larger one are not worth lowering.
const MostShown = 12

// simplification proposes a simpler problem, if it has one: fewer vertices, or fewer rounds, or
// smaller numbers. It may propose one that is invalid or not Monge.
type simplification func(algo.Problem) (algo.Problem, bool)

// reduce takes any simpler instance that fails in the same way, until a whole pass
// finds none. One that was Monge stays so.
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
			candidate, isProposed := all[at](f.Problem)
			if !isProposed {
				continue
			}
			if in, err := algo.New(candidate); err != nil || in.Violation() != nil && isMonge(f.Problem) {
				continue
			}
			outcome, err := c.try(ctx, candidate)
			if err != nil {
				return err
			}
			if outcome.failsLike(f.Outcome) {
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
	isShown := max(n, m) <= MostShown
	for cell := range (n+1)*(m+1) - 1 { // row n or column m stands for none
		i, j := cell/(m+1), cell%(m+1)
		removesBoth := i < n && j < m
		if removesBoth && (isShown || i == j) || !removesBoth && c.Rectangles {
			all = append(all, c.removal(i, j, 0), c.removal(i, j, 1))
		}
	}
	all = append(all, func(p algo.Problem) (algo.Problem, bool) {
		if c.JudgesSteps() && c.Method == algo.Shrink {
			p.K = new(*p.K + 1)
		} else {
			p.K = new(*p.K - 1)
		}
		return p, true
	})
	if !isShown {
		return all
	}
	for cell := 0; cell < n*m && c.Amounts; cell++ {
		all = append(all, lessAmount(cell/m, cell%m))
	}
	all = append(all, roundings()...)
	for _, change := range weightChanges(n, m) {
		all = append(all, func(p algo.Problem) (algo.Problem, bool) {
			old := p.Weights
			p.Weights = mapped(old, change)
			return p, isSimpler(p.Weights, old)
		})
	}
	return all
}

// withK lowers a k that the amounts no longer reach.
func withK(p algo.Problem, k float64) algo.Problem {
	if p.Supply != nil {
		k = min(k, capacity(p))
	}
	p.K = &k
	return p
}

// removal takes out a row and a column, and so many edges.
func (c *Config) removal(row, column int, edges float64) simplification {
	return func(p algo.Problem) (algo.Problem, bool) {
		p.Weights, p.Supply, p.Demand = without(p.Weights, row), without(p.Supply, row), without(p.Demand, column)
		for i, cells := range p.Weights {
			p.Weights[i] = without(cells, column)
		}
		if c.needsBalance() {
			p = balanced(p)
		}
		return withK(p, *p.K-edges), true
	}
}

// lessAmount takes one from a supply and one from a demand.
func lessAmount(row, column int) simplification {
	return func(p algo.Problem) (algo.Problem, bool) {
		p.Supply, p.Demand = slices.Clone(p.Supply), slices.Clone(p.Demand)
		p.Supply[row]--
		p.Demand[column]--
		return withK(p, *p.K), min(p.Supply[row], p.Demand[column]) > 0
	}
}

// without returns a copy that lacks one item, if there is such an item.
func without[T any](items []T, at int) []T {
	if at >= len(items) {
		return slices.Clone(items)
	}
	return slices.Concat(items[:at], items[at+1:])
}

// distinguish looks for an instance of the same size that fails in the same way, and on which no
// two weights are equal. A wrong number then tells which weights it came from.
func (c *Config) distinguish(ctx context.Context, f *Failure) error {
	const mostTries = 100
	n, m := f.Problem.Size()
	random := rand.New(rand.NewPCG(1, 0))
	for try := 0; try < mostTries && max(n, m) <= MostShown && !AreLarge(f.Problem.Weights); try++ {
		extras := random.Perm(3 * n * m * (n + m)) // an amount added to a row or a column keeps it Monge
		candidate := f.Problem
		candidate.Weights = mapped(candidate.Weights, func(i, j int, w, _ float64) float64 {
			return w*float64(7+try) + float64(extras[i]+extras[n+j])
		})
		if len(slices.Compact(slices.Sorted(slices.Values(slices.Concat(candidate.Weights...))))) < n*m {
			continue
		}
		outcome, err := c.try(ctx, candidate)
		if err != nil {
			return err
		}
		if outcome.failsLike(f.Outcome) && outcome.Fault.Field == f.Fault.Field {
			f.Problem, f.Outcome = candidate, outcome
			break
		}
	}
	return nil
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

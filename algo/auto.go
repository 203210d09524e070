package algo

import (
	"errors"

	"github.com/monge/monge/algo/internal/fast"
)

// The time that Grow takes follows from the sizes, but that of Shrink depends on
// how long its paths turn out. So Auto starts with Shrink, and keeps an account
// of its work; once that shows Grow to be the cheaper, it changes over. The
// account is in counted steps, so the choice is the same on every machine.

// What steps outside the kernels cost, in the units of [fast.RoundCost].
const (
	exactEdgeCost   = 300
	shortVertexCost = 280 // in a round of Grow
	longVertexCost  = 80
	notWorthAChange = 200_000
)

var errGrowIsCheaper = errors.New("grow is cheaper")

// budget is what Grow would cost, and what Shrink has cost so far.
type budget struct{ grow, spent float64 }

// newBudget also reports whether Shrink can beat Grow even with the shortest paths.
func newBudget(in *Instance, k Number) (*budget, bool) {
	n, m := in.Size()
	short, long := float64(min(n, m)), float64(max(n, m))
	b := &budget{grow: notWorthAChange + k.Float64()*(shortVertexCost*short+longVertexCost*long)}
	band := fast.BandCellCost * short * (long - short + 1)
	rounds := (fast.RoundCost + fast.BlockCost) * (short - k.Float64())
	return b, band+rounds < b.grow
}

// spend accounts for some rounds, and fails if the rest, at that rate falling
// steadily to nothing, would cost more than Grow. The first rounds have the
// longest paths, so it does not trust them. A nil budget has no limit.
func (b *budget) spend(cost float64, rounds, left int) error {
	if b == nil {
		return nil
	}
	b.spent += cost
	forecast := cost / float64(rounds) * float64(left) / 2
	if b.spent > b.grow/3 && forecast > b.grow {
		return errGrowIsCheaper
	}
	return nil
}

// runCheaper runs Shrink or Grow on a Monge assignment problem.
func (s *solver) runCheaper(k Number) (*Run, error) {
	budget, worthTrying := newBudget(s.in, k)
	if worthTrying {
		s.budget = budget
		run, err := s.run(&k)
		if !errors.Is(err, errGrowIsCheaper) {
			return run, err
		}
	}
	s.options.Method = Grow
	return s.run(&k)
}

// Package homework picks a different instance for each student of a class, all of like difficulty.
package homework

import (
	"context"
	"fmt"
	"math"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/condition"
	"github.com/monge/monge/internal/session"
)

// Seeds is how many seeds are tried before the search gives up.
const Seeds = 100_000

// Plan says what to pick. Seeds are tried in order from the recipe's own, so a plan always gives the same set.
type Plan struct {
	session.Random
	Count  int
	K      *float64 // nil leaves a few rounds to do
	Method algo.Method
	Where  string // holds in some round of each run; if empty, some path must have several edges
}

// Pick returns Count instances of equal effort, or the largest such set if the seeds hold no more.
func Pick(ctx context.Context, p Plan, progress func(done float64)) ([]session.Setup, error) {
	sample, err := session.FromRandom(p.Random)
	if err != nil {
		return nil, err
	}
	if !sample.Instance.HasAmounts() { // otherwise the range of k depends on the seed
		if _, err := sample.WithK(p.K); err != nil {
			return nil, err
		}
	}
	if p.Where == "" {
		p.Where = "edges >= 3"
	}
	wanted, err := condition.Compile(p.Where, sample.Instance)
	if err != nil {
		return nil, err
	}
	var largest []session.Setup
	sets, seen := map[effort][]session.Setup{}, map[string]bool{}
	for tried := 0; tried < Seeds && len(largest) < p.Count; tried++ {
		progress(max(float64(tried)/Seeds, float64(len(largest))/float64(p.Count)))
		s, run, err := p.try(ctx, p.Seed+uint64(tried), wanted)
		if err != nil {
			return nil, err
		}
		if run == nil {
			continue
		}
		key, work := fingerprint(s.Instance), effortOf(run)
		if seen[key] {
			continue
		}
		seen[key] = true
		sets[work] = append(sets[work], s)
		if len(sets[work]) > len(largest) {
			largest = sets[work]
		}
	}
	return largest, nil
}

// try returns a seed's instance and its run, which is nil if it makes no good exercise. The cheap tests come first.
func (p Plan) try(ctx context.Context, seed uint64, wanted *condition.Condition) (session.Setup, *algo.Run, error) {
	p.Seed = seed
	s, err := session.FromRandom(p.Random)
	if err != nil {
		return s, nil, err
	}
	k := p.goal(s.Instance)
	if k > s.Instance.Capacity().Float64() || !hasSmallWeights(s.Instance) {
		return s, nil, ctx.Err()
	}
	s, err = s.WithK(&k)
	if err != nil {
		return s, nil, err
	}
	s.Method = p.Method
	run, err := s.Solve(ctx, nil)
	if err != nil || !isShortAndPlain(run) {
		return s, nil, err
	}
	rounds, err := wanted.Rounds(ctx, run, 1, nil)
	if err != nil || len(rounds) == 0 {
		return s, nil, err
	}
	tied, err := hasTie(ctx, run)
	if err != nil || tied {
		return s, nil, err
	}
	return s, run, nil
}

// goal returns the k at which an instance's run stops.
func (p Plan) goal(in *algo.Instance) float64 {
	switch capacity := in.Capacity().Float64(); {
	case p.K != nil:
		return *p.K
	case in.HasAmounts():
		return math.Ceil(capacity * 2 / 3)
	default:
		return max(1, capacity-2)
	}
}

// fingerprint is the same for instances that pose the same sums, such as points that are only shifted.
func fingerprint(in *algo.Instance) string {
	p := scaled(in, 1, func() float64 { return 0 })
	return fmt.Sprint(p.Weights, p.Supply, p.Demand)
}

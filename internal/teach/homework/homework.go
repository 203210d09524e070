// Package homework picks a different instance for each student of a class, all of like difficulty.
package homework

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/condition"
)

// usualRounds is how many rounds of Algorithm 2 a sheet has, unless the plan gives a k.
const usualRounds = 2

// Plan says what to pick. Seeds are tried in an order that the recipe's own settles, so a plan always gives the same set.
type Plan struct {
	session.Random
	Count  int
	K      *float64 // nil leaves a few rounds to do
	Method algo.Method
	Where  string // holds in some round of each run; if empty, some path must have several edges

	// GreedyFails keeps only instances on which greed misses the optimum, and spreads their final matchings.
	GreedyFails bool
}

// Pick returns Count instances of equal effort, or a [Shortfall].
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
	best := &pool{}
	var furthest obstacle
	pools, seen := map[effort]*pool{}, map[string]bool{}
	for tried, seed := range p.seeds(ctx) {
		if p.worth(best) >= 2*p.Count {
			break
		}
		progress(max(float64(tried)/mostSeeds, float64(p.worth(best))/float64(2*p.Count)))
		c, err := p.try(ctx, seed, wanted)
		if err != nil {
			return nil, err
		}
		furthest = max(furthest, c.obstacle)
		if c.obstacle != noObstacle {
			continue
		}
		key, work := fingerprint(c.Instance), effortOf(c.run)
		if seen[key] {
			continue
		}
		seen[key] = true
		pools[work] = cmp.Or(pools[work], &pool{uses: map[string]int{}})
		pools[work].add(c.Setup, c.answer)
		if p.worth(pools[work]) > p.worth(best) {
			best = pools[work]
		}
	}
	if ctx.Err() != nil || best.size < p.Count {
		return nil, cmp.Or[error](ctx.Err(), Shortfall{p.shortfall(furthest, best.size)})
	}
	return slices.Concat(best.turns...)[:p.Count], nil
}

// pool is instances of equal effort. The first of its turns has one with each answer, the next a second with each, and so on.
type pool struct {
	turns [][]session.Setup
	uses  map[string]int
	size  int
}

func (p *pool) add(s session.Setup, answer string) {
	turn := p.uses[answer]
	if turn == len(p.turns) {
		p.turns = append(p.turns, nil)
	}
	p.turns[turn] = append(p.turns[turn], s)
	p.uses[answer]++
	p.size++
}

// worth counts a pool's sheets until they fill the class, and then also their different answers.
func (p Plan) worth(sheets *pool) int {
	if sheets.size < p.Count {
		return sheets.size
	}
	return p.Count + len(sheets.uses)
}

// candidate is a seed's instance and its run, or else what is wrong with them.
type candidate struct {
	session.Setup
	run      *algo.Run
	answer   string // what should differ from one sheet to the next
	obstacle obstacle
}

// try makes a seed's candidate. The cheap tests come first.
func (p Plan) try(ctx context.Context, seed uint64, wanted *condition.Condition) (candidate, error) {
	p.Seed = seed
	s, err := session.FromRandom(p.Random)
	if err != nil || !hasSmallWeights(s.Instance) {
		return candidate{obstacle: largeWeights}, err
	}
	s.Method = p.Method
	k, err := p.goal(ctx, s)
	if err != nil || k > s.Instance.Capacity().Float64() {
		return candidate{obstacle: noRounds}, err
	}
	s, err = s.WithK(&k)
	if err != nil {
		return candidate{}, err
	}
	run, err := s.Solve(ctx, nil)
	if err != nil || run.Rounds() == 0 {
		return candidate{obstacle: noRounds}, err
	}
	if !isShortAndSmall(run) {
		return candidate{obstacle: longOrLarge}, nil
	}
	rounds, err := wanted.Rounds(ctx, run, 1, nil)
	if err != nil || len(rounds) == 0 {
		return candidate{obstacle: conditionUnmet}, err
	}
	final := run.Matching(run.Rounds())
	if p.GreedyFails && !beatsGreed(s.Instance, final) {
		return candidate{obstacle: greedSucceeds}, nil
	}
	if hasTiedEntry(run) {
		return candidate{obstacle: tie}, nil
	}
	tied, err := hasTie(ctx, run)
	if err != nil || tied {
		return candidate{obstacle: tie}, err
	}
	if p.GreedyFails {
		return candidate{s, run, proof.Spell(final, false), noObstacle}, nil
	}
	return candidate{s, run, fmt.Sprint(seed), noObstacle}, nil
}

// beatsGreed reports whether an optimum is cheaper than the lightest free pairs, however their ties are broken.
func beatsGreed(in *algo.Instance, optimum algo.Matching) bool {
	_, best, found := proof.Greedy(in, int(optimum.Amount().Float64()))
	return found && best.Cost().Cmp(optimum.Cost()) > 0
}

// goal returns the k at which an instance's run stops.
func (p Plan) goal(ctx context.Context, s session.Setup) (float64, error) {
	capacity := s.Instance.Capacity().Float64()
	switch {
	case p.K != nil:
		return *p.K, nil
	case !s.Instance.HasAmounts():
		return max(1, capacity-usualRounds), nil
	case p.Method == algo.General:
		return math.Ceil(capacity * 2 / 3), nil
	}
	// A fixed share of the amount would take Algorithm 2 any number of rounds, each a new
	// chance of a tie, and too few seeds would be left that are alike.
	run, err := s.Solve(ctx, nil)
	if err != nil {
		return 0, err
	}
	return max(1, run.Matching(min(usualRounds, run.Rounds())).Amount().Float64()), nil
}

// fingerprint is the same for instances that pose the same sums, such as points that are only shifted.
func fingerprint(in *algo.Instance) string {
	p := scaled(in, 1, func() float64 { return 0 })
	return fmt.Sprint(p.Weights, p.Supply, p.Demand)
}

// mostSeeds is how many seeds are tried before the search gives up.
const mostSeeds = 100_000

// seedsApart gives each plan's seed a range of instances of its own. Otherwise the seeds 1 and 2
// would pick nearly the same sheets.
const seedsApart = 10_000_000

// seeds yields up to [mostSeeds] seeds, numbered from 0. It passes over those that would give
// Algorithm 2 a stand-in vertex: they are about 19 in 20, and cost little to recognize.
func (p Plan) seeds(ctx context.Context) iter.Seq2[int, uint64] {
	const mostPassedOver = 20 * mostSeeds // with sides of very unlike size, the totals never agree
	return func(yield func(int, uint64) bool) {
		tried, passedOver := 0, 0
		for seed := 1 + (p.Seed-1)*seedsApart; tried < mostSeeds && passedOver < mostPassedOver && ctx.Err() == nil; seed++ {
			if p.needsStandIn(seed) {
				passedOver++
				continue
			}
			if !yield(tried, seed) {
				return
			}
			tried++
		}
	}
}

// needsStandIn leaves a recipe that is at fault to [Plan.try], which reports it.
func (p Plan) needsStandIn(seed uint64) bool {
	problem, err := gen.New(p.Family, p.N, p.M, seed)
	return err == nil && p.Method != algo.General && total(problem.Supply) != total(problem.Demand)
}

func total(amounts []float64) (sum float64) {
	for _, amount := range amounts {
		sum += amount
	}
	return sum
}

package homework

import (
	"context"
	"iter"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
)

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

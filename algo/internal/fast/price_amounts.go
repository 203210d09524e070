package fast

import (
	"math"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// Amounts are cut into lots, and a lot is a vertex of an assignment problem. That
// is solved for large lots, and then for lots half the size, down to the amounts' last
// digit. Each answer is within a few lots of the next, so only a few lots of each cell
// and of each vertex's unused amount need to take part.

// looseLots is how many lots of one cell can move at once. More would take fewer small
// problems, but more time.
const looseLots = 2

// Transport is [Match] with amounts. It moves q, or as much as is within reach.
func Transport(in *Instance, supply, demand []decimal.Number, q decimal.Number, report Progress) ([]Shipment, error) {
	exp, fits := commonUnit(supply, demand, []decimal.Number{q})
	if !fits {
		return nil, ErrUnsuited
	}
	var cells []lotCell
	err := searchFinely(in, report, func(s *search, p points) outcome {
		plan := plan{search: s, points: p, from: newLots(supply, exp), to: newLots(demand, exp), price: anyPrice}
		cells = plan.solve(decimal.ToInt128(q, exp))
		found := outcome{price: plan.price}
		for _, c := range cells {
			found.pairs.add(c.source, c.target)
			found.amounts = append(found.amounts, c.lots.Float64())
		}
		return found
	})
	shipments := make([]Shipment, len(cells))
	for l, c := range cells {
		shipments[l] = Shipment{c.source, c.target, decimal.FromInt128(c.lots, exp)}
	}
	return shipments, err
}

// commonUnit returns the exponent of the amounts' last digit, and whether each list's
// total fits in such units.
func commonUnit(lists ...[]decimal.Number) (exp int32, fits bool) {
	largest := 0.0
	for _, amounts := range lists {
		total := 0.0
		for _, amount := range amounts {
			exp = min(exp, decimal.Exponent(amount))
			total += amount.Float64()
		}
		largest = max(largest, total)
	}
	return exp, largest < maxMagnitude*math.Pow10(int(exp))
}

// plan is the lots in use on both sides. Paired in order, they make its cells.
type plan struct {
	*search
	points
	from, to *lots
	price    int128.Int // what the last lot added, in the latest small problem
}

type lotCell struct {
	source, target int
	lots           int128.Int
}

func (p *plan) solve(q int128.Int) []lotCell {
	var shift uint // a lot is 2^shift units
	for p.from.total(shift).Sign() > 0 || p.to.total(shift).Sign() > 0 {
		shift++
	}
	for shift > 0 && p.err == nil {
		shift--
		p.from.halve(shift)
		p.to.halve(shift)
		for gains := true; gains && p.err == nil; {
			gains = p.improveLots(q.Shr(shift))
		}
	}
	return p.cells()
}

// cells follows the north-west corner rule. It frees any lots that fall on a closed pair.
func (p *plan) cells() []lotCell {
	from, to := p.from.release(), p.to.release()
	cells := make([]lotCell, 0, len(from)+len(to))
	for i, j := 0, 0; i < len(from) && j < len(to); {
		switch {
		case from[i].Sign() == 0:
			i++
		case to[j].Sign() == 0:
			j++
		default:
			count := int128.Min(from[i], to[j])
			from[i], to[j] = from[i].Sub(count), to[j].Sub(count)
			if p.windows.isOpen(p.sources[i], p.targets[j]) {
				cells = append(cells, lotCell{i, j, count})
				p.from.used[i], p.to.used[j] = p.from.used[i].Add(count), p.to.used[j].Add(count)
			}
		}
	}
	return cells
}

// improveLots solves the small problem, with as many more lots as the goal needs, and
// reports whether that gained anything. If not, the plan is optimal for lots of this
// size: any cycle that improves it would have fitted in the small problem.
func (p *plan) improveLots(goal int128.Int) bool {
	fromLoose, toLoose := make([]int, len(p.sources)), make([]int, len(p.targets))
	for _, c := range p.cells() {
		goal = goal.Sub(c.lots)
		fromLoose[c.source] += atMost(c.lots, looseLots)
		toLoose[c.target] += atMost(c.lots, looseLots)
	}
	from, to := p.from.loosen(p.sources, fromLoose), p.to.loosen(p.targets, toLoose)
	small, before := points{from.keys, to.keys}, Vertices{from.inUse, to.inUse}
	size, cost := before.size(), p.cost(small, before)

	k := min(size+atMost(goal, len(small.sources)), p.windows.largestSize(small))
	if k == 0 {
		return false
	}
	best := p.solveFrom(small, k, before, p.price)
	p.price = best.price
	p.from.use(from, best.Sources)
	p.to.use(to, best.Targets)
	return k != size || p.cost(small, best.Vertices) != cost
}

// cost sums the weights of m. The sum may wrap, so it only tells whether two costs are equal.
func (p *plan) cost(small points, m Vertices) (total int128.Int) {
	const batchSize = 256
	var sources, targets [batchSize]int64
	var weights [batchSize]int128.Int
	for first := 0; first < m.size(); first += batchSize {
		size := min(batchSize, m.size()-first)
		for l := range size {
			sources[l], targets[l] = small.sources[m.Sources[first+l]], small.targets[m.Targets[first+l]]
		}
		p.weigh(weights[:size], sources[:], targets[:])
		for _, w := range weights[:size] {
			total = total.Add(w)
		}
	}
	return total
}

func atMost(count int128.Int, most int) int {
	return int(int128.Min(count, int128.From64(int64(most))).Lo)
}

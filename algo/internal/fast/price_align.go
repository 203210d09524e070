package fast

import (
	"slices"

	"github.com/monge/monge/algo/internal/int128"
)

// The best matching at a price. Pay the price for each pair and drop the limit on
// their number; finding the best is then sequence alignment:
//
//	D(i,j) = min(D(i−1,j), D(i,j−1), D(i−1,j−1) + w(i,j) − price)
//
// A matching is a staircase through that table. If it can be improved at all, it can
// be within one row and one column of its staircase, so only such a band is filled.
//
// Every price counts for half a unit more than it says. Weights are whole, so no
// pair ever breaks even, and all the best matchings at one price have one size.

// points is an instance as two ascending lists of keys.
type points struct{ sources, targets []int64 }

// aligner keeps its tables from one pass to the next.
type aligner struct {
	weigh weighFunc

	// The staircase is in row i from column enter[i] to column leave[i]. Row i of
	// the table comes after i sources.
	enter, leave []int32

	// Row i of the band is the columns after low[i], up to high[i].
	low, high []int32

	cost  []int128.Int // one row of D, overwritten by the next; it may wrap
	steps []step       // the band's cells, row by row

	// Room to weigh a row.
	sources []int64
	weights []int128.Int
}

// step says which neighbour a cell's value came from. With neither bit, it is the one above.
type step = uint8

const (
	byPair   step = 1
	fromLeft step = 2 // overrides byPair
)

// align returns the value of the best matching within width rows and columns of m's
// staircase; traceBack then gives that matching. It takes O((n + m)·width).
func (a *aligner) align(p points, m Vertices, price int128.Int, width int) int128.Int {
	a.drawStaircase(p, m)
	a.widen(p, width)
	a.fill(p, price)
	return a.cost[len(p.targets)]
}

// drawStaircase crosses each gap of m by merging its vertices by value.
func (a *aligner) drawStaircase(p points, m Vertices) {
	rows := len(p.sources) + 1
	a.enter, a.leave = resized(a.enter, rows), resized(a.leave, rows)
	a.enter[0] = 0
	i, j := 0, 0
	for l := 0; l <= len(m.Sources); l++ {
		source, target := len(p.sources), len(p.targets)
		if l < len(m.Sources) {
			source, target = m.Sources[l], m.Targets[l]
		}
		for ; i < source; i++ {
			key := p.sources[i]
			for j < target && p.targets[j] < key {
				j++
			}
			a.leave[i] = int32(j)
			if j < target && p.targets[j] == key {
				j++ // equal values go in turn, or a pass could gain only a few of their pairs
			}
			a.enter[i+1] = int32(j)
		}
		a.leave[i] = int32(target)
		i, j = source+1, target+1
		if i < rows {
			a.enter[i] = int32(j)
		}
	}
}

// widen sets the band to the cells within width rows and columns of the staircase.
func (a *aligner) widen(p points, width int) {
	n, m := len(p.sources), len(p.targets)
	a.low, a.high = resized(a.low, n+1), resized(a.high, n+1)
	cells := 0
	for i := 1; i <= n; i++ {
		a.low[i] = max(a.enter[max(i-width, 0)]-int32(width)-1, 0)
		a.high[i] = min(a.leave[min(i+width, n)]+int32(width), int32(m))
		cells += int(a.high[i] - a.low[i])
	}
	a.low[0], a.high[0] = 0, 0
	a.cost, a.steps = resized(a.cost, m+1), resized(a.steps, cells)
}

func (a *aligner) fill(p points, price int128.Int) {
	twicePrice := price.Add(price).Add(int128.From64(1))
	steps := a.steps
	a.cost[0] = int128.Int{}
	for i, source := range p.sources {
		low, high := a.low[i+1], a.high[i+1]
		for j := a.high[i]; j < high; j++ {
			a.cost[j+1] = a.cost[j] // the row above goes on to the right
		}
		fillRow(a.cost[low:], steps, a.weighRow(source, p.targets[low:high]), twicePrice)
		steps = steps[high-low:]
	}
}

func (a *aligner) weighRow(source int64, targets []int64) []int128.Int {
	if len(targets) > len(a.weights) {
		a.weights, a.sources = make([]int128.Int, 2*len(targets)), make([]int64, 2*len(targets))
	}
	weights := a.weights[:len(targets)]
	for l := range targets {
		a.sources[l] = source
	}
	a.weigh(weights, a.sources, targets)
	return weights
}

// fillRow fills cost[1:] from the row above, which it holds. It takes each minimum by
// a mask, which is all ones if the second value wins, and so has no branch to mispredict.
func fillRow(cost []int128.Int, steps []step, weights []int128.Int, twicePrice int128.Int) {
	left, diagonal := cost[0], cost[0]
	cost, steps = cost[1:][:len(weights)], steps[:len(weights)]
	for l, w := range weights {
		above := cost[l]
		gain := diagonal.Add(w).Add(w).Sub(twicePrice).Sub(above)
		pairWins := gain.Hi >> 63
		best := above.Add(gain.Masked(pairWins))

		gain = left.Sub(best)
		leftWins := gain.Hi >> 63
		best = best.Add(gain.Masked(leftWins))

		steps[l] = step(pairWins)&byPair | step(leftWins)&fromLeft
		cost[l], left, diagonal = best, best, above
	}
}

// traceBack returns the matching that the last align found. It reuses the memory of spare.
func (a *aligner) traceBack(p points, spare Vertices) Vertices {
	m := Vertices{spare.Sources[:0], spare.Targets[:0]}
	end, j := len(a.steps), int32(len(p.targets))
	for i := len(p.sources); i > 0; i-- {
		low, high := a.low[i], a.high[i]
		row := a.steps[end-int(high-low) : end]
		end -= len(row)
		j = min(j, high)
		for j > low && row[j-low-1]&fromLeft != 0 {
			j--
		}
		if j > low && row[j-low-1] == byPair {
			j--
			m.add(i-1, int(j))
		}
	}
	slices.Reverse(m.Sources)
	slices.Reverse(m.Targets)
	return m
}

// resized returns a list of the given size, in list's memory if it fits. Its contents are arbitrary.
func resized[T any](list []T, size int) []T {
	if size > cap(list) {
		return make([]T, size, size+size/8)
	}
	return list[:size]
}

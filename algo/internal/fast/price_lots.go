package fast

import (
	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// lots is one side's amounts, laid end to end and cut into equal lots. A lot belongs
// to the vertex in which it ends, so the rounding never adds up along the side.
type lots struct {
	before []int128.Int // by vertex, and one more: the units that come before it
	shift  uint         // a lot is 2^shift units
	used   []int128.Int // by vertex
}

func newLots(amounts []decimal.Number, exp int32) *lots {
	l := &lots{before: make([]int128.Int, len(amounts)+1), used: make([]int128.Int, len(amounts))}
	for vertex, amount := range amounts {
		l.before[vertex+1] = l.before[vertex].Add(decimal.ToInt128(amount, exp))
	}
	return l
}

func (l *lots) total(shift uint) int128.Int { return l.before[len(l.used)].Shr(shift) }

// first returns the number of a vertex's first lot.
func (l *lots) first(vertex int) int128.Int { return l.before[vertex].Shr(l.shift) }

// release frees every lot, and returns how many were in use.
func (l *lots) release() []int128.Int {
	used := l.used
	l.used = make([]int128.Int, len(used))
	return used
}

// halve changes to lots of 2^shift units, which is half their size so far. Those in use
// cover the same stretches as before, and so may pass to a neighbouring vertex.
func (l *lots) halve(shift uint) {
	l.shift = shift
	owner := 0
	for vertex, count := range l.release() {
		if count.Sign() == 0 {
			continue
		}
		first := l.before[vertex].Shr(shift + 1)
		at := first.Add(first)
		end := at.Add(count).Add(count)
		for at.Less(end) {
			for !at.Less(l.first(owner + 1)) {
				owner++
			}
			next := int128.Min(end, l.first(owner+1))
			l.used[owner] = l.used[owner].Add(next.Sub(at))
			at = next
		}
	}
}

// looseSide is a side of the small problem, with a vertex for each lot that can move.
type looseSide struct {
	keys   []int64
	owners []int32
	inUse  []int
}

// loosen takes so many lots of each vertex out of use, and lists them with a few of its unused ones.
func (l *lots) loosen(keys []int64, taken []int) looseSide {
	counts, inUse, total := make([]int, len(keys)), 0, 0
	for vertex := range keys {
		unused := l.first(vertex + 1).Sub(l.first(vertex)).Sub(l.used[vertex])
		l.used[vertex] = l.used[vertex].Sub(int128.From64(int64(taken[vertex])))
		counts[vertex] = taken[vertex] + atMost(unused, looseLots)
		inUse, total = inUse+taken[vertex], total+counts[vertex]
	}
	side := looseSide{make([]int64, 0, total), make([]int32, 0, total), make([]int, 0, inUse)}
	for vertex, key := range keys {
		for lot := range counts[vertex] {
			if lot < taken[vertex] {
				side.inUse = append(side.inUse, len(side.keys))
			}
			side.keys, side.owners = append(side.keys, key), append(side.owners, int32(vertex))
		}
	}
	return side
}

// use puts the matched lots of a small problem back in use.
func (l *lots) use(side looseSide, matched []int) {
	for _, lot := range matched {
		l.used[side.owners[lot]] = l.used[side.owners[lot]].Add(int128.From64(1))
	}
}

package fast

import (
	"math/bits"

	"github.com/monge/monge/algo/internal/int128"
	"github.com/monge/monge/algo/internal/int256"
)

// cellIndex is a source and a target.
type cellIndex struct{ source, target int32 }

// slot returns where the cell is kept. Along a staircase source + target increases, so
// no two cells share a slot, and a cell that joins finds its own free and in order.
func (c cellIndex) slot() int32 { return c.source + c.target + 1 }

// cellAmount is a positive cell.
type cellAmount struct {
	cellIndex
	amount int128.Int
}

// tread is the cell in a slot, with the slots of its neighbours.
type tread struct {
	cellIndex
	previous, next int32
	weight         int256.Int
}

// stairs is the state of Algorithm 2 with amounts: the positive cells, in order. They
// never cross, so in the table of sources and targets they form a staircase.
type stairs struct {
	weights *exactWeights
	treads  []tread // the first and the last hold no cell, and close the list
	cells   int

	// A gap follows a cell that shares neither its source nor its target with the next.
	gaps    []uint64 // a bit for each slot
	amounts ledger
	chains  [2]pathTree // P1 and P2

	// standIn has the stand-in's number on its side while it has an amount, and otherwise −1.
	standIn cellIndex

	// The slots that the last round filled and emptied; the lists are reused.
	filled, emptied []int32
}

var noCell = cellIndex{-1, -1}

// newStairs takes O(slots), which is n + m + 1.
func newStairs(weights *exactWeights, slots int, cells []cellAmount, standIn cellIndex) *stairs {
	s := &stairs{
		weights: weights, treads: make([]tread, slots), standIn: standIn,
		gaps: make([]uint64, slots/64+1), amounts: newLedger(slots),
		chains: [2]pathTree{newPathTree(slots), newPathTree(slots)},
	}
	s.treads[0] = tread{cellIndex: noCell, next: s.end()}
	s.treads[s.end()] = tread{cellIndex: noCell}
	for _, c := range cells {
		s.link(c.cellIndex, s.treads[s.end()].previous)
		*s.amounts.amount(c.slot()) = c.amount
	}
	if !s.holdsStandIn() {
		s.standIn = noCell
	}
	s.describeAll()
	return s
}

func (s *stairs) end() int32 { return int32(len(s.treads) - 1) }

func (s *stairs) list() []cellAmount {
	cells := make([]cellAmount, 0, s.cells)
	for slot := s.treads[0].next; slot != s.end(); slot = s.treads[slot].next {
		cells = append(cells, cellAmount{s.treads[slot].cellIndex, *s.amounts.amount(slot)})
	}
	return cells
}

func (s *stairs) holdsStandIn() bool {
	last := &s.treads[s.treads[s.end()].previous]
	return s.cells > 0 && (last.source == s.standIn.source || last.target == s.standIn.target)
}

// pathTaken is what a round did.
type pathTaken struct {
	freed  cellIndex // the source and the target at the ends of the path
	length int256.Int
	amount int128.Int
}

// advance pushes as much as it can, up to limit, along the shortest path. There must
// be a cell. It takes O(path / pageSize), and O(log slots) for each cell that joins or leaves.
func (s *stairs) advance(limit int128.Int) pathTaken {
	chain := 0
	if s.chains[1].root().best.Less(s.chains[0].root().best) {
		chain = 1
	}
	root := s.chains[chain].root()
	first, last := root.first, root.last
	taken := pathTaken{freed: s.corner(1-chain, first, last), length: root.best}
	s.bridgeGaps(chain, first, last)

	// Both ends lose the amount. A link could give it back only if the path were as
	// short without that end, and ties go to the path without it.
	taken.amount = int128.Min(limit, s.amounts.bottleneck(chain, first+1, last))
	taken.amount = int128.Min(taken.amount, int128.Min(*s.amounts.amount(first), *s.amounts.amount(last)))
	s.emptied = s.amounts.push(chain, first+1, last, taken.amount, s.emptied[:0])
	s.drain(first, taken.amount)
	if last != first {
		s.drain(last, taken.amount)
	}

	for _, slot := range s.emptied {
		s.remove(slot)
	}
	if s.standIn != noCell && !s.holdsStandIn() {
		s.standIn = noCell
		s.describeAll()
	}
	return taken
}

// corner returns the cell by which a chain links an earlier slot to a later one.
func (s *stairs) corner(chain int, earlier, later int32) cellIndex {
	if chain == 0 {
		return cellIndex{s.treads[later].source, s.treads[earlier].target}
	}
	return cellIndex{s.treads[earlier].source, s.treads[later].target}
}

// bridgeGaps gives each link of a path that is not yet a cell a place, with nothing in it.
// The bends then tell what the path does to every cell between its ends.
func (s *stairs) bridgeGaps(chain int, first, last int32) {
	s.filled = s.filled[:0]
	for slot := first; slot < last; {
		ahead := s.gaps[slot/64] >> (slot % 64)
		switch {
		case ahead == 0:
			slot += 64 - slot%64
		case ahead&1 == 0:
			slot += int32(bits.TrailingZeros64(ahead))
		default:
			next := s.treads[slot].next
			s.insert(s.corner(chain, slot, next), slot)
			slot = next
		}
	}
}

func (s *stairs) drain(slot int32, amount int128.Int) {
	left := s.amounts.amount(slot)
	*left = left.Sub(amount)
	if left.Sign() == 0 {
		s.emptied = append(s.emptied, slot)
	}
}

// link puts a cell into the list, after the slot previous.
func (s *stairs) link(c cellIndex, previous int32) {
	next := s.treads[previous].next
	s.treads[c.slot()] = tread{c, previous, next, s.weights.at(c.source, c.target)}
	s.treads[previous].next, s.treads[next].previous = c.slot(), c.slot()
	s.cells++
}

func (s *stairs) insert(c cellIndex, previous int32) {
	s.link(c, previous)
	s.filled = append(s.filled, c.slot())
	s.describeShape(c.slot())
	s.describeLengths(c.slot())
	s.repairAround(c.slot())
}

// remove takes an empty cell out of the list. Its tread stays as it was.
func (s *stairs) remove(slot int32) {
	t := &s.treads[slot]
	s.treads[t.previous].next, s.treads[t.next].previous = t.next, t.previous
	s.cells--
	s.setShape(slot, straight, false)
	*s.chains[0].leaf(slot), *s.chains[1].leaf(slot) = emptyStretch, emptyStretch
	s.repairAround(slot)
}

// repairAround updates the neighbours of a cell that has joined or left, and the trees.
func (s *stairs) repairAround(slot int32) {
	t := &s.treads[slot]
	if t.previous != 0 {
		s.describeShape(t.previous)
	}
	if t.next != s.end() {
		s.describeShape(t.next)
		s.describeLengths(t.next)
	}
	s.chains[0].repair(slot, t.next)
	s.chains[1].repair(slot, t.next)
}

func (s *stairs) describeAll() {
	for slot := s.treads[0].next; slot != s.end(); slot = s.treads[slot].next {
		s.describeShape(slot)
		s.describeLengths(slot)
	}
	s.chains[0].repairAll()
	s.chains[1].repairAll()
}

// describeShape notes how the staircase turns at a cell, and whether a gap follows.
func (s *stairs) describeShape(slot int32) {
	t := &s.treads[slot]
	before, after := &s.treads[t.previous], &s.treads[t.next]
	b := straight
	switch {
	case before.source == t.source && after.target == t.target:
		b = drainedByP1
	case before.target == t.target && after.source == t.source:
		b = drainedByP2
	}
	s.setShape(slot, b, after.source != t.source && after.target != t.target)
}

func (s *stairs) setShape(slot int32, b bend, gapFollows bool) {
	s.amounts.setBend(slot, b)
	s.gaps[slot/64] &^= 1 << (slot % 64)
	if gapFollows {
		s.gaps[slot/64] |= 1 << (slot % 64)
	}
}

// describeLengths sets a cell's leaves. While the stand-in has an amount, a path must free it.
func (s *stairs) describeLengths(slot int32) {
	t := &s.treads[slot]

	// P1 frees the source of its first cell and the target of its last; P2 the reverse.
	mayFree := [2]bool{
		s.standIn.source < 0 || t.source == s.standIn.source,
		s.standIn.target < 0 || t.target == s.standIn.target,
	}
	alone := t.weight.Neg()
	for chain, tree := range s.chains {
		sum := s.linkWeight(chain, slot).Add(alone)
		leaf := tree.leaf(slot)
		*leaf = stretch{sum, sum, alone, alone, slot, slot, slot, slot}
		if !mayFree[chain] {
			leaf.suffix, leaf.best = unreachable, unreachable
		}
		if !mayFree[1-chain] {
			leaf.prefix, leaf.best = unreachable, unreachable
		}
	}
}

// linkWeight returns the weight of a chain's link into a cell. No path uses that of the first.
func (s *stairs) linkWeight(chain int, slot int32) int256.Int {
	previous := s.treads[slot].previous
	if previous == 0 {
		return int256.Int{}
	}
	link := s.corner(chain, previous, slot)
	if at := link.slot(); at == previous || at == slot {
		return s.treads[at].weight
	}
	return s.weights.at(link.source, link.target)
}

package fast

import (
	"slices"

	"github.com/monge/monge/algo/internal/int128"
)

// blockSize trades the cost of rescanning a block against that of a deeper tree.
const blockSize = 48

// block holds consecutive edges of a non-crossing matching in slots 1…size.
// Slot 0 is for the keys of the edge before them.
type block struct {
	keys     [2][blockSize + 1]int64 // of the sources, and of the targets
	vertices [2][blockSize + 1]int32
	size     int
}

// blocks is a matching in which a round moves only the edges along its path.
type blocks struct {
	*fixedPoint
	list  []block
	edges int

	// The weights of the block last loaded: matched[l] is that of its edge l, and
	// link[c][l] that of the link to it in chain c, which is 0 for P1 and 1 for P2.
	matched [blockSize]int128.Int
	link    [2][blockSize]int128.Int
}

// position is an edge's block and slot.
type position struct{ block, slot int }

// noPath stands for the length of no path. It is beyond every real length, and
// stays so, without wrapping, when real lengths or itself are added.
var noPath = int128.Int{Hi: 1 << 60}

func newBlocks(fp *fixedPoint, m Vertices) *blocks {
	edges := len(m.Sources)
	b := &blocks{fixedPoint: fp, list: make([]block, (edges+blockSize-1)/blockSize), edges: edges}
	for at, source := range m.Sources {
		target := m.Targets[at]
		bl := &b.list[at/blockSize]
		bl.size++
		bl.set(0, bl.size, fp.sourceKey(source), int32(source))
		bl.set(1, bl.size, fp.targetKey(target), int32(target))
	}
	return b
}

func (bl *block) set(side, slot int, key int64, vertex int32) {
	bl.keys[side][slot] = key
	bl.vertices[side][slot] = vertex
}

// pack closes the gaps that rounds have left, in O(edges).
func (b *blocks) pack() {
	at := 0
	for i := range b.list {
		from := &b.list[i]
		for slot := 1; slot <= from.size; slot++ {
			to := &b.list[at/blockSize]
			for side := range 2 {
				to.set(side, 1+at%blockSize, from.keys[side][slot], from.vertices[side][slot])
			}
			at++
		}
	}
	b.list = b.list[:(at+blockSize-1)/blockSize]
	for i := range b.list {
		b.list[i].size = min(blockSize, at-i*blockSize)
	}
}

// neighbour returns the nearest block with edges in a direction, or -1.
func (b *blocks) neighbour(i, direction int) int {
	for i += direction; 0 <= i && i < len(b.list); i += direction {
		if b.list[i].size > 0 {
			return i
		}
	}
	return -1
}

// linkToPrevious fills a block's slot 0. Before the very first edge it puts that edge
// itself, which makes a link that no path uses.
func (b *blocks) linkToPrevious(i int) *block {
	bl := &b.list[i]
	before, slot := bl, 1
	if previous := b.neighbour(i, -1); previous >= 0 {
		before, slot = &b.list[previous], b.list[previous].size
	}
	bl.keys[0][0], bl.keys[1][0] = before.keys[0][slot], before.keys[1][slot]
	return bl
}

// load computes the weights of a block that has edges, and returns how many.
func (b *blocks) load(i int) int {
	bl := b.linkToPrevious(i)
	sources, targets := bl.keys[0][:], bl.keys[1][:]
	b.weigh(b.matched[:bl.size], sources[1:], targets[1:])
	b.weigh(b.link[0][:bl.size], sources[1:], targets)
	b.weigh(b.link[1][:bl.size], sources, targets[1:])
	return bl.size
}

// kadane carries drop, the length of the shortest path that ends at an edge,
// along the following edges: Kadane's method for a least sum. It returns drop at
// the last edge, the lowest of best and all the drops, and the first edge that has
// that lowest drop, or -1 if none beats best.
func kadane(drop, best int128.Int, matched, link []int128.Int) (last, lowest int128.Int, at int) {
	at = -1
	link = link[:len(matched)] // spares the loop its bounds checks
	for l := range matched {
		drop = drop.Add(link[l])

		// A path that is not yet negative starts afresh: this is min(drop, 0),
		// without a branch to mispredict.
		drop = drop.Masked(drop.Hi >> 63)

		drop = drop.Sub(matched[l])
		if drop.Less(best) {
			best, at = drop, l
		}
	}
	return drop, best, at
}

// choice is a shortest path: its chain, its length and its last edge.
type choice struct {
	chain  int
	length int128.Int
	last   position
}

// scan finds the shortest path in one pass over every edge.
func (b *blocks) scan() choice {
	drops := [2]int128.Int{noPath, noPath}
	best := [2]choice{{chain: 0, length: noPath}, {chain: 1, length: noPath}}
	for i := range b.list {
		if b.list[i].size == 0 {
			continue
		}
		size := b.load(i)
		for c := range 2 {
			drop, lowest, at := kadane(drops[c], best[c].length, b.matched[:size], b.link[c][:size])
			drops[c] = drop
			if at >= 0 {
				best[c].length = lowest
				best[c].last = position{i, at + 1}
			}
		}
	}
	if best[1].length.Less(best[0].length) {
		return best[1]
	}
	return best[0]
}

// first walks back from a choice's last edge to the nearest edge from which the
// path has its length.
func (b *blocks) first(c choice) position {
	var sum int128.Int
	i, slot := c.last.block, c.last.slot
	for {
		bl := b.linkToPrevious(i)
		b.weigh(b.matched[:slot], bl.keys[0][1:], bl.keys[1][1:])
		b.weigh(b.link[0][:slot], bl.keys[0][1-c.chain:], bl.keys[1][c.chain:])
		for ; slot > 0; slot-- {
			sum = sum.Sub(b.matched[slot-1])
			if sum == c.length {
				return position{i, slot}
			}
			sum = sum.Add(b.link[0][slot-1])
		}
		i = b.neighbour(i, -1)
		slot = b.list[i].size
	}
}

// apply makes M Δ P for the path of a chain from first to last. In P1 that frees
// the source of first and the target of last, and moves the sources between one
// place back; in P2 the sides change roles.
func (b *blocks) apply(chain int, first, last position) (source, target int) {
	var freed [2]int
	moving, staying := chain, 1-chain
	freed[moving] = int(b.list[first.block].vertices[moving][first.slot])
	freed[staying] = int(b.list[last.block].vertices[staying][last.slot])
	i, slot := first.block, first.slot
	for {
		bl := &b.list[i]
		bl.deleteAt(moving, slot)
		if i == last.block {
			bl.deleteAt(staying, last.slot)
			bl.size--
			break
		}
		// The next block's first vertex fills the slot left at this one's end.
		i, slot = b.neighbour(i, 1), 1
		next := &b.list[i]
		bl.set(moving, bl.size, next.keys[moving][slot], next.vertices[moving][slot])
	}
	b.edges--
	return freed[0], freed[1]
}

func (bl *block) deleteAt(side, slot int) {
	copy(bl.keys[side][slot:bl.size], bl.keys[side][slot+1:])
	copy(bl.vertices[side][slot:bl.size], bl.vertices[side][slot+1:])
}

// width returns the range of the keys. There must be an edge.
func (b *blocks) width() int64 {
	first := &b.list[b.neighbour(-1, 1)]
	last := &b.list[b.neighbour(len(b.list), -1)]
	ends := []int64{first.keys[0][1], first.keys[1][1], last.keys[0][last.size], last.keys[1][last.size]}
	return slices.Max(ends) - slices.Min(ends)
}

func (b *blocks) matching() Vertices {
	m := Vertices{Sources: make([]int, 0, b.edges), Targets: make([]int, 0, b.edges)}
	for i := range b.list {
		bl := &b.list[i]
		for slot := 1; slot <= bl.size; slot++ {
			m.Sources = append(m.Sources, int(bl.vertices[0][slot]))
			m.Targets = append(m.Targets, int(bl.vertices[1][slot]))
		}
	}
	return m
}

// linkedAfter returns the next block, if the edge that was at p ended its own,
// so that the link into the next has changed. Otherwise it returns -1.
func (b *blocks) linkedAfter(p position) int {
	if p.slot <= b.list[p.block].size {
		return -1
	}
	return b.neighbour(p.block, 1)
}

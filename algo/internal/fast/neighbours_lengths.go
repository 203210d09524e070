package fast

import (
	"math/bits"

	"github.com/monge/monge/algo/internal/int128"
	"github.com/monge/monge/algo/internal/ntt"
)

// The length of the path between two neighbours in a [row]: the cost of their stretch paired in
// order, less that of the stretch without them. It lies between 0 and the weight of the two as
// a pair. So it fits in 128 bits, and comes out right even if the sums on the way wrap around.

// absoluteLengths takes O(1) a length. Walk along the span, up for a source and down for a target.
// Between two visits to one height all pairs point the same way, and so cost |Σ sources − Σ targets|.
func absoluteLengths(places []place, s span, sources, targets []uint64) lengthFunc {
	type visit struct {
		balance, cost int128.Int
		isMade        bool
	}
	visits := make([]visit, s.end-s.first+1) // the last, by height
	costs := make([]int128.Int, len(visits)) // of the walk up to each place, from the first visit to its height
	height, balance := len(targets), int128.Int{}
	for step := range costs {
		if last := visits[height]; last.isMade {
			costs[step] = last.cost.Add(balance.Sub(last.balance).Abs())
		}
		visits[height] = visit{balance, costs[step], true}
		switch {
		case len(sources)+len(targets) == 0:
		case places[int(s.first)+step].isSource:
			height, balance, sources = height+1, balance.Add(int128.Int{Lo: sources[0]}), sources[1:]
		default:
			height, balance, targets = height-1, balance.Sub(int128.Int{Lo: targets[0]}), targets[1:]
		}
	}
	return func(left, right int32) int128.Int {
		left, right = left-s.first, right-s.first
		return costs[right+1].Sub(costs[left]).Sub(costs[right].Sub(costs[left+1]))
	}
}

// squaredLengths expands the squares. Along a path each source x within the stretch moves from
// one target to the next, so all that is not O(1) is the sum of x times the step between those.
func squaredLengths(places []place, s span, sources, targets []uint64) lengthFunc {
	sums, origin := newProductSums(sources, targets), places[s.first]
	return func(left, right int32) int128.Int {
		from, to := &places[left], &places[right]
		first, end := int(from.sources-origin.sources), int(to.sources-origin.sources)
		shift := int(from.targets-origin.targets) - first
		var source, target, partner uint64 // the ends, and the target that the source gets
		var moved int128.Int
		if from.isSource {
			source, target, partner = sources[first], targets[end-1+shift], targets[first+shift]
			moved = sums.over(first+1, end, shift-1).Neg()
		} else {
			source, target, partner = sources[end], targets[first+shift], targets[end+shift]
			moved = sums.over(first, end, shift)
		}
		cross := moved.Sub(int128.Product(source, partner))
		return int128.Product(source, source).Add(int128.Product(target, target)).Add(cross).Add(cross)
	}
}

// productSums gives Σ sources[i]·steps[i + shift] over a range of i, by aligned blocks. One
// correlation gives a block's sums for as many shifts as it is long. A round moves a block's shift by
// one at most, so that serves for many rounds; and it is made only once plain sums have cost as much.
type productSums struct {
	sources, steps []uint64
	blocks         [][]blockSums // by level; each has blocks twice as long as the one before
	correlator     *ntt.Correlator
}

type blockSums struct {
	asked      int
	firstShift int
	sums       []int128.Int
}

const (
	smallestBlockBits = 9

	// asksBeforeCorrelating is about what a correlation costs, in plain sums of its block.
	asksBeforeCorrelating = 64
)

func newProductSums(sources, targets []uint64) *productSums {
	s := &productSums{sources: sources, steps: make([]uint64, len(targets))}
	for j := 1; j < len(targets); j++ {
		s.steps[j-1] = targets[j] - targets[j-1]
	}
	for count := len(sources) >> smallestBlockBits; count > 0; count /= 2 {
		s.blocks = append(s.blocks, make([]blockSums, count))
	}
	return s
}

func (s *productSums) over(first, end, shift int) (sum int128.Int) {
	const smallest = 1 << smallestBlockBits
	from, to := (first+smallest-1)/smallest, end/smallest // the smallest blocks that lie within
	if from >= to {
		return s.plain(first, end, shift)
	}
	sum = s.plain(first, from*smallest, shift).Add(s.plain(to*smallest, end, shift))
	for from < to {
		level := min(bits.TrailingZeros(uint(from)), bits.Len(uint(to-from))-1)
		sum = sum.Add(s.ofBlock(level, from>>level, shift))
		from += 1 << level
	}
	return sum
}

func (s *productSums) plain(first, end, shift int) (sum int128.Int) {
	if first == end {
		return sum
	}
	steps := s.steps[first+shift : end+shift]
	for i, source := range s.sources[first:end][:len(steps)] {
		sum = sum.Add(int128.Product(source, steps[i]))
	}
	return sum
}

func (s *productSums) ofBlock(level, index, shift int) int128.Int {
	b, size := &s.blocks[level][index], 1<<(smallestBlockBits+level)
	b.asked++
	switch {
	case b.asked > asksBeforeCorrelating:
	case level == 0:
		return s.plain(index*size, (index+1)*size, shift)
	default:
		return s.ofBlock(level-1, 2*index, shift).Add(s.ofBlock(level-1, 2*index+1, shift))
	}
	if shift < b.firstShift || shift >= b.firstShift+len(b.sums) {
		s.correlate(level, index, shift)
	}
	return b.sums[shift-b.firstShift]
}

// correlate gives a block its sums for the shifts around one.
func (s *productSums) correlate(level, index, shift int) {
	b, size := &s.blocks[level][index], 1<<(smallestBlockBits+level)
	first := index * size
	b.firstShift = max(shift-size/2, -first)
	steps := s.steps[first+b.firstShift : min(first+b.firstShift+2*size, len(s.steps))]
	var span uint64
	for _, step := range steps {
		span += step
	}
	if s.correlator == nil {
		s.correlator = ntt.New()
	}
	sources := s.sources[first : first+size]
	b.sums = s.correlator.Correlate(sources, steps, int128.Product(sources[size-1], span))
	if level > 0 { // stretches only grow, so its halves are not asked for again
		s.blocks[level-1][2*index].sums, s.blocks[level-1][2*index+1].sums = nil, nil
	}
}

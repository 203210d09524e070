package fast

import (
	"github.com/monge/monge/algo/internal/int128"
)

// search finds the optimum of one size: a price that gives a few more pairs, and
// then rounds of Algorithm 2.
type search struct {
	aligner
	power   float64
	windows *windows // nil if every pair is open

	// work counts cells of the band, and the rounds at their price in cells.
	work int

	// report is called after each pass. Once it fails, err is set, every method
	// returns soon, and what they return means nothing.
	report Progress
	err    error
}

// optimum is a matching that is the best at its price.
type optimum struct {
	Vertices
	price int128.Int
}

// anyPrice is more than any pair can add.
var anyPrice = int128.Int{Hi: 1 << 54}

func (s *search) pass(p points, m Vertices, price int128.Int, width int) int128.Int {
	value := s.align(p, m, price, width)
	s.work += len(s.steps)
	if s.err == nil {
		s.err = s.report(s.work)
	}
	return value
}

// solve returns an optimum of size k, which must be within reach. Its price is what
// its last pair adds.
func (s *search) solve(p points, k int) optimum {
	if k == 0 {
		return optimum{}
	}
	start, price := s.guess(p, k)
	return s.solveFrom(p, k, start, price)
}

// solveFrom is solve, from a guess that it overwrites.
func (s *search) solveFrom(p points, k int, start Vertices, price int128.Int) optimum {
	b := newBracket(k, s.power)
	if k == s.windows.largestSize(p) {
		price = anyPrice
	}
	for s.err == nil {
		before := s.work
		found := optimum{s.bestAt(p, start, price, true), price}
		if found.size() >= k {
			found = s.shrink(p, found, k, s.work-before, b)
		}
		if found.size() == k {
			return found
		}
		b.add(found)
		if b.isTied() {
			return optimum{b.mix(p), b.upper.price}
		}
		price = b.nextPrice()
		start = b.nearest().clone()
	}
	return optimum{}
}

// What rounds cost, in cells of the band.
const (
	roundWork = 150
	blockWork = 100 // for each block that a path touches
)

// shrink makes rounds of Algorithm 2 towards k, for as long as the rest look like
// taking less than twice what the last price took. It tells b of the first saving.
func (s *search) shrink(p points, from optimum, k, priceWork int, b *bracket) optimum {
	const leastRounds = 8 // fewer say too little of the paths' lengths
	rounds := newShrinker(newBlocks(p.arithmetic(s.weigh), from.Vertices))
	path := rounds.shortest()
	b.note(from.size(), path.length.Neg())
	for done, work := 0, 0; rounds.edges > k; done++ {
		if done >= leastRounds && work/done > 2*priceWork/(rounds.edges-k) {
			break
		}
		_, _, touched := rounds.remove(path)
		work += roundWork + touched*blockWork
		s.work += roundWork + touched*blockWork
		path = rounds.shortest()
	}
	return optimum{rounds.matching(), int128.Min(path.length.Neg(), from.price)}
}

func (p points) arithmetic(weigh weighFunc) *fixedPoint {
	return &fixedPoint{
		sourceKey: func(source int) int64 { return p.sources[source] },
		targetKey: func(target int) int64 { return p.targets[target] },
		weigh:     weigh,
	}
}

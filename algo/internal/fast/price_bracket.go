package fast

import (
	"math"

	"github.com/monge/monge/algo/internal/int128"
)

// bracket chooses prices until one gives about k pairs. Floats only choose: each
// price is strictly between those of two optima, so the search ends whatever they do.
type bracket struct {
	k     int
	power float64

	// lower has fewer than k pairs. upper has more, or is empty if no price has given
	// so many; its price is what its last pair adds.
	lower, upper optimum

	previous, latest sample
	stalls           int // prices in a row that have not halved the bracket
}

// sample is a size that some price gave. The price is kept as the distance of a pair
// that weighs so much, since the size is nearer to linear in that.
type sample struct{ size, distance float64 }

func newBracket(k int, power float64) *bracket {
	return &bracket{k: k, power: power, lower: optimum{price: int128.From64(-1)}}
}

func (b *bracket) hasUpper() bool { return b.upper.size() > 0 }

func (b *bracket) distance(price int128.Int) float64 {
	return math.Pow(max(price.Float64(), 0), 1/b.power)
}

func (b *bracket) note(size int, price int128.Int) {
	b.previous, b.latest = b.latest, sample{float64(size), b.distance(price)}
}

func (b *bracket) add(found optimum) {
	b.note(found.size(), found.price)
	before := b.upper.size() - b.lower.size()
	hadUpper := b.hasUpper()
	if found.size() < b.k {
		b.lower = found
	} else {
		b.upper = found
	}
	b.stalls++
	if b.hasUpper() && (!hadUpper || 2*(b.upper.size()-b.lower.size()) <= before) {
		b.stalls = 0
	}
}

// isTied reports whether every pair from lower's size to upper's adds the same.
func (b *bracket) isTied() bool { return b.hasUpper() && !b.lower.price.Less(b.justUnderUpper()) }

func (b *bracket) justUnderUpper() int128.Int { return b.upper.price.Sub(int128.From64(1)) }

func (b *bracket) nearest() Vertices {
	if b.hasUpper() && b.upper.size()-b.k < b.k-b.lower.size() {
		return b.upper.Vertices
	}
	return b.lower.Vertices
}

func (b *bracket) nextPrice() int128.Int {
	lowest, highest := b.lower.price.Add(int128.From64(1)), anyPrice
	if b.hasUpper() {
		highest = b.justUnderUpper()
	}
	distance := b.nextDistance()
	if distance >= b.distance(highest) {
		return highest
	}
	price := int128.FromFloat(math.Pow(distance, b.power))
	if price.Less(lowest) {
		return lowest
	}
	return int128.Min(price, highest)
}

// nextDistance follows the line through the last two samples. While that fails to halve
// the bracket, it also tries the middle and the top of it by turns.
func (b *bracket) nextDistance() float64 {
	low, high := b.distance(b.lower.price), b.distance(b.upper.price)
	goal := float64(b.k) + math.Abs(float64(b.k)-b.latest.size)/8 + 1 // rounds can undo too many, but not too few
	secant := b.previous.towards(b.latest, goal)
	if !b.hasUpper() {
		boldness := math.Pow(2, float64(b.stalls-1))
		if secant > low && secant < math.Inf(1) {
			return low + (secant-low)*boldness
		}
		return (low + 1) * (1 + boldness)
	}
	switch {
	case b.stalls%4 == 3:
		return high // ties may reach from there down to k
	case b.stalls%4 == 2 && high > 4*(low+1):
		return math.Sqrt((low + 1) * high)
	case b.stalls%4 == 2:
		return (low + high) / 2
	case low < secant && secant <= high:
		return secant
	}
	return sample{float64(b.lower.size()), low}.towards(sample{float64(b.upper.size()), high}, goal)
}

// towards returns the distance at which the line through two samples has a size.
func (s sample) towards(other sample, size float64) float64 {
	return s.distance + (size-s.size)*(other.distance-s.distance)/(other.size-s.size)
}

// mix returns an optimum of size k, once the bracket is tied. Both its ends are then
// the best at one price, so each augmenting path in their difference is free at that
// price. It adds the ends of as many as k needs to lower, and pairs all in order.
func (b *bracket) mix(p points) Vertices {
	lowerSource := partners(b.lower.Targets, b.lower.Sources, len(p.targets))
	upperTarget := partners(b.upper.Sources, b.upper.Targets, len(p.sources))
	hasSource, hasTarget := members(b.lower.Sources, len(p.sources)), members(b.lower.Targets, len(p.targets))
	size := b.lower.size()
	for _, first := range b.upper.Sources {
		if size == b.k || hasSource[first] {
			continue
		}
		target := upperTarget[first]
		for target != unmatched && lowerSource[target] != unmatched {
			target = upperTarget[lowerSource[target]]
		}
		if target != unmatched {
			hasSource[first], hasTarget[target] = true, true
			size++
		}
	}
	return Vertices{listed(hasSource, size), listed(hasTarget, size)}
}

const unmatched = -1

func partners(vertices, others []int, count int) []int32 {
	partner := make([]int32, count)
	for vertex := range partner {
		partner[vertex] = unmatched
	}
	for l, vertex := range vertices {
		partner[vertex] = int32(others[l])
	}
	return partner
}

func members(vertices []int, count int) []bool {
	isMember := make([]bool, count)
	for _, vertex := range vertices {
		isMember[vertex] = true
	}
	return isMember
}

func listed(isMember []bool, size int) []int {
	vertices := make([]int, 0, size)
	for vertex, is := range isMember {
		if is {
			vertices = append(vertices, vertex)
		}
	}
	return vertices
}

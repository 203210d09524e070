package fast

import "github.com/monge/monge/algo/internal/int128"

// First guesses, from the same problem on every second vertex.

// coarsest is the size of a side below which no guess is needed.
const coarsest = 16

func (p points) isCoarsest() bool { return min(len(p.sources), len(p.targets)) < coarsest }

func (p points) halved() points { return points{everySecond(p.sources), everySecond(p.targets)} }

func everySecond(keys []int64) []int64 {
	half := make([]int64, len(keys)/2)
	for i := range half {
		half[i] = keys[2*i+1]
	}
	return half
}

// doubled turns a matching of p.halved() into one of p.
func (m Vertices) doubled() Vertices {
	double := Vertices{make([]int, 2*m.size()), make([]int, 2*m.size())}
	for l := range double.Sources {
		double.Sources[l] = 2*m.Sources[l/2] + l%2
		double.Targets[l] = 2*m.Targets[l/2] + l%2
	}
	return double
}

// guess returns a matching near the optimum of size k, and a price at which the best
// matching is likely to have a few more pairs.
func (s *search) guess(p points, k int) (Vertices, int128.Int) {
	const margin = 3
	if p.isCoarsest() {
		return Vertices{}, anyPrice
	}
	half := p.halved()
	coarse := s.solve(half, min(k/2+margin, s.windows.largestSize(half)))
	return coarse.doubled(), coarse.price
}

// bestAt returns the best matching at a price. It overwrites m, from which it starts.
// If m proves to be far off and mayRestart is set, it starts again from a guess.
func (s *search) bestAt(p points, m Vertices, price int128.Int, mayRestart bool) Vertices {
	const (
		narrowPasses = 3
		maxWidth     = 16 // holds the band to some 70 bytes a vertex
	)
	value := s.pass(p, m, price, 1)
	for passes, width := 1, 1; s.err == nil; passes++ {
		m = s.traceBack(p, m)
		before := value
		value = s.pass(p, m, price, 1)
		switch {
		case value == before:
			return m
		case passes < narrowPasses:
		case mayRestart && !p.isCoarsest():
			return s.bestAfresh(p, price)
		default:
			m, width = s.traceBack(p, m), min(2*width, maxWidth)
			value = s.pass(p, m, price, width)
		}
	}
	return m
}

func (s *search) bestAfresh(p points, price int128.Int) Vertices {
	var start Vertices
	if !p.isCoarsest() {
		start = s.bestAfresh(p.halved(), price).doubled()
	}
	return s.bestAt(p, start, price, false)
}

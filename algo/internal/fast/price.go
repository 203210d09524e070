package fast

import (
	"github.com/monge/monge/algo/internal/int128"
)

// Progress is told the work so far, in cells of the band. An error stops the search.
type Progress func(work int) error

// Match returns an optimal matching of sorted measurements, in about linear time. It
// has k pairs, or as many as the caliper allows. The instance must minimize.
func Match(in *Instance, k int, report Progress) (Vertices, error) {
	var best optimum
	err := searchFinely(in, report, func(s *search, p points) outcome {
		best = s.solve(p, min(k, p.largestSize(s.caliper)))
		return outcome{pairs: best.Vertices, price: best.price}
	})
	return best.Vertices, err
}

// outcome is the pairs that a search ended with, and what the last added.
type outcome struct {
	pairs   Vertices
	amounts []float64 // nil if each is 1
	price   int128.Int
}

// searchFinely runs a search on the instance's keys. If those are rounded, and the
// pairs turn out too close to be told apart, it runs it again on finer ones.
func searchFinely(in *Instance, report Progress, run func(*search, points) outcome) error {
	limit := float64(maxMagnitude)
	if in.Caliper != nil {
		limit /= float64(in.N + in.M)
	}
	fp := measurementFixedPoint(in, in.allVertices(), limit)
	if fp == nil {
		return ErrUnsuited
	}
	p := points{keysOf(fp.sourceKey, in.N), keysOf(fp.targetKey, in.M)}
	s := &search{power: in.Power, report: report}
	for {
		if !s.use(in, fp, p) {
			return ErrUnsuited
		}
		found := run(s, p)
		if s.err != nil || fp.isFineFor(in, p, found) {
			return s.err
		}
		fp, p = closeUp(in, fp, p, fp.reachOf(in, found), limit)
		if fp == nil {
			return ErrUnsuited
		}
	}
}

func (s *search) use(in *Instance, fp *fixedPoint, p points) (ok bool) {
	s.weigh = fp.weigh
	s.caliper, ok = caliperKey(in, fp, p)
	if fp.reach > 0 {
		s.caliper = min(s.caliper, fp.reach)
	}
	if s.caliper != noCaliper {
		s.weigh = closedBeyond(s.caliper, fp.weigh)
	}
	return ok
}

func keysOf(key func(vertex int) int64, count int) []int64 {
	keys := make([]int64, count)
	for vertex := range keys {
		keys[vertex] = key(vertex)
	}
	return keys
}

package fast

import (
	"github.com/monge/monge/algo/internal/int128"
)

// Progress is told the work so far, in cells of the band. An error stops the search.
type Progress func(work int) error

// Match returns an optimal matching of sorted measurements, in about linear time. It
// has k pairs, or as many as are within reach. The instance must minimize.
func Match(in *Instance, k int, report Progress) (Vertices, error) {
	var best optimum
	err := searchFinely(in, report, func(s *search, p points) outcome {
		best = s.solve(p, min(k, s.windows.largestSize(p)))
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
//
// Typed data must end exact. If its heaviest weights do not fit, a rounded search
// finds out how far apart a pair can be, and only the weights up to there need to.
func searchFinely(exact *Instance, report Progress, run func(*search, points) outcome) error {
	in, limit := exact, float64(maxMagnitude)
	if in.closesPairs() {
		limit = in.limitWithWindows()
	}
	fp := measurementFixedPoint(in, in.allVertices(), limit)
	if fp == nil && !in.Rounded {
		in = new(*exact)
		in.Rounded = true
		fp = measurementFixedPoint(in, in.allVertices(), limit)
	}
	if fp == nil {
		return ErrUnsuited
	}
	keys := fp.allKeys(in)
	s := &search{power: in.Power, report: report}
	for {
		order := s.use(in, fp, keys)
		found := run(s, order)
		isFine, reach, coarser := fp.isFineFor(in, keys, found), fp.reachOf(in, found), fp
		if s.err != nil || isFine && in == exact {
			return s.err
		}
		if isFine {
			in = exact
		}
		fp, keys = closeUp(in, fp, order, keys, reach, limit)
		if fp == nil || !isFine && fp.exp >= coarser.exp {
			return ErrUnsuited
		}
		if s.windows == nil && fp.reach > 0 {
			s.windows = newWindows(in, fp, keys)
		}
	}
}

// use sets the search's arithmetic, and returns what it goes by: the keys, or their ranks.
func (s *search) use(in *Instance, fp *fixedPoint, keys points) points {
	switch {
	case s.windows != nil:
		s.windows.useKeys(keys)
	case in.closesPairs():
		s.windows = newWindows(in, fp, keys)
	default:
		s.weigh = fp.weigh
		return keys
	}
	if fp.reach > 0 {
		s.windows.narrow(fp.reach)
	}
	s.weigh = s.windows.weighRanks(fp.weigh)
	return s.windows.ranks
}

func (fp *fixedPoint) allKeys(in *Instance) points {
	keys := points{make([]int64, in.N), make([]int64, in.M)}
	for source := range keys.sources {
		keys.sources[source] = fp.sourceKey(source)
	}
	for target := range keys.targets {
		keys.targets[target] = fp.targetKey(target)
	}
	return keys
}

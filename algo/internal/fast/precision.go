package fast

import (
	"math"
	"slices"

	"github.com/monge/monge/algo/internal/int128"
)

// The tests of whether rounded keys are fine enough for their data.

// mergesDistinctValues reports whether two of the measurements are closer than resolution although
// they clearly differ, as 1e-20 and 2e-20 do.
func mergesDistinctValues(in *Instance, l Vertices, resolution float64) bool {
	sources, targets, offset := in.Values.Row(0), in.Values.Row(1), in.Values.Row(2)[0]
	previous := math.Inf(-1)
	for i, j := 0, 0; !in.Maximize && i+j < len(l.Sources)+len(l.Targets); {
		var next float64
		if j == len(l.Targets) || i < len(l.Sources) && sources[l.Sources[i]] < targets[l.Targets[j]]-offset {
			next, i = sources[l.Sources[i]], i+1
		} else {
			next, j = targets[l.Targets[j]]-offset, j+1
		}
		if gap := next - previous; gap < resolution && gap > 1e-12*(math.Abs(next)+math.Abs(offset)) {
			return true
		}
		previous = next
	}
	return false
}

func (fp *fixedPoint) weightAt(distance int64) int128.Int {
	var w [1]int128.Int
	fp.weigh(w[:], []int64{0}, []int64{distance})
	return w[0]
}

// nearest returns the least distance between the keys of a source and a target,
// leaving out those that are equal, or 1 if all are.
func (fp *fixedPoint) nearest(l Vertices) int64 {
	targets := make([]int64, len(l.Targets))
	for at, target := range l.Targets {
		targets[at] = fp.targetKey(target)
	}
	slices.Sort(targets)
	targets = slices.Compact(targets)
	nearest := uint64(math.MaxInt64)
	for _, source := range l.Sources {
		key := fp.sourceKey(source)
		at, _ := slices.BinarySearch(targets, key)
		for _, target := range targets[max(at-1, 0):min(at+2, len(targets))] {
			if target != key {
				nearest = min(nearest, distance(key, target))
			}
		}
	}
	if nearest == math.MaxInt64 {
		return 1
	}
	return int64(nearest)
}

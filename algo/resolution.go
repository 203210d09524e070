package algo

import (
	"math"
	"slices"

	"github.com/monge/monge/algo/internal/int128"
)

// The tests of whether a rounding ruler is fine enough for its data.

// blurs reports whether two of the measurements are closer than grain although
// they clearly differ, as 1e-20 and 2e-20 do.
func blurs(in *Instance, l lists, grain float64) bool {
	sources, targets, offset := in.values.Row(0), in.values.Row(1), in.problem.Offset
	previous := math.Inf(-1)
	for i, j := 0, 0; !in.problem.Maximize && i+j < len(l.sources)+len(l.targets); {
		var next float64
		if j == len(l.targets) || i < len(l.sources) && sources[l.sources[i]] < targets[l.targets[j]]-offset {
			next, i = sources[l.sources[i]], i+1
		} else {
			next, j = targets[l.targets[j]]-offset, j+1
		}
		if gap := next - previous; gap < grain && gap > 1e-12*(math.Abs(next)+math.Abs(offset)) {
			return true
		}
		previous = next
	}
	return false
}

func (r *ruler) weightAt(distance int64) int128.Int {
	var w [1]int128.Int
	r.weigh(w[:], []int64{0}, []int64{distance})
	return w[0]
}

// nearest returns the least distance between the keys of a source and a target,
// leaving out those that are equal, or 1 if all are.
func (r *ruler) nearest(l lists) int64 {
	targets := make([]int64, len(l.targets))
	for at, target := range l.targets {
		targets[at] = r.targetKey(target)
	}
	slices.Sort(targets)
	targets = slices.Compact(targets)
	nearest := uint64(math.MaxInt64)
	for _, source := range l.sources {
		key := r.sourceKey(source)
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

package fast

import (
	"math"
	"slices"

	"github.com/monge/monge/algo/internal/int128"
)

// The tests of whether rounded keys are fine enough for their data.

// SuitsEveryRound reports whether the kernels' arithmetic can tell all of in's pairs apart.
func SuitsEveryRound(in *Instance) bool { return newFixedPoint(in, in.allVertices(), 1) != nil }

// suitsEveryRound reports whether fp can tell apart even the closest pairs of v,
// which Algorithm 2 comes to if it runs to its end.
func (fp *fixedPoint) suitsEveryRound(in *Instance, v Vertices) bool {
	if !fp.roundsKeys(in) && !in.needsFloats() {
		return true
	}
	if !in.mayRound(v) {
		return false
	}
	if fp.roundsKeys(in) {
		unit := math.Pow10(int(fp.keyExp))
		if in.SourceStrata == nil && unit*math.Pow10(keptDigits) > in.interquartileRange(v) {
			return false
		}
		for part := range in.byStratum(v) {
			if mergesDistinctValues(in, part, 100*unit) {
				return false
			}
		}
	}
	// An edge that weighed next to nothing would be moved about at random.
	return !in.needsFloats() || !fp.weightAt(fp.nearest(v)).Less(int128.Pow10(keptDigits))
}

// interquartileRange returns the range of the middle half of v's sources, or of
// its targets if that is larger. Outliers do not move it.
func (in *Instance) interquartileRange(v Vertices) float64 {
	n, m := len(v.Sources), len(v.Targets)
	sources := in.source(v.Sources[3*n/4]).Sub(in.source(v.Sources[n/4]))
	targets := in.target(v.Targets[3*m/4]).Sub(in.target(v.Targets[m/4]))
	return max(sources.Float64(), targets.Abs().Float64())
}

// mergesDistinctValues reports whether two of the measurements are closer than
// resolution although they clearly differ, as 1e-20 and 2e-20 do. It merges the
// two sides, in O(n + m).
func mergesDistinctValues(in *Instance, v Vertices, resolution float64) bool {
	if in.Maximize {
		return false // close pairs play no part in a heaviest matching
	}
	sources, targets := in.Values.Row(sourceRow), in.Values.Row(targetRow)
	offset := in.Values.Row(offsetRow)[0]
	previous := math.Inf(-1)
	for i, j := 0, 0; i < len(v.Sources) || j < len(v.Targets); {
		source, target := math.Inf(1), math.Inf(1)
		if i < len(v.Sources) {
			source = sources[v.Sources[i]]
		}
		if j < len(v.Targets) {
			target = targets[v.Targets[j]] - offset
		}
		if j == len(v.Targets) || source < target {
			i++
		} else {
			j++
		}
		next := min(source, target)
		gap := next - previous
		noise := 1e-12 * (math.Abs(next) + math.Abs(offset))
		if noise < gap && gap < resolution {
			return true
		}
		previous = next
	}
	return false
}

// nearest returns the least distance between the keys of a source and a target,
// leaving out those that are equal, or 1 if all are.
func (fp *fixedPoint) nearest(v Vertices) int64 {
	targets := make([]int64, len(v.Targets))
	for at, target := range v.Targets {
		targets[at] = fp.targetKey(target)
	}
	slices.Sort(targets)
	targets = slices.Compact(targets)
	nearest := uint64(math.MaxInt64)
	for _, source := range v.Sources {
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

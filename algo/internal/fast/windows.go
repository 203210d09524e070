package fast

import (
	"cmp"
	"math"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// A caliper and strata close pairs, and a closed pair only needs a weight that no
// price can pay. Which pairs are closed must be exact even where keys are rounded.
// So the kernels then see ranks in place of keys: the distinct values of both sides,
// numbered in order of stratum and value. A weight looks up the ranks' keys.
//
// A path may then gain as much as all the weights together, so they need that much room.

// closed is the weight of a closed pair. It is over anyPrice, and yet its sum over all
// the edges of a block is under noPath.
var closed = anyPrice.Add(int128.Int{Hi: 1 << 50})

// windows says which ranks can pair.
type windows struct {
	ranks    points
	keys     []int64 // by rank
	farthest []int32 // by rank: the last that is open to it
}

func (in *Instance) closesPairs() bool { return in.Caliper != nil || in.SourceStrata != nil }

func (in *Instance) limitWithWindows() float64 { return maxMagnitude / float64(in.N+in.M) }

// vertex is a source or a target.
type vertex struct {
	index    int32
	isSource bool
}

// keyed compares vertices by their keys, or exactly where those are too close to tell.
type keyed struct {
	*Instance
	keys points
}

// slack is a unit of rounding each for two keys and a caliper.
const slack = 3

func (k *keyed) key(v vertex) int64 {
	if v.isSource {
		return k.keys.sources[v.index]
	}
	return k.keys.targets[v.index]
}

func (k *keyed) value(v vertex) decimal.Number {
	if v.isSource {
		return k.source(int(v.index))
	}
	return k.target(int(v.index))
}

func (k *keyed) stratum(v vertex) int32 {
	switch {
	case k.SourceStrata == nil:
		return 0
	case v.isSource:
		return k.SourceStrata[v.index]
	}
	return k.TargetStrata[v.index]
}

// compareStep compares the step from a to b with a distance, given exactly and in units of the keys.
func (k *keyed) compareStep(a, b vertex, distance decimal.Number, units int64) int {
	if k.stratum(a) != k.stratum(b) {
		return cmp.Compare(k.stratum(b), k.stratum(a))
	}
	if excess := k.key(b) - k.key(a) - units; excess > slack || excess < -slack {
		return cmp.Compare(excess, 0)
	}
	return k.value(b).Sub(k.value(a)).Cmp(distance)
}

// newWindows takes O(n + m).
func newWindows(in *Instance, fp *fixedPoint, keys points) *windows {
	k := &keyed{in, keys}
	w := &windows{ranks: points{make([]int64, in.N), make([]int64, in.M)}}

	// Merge the two sides, and start a new rank at each new stratum or value.
	holders := make([]vertex, 0, in.N+in.M) // by rank: the first vertex that has it
	source, target := vertex{isSource: true}, vertex{}
	for int(source.index) < in.N || int(target.index) < in.M {
		next, ranks := &source, w.ranks.sources
		hasBoth := int(source.index) < in.N && int(target.index) < in.M
		if int(source.index) == in.N || hasBoth && k.compareStep(source, target, decimal.Number{}, 0) < 0 {
			next, ranks = &target, w.ranks.targets
		}
		if len(holders) == 0 || k.compareStep(holders[len(holders)-1], *next, decimal.Number{}, 0) > 0 {
			holders = append(holders, *next)
		}
		ranks[next.index] = int64(len(holders) - 1)
		next.index++
	}

	// For each rank, find the last one that is in its stratum and within the caliper.
	caliper, units := decimal.Inf(), int64(1<<62)
	if in.Caliper != nil && in.Caliper.Float64()*math.Pow10(int(-fp.keyExp)) < 1<<62 {
		caliper, units = *in.Caliper, int64(decimal.ToInt128(*in.Caliper, fp.keyExp).Lo)
	}
	w.farthest = make([]int32, len(holders))
	last := 0
	for rank, holder := range holders {
		for last+1 < len(holders) && k.compareStep(holder, holders[last+1], caliper, units) <= 0 {
			last++
		}
		w.farthest[rank] = int32(last)
	}
	w.useKeys(keys)
	return w
}

func (w *windows) useKeys(keys points) {
	w.keys = resized(w.keys, len(w.farthest))
	for source, rank := range w.ranks.sources {
		w.keys[rank] = keys.sources[source]
	}
	for target, rank := range w.ranks.targets {
		w.keys[rank] = keys.targets[target]
	}
}

// narrow also closes the pairs whose keys are more than reach apart.
func (w *windows) narrow(reach int64) {
	last := int32(0)
	for rank, key := range w.keys {
		last = max(last, int32(rank))
		for last < w.farthest[rank] && w.keys[last+1]-key <= reach {
			last++
		}
		w.farthest[rank] = last
	}
}

// isOpen takes two ranks. Without windows, every pair is open.
func (w *windows) isOpen(source, target int64) bool {
	return w == nil || max(source, target) <= int64(w.farthest[min(source, target)])
}

// weighRanks turns a function of keys into one of ranks.
func (w *windows) weighRanks(weigh weighFunc) weighFunc {
	var sourceKeys, targetKeys []int64
	return func(out []int128.Int, sources, targets []int64) {
		sourceKeys, targetKeys = resized(sourceKeys, len(out)), resized(targetKeys, len(out))
		for l := range out {
			sourceKeys[l], targetKeys[l] = w.keys[sources[l]], w.keys[targets[l]]
		}
		weigh(out, sourceKeys, targetKeys)
		for l := range out {
			if !w.isOpen(sources[l], targets[l]) {
				out[l] = closed
			}
		}
	}
}

// largestSize returns the most pairs that p allows. It gives each source the first free
// target that it can have.
func (w *windows) largestSize(p points) (size int) {
	if w == nil {
		return min(len(p.sources), len(p.targets))
	}
	j := 0
	for _, source := range p.sources {
		for j < len(p.targets) && p.targets[j] < source && !w.isOpen(source, p.targets[j]) {
			j++
		}
		if j < len(p.targets) && w.isOpen(source, p.targets[j]) {
			j++
			size++
		}
	}
	return size
}

// windowedFixedPoint is [newFixedPoint] for an instance that closes pairs. It spans all the vertices.
func windowedFixedPoint(in *Instance) *fixedPoint {
	all := in.allVertices()
	fp := measurementFixedPoint(in, all, in.limitWithWindows())
	if fp == nil || !fp.suitsEveryRound(in, all) {
		return nil
	}
	w := newWindows(in, fp, fp.allKeys(in))
	ranked := w.ranks.arithmetic(w.weighRanks(fp.weigh))
	ranked.exp, ranked.minTrusted = fp.exp, fp.minTrusted
	return ranked
}

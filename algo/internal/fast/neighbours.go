package fast

import (
	"math"
	"slices"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/heap"
	"github.com/monge/monge/algo/internal/int128"
)

// ShrinkAtOnce is [Shrink] in O(n log³ n), however long the paths are. It makes all the rounds of
// Algorithm 1 on the vertices of m, and reads them backwards, so ties may fall otherwise.
// It takes sorted measurements, to be minimized under the power 1 or 2.
func ShrinkAtOnce(in *Instance, m Vertices, k int, log Log, report Progress) (Vertices, error) {
	fp := measurementFixedPoint(in, m, maxMagnitude)
	if fp == nil {
		return m, nil
	}
	rounds := make([]heap.Entry, 0, m.size()) // a length, a source and a target
	for part := range in.byStratum(m) {
		r := newRow(in, fp, part)
		for r.match(&rounds) {
			if err := report(len(rounds)); err != nil {
				return m, err
			}
		}
	}
	if len(rounds) < m.size() { // rounded keys have put vertices on the wrong sides of a caliper
		return m, nil
	}
	if in.SourceStrata != nil {
		slices.SortStableFunc(rounds, func(a, b heap.Entry) int { return a.Key.Sub(b.Key).Sign() })
	}
	for len(rounds) > k && !rounds[len(rounds)-1].Key.Less(fp.minTrusted) {
		last := rounds[len(rounds)-1]
		rounds = rounds[:len(rounds)-1]
		if err := log(int(last.First), int(last.Second), decimal.FromInt128(last.Key.Neg(), fp.exp)); err != nil {
			return m, err
		}
	}
	var left Vertices
	for _, round := range rounds {
		left.add(int(round.First), int(round.Second))
	}
	slices.Sort(left.Sources)
	slices.Sort(left.Targets)
	return left, nil
}

// row is the vertices of one stratum, with both sides merged in order. Some shortest augmenting path
// joins a free source and a free target that have no free vertex between them. All that lies
// between them is matched within itself, and the path makes one stretch of it and its two ends.
type row struct {
	Vertices
	places  []place  // with one more at each end
	windows []shifts // by source, if there is a caliper
	offers  heap.Heap
	length  func(left, right int32) int128.Int // of the path between two neighbours
}

type place struct {
	sources, targets int32 // how many come before it
	isSource, isFree bool

	// For a free vertex: its free neighbours, and the shifts that the sources after it allow, up to the next.
	previous, next int32
	shifts         shifts
}

// shifts is a range of δ, where source i is to be paired with target i + δ.
type shifts struct{ least, most int32 }

var anyShift = shifts{math.MinInt32, math.MaxInt32}

func (s shifts) and(other shifts) shifts {
	return shifts{max(s.least, other.least), min(s.most, other.most)}
}

func newRow(in *Instance, fp *fixedPoint, v Vertices) *row {
	r := &row{Vertices: v, places: make([]place, 1, 2*v.size()+2)}
	sources, targets := make([]uint64, v.size()), make([]uint64, v.size())
	for at := range sources { // rounding can leave a key just below 0
		sources[at], targets[at] = uint64(fp.sourceKey(v.Sources[at])+slack), uint64(fp.targetKey(v.Targets[at])+slack)
	}
	for i, j := 0, 0; i < len(sources) || j < len(targets); {
		at := int32(len(r.places))
		p := place{sources: int32(i), targets: int32(j), isFree: true, previous: at - 1, next: at + 1, shifts: anyShift}
		p.isSource = j == len(targets) || i < len(sources) && sources[i] <= targets[j]
		if p.isSource {
			i++
		} else {
			j++
		}
		r.places = append(r.places, p)
	}
	r.places = append(r.places, place{})
	if in.Caliper != nil {
		r.findWindows(in)
	}
	if in.Power == 1 {
		r.length = absoluteLengths(r.places, sources, targets)
	} else {
		r.length = squaredLengths(r.places, sources, targets)
	}
	for left := range int32(len(r.places) - 1) {
		r.offer(left, left+1)
	}
	return r
}

// findWindows gives each source the shifts that keep it within the caliper.
func (r *row) findWindows(in *Instance) {
	first, end := 0, 0
	for i, source := range r.Sources {
		for first < len(r.Targets) && in.Beyond(source, r.Targets[first]) < 0 {
			first++
		}
		for end < len(r.Targets) && in.Beyond(source, r.Targets[end]) <= 0 {
			end++
		}
		r.windows = append(r.windows, shifts{int32(first - i), int32(end - 1 - i)})
	}
}

// ends returns the source and the target of two neighbours, and the shifts that all their stretch allows.
func (r *row) ends(left, right int32) (source, target int32, allowed shifts) {
	from, to := &r.places[left], &r.places[right]
	source, target = from.sources, to.targets
	if to.isSource {
		source, target = to.sources, from.targets
	}
	if r.windows == nil {
		return source, target, anyShift
	}
	return source, target, from.shifts.and(r.windows[source])
}

// offer queues the path between two neighbours, if there is one.
func (r *row) offer(left, right int32) {
	from, to := &r.places[left], &r.places[right]
	if !from.isFree || !to.isFree || from.isSource == to.isSource {
		return
	}
	_, _, allowed := r.ends(left, right)
	if shift := from.targets - from.sources; allowed.least <= shift && shift <= allowed.most {
		r.offers.Push(heap.Entry{Key: r.length(left, right), First: left, Second: right})
	}
}

// match makes a round and adds it to the list, or returns false if none is left.
func (r *row) match(rounds *[]heap.Entry) bool {
	for len(r.offers) > 0 {
		best := r.offers.Pop()
		from, to := &r.places[best.First], &r.places[best.Second]
		if !from.isFree || !to.isFree {
			continue
		}
		source, target, allowed := r.ends(best.First, best.Second)
		*rounds = append(*rounds, heap.Entry{Key: best.Key, First: int32(r.Sources[source]), Second: int32(r.Targets[target])})

		from.isFree, to.isFree = false, false
		before, after := &r.places[from.previous], &r.places[to.next]
		before.next, after.previous = to.next, from.previous
		before.shifts = before.shifts.and(allowed).and(to.shifts)
		r.offer(from.previous, to.next)
		return true
	}
	return false
}

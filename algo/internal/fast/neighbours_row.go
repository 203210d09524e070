package fast

import (
	"math"

	"github.com/monge/monge/algo/internal/heap"
	"github.com/monge/monge/algo/internal/int128"
)

// row is the vertices of one stratum, with both sides merged in order. Some shortest augmenting path
// joins a free source and a free target that have no free vertex between them. All that lies
// between them is matched within itself, and the path makes one stretch of it and its two ends.
type row struct {
	Vertices
	places  []place  // with one more at each end
	windows []shifts // by source, if there is a caliper
}

type place struct {
	sources, targets int32 // how many come before it
	isSource, isFree bool

	// For a free vertex: its free neighbours, and the shifts that the sources after it allow, up to the next.
	previous, next int32
	shifts         shifts
}

// span is the places from first up to end.
type span struct{ first, end int32 }

func (s span) sources(places []place) int32 { return places[s.end].sources - places[s.first].sources }
func (s span) targets(places []place) int32 { return places[s.end].targets - places[s.first].targets }

// shifts is a range of δ, where source i is to be paired with target i + δ.
type shifts struct{ least, most int32 }

var anyShift = shifts{math.MinInt32, math.MaxInt32}

func (s shifts) and(other shifts) shifts {
	return shifts{max(s.least, other.least), min(s.most, other.most)}
}

func newRow(in *Instance, v Vertices) *row {
	n, m := len(v.Sources), len(v.Targets)
	r := &row{Vertices: v, places: make([]place, 1, n+m+2)}
	for i, j := 0, 0; i < n || j < m; {
		at := int32(len(r.places))
		p := place{sources: int32(i), targets: int32(j), isFree: true, previous: at - 1, next: at + 1, shifts: anyShift}
		p.isSource = j == m || i < n && in.source(v.Sources[i]).Cmp(in.target(v.Targets[j])) <= 0
		if p.isSource {
			i++
		} else {
			j++
		}
		r.places = append(r.places, p)
	}
	r.places = append(r.places, place{sources: int32(n), targets: int32(m)})
	if in.Caliper != nil {
		r.findWindows(in)
	}
	return r
}

func (r *row) whole() span { return span{1, int32(len(r.places) - 1)} }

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

// lengthFunc gives the length of the path between two neighbours.
type lengthFunc func(left, right int32) int128.Int

// paths has those between the neighbours within a span, shortest first.
type paths struct {
	*row
	span
	length lengthFunc
	queue  heap.Heap
}

func (r *row) newPaths(s span, length lengthFunc) *paths {
	p := &paths{row: r, span: s, length: length}
	for left := s.first; left < s.end; left++ {
		p.offer(left, r.places[left].next)
	}
	return p
}

// offer queues the path between two neighbours, if there is one.
func (p *paths) offer(left, right int32) {
	from, to := &p.places[left], &p.places[right]
	if left < p.first || right >= p.end || !from.isFree || from.isSource == to.isSource {
		return
	}
	_, _, allowed := p.ends(left, right)
	if shift := from.targets - from.sources; allowed.least <= shift && shift <= allowed.most {
		p.queue.Push(heap.Entry{Key: p.length(left, right), First: left, Second: right})
	}
}

// shortest takes a path off the queue, or returns false if none is left.
func (p *paths) shortest() (heap.Entry, bool) {
	for len(p.queue) > 0 {
		if best := p.queue.Pop(); p.places[best.First].isFree && p.places[best.Second].isFree {
			return best, true
		}
	}
	return heap.Entry{}, false
}

// apply matches two neighbours, and returns their positions among the sources and the targets.
func (p *paths) apply(left, right int32) (source, target int32) {
	source, target, allowed := p.ends(left, right)
	from, to := &p.places[left], &p.places[right]
	from.isFree, to.isFree = false, false
	before, after := &p.places[from.previous], &p.places[to.next]
	before.next, after.previous = to.next, from.previous
	before.shifts = before.shifts.and(allowed).and(to.shifts)
	p.offer(from.previous, to.next)
	return source, target
}

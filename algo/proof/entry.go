package proof

import (
	"container/heap"
	"context"
	"math"
	"slices"

	"github.com/monge/monge/algo"
)

// Entry is the cheapest way to bring a free vertex into an optimum, at the same size.
type Entry struct {
	// Extra is the rise in cost; with amounts, for each of the first units. It is
	// infinite if there is no way, and then the rest means nothing.
	Extra algo.Number

	// Out is the vertex of the same side that gives way.
	Out int

	// On the other side, OtherIn may take the place of OtherOut. If not, both are -1.
	OtherIn, OtherOut int
}

// BringInSource returns the entry of a source that is in no pair.
func (c *Certified) BringInSource(ctx context.Context, source int) (Entry, error) {
	s := entrySearch{
		cells: c.Matching, price: c.Price, nearFees: c.SourceFees, farFees: c.TargetFees,
		weight: c.Instance.Weight, isMonge: c.Instance.Violation() == nil,
	}
	_, s.farRoom = c.Unused(c.Matching)
	return s.run(ctx, source)
}

// BringInTarget returns the entry of a target that is in no pair.
func (c *Certified) BringInTarget(ctx context.Context, target int) (Entry, error) {
	transposed := slices.Clone(c.Matching)
	for l, e := range transposed {
		transposed[l].Source, transposed[l].Target = e.Target, e.Source
	}
	s := entrySearch{
		cells: Sorted(transposed), price: c.Price, nearFees: c.TargetFees, farFees: c.SourceFees,
		weight:  func(near, far int) algo.Number { return c.Instance.Weight(far, near) },
		isMonge: c.Instance.Violation() == nil,
	}
	s.farRoom, _ = c.Unused(c.Matching)
	return s.run(ctx, target)
}

// entrySearch is Dijkstra's algorithm over alternating paths from a free vertex of the
// near side. What a path loses is what a [Rival] does: the spare of the pairs that it
// adds, and the fees of the vertices that it leaves out. A path that meets a far vertex
// with room may go on from any other far vertex, which then gives way to that one.
//
// It takes O((n + m) log(n + m)) on Monge weights without crossings, and otherwise
// reads O(km) weights.
type entrySearch struct {
	cells                      algo.Matching // with the near vertices as sources
	price                      algo.Number
	nearFees, farFees, farRoom []algo.Number
	weight                     func(near, far int) algo.Number
	isMonge                    bool

	isStaircase bool
	best        []*entryPath // by far vertex
	queue       entryQueue
}

// entryPath is a path as far as some vertex.
type entryPath struct {
	far  int
	loss algo.Number
	Entry
}

func (s *entrySearch) run(ctx context.Context, start int) (Entry, error) {
	s.isStaircase = s.isMonge && slices.IsSortedFunc(s.cells, func(a, b algo.Edge) int { return a.Target - b.Target })
	s.best = make([]*entryPath, len(s.farFees))
	cellsAt := make([][]algo.Edge, len(s.farFees))
	for _, e := range s.cells {
		cellsAt[e.Target] = append(cellsAt[e.Target], e)
	}
	var end *entryPath
	seen, hasJumped := make([]bool, len(s.nearFees)), false
	s.extend(entryPath{Entry: Entry{OtherIn: -1, OtherOut: -1}}, start)
	for len(s.queue) > 0 && ctx.Err() == nil {
		path := heap.Pop(&s.queue).(*entryPath)
		if path != s.best[path.far] {
			continue
		}
		if end != nil && end.loss.Cmp(path.loss) <= 0 {
			break
		}
		for _, e := range cellsAt[path.far] {
			if seen[e.Source] {
				continue
			}
			seen[e.Source] = true
			freed := *path
			freed.Extra = freed.Extra.Sub(e.Weight)
			s.extend(freed, e.Source)
			freed.Out, freed.loss = e.Source, freed.loss.Add(s.nearFees[e.Source])
			if end == nil || freed.loss.Cmp(end.loss) < 0 {
				end = &freed
			}
		}
		if !hasJumped && s.farRoom[path.far].Sign() > 0 {
			hasJumped = true
			s.jump(*path)
		}
	}
	if end == nil {
		return Entry{Extra: noWay}, ctx.Err()
	}
	return end.Entry, ctx.Err()
}

var noWay = algo.NumberOf(math.Inf(1))

// extend offers a path each pair of the near vertex at its end.
func (s *entrySearch) extend(path entryPath, near int) {
	first, last := 0, len(s.farFees)-1
	if s.isStaircase { // by Lemma 2, no new pair need pass the neighbouring cells
		from, _ := s.cells.Find(near, 0)
		to, _ := s.cells.Find(near+1, 0)
		if from > 0 {
			first = s.cells[from-1].Target
		}
		if to < len(s.cells) {
			last = s.cells[to].Target
		}
	}
	base := path.loss.Add(s.nearFees[near]).Sub(s.price)
	for far := first; far <= last; far++ {
		weight, next := s.weight(near, far), path
		next.far, next.loss, next.Extra = far, base.Add(weight).Add(s.farFees[far]), path.Extra.Add(weight)
		s.offer(next)
	}
}

// jump takes in the far vertex at the end of a path, in place of each that is in use.
func (s *entrySearch) jump(path entryPath) {
	for _, e := range s.cells {
		next := path
		next.far, next.loss = e.Target, path.loss.Add(s.farFees[e.Target])
		next.OtherIn, next.OtherOut = path.far, e.Target
		s.offer(next)
	}
}

func (s *entrySearch) offer(path entryPath) {
	if best := s.best[path.far]; path.loss.IsInf() || best != nil && best.loss.Cmp(path.loss) <= 0 {
		return
	}
	kept := new(path)
	s.best[path.far] = kept
	heap.Push(&s.queue, kept)
}

// entryQueue is a heap with the least loss on top.
type entryQueue []*entryPath

func (q entryQueue) Len() int           { return len(q) }
func (q entryQueue) Less(a, b int) bool { return q[a].loss.Cmp(q[b].loss) < 0 }
func (q entryQueue) Swap(a, b int)      { q[a], q[b] = q[b], q[a] }
func (q *entryQueue) Push(path any)     { *q = append(*q, path.(*entryPath)) }

func (q *entryQueue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

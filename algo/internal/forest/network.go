package forest

import (
	"slices"

	"github.com/monge/monge/algo/internal/heap"
	"github.com/monge/monge/algo/internal/int128"
)

// network is a [forest] on a list of pairs, with amounts. A path may go along any pair from its
// source to its target, and back along one that carries something. The vertices inside the
// forest have their shortest paths from a source with supply left, and the others wait in a heap.
type network struct {
	sources  int32
	vertices []vertex     // the sources, and then the targets
	paths    []path       // by vertex; apart, since the searches read little else
	flows    []int128.Int // by pair

	price   int128.Int // at which the last path was applied
	waiting heap.Heap  // holds outdated entries too
	level   int128.Int // the key that was last taken from it
	ready   []int32    // those that join at that level, and so need no heap
	fallen  []int32
	scans   int
}

// arc is a way from one vertex to another, as either of them lists it.
type arc struct {
	other, pair int32
	length      int128.Int
}

type vertex struct {
	out, in []arc
	gap     int128.Int // it joins the forest at the price reach + gap; a target's is its fee
	left    int128.Int // of its amount
}

type path struct {
	reach      int128.Int
	from, pair int32 // its last arc. Outside the forest, from is none if reach is only a lower bound.
	isInside   bool
}

func (n *network) wantsMore(v int32) bool {
	return v >= n.sources && n.vertices[v].left != int128.Int{}
}

// start plants a tree at each source with a supply.
func (n *network) start() {
	n.level = wideForbidden.Neg()
	for v := range int32(len(n.vertices)) {
		if v < n.sources && n.vertices[v].left.Sign() > 0 {
			n.paths[v] = path{from: none, isInside: true}
		} else {
			n.refresh(v)
		}
	}
}

// enqueue lets a target with demand left win ties, and otherwise the vertex that has waited longest.
// Paths then stay short, or ties could make the number of rounds follow the size of the amounts.
func (n *network) enqueue(v int32) {
	switch key := n.paths[v].reach.Add(n.vertices[v].gap); {
	case n.wantsMore(v):
		n.waiting.Push(heap.Entry{Key: key, First: winsTies, Second: v})
	case key == n.level:
		n.ready = append(n.ready, v)
	default:
		n.waiting.Push(heap.Entry{Key: key, Second: v})
	}
}

const winsTies = -1

// dequeue returns the next vertex that may join, or none if it would not do so by the horizon.
func (n *network) dequeue(horizon int128.Int) (v int32) {
	isWaiting := len(n.waiting) > 0 && !horizon.Less(n.waiting[0].Key)
	switch {
	case isWaiting && (len(n.ready) == 0 || n.waiting[0].Key == n.level):
		next := n.waiting.Pop()
		v, n.level = next.Second, next.Key
	case len(n.ready) > 0:
		v, n.ready = n.ready[0], n.ready[1:]
	default:
		v = none
	}
	return v
}

// refresh makes the reach of a vertex outside exact.
func (n *network) refresh(v int32) {
	n.scans++
	best := path{reach: wideForbidden, from: none}
	for _, a := range n.vertices[v].in {
		if from := &n.paths[a.other]; from.isInside && from.reach.Add(a.length).Less(best.reach) {
			best = path{reach: from.reach.Add(a.length), from: a.other, pair: a.pair}
		}
	}
	n.paths[v] = best
	if best.from != none {
		n.enqueue(v)
	}
}

// scan offers the paths through a vertex inside to its neighbours.
func (n *network) scan(v int32) {
	n.scans++
	for _, a := range n.vertices[v].out {
		if to, reach := &n.paths[a.other], n.paths[v].reach.Add(a.length); !to.isInside && reach.Less(to.reach) {
			*to = path{reach: reach, from: v, pair: a.pair}
			n.enqueue(a.other)
		}
	}
}

// findEnd grows the forest until it takes in a target with demand left. It returns none if
// there is no such target at a price up to the horizon.
func (n *network) findEnd(horizon int128.Int) int32 {
	for v := n.dequeue(horizon); v != none; v = n.dequeue(horizon) {
		switch p := &n.paths[v]; {
		case p.isInside || n.level != p.reach.Add(n.vertices[v].gap):
		case p.from == none:
			n.refresh(v)
		case n.wantsMore(v):
			p.isInside, n.price = true, n.level
			return v
		default:
			p.isInside = true
			n.scan(v)
		}
	}
	return none
}

// push moves as much as it can, up to most, along the path to a target. It returns that amount.
func (n *network) push(end int32, most int128.Int) int128.Int {
	amount, cut := int128.Min(most, n.vertices[end].left), int32(none)
	root := end
	for ; ; root = n.paths[root].from {
		p, room := n.paths[root], n.vertices[root].left
		if p.from != none {
			room = n.flows[p.pair]
		}
		if root < n.sources && !amount.Less(room) {
			amount, cut = room, root // the vertex nearest the root that loses its path
		}
		if p.from == none {
			break
		}
	}
	n.cutDown(cut)
	for v := end; v != root; v = n.paths[v].from {
		n.carry(v, amount)
	}
	n.vertices[end].left = n.vertices[end].left.Sub(amount)
	n.vertices[root].left = n.vertices[root].left.Sub(amount)
	for _, v := range n.fallen {
		n.refresh(v)
	}
	if cut == none {
		n.scan(end)
	}
	return amount
}

// carry moves an amount along the last arc of a vertex's path, and opens or closes the pair's way back.
func (n *network) carry(v int32, amount int128.Int) {
	p := n.paths[v]
	to, from, flow := &n.vertices[v], &n.vertices[p.from], &n.flows[p.pair]
	if v < n.sources {
		*flow = flow.Sub(amount)
		if flow.Sign() == 0 {
			isPair := func(a arc) bool { return a.pair == p.pair }
			to.in, from.out = slices.DeleteFunc(to.in, isPair), slices.DeleteFunc(from.out, isPair)
		}
		return
	}
	if back := n.paths[p.from].reach.Sub(p.reach); flow.Sign() == 0 {
		to.out, from.in = append(to.out, arc{p.from, p.pair, back}), append(from.in, arc{v, p.pair, back})
	}
	*flow = flow.Add(amount)
}

// cutDown takes a vertex out of the forest, with all whose paths go through it, and lists them as fallen.
func (n *network) cutDown(top int32) {
	n.fallen = n.fallen[:0]
	if top != none {
		n.fallen = append(n.fallen, top)
	}
	for next := 0; next < len(n.fallen); next++ {
		v := n.fallen[next]
		for _, a := range n.vertices[v].out {
			switch p := &n.paths[a.other]; {
			case p.from != v:
			case p.isInside:
				n.fallen = append(n.fallen, a.other)
			default:
				p.from = none
			}
		}
	}
	for _, v := range n.fallen {
		n.paths[v].isInside, n.vertices[v].gap = false, n.price.Sub(n.paths[v].reach)
	}
}

// sourceFee is the length of a source's path, but no more than the price allows.
func (n *network) sourceFee(source int32) int128.Int {
	switch capped := n.price.Sub(n.vertices[source].gap); {
	case n.vertices[source].left.Sign() > 0 || capped.Sign() < 0: // a source that never had a supply has no path
		return int128.Int{}
	case n.paths[source].isInside:
		return int128.Min(n.paths[source].reach, capped)
	default:
		return capped
	}
}

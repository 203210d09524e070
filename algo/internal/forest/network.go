package forest

import (
	"math"

	"github.com/monge/monge/algo/internal/heap"
	"github.com/monge/monge/algo/internal/int128"
)

// network is a [forest] on a list of pairs, with amounts. A path may go along any arc from its
// source to its target, and back along one that carries something. The vertices inside the
// forest have their shortest paths from a source with supply left, and the others wait in a heap.
type network struct {
	arcs     []arc
	vertices []vertex // the sources, and then the targets
	sources  int32

	price   int128.Int // at which the last path was applied
	waiting heap.Heap  // holds outdated entries too
	queued  int32
	scans   int
}

type arc struct {
	source, target int32
	weight, flow   int128.Int
}

type vertex struct {
	// It joins the forest at the price reach + gap. Outside, reach may be only a lower bound,
	// since a path never gets shorter. The gap of a target is its fee.
	reach, gap int128.Int
	left       int128.Int // of its amount
	via        int32      // the last arc of its path, or none
	isInside   bool
	arcs       []int32
}

// across returns the other end of an arc, and the length of going there from v. It is false if no path may.
func (n *network) across(v, index int32) (other int32, length int128.Int, isOpen bool) {
	a := &n.arcs[index]
	if v == a.source {
		return a.target, a.weight, true
	}
	return a.source, a.weight.Neg(), a.flow != int128.Int{}
}

func (n *network) otherEnd(v, index int32) int32 {
	return n.arcs[index].source ^ n.arcs[index].target ^ v
}

func (n *network) wantsMore(v int32) bool {
	return v >= n.sources && n.vertices[v].left != int128.Int{}
}

// start plants a tree at each source with a supply.
func (n *network) start() {
	for v := range int32(len(n.vertices)) {
		if at := &n.vertices[v]; v < n.sources && at.left.Sign() > 0 {
			at.isInside, at.via = true, none
		} else {
			n.refresh(v)
		}
	}
}

// enqueue lets a target with demand left win ties, and otherwise the vertex that has waited longest.
// Paths then stay short, or ties could make the number of rounds follow the size of the amounts.
func (n *network) enqueue(v int32) {
	n.queued++
	e := heap.Entry{Key: n.vertices[v].reach.Add(n.vertices[v].gap), First: n.queued, Second: v}
	if n.wantsMore(v) {
		e.First = math.MinInt32
	}
	n.waiting.Push(e)
}

// refresh makes the reach of a vertex outside exact.
func (n *network) refresh(v int32) {
	n.scans++
	at := &n.vertices[v]
	at.reach, at.via = wideForbidden, none
	for _, index := range at.arcs {
		if reach, isOpen := n.reachBy(v, index); isOpen && reach.Less(at.reach) {
			at.reach, at.via = reach, index
		}
	}
	if at.via != none {
		n.enqueue(v)
	}
}

// reachBy returns the length of the path to v that ends with an arc, or false if the forest has none.
func (n *network) reachBy(v, index int32) (int128.Int, bool) {
	from := n.otherEnd(v, index)
	if !n.vertices[from].isInside {
		return int128.Int{}, false
	}
	_, length, isOpen := n.across(from, index)
	return n.vertices[from].reach.Add(length), isOpen
}

// scan offers the paths through a vertex inside to its neighbours.
func (n *network) scan(v int32) {
	n.scans++
	from := &n.vertices[v]
	for _, index := range from.arcs {
		other, length, isOpen := n.across(v, index)
		if !isOpen {
			continue
		}
		if to, reach := &n.vertices[other], from.reach.Add(length); !to.isInside && reach.Less(to.reach) {
			to.reach, to.via = reach, index
			n.enqueue(other)
		}
	}
}

// findEnd grows the forest until it takes in a target with demand left. It returns none if
// there is no such target at a price up to the horizon.
func (n *network) findEnd(horizon int128.Int) int32 {
	for len(n.waiting) > 0 && !horizon.Less(n.waiting[0].Key) {
		next := n.waiting.Pop()
		v, at := next.Second, &n.vertices[next.Second]
		if at.isInside || at.via == none || next.Key != at.reach.Add(at.gap) {
			continue
		}
		if reach, isOpen := n.reachBy(v, at.via); !isOpen || reach != at.reach {
			n.refresh(v)
			continue
		}
		at.isInside = true
		if n.wantsMore(v) {
			n.price = next.Key
			return v
		}
		n.scan(v)
	}
	return none
}

// push moves as much as it can, up to most, along the path to a target. It returns that amount.
func (n *network) push(end int32, most int128.Int) int128.Int {
	amount, root := int128.Min(most, n.vertices[end].left), end
	for via := n.vertices[root].via; via != none; via = n.vertices[root].via {
		if root < n.sources {
			amount = int128.Min(amount, n.arcs[via].flow)
		}
		root = n.otherEnd(root, via)
	}
	amount = int128.Min(amount, n.vertices[root].left)

	cut := int32(none) // the vertex nearest the root that loses its path
	for v := end; v != root; v = n.otherEnd(v, n.vertices[v].via) {
		a := &n.arcs[n.vertices[v].via]
		if v >= n.sources {
			a.flow = a.flow.Add(amount)
			continue
		}
		a.flow = a.flow.Sub(amount)
		if a.flow.Sign() == 0 {
			cut = v
		}
	}
	n.vertices[end].left = n.vertices[end].left.Sub(amount)
	n.vertices[root].left = n.vertices[root].left.Sub(amount)
	switch {
	case n.vertices[root].left.Sign() == 0:
		n.cutDown(root)
	case cut != none:
		n.cutDown(cut)
	default:
		n.scan(end)
	}
	return amount
}

// cutDown takes a vertex out of the forest, with all whose paths go through it.
func (n *network) cutDown(top int32) {
	fallen := []int32{top}
	for next := 0; next < len(fallen); next++ {
		v, at := fallen[next], &n.vertices[fallen[next]]
		at.isInside, at.gap = false, n.price.Sub(at.reach)
		for _, index := range at.arcs {
			if other := n.otherEnd(v, index); n.vertices[other].isInside && n.vertices[other].via == index {
				fallen = append(fallen, other)
			}
		}
	}
	for _, v := range fallen {
		n.refresh(v)
	}
}

// sourceFee is the length of a source's path, but no more than the price allows.
func (n *network) sourceFee(source int32) int128.Int {
	at := &n.vertices[source]
	switch capped := n.price.Sub(at.gap); {
	case at.left.Sign() > 0 || capped.Sign() < 0: // a source that never had a supply has no path
		return int128.Int{}
	case at.isInside:
		return int128.Min(at.reach, capped)
	default:
		return capped
	}
}

package editor

import (
	"math"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
)

// cursor is a cell of a matrix or a vertex. It is in the draft's own indices, so
// that it stays with a point that moves past others.
type cursor struct{ source, target int }

// none stands for the side that a vertex is not on.
const none = -1

func firstCursor(in *algo.Instance) cursor {
	if in.IsMatrix() {
		return cursor{0, 0}
	}
	return cursor{in.Source(0).Index, none}
}

// ref returns what the cursor is on, in the solver's order.
func (c cursor) ref(in *algo.Instance) scene.Ref {
	rank := func(index int, vertex func(int) algo.Vertex) (i int) {
		for vertex(i).Index != index {
			i++
		}
		return i
	}
	switch {
	case c.target == none:
		return scene.SourceRef(rank(c.source, in.Source))
	case c.source == none:
		return scene.TargetRef(rank(c.target, in.Target))
	}
	return scene.EdgeRef(c.source, c.target) // a draft of a matrix is in the solver's order
}

// movedTo returns the cursor on a thing, or unchanged if that cannot be edited.
func (c cursor) movedTo(in *algo.Instance, thing any) cursor {
	n, m := in.Size()
	switch ref, _ := thing.(scene.Ref); {
	case ref.Kind == scene.Edge && in.IsMatrix() && ref.I < n && ref.J < m:
		return cursor{ref.I, ref.J}
	case ref.Kind == scene.Source && !in.IsMatrix() && ref.I < n:
		return cursor{in.Source(ref.I).Index, none}
	case ref.Kind == scene.Target && !in.IsMatrix() && ref.I < m:
		return cursor{none, in.Target(ref.I).Index}
	}
	return c
}

func (c cursor) movedBy(in *algo.Instance, right, down int) cursor {
	n, m := in.Size()
	ref := c.ref(in)
	switch {
	case ref.Kind == scene.Edge:
		ref.I, ref.J = max(ref.I+down, 0), max(ref.J+right, 0)
	case down > 0:
		ref = scene.TargetRef(min(ref.I, m-1))
	case down < 0:
		ref = scene.SourceRef(min(ref.I, n-1))
	default:
		ref.I = max(ref.I+right, 0)
	}
	return c.movedTo(in, ref)
}

// field says which of the numbers at a cursor is meant. Its label is the message edit.FIELD.
type field string

const (
	valueField  field = "value"
	supplyField field = "supply"
	demandField field = "demand"
)

// number returns the address of a field, having made it p's own: problems share
// their slices, so that undoing is cheap.
func (c cursor) number(p *algo.Problem, f field) *float64 {
	n, m := p.Size()
	switch {
	case f == supplyField:
		p.Supply = ownAmounts(p.Supply, n)
		return &p.Supply[c.source]
	case f == demandField:
		p.Demand = ownAmounts(p.Demand, m)
		return &p.Demand[c.target]
	case len(p.Weights) > 0:
		p.Weights = slices.Clone(p.Weights)
		p.Weights[c.source] = slices.Clone(p.Weights[c.source])
		place := c.target
		if p.Listed != nil {
			place = c.list(p)
		}
		return &p.Weights[c.source][place]
	}
	p.SourceTexts, p.TargetTexts = nil, nil // an edited value is no longer the one that was typed
	if c.target == none {
		p.Sources = slices.Clone(p.Sources)
		return &p.Sources[c.source]
	}
	p.Targets = slices.Clone(p.Targets)
	return &p.Targets[c.target]
}

func (c cursor) get(p algo.Problem, f field) algo.Number { return algo.NumberOf(*c.number(&p, f)) }

func ownAmounts(amounts []float64, count int) []float64 {
	if amounts == nil {
		return slices.Repeat([]float64{1}, count)
	}
	return slices.Clone(amounts)
}

// list returns the place of the pair in its source's row, where it is put as forbidden if it was not there.
func (c cursor) list(p *algo.Problem) int {
	place, isListed := slices.BinarySearch(p.Listed[c.source], c.target)
	if !isListed {
		p.Listed = slices.Clone(p.Listed)
		p.Listed[c.source] = slices.Insert(slices.Clone(p.Listed[c.source]), place, c.target)
		p.Weights[c.source] = slices.Insert(p.Weights[c.source], place, math.Inf(1))
	}
	return place
}

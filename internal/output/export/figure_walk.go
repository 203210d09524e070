package export

import (
	"math"
	"slices"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
)

const (
	walkHeight = 40  // of the vertices and the weights over them
	leastPlot  = 24  // a plot with less height is left out
	amplePlot  = 138 // a quarter of a slide
	plotMargin = 6
)

// laidWalk is the part of a walk that is shown: some vertices, and where each stands.
type laidWalk struct {
	*scene.Walk
	vertices []int
	xs       []float64
}

// walk draws the vertices in a line, and under them the plot of their heights.
func (f figure) walk(r rect, whole *scene.Walk, c columns) {
	w := laidWalk{Walk: whole}
	for at, column := range c.shown {
		w.vertices = append(w.vertices, 2*column, 2*column+1)
		w.xs = append(w.xs, c.x(at, scene.UnderFirst), c.x(at, scene.UnderSecond))
	}
	line, area := r.splitTop(walkHeight)
	f.hops(line, w)
	area.h -= plotMargin
	if area.h >= leastPlot && len(w.xs) > 0 {
		f.heights(area, w)
	}
}

// hops draws the vertices, and between them the edges under their weights.
func (f figure) hops(r rect, w laidWalk) {
	const size = 13
	weightY, y := r.y+8, r.y+26
	f.write(r.x, weightY, 12, left, styled.Dim, f.SayPlain("row.weight"))
	for i, k := range w.vertices {
		name := f.Name(w.Vertex(k))
		f.write(w.xs[i], y, size, centre, styled.Plain, name)
		if i+1 == len(w.vertices) {
			break
		}
		from, to := w.xs[i], w.xs[i+1]
		middle := (from + to) / 2
		if w.vertices[i+1] != k+1 {
			f.write(middle, y, size, centre, styled.Dim, "…")
			continue
		}
		hop, gap := w.Hop(k), 4.5*float64(len(name))+2
		if hop.IsCut() {
			f.write(middle, y, size, centre, styled.Leave, "✗")
		} else {
			f.edge(hop.Role, point{from + gap, y}, point{to - gap, y})
		}
		weight := f.Term(hop.Weight, hop.Role.InMatching())
		f.write(middle, weightY, fitted(weight, size, to-from), centre, hop.Role.Tone(), weight)
	}
}

// heights plots the running length, and marks the best path's change in it.
func (f figure) heights(r rect, w laidWalk) {
	var axis plot.Axis
	for _, k := range w.vertices {
		axis.Cover(w.Walk, k)
	}
	f.axis(r, w.xs[0]-10, w.xs[len(w.xs)-1], axis)
	at := func(i int) point { return point{w.xs[i], axis.Onto(w.Height(w.vertices[i]), r.y+r.h, r.y)} }
	from, to := slices.Index(w.vertices, w.From), slices.Index(w.vertices, w.To)
	hasPath := w.Change != "" && from >= 0 && to >= 0
	if hasPath {
		f.polygon(highlight, at(from), point{at(to).x, at(from).y}, at(to), point{at(from).x, at(to).y})
	}
	for i := 1; i < len(w.vertices); i++ {
		before, k := w.vertices[i-1], w.vertices[i]
		if k >= w.Known || w.Hop(k-1).IsCut() {
			continue
		}
		p := pen{tone: styled.Stay, width: 1.5}
		if w.OnPath(before) && w.OnPath(k) {
			p = pen{tone: styled.Key, width: 3}
		}
		if before != k-1 {
			p.dash, p.gap = 2, 4
		}
		f.line(p, at(i-1), at(i))
	}
	if hasPath {
		f.change(r, at(from), at(to), w.Change)
	}
}

// change marks the two ends of a path on its plot, and writes their difference in height.
func (f figure) change(area rect, from, to point, text string) {
	const size, clearance = 18, 14
	f.line(pen{styled.Dim, 1, 3, 3}, from, point{to.x, from.y}, to)
	f.dot(from, 4, styled.Key, true)
	f.dot(to, 4, styled.Key, true)
	high, low := min(from.y, to.y), max(from.y, to.y)
	y := (high + low) / 2
	switch {
	case low-high >= 2*clearance: // there is room between the ends
	case high-area.y >= clearance:
		y = high - clearance
	case low+clearance <= area.y+area.h:
		y = low + clearance
	}
	f.text(point{to.x - 8, y}, size, right, styled.In(styled.Key, text), true)
}

// axis names a plot and draws its scale at x = start, and a line at zero as far as end.
func (f figure) axis(r rect, start, end float64, axis plot.Axis) {
	const size = 11
	name, middle := f.SayPlain("row.length"), r.y+r.h/2
	f.write(r.x, middle, 12, left, styled.Dim, name)
	f.line(hairline, point{start, r.y}, point{start, r.y + r.h})
	var taken []float64
	for _, length := range axis.Marks() {
		y, text := axis.Onto(length.Float64(), r.y+r.h, r.y), f.Number(length)
		isNear := func(other float64) bool { return math.Abs(other-y) < size }
		room := start - 7 - r.x
		if isNear(middle) {
			room -= 12*measure(name) + 4
		}
		if slices.ContainsFunc(taken, isNear) || size*measure(text) > room {
			continue
		}
		taken = append(taken, y)
		reach := start
		if length.Sign() == 0 {
			reach = end
		}
		f.line(hairline, point{start - 4, y}, point{reach, y})
		f.write(start-7, y, size, right, styled.Dim, text)
	}
}

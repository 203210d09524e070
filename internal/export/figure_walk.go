package export

import (
	"math"
	"slices"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/styled"
)

// walk draws the vertices in a line, and under them the plot of their heights.
func (f figure) walk(r rect, t *explain.Table, c columns) {
	w, y := t.Walk, r.y+26
	f.write(r.x, r.y+8, 12, left, styled.Dim, f.Plain("row.weight"))
	var vertices []int
	var xs []float64
	var axis explain.Axis
	for at, column := range c.shown {
		vertices = append(vertices, 2*column, 2*column+1)
		xs = append(xs, c.x(at, explain.UnderFirst), c.x(at, explain.UnderSecond))
		axis.Cover(w, 2*column)
		axis.Cover(w, 2*column+1)
	}
	_, plot := r.splitTop(42)
	plot.h -= 8
	level := axis.Scale(plot.y+plot.h, plot.y)
	at := func(i int) point { return point{xs[i], level.At(w.Height(vertices[i]))} }
	from, to := slices.Index(vertices, w.From), slices.Index(vertices, w.To)
	showsPlot, showsDrop := plot.h >= 24, plot.h >= 24 && w.Change != "" && from >= 0 && to >= 0
	if showsPlot && len(xs) > 0 {
		f.write(r.x, plot.y+plot.h/2, 12, left, styled.Dim, f.Plain("row.length"))
		f.axis(rect{xs[0] - 10, plot.y, xs[len(xs)-1] - xs[0] + 10, plot.h}, axis)
	}
	if showsDrop {
		f.line(pen{styled.Dim, 1, 3, 3}, at(from), point{at(to).x, at(from).y}, at(to))
	}
	for i, k := range vertices {
		name := f.Name(w.Vertex(k))
		f.write(xs[i], y, 13, centre, styled.Plain, name)
		if i+1 < len(vertices) && vertices[i+1] != k+1 {
			f.write((xs[i]+xs[i+1])/2, y, 13, centre, styled.Dim, "…")
		} else if i+1 < len(vertices) {
			hop, gap := w.Hop(k), 4.5*float64(len(name))+2
			weight := f.Term(hop.Weight, hop.Role.InMatching())
			if hop.IsCut() {
				f.write((xs[i]+xs[i+1])/2, y, 13, centre, styled.Leave, "×")
			} else {
				f.line(penFor(hop.Role), point{xs[i] + gap, y}, point{xs[i+1] - gap, y})
			}
			f.write((xs[i]+xs[i+1])/2, r.y+8, fitted(weight, 13, c.pitch/2), centre, hop.Role.Tone(), weight)
		}
		if showsPlot && i > 0 && k < w.Known && !w.Hop(k-1).IsCut() {
			p := pen{tone: styled.Stay, width: 1.5}
			if w.OnPath(vertices[i-1]) && w.OnPath(k) {
				p = pen{tone: styled.Key, width: 3}
			}
			if vertices[i-1] != k-1 {
				p.dash, p.gap = 2, 4
			}
			f.line(p, at(i-1), at(i))
		}
	}
	if showsDrop {
		f.dot(at(from), 4, styled.Key, true)
		f.dot(at(to), 4, styled.Key, true)
		f.text(point{at(to).x - 8, (at(from).y + at(to).y) / 2}, 14, right, styled.In(styled.Key, w.Change), true)
	}
}

// axis draws the scale of a plot down its left side, and a line across it at zero.
func (f figure) axis(plot rect, axis explain.Axis) {
	const size, room = 11, 50 // the room is what the name of the plot leaves
	level := axis.Scale(plot.y+plot.h, plot.y)
	f.line(hairline, point{plot.x, plot.y}, point{plot.x, plot.y + plot.h})
	var taken []float64
	for _, length := range axis.Marks() {
		y, text := level.At(length.Float64()), f.Number(length)
		if slices.ContainsFunc(taken, func(other float64) bool { return math.Abs(other-y) < size }) {
			continue
		}
		taken = append(taken, y)
		end := plot.x
		if length.Sign() == 0 {
			end += plot.w
		}
		f.line(hairline, point{plot.x - 4, y}, point{end, y})
		f.write(plot.x-7, y, fitted(text, size, room), right, styled.Dim, text)
	}
}

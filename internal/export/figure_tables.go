package export

import (
	"math"
	"slices"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
)

const (
	nameWidth = 84
	rowHeight = 18
)

// columns places the shown columns of a table.
type columns struct {
	shown       []int
	left, pitch float64
}

func (c columns) x(at int, under explain.Under) float64 {
	share := 0.5
	switch under {
	case explain.UnderFirst:
		share = 0.25
	case explain.UnderSecond:
		share = 0.75
	}
	return c.left + c.pitch*(float64(at)+share)
}

func (f figure) table(r rect, t *explain.Table) {
	r = f.titled(r, t.Title)
	if t.Note != "" {
		f.write(r.x, r.y+20, 14, left, styled.Dim, t.Note)
		return
	}
	f.rows(r, t)
}

// zoomToFill returns how much to enlarge what needs a width and a height, so that it fills r.
func zoomToFill(r rect, width, height float64) float64 {
	return max(1, min(r.w/width, r.h/height, 1.7))
}

// rows draws a table without its title, across all of r.
func (f figure) rows(r rect, t *explain.Table) {
	narrowest := max(float64(f.NumberWidth)*8, 40)
	if t.Walk != nil {
		narrowest = 2 * max(float64(f.NumberWidth)*7, 34)
	} else {
		f, r = f.enlarged(r, zoomToFill(r, nameWidth+2*narrowest*float64(t.Columns), 22*float64(len(t.Rows))))
	}
	c := columns{shown: explain.Window(t.Columns, int((r.w-nameWidth)/narrowest), t.Focus), left: r.x + nameWidth}
	c.pitch = (r.w - nameWidth) / float64(max(len(c.shown), 1))

	rows, height := explain.PickRows(t.Rows, int(r.h/rowHeight), t.FocusRow), min(r.h/float64(len(t.Rows)), 34)
	if t.Walk != nil {
		rows = slices.DeleteFunc(slices.Clone(rows), func(row explain.Row) bool { return row.Derived && !t.ShowDerived })
		height = min(rowHeight, (r.h-36)/float64(len(rows)))
		var walk rect
		walk, r = r.splitTop(r.h - height*float64(len(rows)))
		f.walk(walk, t, c)
	}
	height = max(height, 16)
	for i, row := range rows {
		y := r.y + height*(float64(i)+0.5)
		f.write(r.x, y, 12, left, styled.Dim, row.Name)
		for at, column := range c.shown {
			cell := row.Cell(column)
			if cell.Current {
				cell.Tone = styled.Key
				f.box(rect{c.x(at, row.Under) - c.pitch/4, y - 9, c.pitch / 2, 18}, highlight)
			}
			f.write(c.x(at, row.Under), y, fitted(cell.Text, 14, c.pitch), centre, cell.Tone, cell.Text)
		}
	}
}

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

func (f figure) matrix(r rect) {
	r = f.titled(r, f.MatrixTitle())
	n, m := f.Graph.Size()
	margins, width := 1, float64(f.NumberWidth)*8+24
	if f.Graph.HasAmounts() {
		margins, width = 2, width+40
	}
	f, r = f.enlarged(r, zoomToFill(r, width*float64(m+margins+1), 22*float64(n+margins)))
	focusRows, focusColumns := f.FocusRanges()
	rows := explain.Window(n, int(r.h/rowHeight)-margins, focusRows)
	shown := explain.Window(m, int(r.w/width)-margins, focusColumns)
	height := min(r.h/float64(len(rows)+margins), 30)
	width = min(r.w/float64(len(shown)+margins), 2*width)
	r.x += (r.w - width*float64(len(shown)+margins)) / 2
	put := func(column, row int, tone styled.Tone, text string) {
		x, y := r.x+width*(float64(column)+0.5), r.y+height*(float64(row)+0.5)
		f.write(x, y, fitted(text, 14, width-4), centre, tone, text)
	}
	heat, roles := f.Heat(len(heats)), f.RolesIn(rows)
	for y, i := range rows {
		put(0, y+1, styled.Dim, f.Name(explain.SourceRef(i)))
		for x, j := range shown {
			f.box(rect{r.x + width*float64(x+1), r.y + height*float64(y+1), width - 1, height - 1}, heats[heat(i, j)])
			cell := f.MatrixCell(i, j, roles)
			put(x+1, y+1, cell.Tone, cell.Text)
		}
		if margins > 1 {
			put(len(shown)+1, y+1, styled.Plain, f.Number(f.Graph.Source(i).Amount))
		}
	}
	for x, j := range shown {
		put(x+1, 0, styled.Dim, f.Name(explain.TargetRef(j)))
		if margins > 1 {
			put(x+1, len(rows)+1, styled.Plain, f.Number(f.Graph.Target(j).Amount))
		}
	}
	if margins > 1 {
		put(len(shown)+1, 0, styled.Dim, f.Plain("row.supply"))
		put(0, len(rows)+1, styled.Dim, f.Plain("row.demand"))
	}
}

func (f figure) result(r rect) {
	const rows, across = 8, 2
	r = f.titled(r, f.Plain("table.pairs"))
	m := f.Frame.Matching
	if len(m) <= rows { // one column
		f, r = f.enlarged(r, zoomToFill(r, r.w*0.6, 21*float64(len(m))+4))
	}
	for i, e := range m[:min(len(m), rows*across)] {
		pair, width := f.Pair(e), r.w/across
		if len(m) <= rows {
			width = r.w
		}
		at := point{r.x + width*float64(i/rows), r.y + 12 + 21*float64(i%rows)}
		text := slices.Concat(pair[0], styled.In(styled.Dim, " – "), pair[1], styled.In(styled.Dim, " : "), pair[2])
		f.text(at, max(fitted(text.String(), 14, width-20), 1), left, text, false)
	}
	if len(m) > rows*across {
		more := f.Say("table.more", i18n.Args{"count": len(m) - rows*across})
		f.text(point{r.x, r.y + r.h - 10}, 13, left, more.Toned(styled.Dim), false)
	}
}

package pane

import (
	"fmt"
	"strings"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// Table draws arrays, under their walk and its plot if they have one.
// A series is plotted under them, if there is room.
func Table(a canvas.Area, s *scene.Scene, t *scene.Table) {
	if spare := a.H - len(t.Rows) - 3; t.Series != nil && spare >= seriesRows {
		var below canvas.Area
		below, a = a.SplitBottom(spare)
		drawSeries(below, s, t)
	}
	if t.Note != "" {
		a.Titled(t.Title).Paragraph(1, styled.In(styled.Dim, t.Note))
		return
	}
	g := layOut(s, t, a.W-1, a.H)
	a = a.Titled(t.Title, windowNote(s, t, g))
	if t.Walk == nil {
		rows := t.Rows
		if a.H >= 2*len(rows) {
			_, a = a.SplitTop(1)
		}
		drawRows(a, g, rows, t.FocusRow)
		return
	}
	drawPlotted(drawWalk(a, s, t.Walk, g), s, t, g)
}

// drawPlotted shares an area out between the plot of a walk and its rows of digits.
// The plot comes first, and a taller area never gives it less.
func drawPlotted(a canvas.Area, s *scene.Scene, t *scene.Table, g grid) {
	const leastRows, ampleRows = 4, 6
	wanted := max(leastRows, min(a.H-3, ampleRows), a.H-len(t.Rows))
	rows := plot.RowsBeside(t.Rows, a.H-wanted)
	height := min(wanted, a.H-len(rows))

	// The plot stands between the vertices and their numbers only if it lines up with both.
	first, last, isAligned := plotted(t, g)
	picture, numbers := a.SplitTop(height)
	if !isAligned || height < 2 {
		numbers, _ = a.SplitTop(len(rows))
		picture, _ = a.SplitBottom(height)
	}
	drawRows(numbers, g, rows, t.FocusRow)

	p := newPlot(picture, t, first, last)
	p.isNamed, p.showsRange = true, !isAligned
	if isAligned {
		p.x = func(k int) float64 { return float64(g.x(k/2-first, scene.UnderFirst+scene.Under(k%2))) + 0.5 }
	} else {
		p.spread(max(g.left+2, p.axisWidth(s)), picture.W-3)
	}
	p.draw(s)
}

// plotted returns the columns that a plot covers, and whether it lines up with
// the table. A long chain would flatten the drop that matters, so it is cut down
// to what the table shows, or to the path if that is longer.
func plotted(t *scene.Table, g grid) (first, last int, aligned bool) {
	if len(g.shown) == 0 || t.Columns <= 60 {
		return 0, t.Columns - 1, g.whole
	}
	first, last = g.shown[0], g.shown[len(g.shown)-1]
	return first, last, last-first < len(g.shown)
}

func windowNote(s *scene.Scene, t *scene.Table, g grid) styled.Text {
	if g.whole || t.Walk == nil || len(g.shown) == 0 {
		return nil
	}
	var ranges []string
	for from, at := 0, 1; at <= len(g.shown); at++ {
		if at == len(g.shown) || g.shown[at] != g.shown[at-1]+1 {
			ranges, from = append(ranges, fmt.Sprintf("%d–%d", g.shown[from]+1, g.shown[at-1]+1)), at
		}
	}
	return s.Say("table.window", i18n.Args{"shown": strings.Join(ranges, ", "), "count": t.Columns}).Toned(styled.Dim)
}

func drawRows(a canvas.Area, g grid, rows []scene.Row, focus int) {
	for y, row := range plot.PickRows(rows, a.H, focus) {
		a.Put(0, y, row.Name, dim)
		for at, c := range g.shown {
			cell := row.Cell(c)
			style := canvas.Toned(cell.Tone)
			if cell.Current {
				style = cursorStyle
			}
			a.Show(centred(g.x(at, row.Under), cell.Text), y, cell.Text, style, thingOf(cell))
		}
	}
}

// drawWalk draws the vertices in a line, with the weights above the edges, and
// returns the area under them.
func drawWalk(a canvas.Area, s *scene.Scene, w *scene.Walk, g grid) canvas.Area {
	row := 1
	if g.twoDecks {
		row = 2
	}
	a.Put(0, 0, s.SayPlain("row.weight"), dim)
	hop := func(k, from, to int) {
		link := w.Hop(k)
		pen := penOf(link)
		if link.IsCut() {
			a.Put((from+to+1)/2, row, "✗", canvas.Toned(styled.Leave))
		} else {
			a.Repeat(from, row, to-from, pen.Stroke.Level(), pen.Style)
		}
		weight := s.Term(link.Weight, link.Role.InMatching())
		a.Show(centred((from+to+1)/2, weight), k%2*(row-1), weight, labelStyle(link.Role), link.Ref())
	}
	for at, c := range g.shown {
		hop(2*c, g.x(at, scene.UnderFirst), g.x(at, scene.UnderSecond))
		if at+1 < len(g.shown) && g.shown[at+1] == c+1 {
			hop(2*c+1, g.x(at, scene.UnderSecond), g.x(at+1, scene.UnderFirst))
		} else if at+1 < len(g.shown) {
			a.Put(g.x(at, scene.UnderSecond)+(g.pitch+2)/4, row, "⋯", canvas.Toned(styled.Strong))
		}
	}
	for at, c := range g.shown {
		for i, under := range []scene.Under{scene.UnderFirst, scene.UnderSecond} {
			k := 2*c + i
			name := s.Name(w.Vertex(k))
			a.Show(centred(g.x(at, under), name), row, name, vertexStyle(w, k), w.Vertex(k))
		}
	}
	_, rest := a.SplitTop(row + 1)
	return rest
}

// vertexStyle stresses the ends of the best path.
func vertexStyle(w *scene.Walk, k int) canvas.Style {
	if w.OnPath(k) && (k == w.From || k == w.To) {
		return canvas.Toned(w.Hop(min(k, w.To-1)).Role.Tone())
	}
	return plain
}

// grid places the columns of a table.
type grid struct {
	shown       []int
	left, pitch int
	whole       bool
	twoDecks    bool // the walk's weights need two rows
}

// x returns the middle of a cell in the at-th shown column.
func (g grid) x(at int, under scene.Under) int {
	first, hop := g.left+at*g.pitch+g.pitch/4, g.pitch/2
	switch under {
	case scene.UnderFirst:
		return first
	case scene.UnderSecond:
		return first + hop
	}
	return first + (hop+1)/2
}

// layOut chooses the columns of a table to show, and how wide they are.
func layOut(s *scene.Scene, t *scene.Table, width, height int) grid {
	rows := t.Rows
	if len(rows) > height {
		rows = plot.PickRows(rows, height, t.FocusRow)
	}
	names := 6
	for _, row := range rows {
		names = max(names, styled.Width(row.Name))
	}
	// Widening the cells changes which are shown, so go on until all of those fit.
	widest := s.NumberWidth
	if t.Steady {
		widest = 2
	}
	for {
		g := fit(s, t, names+1, width, widest)
		needed := widest
		for _, c := range g.shown {
			for _, row := range rows {
				needed = max(needed, styled.Width(row.Cell(c).Text))
			}
			if t.Walk == nil {
				continue
			}
			for k := 2 * c; k < min(2*c+2, 2*t.Columns-1); k++ {
				needed = max(needed, styled.Width(s.Term(t.Walk.Hop(k).Weight, false)))
			}
		}
		if needed == widest {
			return g
		}
		widest = needed
	}
}

// fit lays a table out for cells no wider than widest. If few columns of a walk would
// fit, its weights take turns on two rows, so that they can overlap.
func fit(s *scene.Scene, t *scene.Table, left, width, widest int) grid {
	g := grid{left: left, pitch: widest + 2}
	room, roomiest := width-left, max(g.pitch, 12)
	if t.Walk != nil {
		vertex := vertexNameWidth(s) + 2
		g.pitch, roomiest = 2*max(vertex, widest+1), 2*max(vertex, widest+1, 14)
		tight := max(2*vertex, (widest+3)/2*2)
		overhang := max(0, (widest+1)/2-tight/4)
		makesWhole := room/g.pitch < t.Columns && t.Columns <= (room-2*overhang)/tight
		if (room/g.pitch < min(t.Columns, 7) || makesWhole) && widest+1 > vertex {
			g.twoDecks, g.pitch = true, tight
			g.left, room = left+overhang, room-2*overhang
		}
	}
	g.shown = plot.Window(t.Columns, room/g.pitch, t.Focus)
	g.whole = len(g.shown) == t.Columns
	g.pitch = max(g.pitch, min(room/max(len(g.shown), 1), roomiest)/2*2)
	return g
}

package pane

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
)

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

package export

import (
	"slices"

	"github.com/monge/monge/internal/explain"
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

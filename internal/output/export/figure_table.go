package export

import (
	"slices"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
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

func (c columns) x(at int, under scene.Under) float64 {
	share := 0.5
	switch under {
	case scene.UnderFirst:
		share = 0.25
	case scene.UnderSecond:
		share = 0.75
	}
	return c.left + c.pitch*(float64(at)+share)
}

// table draws a table as large as r allows. A short one stands in the middle, near the names of its rows.
func (f figure) table(r rect, t *scene.Table) {
	r = f.titled(r, t.Title)
	if t.Note != "" {
		f.write(r.x, r.y+20, 14, left, styled.Dim, t.Note)
		return
	}
	pitch, height := 1.5*f.narrowest(t), 22*float64(len(t.Rows))
	if t.Walk == nil { // a walk keeps one size, so that its columns stay put as its rows come and go
		f, r = f.enlarged(r, zoomToFill(r, nameWidth+pitch*float64(t.Columns), height))
	}
	width := min(r.w, nameWidth+2*pitch*float64(max(t.Columns, 1)))
	r.x, r.w = r.x+(r.w-width)/2, width
	f.rows(r, t, f.columnsIn(r, t))
}

// narrowest returns the least width of a column.
func (f figure) narrowest(t *scene.Table) float64 {
	if t.Walk != nil {
		return 2 * max(float64(f.NumberWidth)*7, 34)
	}
	return max(float64(f.NumberWidth)*8, 40)
}

// columnsIn spreads as many columns as fit across r.
func (f figure) columnsIn(r rect, t *scene.Table) columns {
	shown := plot.Window(t.Columns, int((r.w-nameWidth)/f.narrowest(t)), t.Focus)
	return columns{shown, r.x + nameWidth, (r.w - nameWidth) / float64(max(len(shown), 1))}
}

// continues reports whether a row fills the places that the one before leaves, and so shares its line.
func continues(row scene.Row) bool { return row.Name == "" && row.Under == scene.UnderSecond }

func lineCount(rows []scene.Row) (lines int) {
	for _, row := range rows {
		if !continues(row) {
			lines++
		}
	}
	return lines
}

// rows draws a table without its title.
func (f figure) rows(r rect, t *scene.Table, c columns) {
	rows := plot.PickRows(t.Rows, int(r.h/rowHeight), t.FocusRow)
	if t.Walk != nil {
		rows = plot.RowsBeside(t.Rows, int((r.h-walkHeight-plotMargin-amplePlot)/rowHeight))
		var walk rect
		walk, r = r.splitTop(max(r.h-rowHeight*float64(lineCount(rows)), walkHeight-6))
		f.walk(walk, t.Walk, c)
	}
	height := min(r.h/float64(lineCount(rows)), 34)
	y := r.y - height/2
	for _, row := range rows {
		if !continues(row) {
			y += height
		}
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

// result lists the first pairs of the matching, in one column or two.
func (f figure) result(r rect) {
	const mostRows, size, pitch = 8, 14, 21
	r = f.titled(r, f.SayPlain("table.pairs"))
	m := f.Matching
	var lines []styled.Text
	var widest float64
	for _, e := range m[:min(len(m), 2*mostRows)] {
		pair := f.Pair(e)
		line := slices.Concat(pair[0], styled.In(styled.Dim, " – "), pair[1], styled.In(styled.Dim, " : "), pair[2])
		lines = append(lines, line)
		widest = max(widest, size*measure(line.String())+20)
	}
	if len(m) > len(lines) {
		more := f.Say("table.more", i18n.Args{"count": len(m) - len(lines)})
		f.text(point{r.x + r.w/2, r.y + r.h - 10}, 13, centre, more.Toned(styled.Dim), false)
	}
	across := 1
	if len(lines) > mostRows || len(lines) > mostRows/2 && 3*widest < r.w {
		across = 2
	}
	rows := (len(lines) + across - 1) / across
	f, r = f.enlarged(r, zoomToFill(r, widest*float64(across), pitch*float64(rows+1)))
	width := min(widest, r.w/float64(across))
	corner := point{r.x + (r.w-width*float64(across))/2, r.y + (r.h-pitch*float64(rows))/2}
	for i, line := range lines {
		at := point{corner.x + width*float64(i/rows), corner.y + pitch*float64(i%rows)}
		f.text(at, max(fitted(line.String(), size, width-20), 1), left, line, false)
	}
}

package export

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
)

// matrix draws the weights around the action, with any supplies and demands at their margins.
func (f figure) matrix(r rect) {
	unzoomed, whole := f, r
	r = f.titled(r, f.MatrixTitle())
	n, m := f.Graph.Size()
	margins, width := 1, float64(f.NumberWidth)*8+24
	if f.Graph.HasAmounts() {
		margins, width = 2, width+40
	}
	f, r = f.enlarged(r, zoomToFill(r, width*float64(m+margins+1), 22*float64(n+margins)))
	focusRows, focusColumns := f.FocusRanges()
	rows := plot.Window(n, int(r.h/rowHeight)-margins, focusRows)
	shown := plot.Window(m, int(r.w/width)-margins, focusColumns)
	unzoomed.notePart(whole, rows, shown)
	if !f.isPart(rows, shown) { // the note and the legend have one place
		unzoomed.bracketLegend(whole)
	}
	height := min(r.h/float64(len(rows)+margins), 48)
	width = min(r.w/float64(len(shown)+margins), 2*width)
	r.x += (r.w - width*float64(len(shown)+margins)) / 2
	put := func(column, row int, tone styled.Tone, text string) {
		x, y := r.x+width*(float64(column)+0.5), r.y+height*(float64(row)+0.5)
		f.write(x, y, fitted(text, 14, width-4), centre, tone, text)
	}
	heat, roles := f.Heat(len(heats)), f.RolesIn(rows)
	for y, i := range rows {
		put(0, y+1, styled.Dim, f.Name(scene.SourceRef(i)))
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
		put(x+1, 0, styled.Dim, f.Name(scene.TargetRef(j)))
		if margins > 1 {
			put(x+1, len(rows)+1, styled.Plain, f.Number(f.Graph.Target(j).Amount))
		}
	}
	if margins > 1 {
		put(len(shown)+1, 0, styled.Dim, f.SayPlain("row.supply"))
		put(0, len(rows)+1, styled.Dim, f.SayPlain("row.demand"))
	}
}

// bracketLegend says, beside the title of r, what the brackets around a weight mean.
func (f figure) bracketLegend(r rect) {
	var text styled.Text
	for _, entry := range f.Legend {
		opening, closing := entry.Role.Brackets()
		if opening != "" {
			sample := styled.Span{Text: "   " + opening + " " + closing + " ", Tone: entry.Role.Tone()}
			text = append(text, sample, styled.Span{Text: entry.Name, Tone: styled.Dim})
		}
	}
	if len(text) > 0 {
		f.text(point{r.x + r.w, r.y + 10}, 12, right, text, false)
	}
}

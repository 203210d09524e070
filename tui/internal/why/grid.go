package why

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/pane"
)

// roomyCell is the width past which a cell is no easier to read.
const roomyCell = 9

// cellWidth is enough for nearly every cell, so that columns stand still while a rival is built.
func (b Board) cellWidth() int {
	w := b.why
	width := max(w.NumberWidth, w.FeeWidth+1) + 2
	if w.HasAmounts() {
		width += styled.Width(w.Number(w.Size)) + 1
	}
	return width
}

// window is the part of a grid that is on screen.
type window struct {
	sources, targets []int
	cells            [][]scene.Cell
	cellWidth        int
}

// windowOf returns what fits around the cursor, in cells wide enough to cut no number.
func (b Board) windowOf(grid scene.Grid, width, height int) window {
	n, m := b.why.Graph.Size()
	sources := plot.Window(n, height-grid.Margins, [2]int{b.source, b.source})
	for cellWidth := b.cellWidth(); ; {
		targets := plot.Window(m, width/cellWidth-grid.Margins, [2]int{b.target, b.target})
		cells, needed := grid.Cells(sources, targets), 0
		for _, row := range cells {
			for _, cell := range row {
				needed = max(needed, styled.Width(cell.Text)+1)
			}
		}
		if needed <= cellWidth {
			return window{sources, targets, cells, max(cellWidth, min(width/len(cells[0]), roomyCell))}
		}
		cellWidth = needed
	}
}

// drawGrid draws a grid as a heat map. If its title and a note do not both fit, the note stays.
func (b Board) drawGrid(a canvas.Area, grid scene.Grid, note styled.Text) {
	const titleMargins = 9
	title, v := grid.Title, b.windowOf(grid, a.W-1, a.H-1)
	if styled.Width(title)+note.Width()+titleMargins > a.W && note.Width()+titleMargins <= a.W {
		title = styled.Shorten(title, a.W-note.Width()-titleMargins)
	}
	var part styled.Text
	if n, m := b.why.Graph.Size(); len(v.sources) < n || len(v.targets) < m {
		part = b.why.Say("table.part", i18n.Args{"n": n, "m": m}).Toned(styled.Dim)
	}
	a = a.Titled(title, part, note)

	tall := max(min((a.H-grid.Margins)/max(len(v.sources), 1), v.cellWidth/3), 1)
	width, height := v.cellWidth*len(v.cells[0]), grid.Margins+tall*len(v.sources)
	a = a.Part((a.W-width)/2, (a.H-height)/2, width, height)
	heat := plot.Heat(b.why.Graph, grid, canvas.HeatLevels)
	for r, row := range v.cells {
		var line canvas.Area
		i := r - grid.Head
		if 0 <= i && i < len(v.sources) {
			line, a = a.SplitTop(tall)
		} else {
			line, a = a.SplitTop(1)
		}
		for c, cell := range row {
			box := line.Part(c*v.cellWidth, 0, v.cellWidth, line.H)
			for y := 0; y < box.H && cell.Ref.Kind == scene.Edge; y++ {
				box.Tag(0, y, box.W, place{cell.Ref})
			}
			pane.Cell(box, cell, heat)
		}
	}
}

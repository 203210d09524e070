package pane

import (
	"strconv"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// matrix is a scene's weights with what is needed to draw them.
type matrix struct {
	*scene.Scene
	n, m      int
	grade     func(i, j int) int
	cellWidth int // the columns of a cell
}

// Matrix draws the weights as a heat map with the matching as a staircase. With
// amounts it is the transportation tableau. If the numbers do not all fit, it
// shows those near the action beside a map of the whole.
func Matrix(a canvas.Area, s *scene.Scene) {
	x := matrix{Scene: s, grade: plot.Heat(s.Graph, s.Weights, canvas.HeatLevels), cellWidth: s.NumberWidth + 2}
	x.n, x.m = s.Size()
	margins := s.Weights.Margins
	if s.HasAmounts() {
		x.cellWidth = max(x.cellWidth+x.amountWidth()+1, styled.Width(s.SayPlain("row.supply"))+1)
	}
	w, h := a.W-1, a.H-1 // under the title
	mapWidth := min(2*x.m, 2*h*x.m/x.n+2, w/2)
	notes := legend(s, bracketSample)
	switch {
	case x.nameWidth()+(x.m+margins-1)*x.cellWidth <= w && x.n+margins <= h:
		x.drawNumbers(a.Titled(s.Weights.Title, notes...), margins)
	case x.n+x.m <= 24:
		notes = append(notes, s.Say("table.part", i18n.Args{"n": x.n, "m": x.m}).Toned(styled.Dim))
		x.drawNumbers(a.Titled(s.Weights.Title, notes...), margins)
	case w-mapWidth >= x.nameWidth()+3*x.cellWidth+4:
		numbers, whole := a.Titled(s.Weights.Title, notes...).SplitRight(w - max(mapWidth, 8) - 3)
		x.drawNumbers(numbers, margins)
		x.drawMap(whole)
	default:
		x.drawMap(a.Titled(s.Weights.Title, legend(s, mapSample)...))
	}
}

func bracketSample(role scene.Role) string {
	opening, closing := role.Brackets()
	return opening + closing
}

// mapSample returns the mark of a role on the map, or "" if it has none.
func mapSample(role scene.Role) string {
	return map[canvas.Stroke]string{canvas.Heavy: "■", canvas.Double: "◆", canvas.Dashed: "×", canvas.Thin: "+"}[strokeOf(role)]
}

func (x matrix) heat(i, j int) uint8 { return uint8(1 + x.grade(i, j)) }

func (x matrix) amountWidth() (width int) {
	for i := range min(x.n, 50) {
		width = max(width, styled.Width(x.Number(x.Source(i).Amount)))
	}
	return width
}

func (x matrix) nameWidth() int {
	if x.HasAmounts() {
		return max(styled.Width(x.SayPlain("row.demand")), len(strconv.Itoa(x.n))+1) + 1
	}
	return len(strconv.Itoa(x.n)) + 3
}

func (x matrix) drawNumbers(a canvas.Area, margins int) {
	focusRows, focusColumns := plot.FocusRanges(x.Scene)
	rows := plot.Window(x.n, a.H-margins, focusRows)
	columns := plot.Window(x.m, (a.W-x.nameWidth())/x.cellWidth-margins+1, focusColumns)
	cellWidth := max(x.cellWidth, min((a.W-x.nameWidth())/(len(columns)+margins), 9))
	tall := max(min((a.H-margins)/max(len(rows), 1), cellWidth/3), 1)
	width := x.nameWidth() + cellWidth*(len(columns)+margins-1)
	a = a.Part((a.W-width)/2, (a.H-tall*len(rows)-margins)/2, width, a.H)
	for r, row := range x.Weights.Cells(rows, columns) {
		var line canvas.Area
		if 0 < r && r <= len(rows) {
			line, a = a.SplitTop(tall)
		} else {
			line, a = a.SplitTop(1)
		}
		line.Show(0, (line.H-1)/2, row[0].Text, dim, thingOf(row[0]))
		for c, cell := range row[1:] {
			Cell(line.Part(x.nameWidth()+c*cellWidth, 0, cellWidth, line.H), cell, x.grade)
		}
	}
}

// Cell fills an area with one cell of a grid, on the heat of its pair if it has one.
func Cell(a canvas.Area, cell scene.Cell, grade func(i, j int) int) {
	for y := 0; y < a.H && cell.Ref.Kind == scene.Edge; y++ {
		a.Repeat(0, y, a.W, " ", canvas.Style{Heat: uint8(1 + grade(cell.Ref.I, cell.Ref.J))})
	}
	if styled.Width(cell.Text) > a.W {
		cell.Text = "…"
	}
	a.Show((a.W+1-styled.Width(cell.Text))/2, (a.H-1)/2, cell.Text, canvas.Toned(cell.Tone), thingOf(cell))
}

// thingOf returns what a click on a cell finds, or nil.
func thingOf(cell scene.Cell) any {
	if cell.Ref == (scene.Ref{}) {
		return nil
	}
	return cell.Ref
}

// heatGlyphs stand for the levels of heat on a terminal without backgrounds.
var heatGlyphs = [canvas.HeatLevels]string{" ", " ", "·", "░", "▒", "▓"}

// drawMap draws the whole matrix without numbers, sampled if it must be.
func (x matrix) drawMap(a canvas.Area) {
	width, height := min(a.W, 2*x.m), min(a.H, x.n)
	for y := range height {
		for c := range width {
			heat, glyph := x.heat((2*y+1)*x.n/(2*height), (2*c+1)*x.m/(2*width)), " "
			if !a.HasHeat() {
				glyph = heatGlyphs[heat-1]
			}
			a.Put(c, y, glyph, canvas.Style{Tone: styled.Faint, Heat: heat})
		}
	}
	top := map[[2]int]scene.Role{}
	for _, l := range x.Links {
		if place := [2]int{l.Target * width / x.m, l.Source * height / x.n}; l.Role > top[place] {
			top[place] = l.Role
		}
	}
	for place, role := range top {
		if role > scene.Spare {
			a.Put(place[0], place[1], mapSample(role), canvas.Toned(role.Tone()))
		}
	}
}

package pane

import (
	"slices"
	"strconv"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/words"
	"github.com/monge/monge/tui/internal/canvas"
)

// brackets tell roles apart in the matrix, where a sign would be read as part of the weight.
func brackets(role explain.Role) (opening, closing string) {
	switch role {
	case explain.Ghost, explain.Spare:
		return " ", " "
	case explain.Joins, explain.PickedLink:
		return "(", ")"
	case explain.Leaves:
		return "‹", "›"
	}
	return "[", "]"
}

// matrix is a scene's weights with what is needed to draw them.
type matrix struct {
	*explain.Scene
	n, m   int
	levels []float64 // the weights at which the heat goes up
	wide   int       // the columns of a cell
}

// Matrix draws the weights as a heat map with the matching as a staircase. With
// amounts it is the transportation tableau. If the numbers do not all fit, it
// shows those near the action beside a map of the whole.
func Matrix(a canvas.Area, s *explain.Scene) {
	x := matrix{Scene: s, levels: heatLevels(s), wide: s.NumberWidth + 2}
	x.n, x.m = s.Graph.Size()
	title, margins := "table.weights", 1
	if s.Graph.HasAmounts() {
		title, margins = "table.tableau", 2
		x.wide = max(x.wide+x.amountWidth()+1, canvas.Width(s.Plain("row.supply"))+1)
	}
	notes := legend(s, func(role explain.Role) string { opening, closing := brackets(role); return opening + closing })
	a = a.Titled(s.Plain(title), slices.DeleteFunc(notes, func(t words.Text) bool { return t[0].Text[0] == ' ' })...)
	if fits := x.nameWidth()+(x.m+margins-1)*x.wide <= a.W && x.n+margins <= a.H; fits || x.n+x.m <= 24 {
		x.drawNumbers(a, margins)
		return
	}
	if mapWidth := min(2*x.m, 2*a.H*x.m/x.n+2, a.W/2); a.W-mapWidth >= x.nameWidth()+3*x.wide+4 {
		var numbers canvas.Area
		numbers, a = a.SplitRight(a.W - max(mapWidth, 8) - 3)
		x.drawNumbers(numbers, margins)
	}
	x.drawMap(a)
}

// heatLevels takes quantiles of a sample, so that every level is used whatever
// the spread of the weights.
func heatLevels(s *explain.Scene) []float64 {
	n, m := s.Graph.Size()
	var sample []float64
	for i := 0; i < n; i += n/16 + 1 {
		for j := 0; j < m; j += m/17 + 1 {
			sample = append(sample, s.Graph.Weight(i, j).Float64())
		}
	}
	slices.Sort(sample)
	levels := make([]float64, canvas.HeatLevels-1)
	for i := range levels {
		levels[i] = sample[(i+1)*(len(sample)-1)/canvas.HeatLevels]
	}
	return levels
}

func (x matrix) heat(i, j int) uint8 {
	level, _ := slices.BinarySearch(x.levels, x.Graph.Weight(i, j).Float64())
	return uint8(level + 1)
}

func (x matrix) amountWidth() (width int) {
	for i := range min(x.n, 50) {
		width = max(width, canvas.Width(x.Number(x.Graph.Source(i).Amount)))
	}
	return width
}

func (x matrix) nameWidth() int {
	if x.Graph.HasAmounts() {
		return max(canvas.Width(x.Plain("row.demand")), len(strconv.Itoa(x.n))+1) + 1
	}
	return len(strconv.Itoa(x.n)) + 3
}

func (x matrix) drawNumbers(a canvas.Area, margins int) {
	focusRows, focusColumns := [2]int{}, [2]int{}
	if len(x.Focus) > 0 {
		first, last := x.Focus[0], x.Focus[len(x.Focus)-1]
		focusRows = [2]int{min(first.Source, last.Source), max(first.Source, last.Source)}
		focusColumns = [2]int{min(first.Target, last.Target), max(first.Target, last.Target)}
	}
	rows := window(x.n, a.H-margins, focusRows)
	columns := window(x.m, (a.W-x.nameWidth())/x.wide-margins+1, focusColumns)
	wide := max(x.wide, min((a.W-x.nameWidth())/(len(columns)+margins), 9))
	tall := max(min((a.H-margins)/max(len(rows), 1), wide/3), 1)
	width := x.nameWidth() + wide*(len(columns)+margins-1)
	a = a.Part((a.W-width)/2, (a.H-tall*len(rows)-margins)/2, width, a.H)
	write := func(column, y int, text string, style canvas.Style, thing any) {
		if canvas.Width(text) > wide {
			text = "…"
		}
		a.Show(x.nameWidth()+column*wide+(wide+1-canvas.Width(text))/2, y, text, style, thing)
	}
	roles := map[[2]int]explain.Link{}
	for _, l := range inDrawingOrder(x.Links, func(l explain.Link) bool { _, shown := slices.BinarySearch(rows, l.Source); return shown }) {
		roles[[2]int{l.Source, l.Target}] = l
	}
	for c, j := range columns {
		write(c, 0, x.Name(explain.TargetRef(j)), dim, explain.TargetRef(j))
		if margins > 1 {
			write(c, 1+tall*len(rows), x.Number(x.Graph.Target(j).Amount), plain, nil)
		}
	}
	for r, i := range rows {
		y := 1 + tall*r + (tall-1)/2
		a.Show(0, y, x.Name(explain.SourceRef(i)), dim, explain.SourceRef(i))
		for c, j := range columns {
			for line := range tall {
				a.Repeat(x.nameWidth()+c*wide, 1+tall*r+line, wide, " ", canvas.Style{Heat: x.heat(i, j)})
			}
			link, hasRole := roles[[2]int{i, j}]
			text, style := x.Number(x.Graph.Weight(i, j)), dim
			if hasRole {
				text, style = x.decorate(text, link)
			}
			write(c, y, text, style, explain.EdgeRef(i, j))
		}
		if margins > 1 {
			write(len(columns), y, x.Number(x.Graph.Source(i).Amount), plain, nil)
		}
	}
	if margins > 1 {
		write(len(columns), 0, x.Plain("row.supply"), dim, nil)
		a.Put(0, 1+tall*len(rows), x.Plain("row.demand"), dim)
	}
}

func (x matrix) decorate(weight string, l explain.Link) (string, canvas.Style) {
	if at, found := x.Frame.Matching.Find(l.Source, l.Target); found && x.Graph.HasAmounts() {
		weight = x.Number(x.Frame.Matching[at].Amount) + "×" + weight
	}
	opening, closing := brackets(l.Role)
	switch l.Role {
	case explain.Ghost, explain.Spare:
		return weight, plain
	case explain.Stays:
		return opening + weight + closing, canvas.Toned(words.Strong)
	}
	return opening + weight + closing, canvas.Toned(l.Role.Tone())
}

// drawMap draws the whole matrix without numbers, sampled if it must be.
func (x matrix) drawMap(a canvas.Area) {
	width, height := min(a.W, 2*x.m), min(a.H, x.n)
	for y := range height {
		for c := range width {
			heat, glyph := x.heat((2*y+1)*x.n/(2*height), (2*c+1)*x.m/(2*width)), " "
			if !a.HasHeat() {
				glyph = []string{" ", " ", "·", "░", "▒", "▓"}[heat-1]
			}
			a.Put(c, y, glyph, canvas.Style{Tone: words.Faint, Heat: heat})
		}
	}
	top := map[[2]int]explain.Role{}
	for _, l := range x.Links {
		if place := [2]int{l.Target * width / x.m, l.Source * height / x.n}; l.Role > top[place] {
			top[place] = l.Role
		}
	}
	for place, role := range top {
		if role > explain.Spare {
			a.Put(place[0], place[1], map[canvas.Stroke]string{canvas.Heavy: "■", canvas.Dashed: "×", canvas.Thin: "+"}[strokeOf(role)], canvas.Toned(role.Tone()))
		}
	}
}

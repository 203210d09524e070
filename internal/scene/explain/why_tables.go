package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
)

// SumLine is one line of a column of figures.
type SumLine struct {
	Operator, Name, Value string
	Tone                  styled.Tone
}

// Sum adds up the bound. It goes on to the cost of M, or else to that of the rival.
func (w *Why) Sum() []SumLine {
	r := w.Rival
	args := i18n.Args{
		"size": w.Number(w.Size), "price": w.Number(w.Price), "count": w.Number(r.Size.Sub(w.Size).Abs()),
	}
	line := func(operator string, name styled.Text, value algo.Number, tone styled.Tone) SumLine {
		return SumLine{Operator: operator, Name: name.String(), Value: w.Number(value), Tone: tone}
	}
	lines := []SumLine{
		line("", w.Say("why.sum.gross", args), w.Gross, styled.Plain),
		line("−", w.say("all_fees"), w.Fees, styled.Plain),
		line("=", w.Say("why.sum.bound"), w.Bound, styled.Key),
	}
	if !r.Differs {
		if w.Tolerance.Sign() != 0 {
			lines = append(lines, line("+", w.Say("why.sum.rounding"), w.Tolerance, styled.Plain))
		}
		return append(lines, line("=", w.Say("why.sum.cost"), w.Cost, styled.Strong))
	}
	lines = append(lines,
		line("+", w.Say("why.sum.spare"), r.Spare, styled.Join),
		line("+", w.Say("why.sum.left_out"), r.LeftOut, styled.Leave),
	)
	switch r.Size.Cmp(w.Size) {
	case -1:
		lines = append(lines, line("−", w.Say("why.sum.short", args), r.Surplus.Neg(), styled.Plain))
	case +1:
		lines = append(lines, line("+", w.Say("why.sum.over", args), r.Surplus, styled.Plain))
	}
	return append(lines, line("=", w.Say("why.sum.rival"), r.Cost, styled.Strong))
}

// Formula works out what one pair has to spare.
func (w *Why) Formula(i, j int) styled.Text {
	weight := w.Graph.Weight(i, j)
	args := i18n.Args{"edge": w.EdgeName(algo.Edge{Source: i, Target: j})}
	if weight.IsInf() {
		return w.Say("why.forbidden", args)
	}
	return w.Say("why.formula", args, i18n.Args{
		"weight": w.Number(weight), "u": w.Number(w.SourceFees[i]), "v": w.Number(w.TargetFees[j]),
		"price": w.Operand(w.Price), "spare": w.Number(w.Spare(i, j)),
	})
}

// Grid is a number for each pair, with the fees at its margins.
type Grid struct {
	Title string
	why   *Why
	value func(i, j int) algo.Number
}

// GridHead is the number of rows, and of columns, before a grid's first pair: names, then fees.
const GridHead = 2

// Spares returns the grid of what each pair has to spare.
func (w *Why) Spares() Grid { return Grid{Title: w.SayPlain("why.spares"), why: w, value: w.Spare} }

// Weights returns the grid of the weights.
func (w *Why) Weights() Grid {
	return Grid{Title: w.SayPlain("table.weights"), why: w, value: w.Graph.Weight}
}

// Legend names the brackets in the grids.
func (w *Why) Legend() styled.Text {
	entry := func(role scene.Role, key string) styled.Text {
		return styled.Text{{Text: scene.Bracketed("", role) + " ", Tone: role.Tone()}, {Text: w.SayPlain(key), Tone: styled.Dim}}
	}
	if !w.Rival.Differs {
		return entry(scene.Stays, "legend.matched")
	}
	gap := styled.In(styled.Plain, "  ")
	return styled.Concat(gap, entry(scene.Stays, "why.shared"), entry(scene.Joins, "why.new"), entry(scene.Leaves, "why.dropped"))
}

// Margins returns the number of rows, and of columns, that hold no pair. Amounts come last.
func (g Grid) Margins() int {
	if g.why.Graph.HasAmounts() {
		return GridHead + 1
	}
	return GridHead
}

// Heat is [Narrator.Heat] for the grid's numbers.
func (g Grid) Heat(levels int) func(i, j int) int { return g.why.heatOf(levels, g.value) }

// Cells returns the part of the grid for some sources and targets, margins included.
func (g Grid) Cells(sources, targets []int) [][]scene.Cell {
	w := g.why
	heading := func(key string) scene.Cell { return scene.Cell{Text: w.SayPlain(key), Tone: styled.Dim} }
	names, fees := []scene.Cell{{}, heading("why.fee")}, []scene.Cell{heading("why.fee"), {}}
	demands := []scene.Cell{heading("row.demand"), {}}
	for _, j := range targets {
		name, fee, amount := g.margin(scene.TargetRef(j))
		names, fees, demands = append(names, name), append(fees, fee), append(demands, amount)
	}
	rows := [][]scene.Cell{append(names, heading("row.supply")), append(fees, scene.Cell{})}
	for _, i := range sources {
		name, fee, amount := g.margin(scene.SourceRef(i))
		row := []scene.Cell{name, fee}
		for _, j := range targets {
			row = append(row, g.pair(i, j))
		}
		rows = append(rows, append(row, amount))
	}
	if w.Graph.HasAmounts() {
		return append(rows, append(demands, scene.Cell{}))
	}
	for r, row := range rows {
		rows[r] = row[:len(row)-1]
	}
	return rows
}

// margin marks the fee of a vertex that the rival leaves out as something that leaves.
func (g Grid) margin(vertex scene.Ref) (name, fee, amount scene.Cell) {
	w := g.why
	name = scene.Cell{Text: w.Name(vertex), Tone: styled.Dim, Ref: vertex}
	fee = scene.Cell{Text: w.Number(w.Fee(vertex)), Tone: styled.Key, Ref: vertex}
	if w.Rival.Differs && w.forgone(vertex).Sign() > 0 {
		fee.Text, fee.Tone = scene.Bracketed(fee.Text, scene.Leaves), scene.Leaves.Tone()
	}
	return name, fee, scene.Cell{Text: w.Number(w.Vertex(vertex).Amount)}
}

func (g Grid) pair(i, j int) scene.Cell {
	w := g.why
	cell := scene.Cell{Text: w.Number(g.value(i, j)), Tone: styled.Dim, Ref: scene.EdgeRef(i, j)}
	_, inM := w.Matching.Find(i, j)
	at, inRival := w.Rival.Matching.Find(i, j)
	if inRival && w.Graph.HasAmounts() {
		cell.Text = w.Number(w.Rival.Matching[at].Amount) + "×" + cell.Text
	}
	switch {
	case inM && inRival:
		cell.Text, cell.Tone = scene.Bracketed(cell.Text, scene.Stays), styled.Strong
	case inRival:
		cell.Text, cell.Tone = scene.Bracketed(cell.Text, scene.Joins), scene.Joins.Tone()
	case inM:
		cell.Text, cell.Tone = scene.Bracketed(cell.Text, scene.Leaves), scene.Leaves.Tone()
	}
	return cell
}

package explain

import (
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
)

// Sum adds up the bound. It goes on to the cost of M, or else to that of the rival.
func (w *Why) Sum() []scene.SumLine {
	r := w.Rival
	args := i18n.Args{
		"size": w.Number(w.Size), "price": w.Number(w.Price), "count": w.Number(r.Size.Sub(w.Size).Abs()),
	}
	line := func(operator string, name styled.Text, value algo.Number, tone styled.Tone) scene.SumLine {
		return scene.SumLine{Operator: operator, Name: name.String(), Value: w.Number(value), Tone: tone}
	}
	lines := []scene.SumLine{
		line("", w.Say("why.sum.gross", args), w.Gross, styled.Plain),
		line("−", w.say("all_fees"), w.Fees, styled.Plain),
		line("=", w.Say("why.sum.bound"), w.Bound, styled.Key),
	}
	if w.Lacking != nil {
		lines[2] = line("=", w.Say("why.sum.no_bound"), w.Bound, styled.Leave)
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
	weight := w.Weight(i, j)
	args := i18n.Args{"edge": w.EdgeName(algo.Edge{Source: i, Target: j})}
	if weight.IsInf() {
		return w.Say("why.forbidden", args)
	}
	return w.Say("why.formula", args, i18n.Args{
		"weight": w.Number(weight), "u": w.Number(w.SourceFees[i]), "v": w.Number(w.TargetFees[j]),
		"price": w.Operand(w.Price), "spare": w.Number(w.Spare(i, j)),
	})
}

// Spares returns the grid of what each pair has to spare.
func (w *Why) Spares() scene.Grid { return w.feeGrid("why.spares", w.Spare) }

// Weights returns the grid of the weights.
func (w *Why) Weights() scene.Grid { return w.feeGrid("table.weights", w.Weight) }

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

// feeGrid has the fees between the names and the pairs.
func (w *Why) feeGrid(title string, value func(i, j int) algo.Number) scene.Grid {
	g := w.grid(title, value, 2)
	g.Cells = func(sources, targets []int) [][]scene.Cell {
		rows := w.gridCells(sources, targets, func(i, j int) scene.Cell { return w.pairCell(i, j, value(i, j)) })
		for r, row := range rows {
			rows[r] = slices.Insert(row, 1, w.feeCell(row[0].Ref))
		}
		fees := make([]scene.Cell, len(rows[0]))
		for c, name := range rows[0] {
			fees[c] = w.feeCell(name.Ref)
		}
		rows[0][1], fees[0] = w.heading("why.fee"), w.heading("why.fee")
		return slices.Insert(rows, 1, fees)
	}
	return g
}

// feeCell is blank for what is no vertex. It marks the fee of one that the rival leaves out as something that leaves.
func (w *Why) feeCell(vertex scene.Ref) scene.Cell {
	if vertex.Side() < 0 {
		return scene.Cell{}
	}
	fee := scene.Cell{Text: w.Number(w.Fee(vertex)), Tone: styled.Key, Ref: vertex}
	if w.Rival.Differs && w.forgone(vertex).Sign() > 0 {
		fee.Text, fee.Tone = scene.Bracketed(fee.Text, scene.Leaves), scene.Leaves.Tone()
	}
	return fee
}

func (w *Why) pairCell(i, j int, value algo.Number) scene.Cell {
	cell := scene.Cell{Text: w.Number(value), Tone: styled.Dim, Ref: scene.EdgeRef(i, j)}
	_, inM := w.Matching.Find(i, j)
	at, inRival := w.Rival.Matching.Find(i, j)
	if inRival && w.HasAmounts() {
		cell.Text = w.Number(w.Rival.Matching[at].Amount) + "×" + cell.Text
	}
	switch {
	case w.Lacking != nil && w.Spare(i, j).Sign() < 0:
		cell.Tone = styled.Leave
	case inM && inRival:
		cell.Text, cell.Tone = scene.Bracketed(cell.Text, scene.Stays), styled.Strong
	case inRival:
		cell.Text, cell.Tone = scene.Bracketed(cell.Text, scene.Joins), scene.Joins.Tone()
	case inM:
		cell.Text, cell.Tone = scene.Bracketed(cell.Text, scene.Leaves), scene.Leaves.Tone()
	}
	return cell
}

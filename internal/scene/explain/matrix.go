package explain

import (
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
)

// MatrixTitle heads the weights, which with amounts are the tableau.
func (s *Scene) MatrixTitle() string {
	if s.Graph.HasAmounts() {
		return s.SayPlain("table.tableau")
	}
	return s.SayPlain("table.weights")
}

// RolesIn returns the role of each edge that has one, in some increasing rows.
func (s *Scene) RolesIn(rows []int) map[scene.Ref]scene.Role {
	roles := map[scene.Ref]scene.Role{}
	for _, l := range s.Links {
		if _, shown := slices.BinarySearch(rows, l.Source); shown {
			roles[l.Ref()] = max(roles[l.Ref()], l.Role)
		}
	}
	return roles
}

// MatrixCell returns a weight, with its amount and its role if it has them.
func (s *Scene) MatrixCell(i, j int, roles map[scene.Ref]scene.Role) scene.Cell {
	cell := scene.Cell{Text: s.Number(s.Graph.Weight(i, j)), Tone: styled.Dim, Ref: scene.EdgeRef(i, j)}
	role, hasRole := roles[cell.Ref]
	if !hasRole {
		return cell
	}
	if at, found := s.Frame.Matching.Find(i, j); found && s.Graph.HasAmounts() {
		cell.Text = s.Number(s.Frame.Matching[at].Amount) + "×" + cell.Text
	}
	cell.Text, cell.Tone = scene.Bracketed(cell.Text, role), role.Tone()
	switch role {
	case scene.Ghost, scene.Spare:
		cell.Tone = styled.Plain
	case scene.Stays:
		cell.Tone = styled.Strong
	}
	return cell
}

// FocusRanges returns the rows and the columns between the two ends of the focus.
func (s *Scene) FocusRanges() (rows, columns [2]int) {
	if len(s.Focus) == 0 {
		return rows, columns
	}
	first, last := s.Focus[0], s.Focus[len(s.Focus)-1]
	rows = [2]int{min(first.Source, last.Source), max(first.Source, last.Source)}
	columns = [2]int{min(first.Target, last.Target), max(first.Target, last.Target)}
	return rows, columns
}

// Heat returns a function that grades a weight from 0 to levels − 1. The grades
// are quantiles of a sample, so that all are used whatever the spread.
func (n *Narrator) Heat(levels int) func(i, j int) int { return n.heatOf(levels, n.Graph.Weight) }

func (n *Narrator) heatOf(levels int, value func(i, j int) algo.Number) func(i, j int) int {
	rows, columns := n.Graph.Size()
	var sample []float64
	for i := 0; i < rows; i += rows/16 + 1 {
		for j := 0; j < columns; j += columns/17 + 1 {
			sample = append(sample, value(i, j).Float64())
		}
	}
	slices.Sort(sample)
	bounds := make([]float64, levels-1)
	for i := range bounds {
		bounds[i] = sample[(i+1)*(len(sample)-1)/levels]
	}
	return func(i, j int) int {
		level, _ := slices.BinarySearch(bounds, value(i, j).Float64())
		return level
	}
}

package algo

import (
	"math"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/internal/text/phrase"
)

// Violation shows that weights are not Monge. It is also the error of a method
// that needs them to be.
type Violation struct {
	// Rows and Columns, each increasing, pick four cells with
	// Straight > Crossed. For a forbidden pair, both entries name its one cell.
	Rows, Columns [2]int
	Forbidden     bool

	Straight Number // w(i,j) + w(i',j')
	Crossed  Number // w(i,j') + w(i',j)
}

func (v *Violation) Error() string { return v.Unwrap().Error() }

// Unwrap returns the same message in the form that monge translates.
func (v *Violation) Unwrap() error {
	i, i2, j, j2 := v.Rows[0]+1, v.Rows[1]+1, v.Columns[0]+1, v.Columns[1]+1
	if v.Forbidden {
		return phrase.Errorf("not Monge: the pair (%d,%d) is forbidden", i, j)
	}
	return phrase.Errorf("not Monge: w(%d,%d) + w(%d,%d) = %v exceeds w(%d,%d) + w(%d,%d) = %v",
		i, j, i2, j2, v.Straight, i, j2, i2, j, v.Crossed)
}

// Violation returns nil if the weights are Monge in the solvers' order:
// w(i,j) + w(i',j') ≤ w(i,j') + w(i',j) whenever i < i' and j < j'.
func (in *Instance) Violation() *Violation { return clonePointer(in.violation) }

func (in *Instance) findForbidden() *Violation {
	_, m := in.Size()
	for i := range in.problem.Weights {
		row := in.values.Row(i)
		for j := range m {
			if j == len(row) || in.problem.targetOf(i, j) != j || math.IsInf(row[j], 0) {
				return forbidden(i, j)
			}
		}
	}
	return nil
}

func forbidden(i, j int) *Violation {
	return &Violation{Rows: [2]int{i, i}, Columns: [2]int{j, j}, Forbidden: true}
}

// findViolation tests the adjacent 2×2 blocks, in O(nm). That is enough,
// because the inequality of any block is the sum of those inside it.
func (in *Instance) findViolation() *Violation {
	n, m := in.Size()
	if in.Rounded() {
		return in.findViolationBeyondRounding()
	}
	for i := 1; i < n; i++ {
		previous := in.Weight(i-1, 0).Sub(in.Weight(i, 0))
		for j := 1; j < m; j++ {
			difference := in.Weight(i-1, j).Sub(in.Weight(i, j))
			if difference.Cmp(previous) < 0 {
				return in.block(i-1, i, j-1, j)
			}
			previous = difference
		}
	}
	return nil
}

// findViolationBeyondRounding treats each weight as an interval. Adjacent
// blocks no longer suffice, since one huge and therefore vague line would hide
// a violation across it; so each difference of neighbours is compared with the
// tightest bound seen anywhere before it, along both rows and columns.
func (in *Instance) findViolationBeyondRounding() *Violation {
	n, m := in.Size()
	type bound struct {
		floor Number
		at    int
	}
	// The difference of two neighbouring lines must never fall. record reports
	// whether it has, and otherwise tightens the bound.
	record := func(b *bound, at int, first, second, margin Number) (fell bool) {
		difference := first.Sub(second)
		if at > 0 && difference.Add(margin).Cmp(b.floor) < 0 {
			return true
		}
		if floor := difference.Sub(margin); at == 0 || b.floor.Cmp(floor) < 0 {
			*b = bound{floor, at}
		}
		return false
	}
	weights, margins, down := make([]Number, m), make([]Number, m), make([]bound, m)
	for i := range n {
		var across bound
		for j := range m {
			w := in.Weight(i, j)
			margin := Number{decimal.Uncertainty(w.d)}
			if i > 0 {
				fell := record(&across, j, weights[j], w, margins[j].Add(margin))
				if fell {
					return in.block(i-1, i, across.at, j)
				}
			}
			if j > 0 {
				fell := record(&down[j], i, weights[j-1], w, margins[j-1].Add(margin))
				if fell {
					return in.block(down[j].at, i, j-1, j)
				}
			}
			weights[j], margins[j] = w, margin
		}
	}
	return nil
}

func (in *Instance) block(i, i2, j, j2 int) *Violation {
	return &Violation{
		Rows: [2]int{i, i2}, Columns: [2]int{j, j2},
		Straight: in.Weight(i, j).Add(in.Weight(i2, j2)),
		Crossed:  in.Weight(i, j2).Add(in.Weight(i2, j)),
	}
}

// MongeRange returns the weights, as the solvers see them, with which cell
// (i, j) keeps the 2×2 blocks around it Monge. An open end is infinite.
func (in *Instance) MongeRange(i, j int) (low, high Number) {
	n, m := in.Size()
	low, high = infinity.Neg(), infinity
	for _, corner := range [][2]int{{i - 1, j - 1}, {i + 1, j + 1}, {i - 1, j + 1}, {i + 1, j - 1}} {
		row, column := corner[0], corner[1]
		if row < 0 || row >= n || column < 0 || column >= m {
			continue
		}
		bound := in.Weight(i, column).Add(in.Weight(row, j)).Sub(in.Weight(row, column))
		if row-i == column-j {
			high = least(high, bound)
		} else {
			low = greatest(low, bound)
		}
	}
	return low, high
}

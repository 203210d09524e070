package algo

// lightest returns the lightest edge between two half-open ranges of vertices,
// or noEdge if one is empty. Among ties it takes the first source, and then the
// first target. It reads O(sources + targets) weights.
func (w *weightReader) lightest(sources, targets [2]int) Edge {
	best := noEdge
	consider := func(source, target int) {
		if weight := w.weight(source, target); weight.Cmp(best.Weight) < 0 {
			best = Edge{Source: source, Target: target, Weight: weight, Amount: one}
		}
	}
	if !w.in.suitsSMAWK(sources, targets) {
		for source := sources[0]; source < sources[1]; source++ {
			for target := targets[0]; target < targets[1]; target++ {
				consider(source, target)
			}
		}
		return best
	}
	all := identity(targets[1] - targets[0])
	minima := make([]int, sources[1]-sources[0])
	smawk(0, 1, all, minima, mongeMatrix{
		at:       func(r, c int) Number { return w.weight(sources[0]+r, targets[0]+c) },
		isBefore: func(r, c int) bool { return w.in.beyond(sources[0]+r, targets[0]+c) < 0 },
	})
	for r, c := range minima {
		consider(sources[0]+r, targets[0]+c)
	}
	return best
}

// suitsSMAWK reports whether lightest uses SMAWK on a block. Reading a thin block
// whole is no dearer, and SMAWK is wrong on weights that are not Monge, which a
// forced run may have.
func (in *Instance) suitsSMAWK(sources, targets [2]int) bool {
	const maxThin = 4
	rows, columns := sources[1]-sources[0], targets[1]-targets[0]
	return in.violation == nil && min(rows, columns) > maxThin
}

// mongeMatrix may be infinite outside a window in each row, if the windows move right.
type mongeMatrix struct {
	at       func(r, c int) Number
	isBefore func(r, c int) bool // an infinite cell is left of its row's window
}

// beats reports whether a value in row r beats an earlier one, that of column c.
func (m mongeMatrix) beats(value, earlier Number, r, c int) bool {
	return value.Cmp(earlier) < 0 || earlier.IsInf() && m.isBefore(r, c)
}

// smawk sets minima[r] to the column of the leftmost minimum of each row
// r = first, first + stride, … of a Monge matrix, reading O(rows + columns)
// cells. It is the algorithm of Aggarwal, Klawe, Moran, Shor and Wilber (1987),
// and rests on one fact: going down the rows, the minimum never moves left.
func smawk(first, stride int, columns, minima []int, m mongeMatrix) {
	if first >= len(minima) {
		return
	}
	rows := (len(minima) - first + stride - 1) / stride

	// Keep at most one column a row. kept[i] cannot be the minimum of any row
	// before the i-th, so it is out for good if it loses in the i-th too.
	kept := make([]int, 0, min(rows, len(columns)))
	values := make([]Number, 0, cap(kept)) // of kept[i] in the i-th row
	for _, c := range columns {
		top := len(kept)
		for ; top > 0; top-- {
			r := first + (top-1)*stride
			if !m.beats(m.at(r, c), values[top-1], r, kept[top-1]) {
				break
			}
		}
		if top < rows {
			kept = append(kept[:top], c)
			values = append(values[:top], m.at(first+top*stride, c))
		}
	}

	// Solve every second row; each other row's minimum lies between its neighbours'.
	smawk(first+stride, 2*stride, kept, minima, m)
	i := 0
	for r := first; r < len(minima); r += 2 * stride {
		last := kept[len(kept)-1]
		if r+stride < len(minima) {
			last = minima[r+stride]
		}
		minima[r] = kept[i]
		lowest := m.at(r, kept[i])
		for kept[i] < last {
			i++
			if value := m.at(r, kept[i]); m.beats(value, lowest, r, minima[r]) {
				minima[r], lowest = kept[i], value
			}
		}
	}
}

package gen

import "github.com/monge/monge/algo"

// Users rely on seeds, so a family never changes: add another instead.
// Ranges grow with the size, which keeps small instances fit for a blackboard
// and large ones free of accidental ties.

func twoSamples(n, m int, value func() int) algo.Problem {
	return algo.Problem{Sources: drawSorted(n, value), Targets: drawSorted(m, value)}
}

func points(r *random, n, m int) algo.Problem {
	return twoSamples(n, m, func() int { return r.below(5 * max(n, m)) })
}

func absolute(r *random, n, m int) algo.Problem {
	p := twoSamples(n, m, func() int { return r.below(12 * max(n, m)) })
	p.Power = 1
	return p
}

func clusters(r *random, n, m int) algo.Problem {
	count := 2 + min(max(n, m)/6, 6)
	deviation := 1 + max(n, m)/5
	return twoSamples(n, m, func() int { return (6+10*r.below(count))*deviation + r.bell(deviation) })
}

func twoBells(r *random, n, m, apart int) algo.Problem {
	deviation := 2 + max(n, m)
	around := func(mean int) func() int {
		return func() int { return mean*deviation + r.bell(deviation) }
	}
	return algo.Problem{Sources: drawSorted(n, around(6)), Targets: drawSorted(m, around(6+apart))}
}

func shifted(r *random, n, m int) algo.Problem { return twoBells(r, n, m, 2) }

func normal(r *random, n, m int) algo.Problem { return twoBells(r, n, m, 0) }

func ties(r *random, n, m int) algo.Problem {
	p := twoSamples(n, m, func() int { return r.below(2 + max(n, m)/3) })
	for j := range p.Targets {
		p.Targets[j] = 2*p.Targets[j] + 1
	}
	for i := range p.Sources {
		p.Sources[i] *= 2
	}
	p.Power = 1
	return p
}

func transport(r *random, n, m int) algo.Problem {
	p := points(r, n, m)
	amount := func() int { return 1 + r.below(9) }
	p.Supply, p.Demand = draw(n, amount), draw(m, amount)
	return p
}

// mongeMatrix gives each adjacent 2×2 block a random margin by which it meets
// the Monge inequality; every Monge matrix is such margins plus a constant for
// each row and column. The constants chosen keep the light cells near the diagonal.
func mongeMatrix(r *random, n, m int) algo.Problem {
	w := make([][]float64, n)
	for i := range w {
		w[i] = make([]float64, m)
		for j := 1; i > 0 && j < m; j++ {
			w[i][j] = w[i-1][j] + w[i][j-1] - w[i-1][j-1] - float64(r.below(5))
		}
	}
	// Walk a staircase along the diagonal and give each of its cells a small weight.
	rows, columns := make([]float64, n), make([]float64, m)
	rows[0] = float64(r.below(20))
	for i, j := 0, 0; i < n-1 || j < m-1; {
		aboveDiagonal := int64(i+1)*int64(m) <= int64(j+1)*int64(n)
		if j == m-1 || i < n-1 && aboveDiagonal {
			i++
			rows[i] = float64(r.below(20)) - w[i][j] - columns[j]
		} else {
			j++
			columns[j] = float64(r.below(20)) - w[i][j] - rows[i]
		}
	}
	for i := range w {
		for j := range w[i] {
			w[i][j] += rows[i] + columns[j]
		}
	}
	return algo.Problem{Weights: w}
}

func shuffled(r *random, n, m int) algo.Problem {
	monge := mongeMatrix(r, n, m).Weights
	rows, columns := r.permutation(n), r.permutation(m)
	w := make([][]float64, n)
	for i, row := range rows {
		w[i] = make([]float64, m)
		for j, column := range columns {
			w[i][j] = monge[row][column]
		}
		monge[row] = nil
	}
	return algo.Problem{Weights: w}
}

func arbitrary(r *random, n, m int) algo.Problem {
	w := make([][]float64, n)
	for i := range w {
		w[i] = draw(m, func() int { return r.below(5 * max(n, m)) })
	}
	return algo.Problem{Weights: w}
}

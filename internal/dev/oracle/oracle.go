// Package oracle gives tests answers that are slow and plainly right. It shares
// no code with the solvers, and only tests import it.
package oracle

import (
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

// Exact returns the decimal that x prints as, or nil if x is infinite.
func Exact(x float64) *big.Rat {
	if math.IsInf(x, 0) {
		return nil
	}
	return Parse(strconv.FormatFloat(x, 'g', -1, 64))
}

// Parse returns the value of a decimal, or nil if text is not one.
func Parse(text string) *big.Rat {
	r, _ := new(big.Rat).SetString(text)
	return r
}

// Matrix returns the weights exactly, with nil for a forbidden pair.
func Matrix(weights [][]float64) [][]*big.Rat {
	exact := make([][]*big.Rat, len(weights))
	for i, row := range weights {
		for _, w := range row {
			exact[i] = append(exact[i], Exact(w))
		}
	}
	return exact
}

// Distances returns |target − source − offset| to a whole power, for every pair.
func Distances(sources, targets []float64, offset float64, power int) [][]*big.Rat {
	weights := make([][]*big.Rat, len(sources))
	for i, source := range sources {
		for _, target := range targets {
			distance := Exact(target)
			distance.Sub(distance, Exact(source)).Sub(distance, Exact(offset)).Abs(distance)
			w := big.NewRat(1, 1)
			for range power {
				w.Mul(w, distance)
			}
			weights[i] = append(weights[i], w)
		}
	}
	return weights
}

// Curve returns the least cost of a matching of each size that can be reached.
// It tries every set of targets, row by row, in O(2^m·nm).
func Curve(weights [][]*big.Rat) []*big.Rat {
	best := make([]*big.Rat, 1<<len(weights[0]))
	best[0] = new(big.Rat)
	for _, row := range weights {
		for used := len(best) - 1; used > 0; used-- {
			for j, w := range row {
				if rest := best[used&^(1<<j)]; used>>j&1 == 1 && w != nil && rest != nil {
					best[used] = lesser(best[used], new(big.Rat).Add(rest, w))
				}
			}
		}
	}
	var curve []*big.Rat
	for used, cost := range best {
		if k := bits.OnesCount(uint(used)); cost != nil && k == len(curve) {
			curve = append(curve, cost)
		} else if cost != nil {
			curve[k] = lesser(curve[k], cost)
		}
	}
	return curve
}

func lesser(best, candidate *big.Rat) *big.Rat {
	if best == nil || candidate.Cmp(best) < 0 {
		return candidate
	}
	return best
}

// IsMonge tests every 2×2 block, adjacent or not, in the given orders.
func IsMonge(w [][]float64, rows, columns []int) bool {
	for a, i := range rows {
		for _, i2 := range rows[a+1:] {
			for b, j := range columns {
				for _, j2 := range columns[b+1:] {
					if w[i][j]+w[i2][j2] > w[i][j2]+w[i2][j] {
						return false
					}
				}
			}
		}
	}
	return true
}

// Permutations returns every order of 0…n−1, the identity first.
func Permutations(n int) [][]int {
	if n == 0 {
		return [][]int{nil}
	}
	var all [][]int
	for _, p := range Permutations(n - 1) {
		for at := n - 1; at >= 0; at-- {
			q := append(append([]int{}, p[:at]...), n-1)
			all = append(all, append(q, p[at:]...))
		}
	}
	return all
}

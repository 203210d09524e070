package input

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// A matrix in any layout is read whole, and with one cell spoilt it is refused:
// never read as some other matrix.
func TestOneSpoiltCellIsNeverMisread(t *testing.T) {
	seeds := 6000
	if testing.Short() {
		seeds = 300
	}
	for seed := range seeds {
		r := rand.New(rand.NewPCG(uint64(seed), 0))
		n, m := 2+r.IntN(4), 2+r.IntN(4)
		delimiter, hasHeader, hasLabels := []string{",", ";", "\t", "  "}[r.IntN(4)], r.IntN(2) == 0, r.IntN(2) == 0
		title := []string{"", "Made-up costs of the things\n", "# note\n"}[r.IntN(3)]
		weights, cells := make([][]float64, n), make([][]string, n)
		for i := range n {
			for range m {
				weights[i] = append(weights[i], float64(r.IntN(400)-50)/4+0.25*float64(i+1)/2)
				cells[i] = append(cells[i], fmt.Sprint(weights[i][len(cells[i])]))
			}
		}
		write := func() string {
			var lines []string
			if names := []string{"North", "East", "South", "West", "Centre"}[:m]; hasHeader && hasLabels {
				lines = append(lines, strings.Join(slices.Concat([]string{"from"}, names), delimiter))
			} else if hasHeader {
				lines = append(lines, strings.Join(names, delimiter))
			}
			for i, row := range cells {
				if hasLabels {
					row = slices.Concat([]string{string(rune('p' + i))}, row)
				}
				lines = append(lines, strings.Join(row, delimiter))
			}
			return title + strings.Join(lines, "\n")
		}
		if got := outcome(Options{}, write()); !strings.HasPrefix(got, fmt.Sprint(weights)) && !strings.Contains(got, "--decimal") {
			t.Fatalf("%s\ngot %s", write(), got)
		}
		i, j := r.IntN(n), r.IntN(m)
		cells[i][j] = []string{cells[i][j] + "x", "l" + cells[i][j], "?", "oops", "", "NA", "1..5", "--3", "#REF!"}[r.IntN(9)]
		if got := outcome(Options{}, write()); !strings.HasPrefix(got, "error: ") {
			t.Errorf("%s\nwas read as %s", write(), got)
		}
	}
}

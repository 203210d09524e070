package plot

import (
	"slices"

	"github.com/monge/monge/internal/scene"
)

// Heat returns a function that grades the numbers of a grid from 0 to levels − 1. The
// grades are quantiles of a sample, so that all are used whatever the spread.
func Heat(g *scene.Graph, grid scene.Grid, levels int) func(i, j int) int {
	rows, columns := g.Size()
	var sample []float64
	for i := 0; i < rows; i += rows/16 + 1 {
		for j := 0; j < columns; j += columns/17 + 1 {
			sample = append(sample, grid.Value(i, j).Float64())
		}
	}
	slices.Sort(sample)
	bounds := make([]float64, levels-1)
	for i := range bounds {
		bounds[i] = sample[(i+1)*(len(sample)-1)/levels]
	}
	return func(i, j int) int {
		level, _ := slices.BinarySearch(bounds, grid.Value(i, j).Float64())
		return level
	}
}

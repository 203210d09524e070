package stress

import (
	"bytes"
	"encoding/json"
	"slices"
)

// matchingsIn returns the matching of every trace line that has one, counting from 0.
func matchingsIn(lines []byte) (matchings [][][2]int) {
	for text := range bytes.Lines(lines) {
		var line struct{ Matching [][]int }
		err := json.Unmarshal(text, &line)
		isNoPair := func(pair []int) bool { return len(pair) != 2 }
		if err != nil || line.Matching == nil || slices.ContainsFunc(line.Matching, isNoPair) {
			continue
		}
		pairs := make([][2]int, len(line.Matching))
		for i, pair := range line.Matching {
			pairs[i] = [2]int{pair[0] - 1, pair[1] - 1}
		}
		matchings = append(matchings, pairs)
	}
	return matchings
}

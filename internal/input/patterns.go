package input

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// The patterns by which a row or a column shows that it names things, and does not weigh them.

// wholeNumbers fails if a cell is not one.
func wholeNumbers(cells []string) ([]int, bool) {
	values := make([]int, len(cells))
	for i, text := range cells {
		var err error
		values[i], err = strconv.Atoi(text)
		if err != nil {
			return nil, false
		}
	}
	return values, len(cells) > 0
}

// countsUp reports whether cells are consecutive whole numbers, and the first.
func countsUp(cells []string) (first int, ok bool) {
	values, ok := wholeNumbers(cells)
	if !ok {
		return 0, false
	}
	for i, n := range values {
		if n != values[0]+i {
			return 0, false
		}
	}
	return values[0], true
}

// isIndex reports whether cells count from 0 or from 1.
func isIndex(cells []string) bool {
	first, ok := countsUp(cells)
	return ok && (first == 0 || first == 1)
}

// areIDs reports whether cells are different whole numbers, as those that name rows are.
func areIDs(cells []string) bool {
	values, ok := wholeNumbers(cells)
	return ok && len(cells) > 1 && slices.Min(values) >= 0 && distinct(cells) == len(cells)
}

func rises(cells []string) bool {
	values, ok := wholeNumbers(cells)
	return ok && values[0] >= 0 && slices.IsSorted(values) && len(slices.Compact(values)) == len(cells)
}

func firstAppearances[T comparable](items []T) (different []T) {
	seen := map[T]bool{}
	for _, item := range items {
		if !seen[item] {
			seen[item] = true
			different = append(different, item)
		}
	}
	return different
}

func distinct[T comparable](items []T) int { return len(firstAppearances(items)) }

// isSeries reports whether cells are names of one pattern: V1 V2 V3, or A B C.
func isSeries(cells []string) bool {
	stem := func(text string) string {
		if len([]rune(text)) == 1 {
			return ""
		}
		return strings.TrimRight(text, "0123456789]") + "#"
	}
	return !slices.ContainsFunc(cells, func(text string) bool {
		return stem(text) != stem(cells[0]) || stem(text) == text+"#"
	})
}

// hasEvenSteps reports whether cells are numbers that go up or down by one amount,
// as along a matrix made from a formula such as i·j or |i − j|.
func hasEvenSteps(cells []string) bool {
	values, ok := wholeNumbers(cells)
	step := func(i int) int { return max(values[i]-values[i-1], values[i-1]-values[i]) }
	for i := 2; ok && i < len(values); i++ {
		ok = step(i) == step(1)
	}
	return ok && len(values) > 2
}

// countsAlone reports whether the first row or column of a table of numbers counts, as one from pandas
// does, beyond chance, while neither its neighbour nor the edge across it has such a pattern.
func countsAlone(edge, neighbour, across []string) bool {
	if !isIndex(edge) || len(across) < 3 || hasEvenSteps(neighbour) || hasEvenSteps(across) {
		return false
	}
	isSquareWithout := len(across) == len(edge)+1
	isLong := len(edge) > 4 || len(edge) > 2 && (isSquareWithout || edge[0] == "0") || isSquareWithout && edge[0] == "0"
	digits := len(slices.MaxFunc(neighbour, func(a, b string) int { return len(a) - len(b) }))
	return isLong && math.Pow10(digits*len(edge)) >= beyondChance
}

func countFunc[T any](items []T, matches func(T) bool) (n int) {
	for _, item := range items {
		if matches(item) {
			n++
		}
	}
	return n
}

func isDense(cells []string) bool {
	values, ok := wholeNumbers(cells)
	return ok && slices.Max(values)-slices.Min(values)+1 == distinct(values)
}

package input

import (
	"slices"
	"strings"

	"github.com/monge/monge/internal/codec"
)

// Nearly every row of a large matrix is bare decimals between delimiters, perhaps after
// a label. Such a row is read here in one pass. Any other, and so every mistake, is left
// to readRows, which would read these rows to the same values.

// isPlain reports whether every delimiter in a row ends a cell, and a cell needs only trimming.
func isPlain(text, delimiter string) bool {
	return (delimiter == "," || delimiter == ";" || delimiter == "\t") && !strings.Contains(text, `"`)
}

// mayHavePlainRows reports whether the cells are all weights, but for a label in the first.
func (x *matrixReader) mayHavePlainRows() bool {
	first := x.columns[0]
	labelsFit := first == 0 && x.labels == nil || first == 1 && len(x.labels) == 1 && x.labels[0] == 0
	hasNoGaps := x.lastColumn()-first+1 == len(x.columns)
	hasPercents := slices.ContainsFunc(x.rows, func(row record) bool { return strings.Contains(row.text, "%") })
	return labelsFit && hasNoGaps && !hasPercents && x.rims == rims{} && x.numbers.mark == '.' && len(x.Missing) == 0
}

// readPlainRow changes nothing if it returns false.
func (x *matrixReader) readPlainRow(row record) bool {
	if !isPlain(row.text, x.delimiter) || strings.Count(row.text, x.delimiter) != x.lastColumn() {
		return false
	}
	label, rest := "", row.text
	if x.labels != nil {
		label, rest, _ = strings.Cut(rest, x.delimiter)
	}
	weights, rounded := make([]float64, len(x.columns)), 0
	for i := range weights {
		text := rest
		if end := strings.IndexByte(rest, x.delimiter[0]); end >= 0 {
			text, rest = rest[:end], rest[end+1:]
		}
		text = strings.TrimSpace(text)
		weight, err := codec.ParseFloat(text)
		if err != nil {
			return false
		}
		if codec.DropsDigits(text, weight) {
			rounded++
		}
		weights[i] = weight
	}
	if x.labels != nil {
		x.Problem.SourceLabels = append(x.Problem.SourceLabels, strings.Clone(strings.TrimSpace(label)))
	}
	x.Problem.Weights = append(x.Problem.Weights, weights)
	x.numbers.rounded += rounded
	return true
}

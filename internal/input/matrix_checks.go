package input

import (
	"slices"

	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// The signs that a row or a column is not what it would be read as.

// checkAbove refuses to pass over a row of numbers as if it were a title.
func (x *matrixReader) checkAbove() error {
	for _, row := range slices.Backward(x.above) {
		if mostlyNumbers(row.text, 2) {
			return ask(phrase.New("%s has numbers above the table", x.place(row)), flags("--skip %d", row.number))
		}
	}
	return nil
}

// checkColumns refuses a column of words among the weights, and a heading with nothing under it.
func (x *matrixReader) checkColumns() error {
	for _, c := range x.columns {
		if x.bare || x.shape.content[c] != textCells {
			continue
		}
		for _, row := range x.rows {
			if text := x.cellOf(row, c); x.shape.contentOf(text) == textCells {
				fault := x.badCell(row, c, text, codec.ErrNotANumber, cureForWords(text))
				asLabels := append(x.dropColumn(0), "--label", x.flagFor(c))
				return offer(fault, append(x.otherKinds(), x.dropColumn(c), asLabels)...)
			}
		}
	}
	for c, name := range x.header {
		if c > x.corner() && name != "" && !slices.Contains(x.columns, c) && !slices.Contains(x.labels, c) {
			return offer(phrase.Errorf("%s: %q has no weights under it; fill the column in",
				x.cellPlace(x.rows[0], c), name), x.dropColumn(c))
		}
	}
	return nil
}

func (x *matrixReader) dropColumn(c int) []string {
	return []string{"--drop", x.flagName(x.table, Strip{At: c}, cellAt(x.header, c))}
}

// cureForWords is for a column that has few numbers or none.
func cureForWords(text string) phrase.Text {
	switch {
	case cell.IsTime(text):
		return phrase.New("a time cannot be a weight, but times can be matched with --source and --target")
	case startsWithDigit(text):
		return phrase.New("write plain numbers, without units")
	}
	return phrase.New("a matrix has its labels in the first column and any amounts in the last column, " +
		"and measurements need --source and --target, or --value and --by")
}

// checkBlocks refuses what looks like several matrices of one size, with lines between them.
func (x *matrixReader) checkBlocks() error {
	height := 1
	for height < len(x.rows) && linesBetween(x.rows[height-1:height+1]) == 0 {
		height++
	}
	isStack := height >= 2 && height != len(x.rows) && len(x.rows)%height == 0
	if x.bare || x.rims.row || !isStack || len(x.rows) == len(x.columns) {
		return nil
	}
	for i := height; i < len(x.rows); i++ {
		if startsBlock := linesBetween(x.rows[i-1:i+1]) > 0; startsBlock != (i%height == 0) {
			return nil
		}
	}
	if labels := x.Problem.SourceLabels; labels != nil && distinct(labels) == len(labels) {
		return nil
	}
	return offer(phrase.Errorf("%s begins a second block of %s; remove the lines between the blocks if they are one matrix",
		x.place(x.rows[height]), phrase.Count(height, "row")),
		flags("--range 1:%d", x.rows[height-1].number), flags("--skip %d", x.rows[len(x.rows)-height].number-1))
}

// checkLabelTotals refuses labels that are numbers with the same total on both sides.
func (x *matrixReader) checkLabelTotals() error {
	p := &x.Problem
	rows, rowsAreNumbers := wholeNumbers(p.SourceLabels)
	columns, columnsAreNumbers := wholeNumbers(p.TargetLabels)
	slices.Sort(rows)
	slices.Sort(columns)
	areAlike := slices.Equal(rows, columns) || isIndex(p.SourceLabels)
	areBalanced := rowsAreNumbers && columnsAreNumbers && sum(rows) == sum(columns)
	if !areBalanced || areAlike || x.rims != (rims{}) || isOff(x.Tableau) {
		return nil
	}
	return ask(phrase.New("the labels of the rows and of the columns have the same total, so they may be amounts"),
		flags("--supply %s --demand %s --row-labels=false --header=false",
			x.placeOf(Strip{At: x.labels[0]}), x.placeOf(Strip{true, x.headerRow.number})),
		flags("--tableau=false"))
}

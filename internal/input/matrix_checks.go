package input

import (
	"slices"
	"strings"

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
				return x.badCell(row, c, text, codec.ErrNotANumber, x.cureForWords(c, text))
			}
		}
	}
	for c, name := range x.header {
		if c > x.corner() && name != "" && !slices.Contains(x.columns, c) && !slices.Contains(x.labels, c) {
			return phrase.Errorf("%s: %q has no weights under it; fill the column in, or remove it",
				x.cellPlace(x.rows[0], c), name)
		}
	}
	return nil
}

// cureForWords is the same for a column that has few numbers or none.
func (x *matrixReader) cureForWords(c int, text string) phrase.Text {
	ifMeasured := phrase.New("if this is a table of measurements, " +
		"name its columns with --source and --target, or --value and --by")
	switch {
	case c == x.corner() && isOff(x.RowLabels):
		return phrase.New("leave out --row-labels=false")
	case cell.IsTime(text):
		return phrase.New("a date or a time cannot be a weight, " +
			"so remove the column, or match times with --source and --target")
	case startsWithDigit(text):
		return phrase.New("write plain numbers, without units")
	case x.labels == nil && len(x.columns) > 2 && c == x.columns[1]:
		return phrase.New("labels go in the first column, and any amounts in the last column and the last row; %s",
			ifMeasured)
	}
	return phrase.New("remove the column, or %s", ifMeasured)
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
	return phrase.Errorf("%s begins a second block of %s; remove the lines between the blocks if they are one matrix, "+
		"or pass --skip %d to read only the last",
		x.place(x.rows[height]), phrase.Count(height, "row"), x.rows[len(x.rows)-height].number-1)
}

// checkLabels refuses a row or a column whose name says that it holds no weights.
func (x *matrixReader) checkLabels() error {
	if isOff(x.Tableau) {
		return nil
	}
	cure := phrase.New("supplies go in the last column, and demands in the last row " +
		"(--tableau=false reads all as weights)")
	p := &x.Problem
	for _, names := range [][]string{p.SourceLabels, p.TargetLabels} {
		for i, name := range names {
			amounts := cell.AmountsIn(name)
			isFirstAlone := i == 0 && len(names) > 1 && amounts.Side != cell.Neither && !cell.NamesAmounts(names[1])
			switch {
			case cell.IsSummary(name):
				return phrase.Errorf("%q would be matched like any other row or column; "+
					"remove it, or call it supply or demand if it holds amounts", name)
			case strings.HasPrefix(name, "Unnamed: 0"):
				return phrase.Errorf("%q is an index that pandas saved, and would be read as weights; remove the column", name)
			case amounts.Certain, isFirstAlone && !x.rims.row && !x.rims.column:
				return phrase.Errorf("%q would be read as weights; %s", name, cure)
			}
		}
	}
	if err := x.checkDerivedColumn(); err != nil {
		return err
	}
	if labelsLookLikeAmounts(p.SourceLabels, p.TargetLabels) && !x.rims.row && !x.rims.column {
		return phrase.Errorf("the labels of the rows and of the columns add up to the same total, "+
			"so they may be amounts; %s", cure)
	}
	return nil
}

// checkDerivedColumn refuses a last column that is headed Min or Max, and is just that.
func (x *matrixReader) checkDerivedColumn() error {
	p := &x.Problem
	last := len(p.TargetLabels) - 1
	isOwnWeight := func(row []float64) bool {
		return row[last] != slices.Min(row[:last]) && row[last] != slices.Max(row[:last])
	}
	mayBeExtreme := last > 1 && len(p.Weights) > 1 && cell.NamesExtreme(p.TargetLabels[last])
	if mayBeExtreme && !slices.ContainsFunc(p.Weights, isOwnWeight) {
		return phrase.Errorf("%q repeats a weight of each row; "+
			"remove it, or pass --tableau=false to match it like any other column",
			p.TargetLabels[last])
	}
	return nil
}

// checkUnlabelled refuses a first or last row that alone has no label: a second row of
// headings, or one of totals.
func (x *matrixReader) checkUnlabelled() error {
	labels := x.Problem.SourceLabels
	at := slices.Index(labels, "")
	if len(labels) > 2 && (at == 0 || at == len(labels)-1) && !slices.Contains(labels[at+1:], "") {
		return phrase.Errorf("%s alone has no label, so it may hold headings or totals; give it a label, or remove it",
			x.place(x.rows[at]))
	}
	return nil
}

func labelsLookLikeAmounts(rows, columns []string) bool {
	supplies, rowsAreNumbers := wholeNumbers(rows)
	demands, columnsAreNumbers := wholeNumbers(columns)
	slices.Sort(supplies)
	slices.Sort(demands)
	difference := 0
	for _, supply := range supplies {
		difference += supply
	}
	for _, demand := range demands {
		difference -= demand
	}
	return rowsAreNumbers && columnsAreNumbers && difference == 0 && !slices.Equal(supplies, demands) && !isIndex(rows)
}

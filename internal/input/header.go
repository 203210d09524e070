package input

import (
	"slices"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// noCorner stands in the corner of a header that is one cell short.
const noCorner = "\x00"

// findMatrixHeader looks above the data for names, and then at its first row for
// numbers that are names.
func (r *reading) findMatrixHeader(l *layout, hasLabels bool) (err error) {
	if isOff(r.Header) {
		return nil
	}
	last := len(l.above) - 1
	adopted := false
	if last > 0 && cell.IsUnits(l.cells(l.above[last])) {
		adopted = l.adoptTextHeader(last - 1)
	}
	if !adopted && last >= 0 {
		adopted = l.adoptTextHeader(last)
	}
	if adopted {
		l.adoptSecondHeaderRow()
		return nil
	}
	if len(l.rows) > 1 {
		l.header, err = r.numberHeader(l, hasLabels)
	}
	if l.header != nil {
		l.rows = l.rows[1:]
	}
	return err
}

// adoptTextHeader takes a row above the data if it has a name for each column.
func (l *layout) adoptTextHeader(at int) bool {
	cells := trimmed(l.cells(l.above[at]))
	if len(cells) == l.lastColumn() && at > 0 { // the last heading may stand a row higher
		if heading := l.cellOf(l.above[at-1], l.lastColumn()); cell.NamesAmounts(heading) && l.delimiter != spaces {
			cells = append(cells, heading)
		}
	}
	if len(cells) == l.shape.width-1 && l.corner() == 0 && cells[0] != "" {
		cells = append([]string{noCorner}, cells...)
	}
	if slices.Contains(pick(cells, l.columns[1:]), "") || len(cells) > l.shape.width && l.delimiter == spaces {
		return false
	}
	l.header, l.above = cells, slices.Concat(l.above[:at], l.above[at+1:])
	return true
}

// adoptSecondHeaderRow finds numbered columns under a merged heading. The cells beside
// that are merged downwards, and so repeat in both rows.
func (l *layout) adoptSecondHeaderRow() {
	cells := l.cells(l.rows[0])
	repeats := func(c int) bool {
		text := cellAt(cells, c)
		return text != "" && text == cellAt(l.header, c) && cell.IsText(text) && !cell.IsClosed(text)
	}
	isMerged := distinct(l.header) < len(l.header)
	if len(l.rows) > 1 && isMerged && (repeats(l.corner()) || repeats(l.lastColumn())) {
		l.header, l.above, l.rows = cells, l.records[:len(l.above)+1], l.rows[1:]
	}
}

// headings returns a header's cells after its corner, less a last one that is not
// like the others because it heads amounts.
func (l *layout) headings(header []string) []string {
	return withoutRim(pick(header, l.columns[1:]))
}

// side returns the first cells of some rows, less a last one that labels amounts.
func (l *layout) side(rows []record) []string { return withoutRim(l.columnOf(rows, l.corner())) }

func withoutRim(names []string) []string {
	if len(names) == 0 {
		return nil
	}
	others, last := names[:len(names)-1], names[len(names)-1]
	if cell.NamesAmounts(last) || len(others) > 1 && isIndex(others) && !cell.IsNumber(last) {
		return others
	}
	return names
}

// numberHeader returns the first row if its numbers name the columns.
func (r *reading) numberHeader(l *layout, hasLabels bool) ([]string, error) {
	cells, side := trimmed(l.cells(l.rows[0])), l.side(l.rows[1:])
	isOneShort := len(cells) == l.lastColumn() && l.corner() == 0 && cells[0] != ""
	counts := isIndex(withoutRim(cells))
	if isOneShort && (hasLabels && (counts || isOn(r.Header)) || counts && isIndex(side) && len(side) > 1) {
		return append([]string{noCorner}, cells...), nil
	}

	names, top := l.headings(cells), cellAt(cells, l.corner())
	start, consecutive := countsUp(names)
	lastHeading := cellAt(cells, l.lastColumn())
	isTableau := isOn(r.Tableau) || cell.NamesAmounts(l.lastLabel())
	namesAreIndex := isIndex(names) && (isIndex(side) || start == 0 && len(names) > 2)
	switch {
	case isOn(r.Header), len(l.columns) > 1 && cell.NamesAmounts(lastHeading):
		return cells, nil
	case isTableau && hasLabels && consecutive && len(names) < len(l.columns)-1:
		return cells, nil
	case cell.Fold(cellAt(cells, l.corner()+1)) == "unnamed: 0",
		cell.NamesLabels(top) && (hasLabels || namesAreIndex || top != ""):
		return cells, nil
	case top == "" && l.shape.holdsValues(l.corner()+1):
		return nil, offer(missingValue(l.cellPlace(l.rows[0], l.corner()), "", false), flags("--header"))
	case hasLabels && l.topRowMayNameColumns(top, names, side), !hasLabels && l.topRowCountsAlone(side):
		return nil, ask(phrase.New("%s could be weights or the names of the columns", l.place(l.rows[0])),
			flags("--header=false"), flags("--header"))
	}
	return nil, nil
}

// topRowMayNameColumns reports whether a labelled first row has ids for weights, and
// either those or its label stand out from the rows under it.
func (l *layout) topRowMayNameColumns(top string, names, side []string) bool {
	if !areIDs(names) || isSeries(append(side, top)) {
		return false
	}
	_, consecutive := countsUp(names)
	stepsAlone := hasEvenSteps(names) && !hasEvenSteps(l.headings(l.cells(l.rows[1])))
	onlyTopIsAName := cell.NamesThings(top) && !slices.ContainsFunc(side, cell.NamesThings)
	labelStandsOut := onlyTopIsAName || len(side) > 1 && isSeries(side)
	return len(names) > 2 && (consecutive || stepsAlone && len(l.rows) > len(names)) || labelStandsOut
}

// topRowCountsAlone reports whether the first row counts the columns, as a header
// from pandas does, while nothing under it shows a pattern that it could be part of.
func (l *layout) topRowCountsAlone(side []string) bool {
	top, next := pick(l.cells(l.rows[0]), l.columns), pick(l.cells(l.rows[1]), l.columns)
	start, consecutive := countsUp(top)
	isSquareBelow := len(l.rows) == len(top)+1
	switch {
	case !consecutive || len(l.rows) < 3:
		return false
	case len(top) > 2 && hasEvenSteps(next), hasEvenSteps(append([]string{top[0]}, side...)):
		return false
	case start == 0:
		return len(top) > 2 || isSquareBelow
	}
	return start == 1 && (len(top) > 4 || len(top) > 2 && isSquareBelow)
}

package input

import (
	"slices"
	"strings"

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
	if last > 0 && (cell.IsUnits(l.cells(l.above[last])) || l.isNameOfIndex(last)) {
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
		l.headerRow, l.rows = l.rows[0], l.rows[1:]
	}
	return err
}

// isNameOfIndex recognizes the line that pandas prints between its header and its labels.
func (l *layout) isNameOfIndex(at int) bool {
	isAlone := len(l.cells(l.above[at])) == 1 && len(l.cells(l.above[at-1])) >= l.shape.width-1
	return isAlone && l.delimiter == spaces && !l.shape.holdsValues(0) && strings.HasSuffix(l.above[at].text, "  ")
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
	l.headerRow = l.above[at]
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
		l.headerRow = l.rows[0]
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

// topRow is a first row of numbers, which may name the columns.
type topRow struct {
	*layout
	corner, last         string
	names                []string // its cells after the corner
	side                 []string // the first cells of the rows under it
	hasLabels, isTableau bool
}

// headerRules say whether it does.
var headerRules = []rule[topRow]{
	{"its last cell speaks of amounts", yes, func(t topRow) bool { return len(t.columns) > 1 && cell.NamesAmounts(t.last) }},
	{"it numbers the columns of a tableau", yes, func(t topRow) bool {
		_, consecutive := countsUp(t.names)
		return t.isTableau && t.hasLabels && consecutive && len(t.names) < len(t.columns)-1
	}},
	{"its corner speaks of labels", yes, func(t topRow) bool {
		namesCount := isIndex(t.names) && (isIndex(t.side) || t.names[0] == "0" && len(t.names) > 2)
		return cell.Fold(cellAt(t.names, 0)) == "unnamed: 0" || cell.NamesLabels(t.corner) &&
			(t.hasLabels || namesCount || t.corner != "")
	}},
	{"it has ids beside a label", inDoubt, topRow.mayNameColumns},
	{"it counts alone", inDoubt, topRow.countsAlone},
}

// numberHeader returns the first row if its numbers name the columns.
func (r *reading) numberHeader(l *layout, hasLabels bool) ([]string, error) {
	cells, side := trimmed(l.cells(l.rows[0])), l.side(l.rows[1:])
	isOneShort := len(cells) == l.lastColumn() && l.corner() == 0 && cells[0] != ""
	counts := isIndex(withoutRim(cells))
	if isOneShort && (hasLabels && (counts || isOn(r.Header)) || counts && isIndex(side) && len(side) > 1) {
		return append([]string{noCorner}, cells...), nil
	}
	top := topRow{l, cellAt(cells, l.corner()), cellAt(cells, l.lastColumn()), l.headings(cells), side, hasLabels, false}
	top.isTableau = isOn(r.Tableau) || cell.NamesAmounts(l.lastLabel())
	return top.decide(cells, isOn(r.Header))
}

func (t topRow) decide(cells []string, isSaid bool) ([]string, error) {
	switch verdict := judge(headerRules, t); {
	case isSaid || verdict == yes:
		return cells, nil
	case t.corner == "" && t.shape.holdsValues(t.columns[0]+1):
		return nil, offer(missingValue(t.cellPlace(t.rows[0], t.columns[0]), "", false), flags("--header"))
	case verdict == inDoubt:
		return nil, ask(phrase.New("%s could be weights or the names of the columns", t.place(t.rows[0])),
			flags("--header=false"), flags("--header"))
	}
	return nil, nil
}

// mayNameColumns reports whether a labelled first row has ids for weights, and
// either those or its label stand out from the rows under it.
func (t topRow) mayNameColumns() bool {
	if !t.hasLabels || !areIDs(t.names) || isSeries(append(t.side, t.corner)) {
		return false
	}
	_, consecutive := countsUp(t.names)
	stepsAlone := hasEvenSteps(t.names) && !hasEvenSteps(t.headings(t.cells(t.rows[1])))
	onlyTopIsAName := cell.NamesThings(t.corner) && !slices.ContainsFunc(t.side, cell.NamesThings)
	labelStandsOut := onlyTopIsAName || len(t.side) > 1 && isSeries(t.side)
	return len(t.names) > 2 && (consecutive || stepsAlone && len(t.rows) > len(t.names)) || labelStandsOut
}

func (t topRow) countsAlone() bool {
	top, next := pick(t.cells(t.rows[0]), t.columns), pick(t.cells(t.rows[1]), t.columns)
	return !t.hasLabels && countsAlone(top, next, append([]string{t.corner}, t.side...))
}

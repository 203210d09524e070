package input

import (
	"cmp"
	"slices"
	"strings"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

var errLabelsInDoubt = ask(phrase.New("the first column could be weights or the names of the rows"),
	flags("--row-labels=false"), flags("--row-labels"))

// findRowLabels takes the labels' column, the first or the last, out of the weights.
func (r *reading) findRowLabels(l *layout, inFirstColumn bool) (err error) {
	switch {
	case isOff(r.RowLabels):
		l.labels = nil
		if cellAt(l.header, 0) == noCorner {
			l.header = nil
		}
		return nil
	case !inFirstColumn && l.endsInLabels():
		l.labels, l.columns = []int{l.lastColumn()}, l.columns[:len(l.columns)-1]
		return nil
	case isOn(r.RowLabels):
		inFirstColumn = true
	case inFirstColumn:
		err = cmp.Or(l.checkSpacedLabels(), l.checkSecondLabels())
	case l.header != nil:
		inFirstColumn, err = l.numbersAreLabels()
	case l.firstColumnCountsAlone(), l.commentNamesFirstColumn():
		err = errLabelsInDoubt
	}
	if inFirstColumn {
		l.labels, l.columns = append(l.labels, l.corner()), l.columns[1:]
	}
	return err
}

// endsInLabels reports whether the last column has a different name in every row.
func (l *layout) endsInLabels() bool {
	last := l.lastColumn()
	if heading := cellAt(l.header, last); l.shape.holdsValues(last) && len(l.columns) > 1 {
		isID := cell.NamesLabels(heading) && !cell.NamesLabels(cellAt(l.header, l.corner()))
		return heading != "" && isID && areIDs(l.columnOf(l.rows, last))
	}
	if l.shape.holdsValues(last) || cell.NamesAmounts(cellAt(l.header, last)) || cellAt(l.header, 0) == noCorner {
		return false
	}
	names := l.columnOf(l.rows, last)
	isSpoiltWeight := func(name string) bool {
		return cell.IsNearNumber(name) || startsWithDigit(name) && !cell.IsTime(name)
	}
	hasEvidence := len(names) > 1 || l.header != nil
	return hasEvidence && distinct(names) == len(names) && !slices.ContainsFunc(names, isSpoiltWeight)
}

// checkSpacedLabels refuses spaced text in which only the row of demands may have a label.
func (l *layout) checkSpacedLabels() error {
	side := l.side(l.rows)
	_, consecutive := countsUp(side)
	mayBeWeights := !consecutive && !slices.ContainsFunc(side, cell.IsText)
	if l.delimiter == spaces && l.shape.holdsValues(l.corner()) && mayBeWeights {
		return offer(phrase.Errorf("%s has a label but the others begin with numbers; give every row a label",
			l.place(l.rows[len(l.rows)-1])), flags("--row-labels"))
	}
	return nil
}

// checkSecondLabels refuses labels of two levels, such as North 1, North 2, South 1,
// whose numbers would be read as weights.
func (l *layout) checkSecondLabels() error {
	if len(l.columns) < 3 {
		return nil
	}
	outer := l.columnOf(l.rows, l.corner())
	inner, ok := wholeNumbers(l.columnOf(l.rows, l.columns[1]))
	for i := 1; ok && i < len(outer); i++ {
		if outer[i] == outer[i-1] {
			ok = inner[i] == inner[i-1]+1
		} else {
			ok = inner[i] == inner[0] && !slices.Contains(outer[max(i-keySample, 0):i], outer[i])
		}
	}
	if ok && distinct(outer) < len(outer) {
		return phrase.Errorf("%s counts the rows of each label, so it may be part of the labels; "+
			"join the two columns, or pass --row-labels if it holds weights", columnName(l.header, l.columns[1]))
	}
	return nil
}

// commentNamesFirstColumn looks for a header such as "#id,a,b", which passes for a comment.
func (l *layout) commentNamesFirstColumn() bool {
	return slices.ContainsFunc(l.comments, func(comment record) bool {
		cells := l.cells(comment)
		isHeader := comment.number == l.rows[0].number-1 && len(cells) == l.shape.width && l.delimiter != spaces
		return isHeader && (cell.NamesLabels(cells[0]) || cell.NamesThings(cells[0])) && areIDs(l.side(l.rows))
	})
}

// numbersAreLabels decides, under a header, whether a first column of numbers holds
// labels. It drops a header that turns out to be a title.
func (l *layout) numbersAreLabels() (bool, error) {
	corner, names, side := cellAt(l.header, l.corner()), l.headings(l.header), l.side(l.rows)
	onlyFirstIsQuoted := strings.HasPrefix(l.rows[0].text, `"`) && !strings.HasSuffix(l.rows[0].text, `"`) && areIDs(side)
	namesAreAlike := isSeries(names) || isIndex(names)
	_, consecutive := countsUp(side)
	isSquareBeside := len(names) == len(side)
	switch {
	case len(names) == 0:
		return false, nil
	case onlyFirstIsQuoted, corner != noCorner && cell.NamesLabels(corner):
		return true, nil
	case corner == noCorner:
		return l.shortHeaderHasLabels(names, side)
	case cell.IsNumber(corner), isSeries(append(names, corner)):
		return false, nil
	case areIDs(side) && namesAreAlike && len(names) > 1,
		areIDs(side) && cell.NamesThings(corner) && !slices.ContainsFunc(names, cell.NamesThings),
		len(side) > 2 && (consecutive || isSquareBeside && areIDs(side) && rises(side)),
		l.onlyFirstColumnIsMoney():
		return false, errLabelsInDoubt
	}
	return false, nil
}

// shortHeaderHasLabels tells R's header, which has no cell over the labels, from a title.
func (l *layout) shortHeaderHasLabels(names, side []string) (bool, error) {
	isTitle := cell.IsTitle(strings.Join(names, " ")) || len(names) == 1 || linesBetween(l.records[len(l.above):][:2]) > 0
	switch {
	case slices.Contains(names, "="): // as in MATLAB's W =
	case isIndex(side) && (isSeries(names) || isIndex(names) || l.delimiter != spaces && len(names) > 1):
		return true, nil
	case isIndex(side) && len(names) > 1,
		isSeries(names),
		areIDs(side) && !isTitle,
		cell.NamesAmounts(l.header[len(l.header)-1]):
		return false, errLabelsInDoubt
	}
	l.header, l.above = nil, l.records[:len(l.above)+1]
	return false, nil
}

// firstColumnCountsAlone reports whether the first column counts the rows, while
// nothing beside it shows a pattern that it could be part of.
func (l *layout) firstColumnCountsAlone() bool {
	if len(l.columns) < 3 || len(l.rows) < 3 {
		return false
	}
	isSquareBeside := len(l.columns) == len(l.rows)+1
	if len(l.rows) <= 4 && !isSquareBeside || !isIndex(l.side(l.rows)) {
		return l.onlyFirstColumnIsMoney()
	}
	return !hasEvenSteps(l.columnOf(l.rows, l.columns[1])) && !hasEvenSteps(pick(l.cells(l.rows[0]), l.columns))
}

// onlyFirstColumnIsMoney finds labels such as $10, $20 beside plain weights.
func (l *layout) onlyFirstColumnIsMoney() bool {
	isMoney := func(text string) bool {
		number, err := cell.ParseNumber(text, '.')
		return err == nil && number.Currency != ""
	}
	cells := pick(l.cells(l.rows[len(l.rows)-1]), l.columns)
	return len(l.rows) > 1 && isMoney(cells[0]) && !slices.ContainsFunc(cells[1:], isMoney)
}

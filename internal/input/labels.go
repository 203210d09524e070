package input

import (
	"cmp"
	"slices"
	"strings"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// findRowLabels takes the labels' column, the first or the last, out of the weights.
func (r *reading) findRowLabels(l *layout, inFirstColumn bool) (err error) {
	switch {
	case isOff(r.RowLabels):
		l.labels = nil
		if cellAt(l.header, 0) == noCorner {
			l.header = nil
		}
		return nil
	case !inFirstColumn && r.Label == "" && l.endsInLabels():
		l.labels, l.columns = []int{l.lastColumn()}, l.columns[:len(l.columns)-1]
		return nil
	case isOn(r.RowLabels):
		inFirstColumn = true
	case inFirstColumn:
		err = cmp.Or(l.checkSpacedLabels(), l.checkSecondLabels())
	default:
		inFirstColumn, err = l.numbersAreLabels()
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
		return ask(phrase.New("%s counts the rows of each label, so it may be part of the labels",
			columnName(l.header, l.columns[1])), flags("--drop %s", l.placeOf(Strip{At: l.columns[1]})), flags("--row-labels"))
	}
	return nil
}

// firstColumn is a first column of numbers, which may name the rows.
type firstColumn struct {
	*layout
	heading     string
	names, side []string // the other headings, and its own cells
}

// labelRules say whether it does, under a full header.
var labelRules = []rule[firstColumn]{
	{"its heading speaks of labels", yes, func(f firstColumn) bool { return cell.NamesLabels(f.heading) }},
	{"it alone is in quotes", yes, firstColumn.isQuoted},
	{"its heading is like the others", no, func(f firstColumn) bool {
		return cell.IsNumber(f.heading) || isSeries(append(f.names, f.heading))
	}},
	{"it has ids, and its heading stands out", inDoubt, func(f firstColumn) bool {
		namesAreAlike := len(f.names) > 1 && (isSeries(f.names) || isIndex(f.names))
		aloneNamesThings := cell.NamesThings(f.heading) && !slices.ContainsFunc(f.names, cell.NamesThings)
		return areIDs(f.side) && (namesAreAlike || aloneNamesThings)
	}},
	{"it counts or rises", inDoubt, func(f firstColumn) bool {
		_, consecutive := countsUp(f.side)
		return len(f.side) > 2 && (consecutive || len(f.names) == len(f.side) && rises(f.side))
	}},
	{"it alone is money", inDoubt, firstColumn.isMoney},
}

// shortHeaderRules tell R's header, which has no cell over the labels, from a title.
var shortHeaderRules = []rule[firstColumn]{
	{"it alone is in quotes", yes, firstColumn.isQuoted},
	{"the line above assigns, as MATLAB's W = does", no, func(f firstColumn) bool { return slices.Contains(f.names, "=") }},
	{"it counts, under a row of names", yes, func(f firstColumn) bool {
		return isIndex(f.side) && (isSeries(f.names) || isIndex(f.names) || f.delimiter != spaces && len(f.names) > 1)
	}},
	{"it counts, or the names are alike", inDoubt, func(f firstColumn) bool {
		return isIndex(f.side) && len(f.names) > 1 || isSeries(f.names) || cell.NamesAmounts(f.header[len(f.header)-1])
	}},
	{"it has ids, under no title", inDoubt, func(f firstColumn) bool {
		isApart := linesBetween([]record{f.headerRow, f.rows[0]}) > 0
		return areIDs(f.side) && len(f.names) > 1 && !isApart && !cell.IsTitle(strings.Join(f.names, " "))
	}},
}

// bareLabelRules are for a table with no header.
var bareLabelRules = []rule[firstColumn]{
	{"it counts alone", inDoubt, func(f firstColumn) bool {
		isWide := len(f.columns) > 2 && (len(f.rows) > 4 || len(f.rows) > 2 && len(f.columns) == len(f.rows)+1)
		return isWide && countsAlone(f.side, f.columnOf(f.rows, f.columns[1]), pick(f.cells(f.rows[0]), f.columns))
	}},
	{"it alone is money", inDoubt, func(f firstColumn) bool { return min(len(f.rows), len(f.columns)) > 2 && f.isMoney() }},
	{"a comment names it", inDoubt, firstColumn.isNamedInComment},
}

// numbersAreLabels drops a header that turns out to be a title.
func (l *layout) numbersAreLabels() (bool, error) {
	f := firstColumn{l, cellAt(l.header, l.corner()), l.headings(l.header), l.side(l.rows)}
	rules := labelRules
	switch {
	case l.header == nil:
		rules = bareLabelRules
	case len(f.names) == 0:
		return false, nil
	case f.heading == noCorner:
		rules = shortHeaderRules
	}
	verdict := judge(rules, f)
	if verdict == inDoubt {
		doubt := phrase.New("the first column could be weights or the names of the rows")
		if l.otherKinds() != nil {
			doubt = phrase.New("this could be measurements, or a matrix with or without labels in its first column")
		}
		return false, ask(doubt, append(l.otherKinds(), flags("--row-labels=false"), flags("--row-labels"))...)
	}
	if verdict == no && f.heading == noCorner {
		l.header, l.above = nil, l.records[:len(l.above)+1]
	}
	return verdict == yes, nil
}

func (f firstColumn) isQuoted() bool {
	return strings.HasPrefix(f.rows[0].text, `"`) && !strings.HasSuffix(f.rows[0].text, `"`) && areIDs(f.side)
}

// isNamedInComment looks for a header such as "#id,a,b", which passes for a comment.
func (f firstColumn) isNamedInComment() bool {
	return slices.ContainsFunc(f.comments, func(comment record) bool {
		cells := f.cells(comment)
		isHeader := comment.number == f.rows[0].number-1 && len(cells) == f.shape.width && f.delimiter != spaces
		return isHeader && (cell.NamesLabels(cells[0]) || cell.NamesThings(cells[0])) && areIDs(f.side)
	})
}

// isMoney finds labels such as $10, $20 beside plain weights.
func (f firstColumn) isMoney() bool {
	isMoney := func(text string) bool {
		number, err := cell.ParseNumber(text, '.')
		return err == nil && number.Currency != ""
	}
	cells := pick(f.cells(f.rows[len(f.rows)-1]), f.columns)
	return len(f.rows) > 1 && isMoney(cells[0]) && !slices.ContainsFunc(cells[1:], isMoney)
}

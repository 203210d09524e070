package input

import (
	"math"
	"slices"
	"strings"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// A transportation tableau is a matrix with a rim of amounts: its last column and
// its last row. Headings and totals are the evidence for one. Where they leave
// doubt, the answer is a question, since a rim that is read as weights, or the
// reverse, gives a wrong optimum that looks like any other.

// rims says which of a matrix's last column and last row are amounts.
type rims struct {
	column, row bool

	// columnsSupply is true for a tableau the other way round, with demands in the last column.
	columnsSupply bool
}

// rim is the last column or the last row, without the corner.
type rim struct {
	Strip
	isKept       bool     // --keep says that it is weights
	cell.Amounts          // what its heading says
	heading      string   // or label
	siblings     []string // the headings of the other columns, or rows
	total        float64  // NaN unless every cell is an amount

	// looksLikeAmounts is false for small numbers, whose totals often agree by chance.
	looksLikeAmounts bool
}

// rimSigns is the evidence on whether the last column and the last row are both amounts.
type rimSigns struct {
	column, row rim
	named       int // how many of the two have a heading that speaks of amounts
	known       rim // if just one has, that one
	other       rim

	hasCorner, cornerIsTotal, cornerIsZero bool
	isBalanced, hasWeights                 bool
	isDigits                               bool // its first row has none but single digits, whose totals often agree
	isBare                                 bool // it has no labels at all
	hasNames                               bool // it has labels on both sides, and its headings are no series
}

func (s rimSigns) areLarge() bool { return s.column.looksLikeAmounts && s.row.looksLikeAmounts }

// rimRules say whether both are amounts. If not, each is so only if its own heading says so.
var rimRules = []rule[rimSigns]{
	{"two headings that are borne out", yes, func(s rimSigns) bool {
		return s.named == 2 && (s.column.Certain && s.row.Certain || !s.hasCorner || s.cornerIsTotal || s.isBalanced)
	}},
	{"two headings", inDoubt, func(s rimSigns) bool { return s.named == 2 }},
	{"one heading, and the other rim is like its neighbours", no, func(s rimSigns) bool {
		return s.known.Certain && s.hasCorner && (len(s.other.siblings) == 0 || s.other.isOfSeries())
	}},
	{"one heading, and equal totals", yes, func(s rimSigns) bool {
		return s.named == 1 && s.isBalanced && (s.cornerIsTotal || !s.hasCorner) && !s.other.isOfSeries()
	}},
	{"one heading, and a corner that is blank, a total or 0", inDoubt, func(s rimSigns) bool {
		isOdd := (s.cornerIsTotal || s.cornerIsZero) && !isAlphabetical(append(s.other.siblings, s.other.heading))
		return s.named == 1 && (isOdd || !s.hasCorner && !math.IsNaN(s.other.total))
	}},
	{"no room for a tableau", no, func(s rimSigns) bool {
		return s.named == 1 || !s.hasWeights || math.IsNaN(s.column.total+s.row.total)
	}},
	{"equal totals", inDoubt, func(s rimSigns) bool {
		isOdd := s.cornerIsTotal && (!s.isBare || !s.isDigits) || s.cornerIsZero && (s.hasNames || !s.isDigits)
		return s.isBalanced && (isOdd || !s.hasCorner)
	}},
	{"both headings break a series", inDoubt, func(s rimSigns) bool {
		return s.column.standsOut() && s.row.standsOut() && s.column.heading != s.row.heading
	}},
	{"large numbers, and a total or 0 in the corner", inDoubt, func(s rimSigns) bool {
		return s.hasNames && s.areLarge() && (s.cornerIsTotal || s.cornerIsZero && !s.row.isOfSeries())
	}},
}

func (x *matrixReader) rimSigns() rimSigns {
	lastRow := x.rows[len(x.rows)-1]
	cornerText := x.cellOf(lastRow, x.lastColumn())
	corner := x.number(lastRow, x.lastColumn(), cornerText)
	s := rimSigns{column: x.lastColumnAsRim(), row: x.lastRowAsRim(), hasCorner: cell.IsNumber(cornerText)}
	s.named = countFunc([]rim{s.column, s.row}, func(r rim) bool { return r.Side != cell.Neither })
	s.known, s.other = s.column, s.row
	if s.row.Side != cell.Neither {
		s.known, s.other = s.row, s.column
	}
	s.cornerIsTotal = isClose(corner, s.column.total) || isClose(corner, s.row.total)
	s.cornerIsZero = corner == 0 && !x.hasZeroDiagonal()
	s.isBalanced = isClose(s.column.total, s.row.total) && s.column.total > 0
	s.hasWeights = len(x.rows) > 2 || len(x.columns) > 2
	isLong := func(text string) bool { return len(text) > 1 }
	s.isDigits = !s.areLarge() && !slices.ContainsFunc(pick(x.cells(x.rows[0]), x.columns), isLong)
	s.isBare = x.header == nil && x.labels == nil
	s.hasNames = x.header != nil && x.labels != nil && !isSeries(x.headings(x.header))
	return s
}

// findRims returns the rims that the flags have said, or else those that the table shows.
func (x *matrixReader) findRims(said rims) (rims, error) {
	if isOff(x.Tableau) {
		return said, nil
	}
	s := x.rimSigns()
	if said != (rims{}) { // a sure heading may give the other side its amounts
		said.column = said.column || s.column.Certain && (s.column.Side == cell.Demand) == said.columnsSupply
		said.row = said.row || s.row.Certain && (s.row.Side == cell.Supply) == said.columnsSupply
		return said, nil
	}
	return x.judgeRims(s)
}

func (x *matrixReader) judgeRims(s rimSigns) (rims, error) {
	found := rims{column: true, row: true, columnsSupply: areSwapped(s.column, s.row)}
	verdict := judge(rimRules, s)
	switch {
	case isOn(x.Tableau):
		return found, nil
	case s.column.isKept || s.row.isKept:
	case verdict == yes:
		return found, nil
	case verdict == inDoubt:
		return rims{}, x.askAboutRims(s)
	}
	if s.named > 0 && !s.known.Certain {
		return rims{}, ask(phrase.New("%s could be amounts or weights", x.describe(s.known.Strip, s.known.heading)),
			x.rimFlag(bySide(int(s.known.Side-cell.Supply), "--supply", "--demand"), s.known), x.rimFlag("--keep", s.known),
			flags("--tableau"))
	}
	found.column, found.row = s.column.Side != cell.Neither, s.row.Side != cell.Neither
	return found, nil
}

func (x *matrixReader) askAboutRims(s rimSigns) error {
	if s.named == 1 {
		return ask(phrase.New("%s could be amounts or weights", x.describe(s.other.Strip, s.other.heading)),
			flags("--tableau"), x.rimFlag("--keep", s.other))
	}
	return ask(phrase.New("the last column and the last row could be supplies and demands, or weights"),
		flags("--tableau"), flags("--tableau=false"), append(x.rimFlag("--drop", s.row), x.rimFlag("--drop", s.column)...))
}

func (x *matrixReader) rimFlag(flag string, r rim) []string {
	return []string{flag, x.flagName(x.table, r.Strip, r.heading)}
}

func (r rim) isOfSeries() bool {
	return len(r.siblings) > 0 && len(r.heading) > 1 && isSeries(append(r.siblings, r.heading))
}

// areSwapped reports whether a heading puts the demands in the last column or the
// supplies in the last row, and the other does not contradict it.
func areSwapped(column, row rim) bool {
	return column.Side != row.Side && (column.Side == cell.Demand || row.Side == cell.Supply)
}

// standsOut reports whether the heading breaks a series such as D1, D2, D3 or A, B, C.
func (r rim) standsOut() bool {
	all := slices.Concat(r.siblings, []string{r.heading})
	if len(r.siblings) < 2 || !isSeries(r.siblings) || r.heading == "" {
		return false
	}
	isOtherCase := (r.heading == strings.ToLower(r.heading)) != (r.siblings[0] == strings.ToLower(r.siblings[0]))
	return !isSeries(all) || isAlphabetical(r.siblings) && isOtherCase
}

func isClose(a, b float64) bool { return math.Abs(a-b) <= 1e-9*math.Abs(a) }

// isAlphabetical reports whether names are A, B, C and so on.
func isAlphabetical(names []string) bool {
	for i, name := range names {
		if len(name) != 1 || name[0] != names[0][0]+byte(i) {
			return false
		}
	}
	return true
}

// number returns NaN for a cell that is none.
func (x *matrixReader) number(row record, c int, text string) float64 {
	number, err := cell.ParseNumber(text, x.numbers.markAt(row, c, text))
	if err != nil {
		return math.NaN()
	}
	return number.Value
}

func (x *matrixReader) lastColumnAsRim() rim {
	last := x.lastColumn()
	var values []float64
	for _, row := range x.rows[:len(x.rows)-1] {
		values = append(values, x.number(row, last, x.cellOf(row, last)))
	}
	return x.newRim(Strip{At: last}, x.headingOverLastColumn(), pick(x.header, x.columns[:len(x.columns)-1]), values)
}

// headingOverLastColumn also looks at the lines that were taken for titles: a
// header may have two rows, or more words than there are columns.
func (x *matrixReader) headingOverLastColumn() string {
	if heading := cellAt(x.header, x.lastColumn()); heading != "" {
		return heading
	}
	for _, row := range slices.Backward(x.above[max(len(x.above)-2, 0):]) {
		cells := x.cells(row)
		heading := cellAt(cells, x.lastColumn())
		if x.delimiter == spaces && len(cells) >= len(x.columns) {
			heading = strings.Join(cells[len(x.columns)-1:], " ")
		}
		if cell.NamesAmounts(heading) {
			return heading
		}
	}
	return ""
}

func (x *matrixReader) lastRowAsRim() rim {
	last := x.rows[len(x.rows)-1]
	cells := x.cells(last)
	var values []float64
	for _, c := range x.columns[:len(x.columns)-1] {
		values = append(values, x.number(last, c, cellAt(cells, c)))
	}
	siblings := make([]string, len(x.rows)-1)
	if x.labels != nil {
		siblings = x.columnOf(x.rows[:len(x.rows)-1], x.labels[len(x.labels)-1])
	}
	return x.newRim(Strip{true, last.number}, x.labelOf(cells), siblings, values)
}

// newRim ignores a word for amounts that the other headings have too, as in Demand 1, Demand 2.
func (x *matrixReader) newRim(s Strip, heading string, siblings []string, values []float64) rim {
	r := rim{Strip: s, Amounts: cell.AmountsIn(heading), heading: heading, siblings: slices.Clip(siblings)}
	r.isKept, r.total = x.isKept(x.table, s), sum(values)
	isOfOtherKind := func(name string) bool { return cell.AmountsIn(name).Side != r.Side }
	if r.isKept || len(siblings) == 0 || !r.Certain && !slices.ContainsFunc(siblings, isOfOtherKind) {
		r.Amounts = cell.Amounts{}
	}
	if slices.ContainsFunc(values, func(value float64) bool { return value < 0 || math.IsInf(value, 0) }) {
		r.total = math.NaN()
	}
	r.looksLikeAmounts = len(values) > 1 && slices.Min(values) > 0 && r.total >= 10*float64(len(values))
	return r
}

// hasZeroDiagonal recognizes a table of distances, whose last row and column often agree.
func (x *matrixReader) hasZeroDiagonal() bool {
	for i, row := range x.rows {
		if i >= len(x.columns) || x.number(row, x.columns[i], x.cellOf(row, x.columns[i])) != 0 {
			return false
		}
	}
	return true
}

func (x *matrixReader) noteRims() {
	ofColumn, ofRow := suppliesFrom, demandsFrom
	if x.rims.columnsSupply {
		ofColumn, ofRow = ofRow, ofColumn
		x.note(phrase.New("the columns are the sources"))
	}
	if x.rims.column {
		x.note(ofColumn(columnName(x.header, x.lastColumn())))
	}
	if x.rims.row {
		x.note(ofRow(x.place(x.rows[len(x.rows)-1])))
	}
	if x.rims.column != x.rims.row {
		x.note(phrase.New("each vertex of the other side has 1"))
	}
}

// transpose makes sources of the columns.
func (x *matrixReader) transpose() {
	p := &x.Problem
	weights := make([][]float64, len(p.Weights[0]))
	for _, row := range p.Weights {
		for j, w := range row {
			weights[j] = append(weights[j], w)
		}
	}
	p.Weights = weights
	p.Supply, p.Demand = p.Demand, p.Supply
	p.SourceLabels, p.TargetLabels = p.TargetLabels, p.SourceLabels
}

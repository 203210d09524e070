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
	cell.Amounts          // what its heading says
	heading      string   // or label
	siblings     []string // the headings of the other columns, or rows
	total        float64  // NaN unless every cell is an amount

	// looksLikeAmounts is false for small numbers, whose totals often agree by chance.
	looksLikeAmounts bool
}

func (x *matrixReader) findRims(said rims) (rims, error) {
	if said != (rims{}) {
		return said, nil
	}
	if isOff(x.Tableau) {
		return rims{}, nil
	}
	column, row := x.lastColumnAsRim(), x.lastRowAsRim()
	both := rims{column: true, row: true, columnsSupply: areSwapped(column, row)}
	if isOn(x.Tableau) {
		if len(x.rows) < 2 || len(x.columns) < 2 {
			return rims{}, phrase.Errorf("a tableau needs weights besides its last row and column; leave out --tableau")
		}
		return both, nil
	}

	lastRow := x.rows[len(x.rows)-1]
	cornerText := x.cellOf(lastRow, x.lastColumn())
	corner := x.amount(lastRow, x.lastColumn(), cornerText)
	hasCorner := cell.IsNumber(cornerText)
	isBalanced := isClose(column.total, row.total) && column.total > 0
	cornerIsATotal := isClose(corner, column.total) || isClose(corner, row.total)
	question := rimQuestion(column, row, isBalanced)

	switch {
	case column.Side != cell.Neither && row.Side != cell.Neither:
		if column.Certain && row.Certain || !hasCorner || cornerIsATotal || isBalanced {
			return both, nil
		}
		return rims{}, question
	case column.Side == cell.Neither && row.Side == cell.Neither:
		hasZeroCorner := corner == 0 && column.looksLikeAmounts && row.looksLikeAmounts && !x.hasZeroDiagonal()
		hasWeights := len(x.rows) > 2 || len(x.columns) > 2
		areAmounts := !math.IsNaN(column.total + row.total)
		bothStandOut := column.standsOut() && row.standsOut() && column.heading != row.heading
		hasNames := x.header != nil && x.labels != nil
		switch {
		case !hasWeights || !areAmounts:
		case isBalanced && (cornerIsATotal || !hasCorner || hasZeroCorner), bothStandOut,
			hasNames && !isSeries(x.headings(x.header)) && cornerIsATotal && column.looksLikeAmounts && row.looksLikeAmounts:
			return rims{}, question
		case cornerText == "" && hasNames:
			return rims{}, phrase.Errorf("%s is empty; fill in the weight, or pass --tableau if the last column and "+
				"the last row are supplies and demands", x.cellPlace(lastRow, x.lastColumn()))
		}
		return rims{}, nil
	}

	known, other := column, row
	if row.Side != cell.Neither {
		known, other = row, column
	}
	isOneOfSeries := len(other.siblings) > 0 && isSeries(append(other.siblings, other.heading)) && len(other.heading) > 1
	switch {
	case len(other.siblings) == 0 && known.Certain && hasCorner, isOneOfSeries && known.Certain && hasCorner:
	case isBalanced && (cornerIsATotal || !hasCorner) && !isOneOfSeries:
		return both, nil
	case !hasCorner && !math.IsNaN(other.total), cornerIsATotal && !isAlphabetical(append(other.siblings, other.heading)):
		return rims{}, question
	case !known.Certain:
		return rims{}, phrase.Errorf(`%q could head amounts or weights; call it just "supply" or "demand", `+
			"or pass --tableau if the last row and column are both amounts, or --tableau=false if neither is", known.heading)
	}
	return rims{
		column:        column.Side != cell.Neither,
		row:           row.Side != cell.Neither,
		columnsSupply: areSwapped(column, row),
	}, nil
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

var errRimsInDoubt = phrase.Errorf("the last column and the last row could be supplies and demands, or weights; " +
	"say which with --tableau or --tableau=false")

func rimQuestion(column, row rim, isBalanced bool) error {
	switch {
	case cell.IsSummary(column.heading) || cell.IsSummary(row.heading):
		return phrase.Errorf("%w, or remove them if they are totals", errRimsInDoubt)
	case isBalanced:
		return phrase.Errorf("%w (each adds up to %.12g)", errRimsInDoubt, column.total)
	}
	return errRimsInDoubt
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

// amount returns NaN for a cell that cannot be one.
func (x *matrixReader) amount(row record, c int, text string) float64 {
	number, err := cell.ParseNumber(text, x.numbers.markAt(row, c, text))
	if err != nil || number.Value < 0 || math.IsInf(number.Value, 0) {
		return math.NaN()
	}
	return number.Value
}

func (x *matrixReader) lastColumnAsRim() rim {
	last := x.lastColumn()
	var values []float64
	for _, row := range x.rows[:len(x.rows)-1] {
		values = append(values, x.amount(row, last, x.cellOf(row, last)))
	}
	return newRim(x.headingOverLastColumn(), pick(x.header, x.columns[:len(x.columns)-1]), values)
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
		values = append(values, x.amount(last, c, cellAt(cells, c)))
	}
	siblings := make([]string, len(x.rows)-1)
	if x.labels != nil {
		siblings = x.columnOf(x.rows[:len(x.rows)-1], x.labels[len(x.labels)-1])
	}
	return newRim(x.labelOf(cells), siblings, values)
}

// newRim ignores a word for amounts that the other headings have too, as in Demand 1, Demand 2.
func newRim(heading string, siblings []string, values []float64) rim {
	r := rim{Amounts: cell.AmountsIn(heading), heading: heading, siblings: slices.Clip(siblings)}
	isOfOtherKind := func(name string) bool { return cell.AmountsIn(name).Side != r.Side }
	if len(siblings) == 0 || !r.Certain && !slices.ContainsFunc(siblings, isOfOtherKind) {
		r.Amounts = cell.Amounts{}
	}
	for _, value := range values {
		r.total += value
	}
	r.looksLikeAmounts = len(values) > 1 && slices.Min(values) > 0 && r.total >= 10*float64(len(values))
	return r
}

// hasZeroDiagonal recognizes a table of distances, whose last row and column often agree.
func (x *matrixReader) hasZeroDiagonal() bool {
	for i, row := range x.rows {
		if i >= len(x.columns) || x.amount(row, x.columns[i], x.cellOf(row, x.columns[i])) != 0 {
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

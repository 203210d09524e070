package input

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// matrixReader reads the cells that a layout picks.
type matrixReader struct {
	*reading
	*layout
	rims    rims
	numbers *numberReader
	closed  int // how many routes are marked as closed
}

func (r *reading) readMatrix(t *table) error {
	t, said, err := r.arrange(t)
	if err != nil {
		return err
	}
	l, err := r.findLayout(t)
	if err != nil {
		return err
	}
	if err := checkSize(len(l.rows), len(l.columns)); err != nil {
		return err
	}
	x := &matrixReader{reading: r, layout: l}
	x.numbers, err = r.newNumberReader(t, l.rows, l.columns)
	if err != nil {
		return err
	}
	x.rims, err = x.findRims(said)
	if len(x.weightRows()) == 0 || len(x.weightColumns()) == 0 {
		return phrase.Errorf("there are amounts but no weights; check the flags that name the amounts")
	}
	if err := cmp.Or(x.checkColumns(), x.checkOutsiders(err), x.checkAbove()); err != nil {
		return err
	}
	if err := cmp.Or(x.readRows(), x.checkLabelTotals(), x.checkBlocks()); err != nil {
		return err
	}
	x.noteLayout()
	x.markCells()
	if x.rims.columnsSupply {
		x.transpose()
	}
	return nil
}

// undoPrinting turns the ways in which programs print a matrix back into plain rows.
func (r *reading) undoPrinting(t *table) error {
	for _, row := range t.records[:min(len(t.records), 5)] {
		if factor, ok := strings.CutSuffix(strings.TrimSpace(row.text), "*"); ok && cell.IsNumber(strings.TrimSpace(factor)) {
			return phrase.Errorf("%s is a factor for the whole matrix; "+
				"print the weights themselves, as with MATLAB's format long g", t.place(row))
		}
	}
	if t.bare {
		return nil
	}
	if size, ok := t.findSizeLine(); ok && !isOn(r.Header) {
		return r.applySizeLine(t, size)
	}
	if blocks := t.findWrappedBlocks(); blocks != nil {
		r.joinWrappedBlocks(t, blocks)
	}
	if t.delimiter == spaces {
		r.joinSpacedNames(t)
	}
	return nil
}

func checkSize(rows, columns int) error {
	if max(rows, columns) > algo.MaxSide || int64(rows)*int64(columns) > algo.MaxCells {
		return phrase.Errorf("a %d×%d matrix is over the limit of %d cells; "+
			"give measurements instead, if it was made from them",
			rows, columns, algo.MaxCells)
	}
	return nil
}

// weightColumns returns the columns of numbers, less that of the amounts.
func (x *matrixReader) weightColumns() []int {
	if x.rims.column {
		return x.columns[:len(x.columns)-1]
	}
	return x.columns
}

func (x *matrixReader) weightRows() []record {
	if x.rims.row {
		return x.rows[:len(x.rows)-1]
	}
	return x.rows
}

func (x *matrixReader) readRows() error {
	p := &x.Problem
	if x.header != nil {
		p.TargetLabels = pick(x.header, x.weightColumns())
	}
	var cells []string
	mayBePlain := x.mayHavePlainRows()
	for i, row := range x.rows {
		if mayBePlain && x.readPlainRow(row) {
			continue
		}
		cells = split(cells, row.text, x.delimiter)
		holdsAmounts := x.rims.row && i == len(x.rows)-1
		if x.labels != nil && !holdsAmounts {
			p.SourceLabels = append(p.SourceLabels, strings.Clone(x.labelOf(cells)))
		}
		if err := x.checkWidth(row, cells, holdsAmounts); err != nil {
			return err
		}
		values, err := x.readCells(row, cells, x.weightColumns(), holdsAmounts)
		if err != nil {
			return err
		}
		if holdsAmounts {
			p.Demand = values
			break
		}
		p.Weights = append(p.Weights, values)
		if x.rims.column {
			supply, err := x.readCells(row, cells, []int{x.lastColumn()}, true)
			if err != nil {
				return err
			}
			p.Supply = append(p.Supply, supply...)
		}
	}
	x.rounded += x.numbers.rounded
	return nil
}

func (x *matrixReader) checkWidth(row record, cells []string, holdsAmounts bool) error {
	width := slices.Max(append([]int{x.lastColumn()}, x.labels...)) + 1
	filled := len(trimmed(cells))
	mayBeShort := x.sheet != nil || holdsAmounts && x.rims.column && filled == width-1 // the corner is blank
	if filled <= width && (len(cells) >= width || mayBeShort) {
		return nil
	}
	if err := x.explainSizeLine(); err != nil {
		return err
	}
	return x.offerForFirstRow(row, phrase.Errorf("%s has %s but the other rows have %d; give every row the same number",
		x.place(row), phrase.Count(max(filled, min(len(cells), width-1)), "cell"), width))
}

// offerForFirstRow adds the readings in which a faulty first row is a header or a title.
func (x *matrixReader) offerForFirstRow(row record, fault error) error {
	if row != x.rows[0] || x.header != nil || x.bare {
		return fault
	}
	return offer(fault, flags("--header"), flags("--skip %d", row.number))
}

func (x *matrixReader) readCells(row record, cells []string, columns []int, areAmounts bool) ([]float64, error) {
	values, read := make([]float64, len(columns)), x.numbers.weight
	if areAmounts {
		read = x.numbers.value
	}
	for i, c := range columns {
		text := cellAt(cells, c)
		value, err := read(row, c, text)
		switch {
		case err == nil && (len(x.Missing) == 0 || !x.numbers.isDeclaredMissing(row, c, text)):
			values[i] = value
		case cell.IsClosed(text) && x.rims != (rims{}) && !areAmounts:
			values[i] = math.Inf(1)
			x.closed++
		case err == nil || cell.IsMissing(text):
			return nil, x.missingCell(row, c, text, areAmounts)
		default:
			return nil, x.badWeight(row, c, text, err)
		}
	}
	return values, nil
}

func (x *matrixReader) missingCell(row record, c int, text string, isAmount bool) error {
	fault := missingValue(x.cellPlace(row, c), text, isAmount)
	if row == x.rows[len(x.rows)-1] && c == x.lastColumn() {
		return offer(fault, flags("--tableau"))
	}
	if row == x.rows[0] && c == x.corner() && x.header != nil {
		return offer(fault, []string{"--supply", x.flagName(x.table, Strip{At: c}, cellAt(x.header, c)),
			"--demand", x.flagName(x.table, Strip{true, row.number}, x.labelOf(x.cells(row)))})
	}
	return x.offerForFirstRow(row, fault)
}

func (x *matrixReader) badWeight(row record, c int, text string, err error) error {
	if cell.IsClosed(text) {
		return x.badCell(row, c, text, err, phrase.New("write inf to forbid the pair, or else the weight"))
	}
	fault := x.badCell(row, c, text, err, phrase.New("correct it"))
	if cell.IsPercent(text) {
		return offer(fault, x.dropColumn(c))
	}
	if c == x.corner() && x.header != nil && x.labels == nil {
		return offer(fault, flags("--row-labels"))
	}
	return x.offerForFirstRow(row, fault)
}

func missingValue(place phrase.Text, text string, isAmount bool) error {
	cure := phrase.New("fill it in, or write inf to forbid the pair")
	if isAmount {
		cure = phrase.New("give every source and target an amount")
	}
	if text == "" {
		return phrase.Errorf("%s: the value is missing (empty); %s", place, cure)
	}
	return phrase.Errorf("%s: the value is missing (%s); %s", place, text, cure)
}

func (x *matrixReader) noteLayout() {
	if !x.bare {
		x.noteColumns()
		x.noteRims()
		x.noteTitles(x.table, len(x.above))
		empty := x.lastColumn() - x.corner() + 1 - len(x.columns)
		if empty > 0 {
			x.note(phrase.New("skipped %s", phrase.Count(empty, "empty column")))
		}
	}
	if x.closed > 0 {
		x.note(phrase.Count(x.closed, "closed route"))
	}
	if x.header != nil && len(x.columns) == 2 && len(x.rows) > 2 && !x.rims.column && !x.rims.row {
		x.note(phrase.New("if the two columns are measurements, name them with --source and --target"))
	}
}

func (x *matrixReader) noteColumns() {
	weights := x.weightColumns()
	first, last := columnName(x.header, weights[0]), columnName(x.header, weights[len(weights)-1])
	uses := []phrase.Text{phrase.New("weights from %s to %s", first, last)}
	if len(weights) == 1 {
		uses[0] = phrase.New("weights from %s", first)
	}
	if x.labels != nil {
		uses = append(uses, phrase.New("labels from %s", columnName(nil, x.labels[len(x.labels)-1])))
	}
	x.note(phrase.Join(", ", uses...))
}

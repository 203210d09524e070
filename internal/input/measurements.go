package input

import (
	"cmp"
	"errors"
	"slices"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// series collects one side's measurements.
type series struct {
	side                 int // 0 for the sources, 1 for the targets
	value, amount, label int // columns; the last two may be -1

	values, amounts *[]float64
	labels, strata  *[]string
	positions       *[]int

	gaps, missing int // gaps are blanks that may turn out to be past the column's end
}

// collector reads the rows of a table into series.
type collector struct {
	*reading
	*dataTable
	numbers   *numberReader
	sides     []*series // both, or with two files one
	by        int       // the column of the groups, or -1
	dateOrder cell.DateOrder
	within    stratumReader

	row     record
	current []string // the cells of row
}

func (r *reading) readMeasurements(t *table) error {
	if t.delimiter == spaces {
		t.joinDatesAndTimes()
	}
	c, err := r.newCollector(t)
	if err != nil {
		return err
	}
	if r.By != "" {
		err = c.collectGroups()
	} else {
		err = c.collectColumns()
	}
	if err != nil {
		return err
	}
	return c.finish()
}

// newCollector finds the columns that the flags name.
func (r *reading) newCollector(t *table) (*collector, error) {
	p := &r.Problem
	sides := []*series{
		{side: 0, values: &p.Sources, amounts: &p.Supply, labels: &p.SourceLabels, positions: &p.SourcePositions},
		{side: 1, values: &p.Targets, amounts: &p.Demand, labels: &p.TargetLabels, positions: &p.TargetPositions},
	}
	sides[0].strata, sides[1].strata = &p.SourceStrata, &p.TargetStrata
	if r.files == 2 {
		sides = sides[r.file : r.file+1]
	}
	c := &collector{reading: r, sides: sides, dateOrder: cell.DateOrder(r.DateOrder)}
	wanted := []wantedColumn{{r.By, &c.by}}
	for _, s := range sides {
		wanted = append(wanted,
			wantedColumn{cmp.Or(r.Value, bySide(s.side, r.Source, r.Target)), &s.value},
			wantedColumn{bySide(s.side, r.Supply, r.Demand), &s.amount},
			wantedColumn{r.labelColumn(s.side), &s.label})
	}
	c.within = stratumReader{columns: make([]int, len(r.Within)), known: map[stratumCell]string{}}
	for i, name := range r.Within {
		wanted = append(wanted, wantedColumn{name, &c.within.columns[i]})
	}
	var err error
	c.dataTable, err = r.findColumns(t, wanted)
	if lack, ok := errors.AsType[noColumnError](err); ok && slices.Contains(r.Within, lack.name) {
		return nil, placed(phrase.Verbatim("--within"), err)
	}
	if err != nil && !r.Transpose {
		err = offer(err, flags("--transpose"))
	}
	if err != nil {
		return nil, err
	}
	if err := c.checkColumns(); err != nil {
		return nil, err
	}
	var numeric []int
	for _, s := range sides {
		numeric = append(numeric, s.value, s.amount)
	}
	c.noteColumns()
	c.nameColumns()
	c.numbers, err = r.newNumberReader(t, c.rows, numeric)
	return c, err
}

// checkColumns refuses columns that the table itself shows not to be comparable measurements.
func (c *collector) checkColumns() error {
	if slices.Contains(c.within.columns, c.by) {
		return phrase.Errorf("--within and --by both name %s, so no pair could agree in it; give --within another column",
			c.columnName(c.by))
	}
	first := c.cells(c.rows[0])
	if len(c.records) == 1 && c.Range == "" && len(first) > len(c.sides) && !slices.ContainsFunc(first[1:], cell.IsText) {
		return ask(phrase.New("the measurements could run along its one row"),
			flags("--transpose"), flags("--range %d:%[1]d", c.rows[0].number))
	}
	for _, s := range c.sides {
		if cell.IsDate(cellAt(first, s.value)) && cell.IsClockTime(cellAt(first, s.value+1)) && c.delimiter == spaces {
			return phrase.Errorf("%s: the date and the time are in two columns; join them with a T, as in 2021-03-04T09:00",
				c.cellPlace(c.rows[0], s.value))
		}
	}
	if len(c.sides) == 1 || c.By != "" {
		return nil
	}
	sources, targets := c.sides[0].value, c.sides[1].value
	sourceUnit, targetUnit := cell.Unit(cellAt(c.units, sources)), cell.Unit(cellAt(c.units, targets))
	if sourceUnit != targetUnit && sourceUnit != "" && targetUnit != "" {
		return phrase.Errorf("%s is in %s but %s is in %s; convert them to one unit",
			c.columnName(sources), sourceUnit, c.columnName(targets), targetUnit)
	}
	return c.refusePairs(sources, targets)
}

func (c *collector) noteColumns() {
	var uses []phrase.Text
	use := func(column int, what phrase.Text) {
		isSame := func(other phrase.Text) bool { return other.String() == what.String() }
		if column >= 0 && !slices.ContainsFunc(uses, isSame) {
			uses = append(uses, what)
		}
	}
	for _, s := range c.sides {
		values, amounts := c.columnName(s.value), c.columnName(s.amount)
		if c.By != "" {
			use(s.value, phrase.New("values from %s", values))
		} else {
			use(s.value, bySide(s.side, phrase.New("sources from %s", values), phrase.New("targets from %s", values)))
		}
		use(s.label, phrase.New("labels from %s", c.columnName(s.label)))
		use(s.amount, bySide(s.side, suppliesFrom(amounts), demandsFrom(amounts)))
	}
	for _, column := range c.within.columns {
		use(column, phrase.New("strata from %s", c.columnName(column)))
	}
	c.note(phrase.Join(", ", uses...))
}

func (c *collector) finish() error {
	missing := 0
	for _, s := range c.sides {
		if len(*s.values) == 0 && c.within.skipped > 0 {
			return phrase.Errorf("every row of one side lacks its value or its stratum; check the columns of --within")
		}
		if len(*s.values) == 0 {
			return phrase.Errorf("%s has no measurements for one of the sides; check the columns and groups that you named",
				c.columnName(s.value))
		}
		missing += s.missing
		var rows []record
		for _, position := range shown(*s.positions) {
			rows = append(rows, c.rows[position-1])
		}
		c.markSide(c.dataTable, s.side, rows, s.value, s.amount, append([]int{s.label, c.by}, c.within.columns...)...)
	}
	if missing > 0 {
		c.note(phrase.New("skipped %s", phrase.Count(missing, "missing value")))
	}
	if c.within.skipped > 0 {
		c.note(phrase.New("skipped %s with a missing stratum", phrase.Count(c.within.skipped, "value")))
	}
	if c.width == 1 && linesBetween(c.rows) > 0 {
		c.note(phrase.New("skipped %s within the table", c.unit.count(linesBetween(c.rows))))
	}
	c.rounded += c.numbers.rounded
	return c.checkOutsiders()
}

// read makes a row the current one. One that is too short passes only if mayBeShort.
func (c *collector) read(row record, mayBeShort bool) error {
	c.row, c.current = row, split(c.current, row.text, c.delimiter)
	return c.checkWidth(row, c.current, mayBeShort)
}

// collectColumns lets columns end at different rows. A short row in the midst of
// full ones is an error, since there is no telling which cell it lacks.
func (c *collector) collectColumns() error {
	mayEnd := len(c.sides) == 2
	full := len(c.rows)
	for mayEnd && full > 0 && len(c.cells(c.rows[full-1])) < max(c.sides[0].value+1, c.sides[1].value+1, c.width) {
		full--
	}
	for _, s := range c.sides {
		*s.values, *s.positions = make([]float64, 0, len(c.rows)), make([]int, 0, len(c.rows))
	}
	for i, row := range c.rows {
		if err := c.read(row, i >= full); err != nil {
			return err
		}
		if i >= full && full > 0 && c.delimiter == spaces {
			if err := c.alignWith(c.rows[full-1]); err != nil {
				return err
			}
		}
		for _, s := range c.sides {
			if err := c.take(s, i+1, mayEnd); err != nil {
				return err
			}
		}
	}
	return nil
}

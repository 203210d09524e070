package input

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"

	"github.com/monge/monge/internal/input/cell"
)

// series collects one side's measurements from a sheet.
type series struct {
	value, amount int // columns; amount may be -1

	values, amounts *[]float64
	labels          *[]string
	positions       *[]int

	gaps, missing int // gaps are blanks that may turn out to be past the column's end
}

// collector reads the rows of a sheet into series.
type collector struct {
	*reading
	*sheet
	label, by int
	mark      byte
	row       record
	current   []string
}

func (r *reading) readMeasurements(t *table) error {
	file, files := r.file, r.files
	p := &r.Problem
	sides := []*series{
		{values: &p.Sources, amounts: &p.Supply, labels: &p.SourceLabels, positions: &p.SourcePositions},
		{values: &p.Targets, amounts: &p.Demand, labels: &p.TargetLabels, positions: &p.TargetPositions},
	}
	values, amounts := []string{r.Source, r.Target}, []string{r.Supply, r.Demand}
	if r.Value != "" {
		values = []string{r.Value, r.Value}
	}
	if files == 2 {
		sides, values, amounts = sides[file:file+1], values[file:file+1], amounts[file:file+1]
	}
	names := slices.Concat(values, amounts, []string{r.Label, r.By})
	s, err := r.findSheet(t, names)
	if err != nil {
		return err
	}
	columns := make([]int, len(names))
	for i, name := range names {
		if columns[i], err = s.column(name); err != nil {
			return err
		}
	}
	for i, side := range sides {
		side.value, side.amount = columns[i], columns[len(sides)+i]
		if r.By == "" {
			*side.values, *side.positions = make([]float64, 0, len(s.rows)), make([]int, 0, len(s.rows))
		}
	}
	c := &collector{reading: r, sheet: s, label: columns[len(names)-2], by: columns[len(names)-1]}
	if c.mark, err = r.findDecimalMark(t, s.rows, columns[:2*len(sides)]); err != nil {
		return err
	}
	if r.By != "" {
		err = c.collectGroups(sides)
	} else {
		err = c.collectColumns(sides)
	}
	return c.finish(sides, err)
}

func (c *collector) finish(sides []*series, err error) error {
	missing := 0
	for _, side := range sides {
		if missing += side.missing; err == nil && len(*side.values) == 0 {
			err = fmt.Errorf("column %d has no measurements for one of the sides; check the columns and groups that you named", side.value+1)
		}
	}
	if missing > 0 {
		c.note("skipped %s", count(missing, "missing value"))
	}
	if first, last := c.rows[0], c.rows[len(c.rows)-1]; c.width == 1 && last.number-first.number >= len(c.rows) {
		c.note("skipped %s", count(last.number-first.number+1-len(c.rows), "blank "+c.unit))
	}
	return err
}

// read splits a row. One that is too short passes only if mayBeShort.
func (c *collector) read(row record, mayBeShort bool) error {
	c.row, c.current = row, split(c.current, row.text, c.delimiter)
	has := len(c.current)
	if has > c.width {
		has = max(len(trimmed(c.current)), c.width)
	}
	if has > c.width && (c.header != nil || c.delimiter == spaces) || has < c.width && !mayBeShort && c.delimiter != internal {
		return fmt.Errorf("%s has %s but the table has %s; correct the row, or write NA where a value is missing", c.place(row), count(has, "cell"), count(c.width, "column"))
	}
	return nil
}

// collectColumns lets columns end at different rows. A short row in the midst of
// full ones is an error, since there is no telling which cell it lacks.
func (c *collector) collectColumns(sides []*series) error {
	full := len(c.rows)
	for len(sides) == 2 && full > 0 && len(c.cells(c.rows[full-1])) < max(sides[0].value+1, sides[1].value+1, c.width) {
		full--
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
		for _, side := range sides {
			if err := c.take(side, i+1, len(sides) == 2); err != nil {
				return err
			}
		}
	}
	return nil
}

// take adds the current row to a side.
func (c *collector) take(side *series, position int, mayEnd bool) error {
	entry := cellAt(c.current, side.value)
	if entry == "" && mayEnd {
		side.gaps++
		return nil
	}
	side.missing, side.gaps = side.missing+side.gaps, 0
	if cell.IsMissing(entry) || c.isDeclaredMissing(entry, c.mark) {
		side.missing++
		return nil
	}
	if name := c.current[0]; position > len(c.rows)-12 && c.by != 0 && cell.IsSummary(name) {
		return fmt.Errorf("%s is %q, which would be matched like a measurement; remove the row", c.place(c.row), name)
	}
	value, err := c.number(side.value, "correct it, or pass --missing "+strconv.Quote(entry)+" to skip such values")
	if err != nil {
		return err
	}
	if len(*side.values) == algo.MaxSide {
		return fmt.Errorf("%s: there are over %d measurements on one side, which is the limit", c.place(c.row), algo.MaxSide)
	}
	*side.values, *side.positions = append(*side.values, value), append(*side.positions, position)
	if c.label >= 0 {
		*side.labels = append(*side.labels, strings.Clone(cellAt(c.current, c.label)))
	}
	if side.amount >= 0 {
		amount, err := c.number(side.amount, "give every measurement an amount")
		if *side.amounts = append(*side.amounts, amount); err == nil && amount < 0 {
			err = fmt.Errorf("%s, column %d: the amount is negative; give 0 or more", c.place(c.row), side.amount+1)
		}
		return err
	}
	return nil
}

func (c *collector) number(column int, cure string) (float64, error) {
	entry := cellAt(c.current, column)
	value, err := cell.Number(entry, c.mark)
	if err != nil {
		return 0, badCell(c.table, c.row, column, entry, err, cure)
	}
	if math.IsInf(value, 0) {
		return 0, fmt.Errorf("%s, column %d: %s is not finite; %s", c.place(c.row), column+1, entry, cure)
	}
	return value, nil
}

func (o Options) isDeclaredMissing(entry string, mark byte) bool {
	return slices.ContainsFunc(o.Missing, func(missing string) bool { return key(entry, mark) == key(missing, '.') || entry == missing })
}

// key returns what two cells share if they mean the same: MALE and male, or 1 and 1.000.
func key(entry string, mark byte) string {
	for _, mark := range []byte{mark, '.'} {
		if value, err := cell.Number(entry, mark); err == nil {
			return strconv.FormatFloat(value, 'g', -1, 64)
		}
	}
	return cell.Fold(entry)
}

package input

import (
	"cmp"
	"errors"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// measurements.go finds the columns and walks the rows. Here one row gives its
// measurement, with its stratum, label and amount.

// take adds the current row to a side.
func (c *collector) take(s *series, position int, mayEnd bool) error {
	text := cellAt(c.current, s.value)
	if text == "" && mayEnd {
		s.gaps++
		return nil
	}
	s.missing += s.gaps
	s.gaps = 0
	if cell.IsMissing(text) || c.numbers.isDeclaredMissing(c.row, s.value, text) {
		s.missing++
		return nil
	}
	if len(*s.values) == algo.MaxSide {
		return phrase.Errorf("%s: there are over %d measurements on one side, which is the limit",
			c.place(c.row), algo.MaxSide)
	}
	if len(c.Within) > 0 {
		stratum, err := c.stratum()
		if stratum == "" {
			c.within.skipped++
			return err
		}
		*s.strata = append(*s.strata, stratum)
	}
	value, err := c.measure(s, text)
	if err != nil {
		return c.badCell(c.row, s.value, text, err, c.cure(s, text))
	}
	*s.values = append(*s.values, value)
	*s.positions = append(*s.positions, position)
	if s.label >= 0 {
		*s.labels = append(*s.labels, strings.Clone(cellAt(c.current, s.label)))
	}
	if s.amount >= 0 {
		amount, err := c.numbers.amount(c.row, s.amount, cellAt(c.current, s.amount))
		if err != nil {
			return err
		}
		*s.amounts = append(*s.amounts, amount)
	}
	return c.faultAt(c.row, s.label)
}

// measure reads a number or a time, and keeps it as a stamp if a float64 is not enough.
func (c *collector) measure(s *series, text string) (float64, error) {
	index := len(*s.values)
	number, err := c.numbers.parse(c.row, s.value, text)
	switch {
	case errors.Is(err, codec.ErrNotANumber):
		seconds, scale, timeErr := c.parseTime(text)
		if errors.Is(timeErr, cell.ErrNotATime) {
			return 0, err
		}
		if timeErr != nil {
			return 0, timeErr
		}
		c.stamps[s.side] = append(c.stamps[s.side], stamp{index: index, text: text, exact: seconds, isTime: true})
		return seconds.Float64(), c.checkScale(text, scale)
	case err != nil && !errors.Is(err, codec.ErrTooManyDigits):
		return 0, err
	case math.IsInf(number.Value, 0):
		return 0, phrase.Errorf("is not finite; %s", c.cure(s, text))
	}
	if codec.DropsDigits(number.Decimal, number.Value) {
		kept := c.stamps.addNumber(s.side, index, text, number.Decimal, number.Value)
		if !kept {
			c.rounded++
		}
	}
	scale := cell.PlainNumber
	if c.Clock == "ms" { // a time under a minute may be bare seconds
		scale = cell.ClockTime
	}
	return number.Value, cmp.Or(c.checkScale(text, scale), c.numbers.checkPercent(text, number.Value))
}

// cure says what to do about a cell that is no measurement. --missing helps only
// where the rest of the column can be read.
func (c *collector) cure(s *series, text string) phrase.Text {
	readable := slices.ContainsFunc(c.tail(), func(row record) bool { return isValue(cellAt(c.cells(row), s.value)) })
	switch {
	case readable:
		return phrase.New("correct it, or pass --missing %q to skip such values", text)
	case startsWithDigit(text):
		return phrase.New("write plain numbers without units, or times as in 2021-03-04 09:00:00")
	}
	if len(c.sides) == 2 && c.By == "" && c.width > 2 {
		return phrase.New("choose a column of numbers or times, or if each row is a pair with its weight, add --weight COL")
	}
	return phrase.New("choose a column of numbers or times")
}

// alignWith puts each cell of a short row of spaced text under the nearest cell
// of a full one.
func (c *collector) alignWith(full record) error {
	middles := func(r record) (at []int) {
		from := 0
		for _, entry := range c.cells(r) {
			from += max(strings.Index(r.text[from:], entry), 0)
			at, from = append(at, 2*from+len(entry)), min(from+len(entry), len(r.text))
		}
		return at
	}
	columns := middles(full)
	aligned := make([]string, len(columns))
	for i, middle := range middles(c.row) {
		nearest, _ := slices.BinarySearch(columns, middle)
		if nearest == len(columns) || nearest > 0 && middle-columns[nearest-1] <= columns[nearest]-middle {
			nearest--
		}
		if !strings.HasPrefix(c.row.text, " ") && i == 0 {
			nearest = 0
		}
		if aligned[nearest] != "" {
			return errUnaligned(c.place(c.row))
		}
		aligned[nearest] = c.current[i]
	}
	c.current = aligned
	return nil
}

var wideGap = regexp.MustCompile(`\s{2,}`)

// wideGaps splits an aligned header whose names have spaces in them.
func wideGaps(text, delimiter string) []string {
	if delimiter != spaces {
		return nil
	}
	return wideGap.Split(strings.TrimSpace(text), -1)
}

func errUnaligned(row phrase.Text) error {
	return phrase.Errorf("%s is short, and its cells do not line up with the columns; "+
		"write NA where a value is missing", row)
}

package input

import (
	"errors"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

const hour = 3600

// These could be hours and minutes, or minutes and seconds; with a fraction, only the second.
var (
	shortClock = regexp.MustCompile(`^\d+:\d\d$`)
	lapTime    = regexp.MustCompile(`^\d+:\d\d[.,]\d+$`)
)

var clockReadings = [][]string{flags("--clock ms"), flags("--clock hm")}

// parseTime reads a cell of the current row. The order of day and month is that of
// --date-order, or else of a date in the measured columns that has only one reading.
func (c *collector) parseTime(text string) (algo.Number, cell.Scale, error) {
	switch {
	case c.Clock == "hm" && lapTime.MatchString(text):
		return algo.Number{}, cell.NoScale, phrase.Errorf("has minutes and seconds; leave out --clock hm")
	case c.Clock != "" && shortClock.MatchString(text):
		text += map[string]string{"hm": ":00", "ms": ".0"}[c.Clock]
	}
	seconds, scale, err := cell.ParseTime(text, c.dateOrder)
	if errors.Is(err, cell.ErrDateOrder) && c.findDateOrder() {
		return cell.ParseTime(text, c.dateOrder)
	}
	return seconds, scale, err
}

func (c *collector) findDateOrder() bool {
	for _, row := range c.rows {
		for _, s := range c.sides {
			date := c.cellOf(row, s.value)
			c.dateOrder = cell.OrderOf(date)
			if c.dateOrder != cell.UnknownOrder {
				c.note(phrase.New("dates are %s, as %s shows", c.dateOrder, strings.Clone(date)))
				return true
			}
		}
	}
	return false
}

// checkClock asks what 2:05 is, if it stands among lap times, or among times of a few hours such as 1:02:10.
func (r *reading) checkClock() error {
	if r.scale != cell.ClockTime || r.Clock != "" {
		return nil
	}
	var short, other string
	hasLaps, areBrief := false, true
	for _, s := range slices.Concat(r.stamps[0], r.stamps[1]) {
		if shortClock.MatchString(s.text) {
			short = s.text
			continue
		}
		other, hasLaps = s.text, hasLaps || lapTime.MatchString(s.text)
		areBrief = areBrief && s.exact.Float64() < 6*hour && strings.Count(s.text, ":") == 2
	}
	if short == "" || other == "" || !hasLaps && !areBrief {
		return nil
	}
	return ask(phrase.New("beside %s, %s could be minutes and seconds, or hours and minutes", other, short),
		clockReadings...)
}

// checkScale refuses a measurement that cannot be compared with the first.
func (r *reading) checkScale(text string, scale cell.Scale) error {
	if r.scale == cell.NoScale {
		r.scale, r.firstMeasurement = scale, strings.Clone(text) // or it would keep the whole file in memory
	}
	if scale != r.scale {
		return phrase.Errorf("is %s, but %s is %s; write them all one way", scale.Name(), r.firstMeasurement, r.scale.Name())
	}
	return nil
}

// checkPackedDates refuses numbers that all spell dates, such as 20210131: the next
// day is 70 more.
func (r *reading) checkPackedDates() error {
	p := &r.Problem
	isOther := func(x float64) bool {
		if x < 19000101 || x > 21001231 || x != math.Trunc(x) {
			return true
		}
		_, err := time.Parse("20060102", strconv.Itoa(int(x)))
		return err != nil
	}
	if r.scale != cell.PlainNumber || r.Decimal != "" {
		return nil
	}
	if slices.ContainsFunc(p.Sources, isOther) || slices.ContainsFunc(p.Targets, isOther) {
		return nil
	}
	return offer(phrase.Errorf("%s and the other measurements could be dates; if so, write them as in 2021-01-31",
		r.firstMeasurement), flags("--decimal point"))
}

// checkMidnight refuses clock times that lie close on both sides of midnight, since
// nothing says whether the small hours come first or last.
func (r *reading) checkMidnight() error {
	if r.scale != cell.ClockTime || r.Clock == "ms" {
		return nil
	}
	all := slices.Concat(r.stamps[0], r.stamps[1])
	slices.SortFunc(all, func(a, b stamp) int { return a.exact.Cmp(b.exact) })
	gap := func(from, to int) float64 { return all[to].exact.Sub(all[from].exact).Float64() }
	last := len(all) - 1
	if overMidnight := 24*hour - gap(0, last); overMidnight > 4*hour || all[last].exact.Float64() >= 24*hour {
		return nil
	}
	for i := range last {
		if gap(i, i+1) > 12*hour {
			return phrase.Errorf("%s could be on the same day as %s, or on the next; "+
				"write the dates too, or count the hours on past midnight, as in 24:10", all[0].text, all[last].text)
		}
	}
	return nil
}

// joinDatesAndTimes makes one cell of "2021-03-04 09:00" in a table of spaced text,
// unless the header has a name for each half.
func (t *table) joinDatesAndTimes() {
	join := func(cells []string) (joined []string) {
		for i, text := range cells {
			isSecondHalf := i > 0 && cell.IsTime(joined[len(joined)-1]+" "+text)
			if isSecondHalf {
				joined[len(joined)-1] += " " + text
			} else {
				joined = append(joined, text)
			}
		}
		return joined
	}
	isSplit := func(row record) bool { return len(join(t.cells(row))) < len(t.cells(row)) }
	from := len(t.records)
	for from > 0 && isSplit(t.records[from-1]) {
		from--
	}
	if from == len(t.records) {
		return
	}
	first := t.cells(t.records[from])
	hasNames := from > 0 && len(t.cells(t.records[from-1])) == len(first)
	if hasNames {
		return
	}
	for i := from; i < len(t.records); i++ {
		t.records[i].text = quoted(join(t.cells(t.records[i])))
	}
}

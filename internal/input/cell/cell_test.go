package cell

import (
	"errors"
	"testing"
)

func TestNumbersAreReadUnderTheirDecimalMark(t *testing.T) {
	for _, c := range []struct {
		text string
		mark byte
		want Number // zero if it is refused
	}{
		{"1,234.50", '.', Number{1234.5, "1234.50", ""}},
		{"1.234", ',', Number{1234, "1234", ""}},
		{"1'234 567,5", ',', Number{1234567.5, "1234567.5", ""}},
		{"−１２", '.', Number{-12, "-12", ""}},
		{"-$4", '.', Number{-4, "-4", "$"}},
		{"4,5 €", ',', Number{4.5, "4.5", "€"}},
		{"Rs. 40", '.', Number{40, "40", "Rs"}},
		{"1,23", '.', Number{}},
		{"1,2345", '.', Number{}},
		{"0,123", '.', Number{}},
		{"1234,567", '.', Number{}},
		{"1,", ',', Number{}},
	} {
		got, err := ParseNumber(c.text, c.mark)
		if got != c.want || (err != nil) != (c.want == Number{}) {
			t.Errorf("%q under %q: got %v, %v", c.text, c.mark, got, err)
		}
	}
}

func TestTimesAreExactSeconds(t *testing.T) {
	for _, c := range []struct {
		text    string
		order   DateOrder
		seconds string
		scale   Scale
	}{
		{"25:30", UnknownOrder, "91800", ClockTime},
		{"1:23.45", UnknownOrder, "83.45", ClockTime},
		{"12:05 am", UnknownOrder, "300", ClockTime},
		{"12:05 pm", UnknownOrder, "43500", ClockTime},
		{"9:00:00-01:30", UnknownOrder, "37800", ZonedClock},
		{"1970年1月2日", UnknownOrder, "86400", LocalDate},
		{"Feb 1, 1970", UnknownOrder, "2678400", LocalDate},
		{"02/01/1970", DayFirst, "86400", LocalDate},
		{"02/01/1970", MonthFirst, "2678400", LocalDate},
		{"19700102T090001+09", UnknownOrder, "86401", ZonedDate},
	} {
		seconds, scale, err := ParseTime(c.text, c.order)
		if err != nil || seconds.String() != c.seconds || scale != c.scale {
			t.Errorf("%q: got %v on scale %d, %v", c.text, seconds, scale, err)
		}
	}
}

func TestADoubtfulTimeIsRefusedWithItsReason(t *testing.T) {
	for text, want := range map[string]error{
		"room 12":    ErrNotATime,
		"03/04/2021": ErrDateOrder,
		"03/04/21":   errShortYear,
		"2021-02-29": errNoSuchDay,
		"9:60":       errNoSuchHour,
		"45:10":      errNoSuchHour,
		"13:00 pm":   errNoSuchHour,
	} {
		if _, _, err := ParseTime(text, UnknownOrder); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", text, err, want)
		}
	}
}

func TestAHeadingIsCertainOfAmountsOnlyWithoutOtherWords(t *testing.T) {
	for heading, want := range map[string]Amounts{
		"**Total supply** (t)": {Supply, true},
		"MaxDemand":            {Demand, true},
		"需要量":                  {Demand, true},
		"Supply depot":         {Supply, false},
		"b_j":                  {Demand, false},
		"工場の供給":                {Supply, false},
		"Capital":              {},
	} {
		if got := AmountsIn(heading); got != want {
			t.Errorf("%q: got %v, want %v", heading, got, want)
		}
	}
}

func TestATypoIsNearANumberAndANameIsNot(t *testing.T) {
	for text, want := range map[string]bool{
		"l2":      true,
		"1..5":    true,
		"N/A":     true,
		"#DIV/0!": true,
		"A12":     false,
		"1st":     false,
		"9:30":    false,
	} {
		if IsNearNumber(text) != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}

package input

import (
	"fmt"
	"testing"
)

func TestTimes(t *testing.T) {
	dayFirst := Options{Source: "1", Target: "2", DateOrder: "dmy"}
	monthFirst := Options{Source: "1", Target: "2", DateOrder: "mdy"}
	check(t, map[string]form{
		"ISO":              {"shaft,bore\n2024-02-28T23:59:59.5,2024-03-01T00:00:00", columns, "[0][86400.5]"},
		"zones":            {"2024-01-01T09:00:00+09:00,2023-12-31T19:30-0430\n2024-01-01 00:00:07Z,2024-01-01 00:01 UTC", numbers, "[0 7][0 60]"},
		"dates alone":      {"2024/1/2;2024-01-01\n2024年1月3日;2024.01.01", numbers, "[86400 172800][0 0]"},
		"month names":      {"shaft,bore\n4 Mar 2021 09:00,\"March 5, 2021\"\n05-mar-2021,NA", columns, "[0 54000][54000]"},
		"compact":          {"20240101T000000Z,20240101T000102Z", numbers, "[0][62]"},
		"clock":            {"shaft\tbore\n9:30\t09:30:15,25\n1:00 pm\t12:00 PM", columns, "[0 12600][15.25 9000]"},
		"past midnight":    {"23:50,24:10", numbers, "[0][1200]"},
		"lap times":        {"1:02.5,0:59.25", numbers, "[3.25][0]"},
		"nine places":      {"2024-01-01 00:00:00.000000001,2024-01-02 00:00:00.000000003", numbers, "[0][86400.000000002]"},
		"spaced":           {"shaft bore\n2024-01-01 09:00 2024-01-01 10:00", columns, "[0][3600]"},
		"spaced, named":    {"day time shaft bore\n2024-01-01 09:00 1 2", columns, "[1][2]"},
		"grouped":          {"g,x\na,10:00\nb,10:01\na,NA", grouped, "[0][60]"},
		"under a title":    {"Day,2024-01-01\np,q\n1,2", numbers, "[1][2]"},
		"day first":        {"03/04/2021,04/04/2021", dayFirst, "[0][86400]"},
		"month first":      {"03/04/2021,04/04/2021", monthFirst, "[0][2.6784e+06]"},
		"order borne out":  {"03.04.2021,13.04.2021", numbers, "[0][864000]"},
		"order in doubt":   {"03/04/2021,05/04/2021", numbers, "error: --date-order dmy or --date-order mdy"},
		"both orders":      {"13/04/2021,04/13/2021", numbers, "error: 04/13/2021 has the day and the month the other way round"},
		"short year":       {"03/04/21,05/04/21", dayFirst, "error: two digits"},
		"no such day":      {"2023-02-29,2023-03-01", numbers, "error: line 1, column 1: 2023-02-29 is not in the calendar"},
		"minutes or hours": {"45:10,46:00", numbers, "error: hours:minutes:seconds"},
		"one zone":         {"2024-01-01T09:00Z,2024-01-01T09:00", numbers, "error: write them all one way"},
		"time and number":  {"9:00,9.5", numbers, "error: is a plain number, but 9:00 is a clock time"},
		"around midnight":  {"23:58,00:03", numbers, "error: on the same day"},
		"halves by number": {"day time x\n2024-01-01 09:00 1", numbers, "error: join them with a T"},
		"too long a span":  {"2001-01-01 00:00:00.000000001,2024-01-02 00:00:00.000000004", numbers, "error: fewer digits"},
		"packed dates":     {"20300131,20300201", numbers, "error: could be dates"},
		"as weights":       {text: "9:00,9:30\n10:00,10:30", want: "error: cannot be a weight"},
	})
	if got := outcome(Options{Value: "1"}, "2024-01-01 09:00:00\n2024-01-01 09:00:05", "at\n2024-01-01 09:01:00"); got[:9] != "[0 5][60]" {
		t.Errorf("two files of times: %s", got)
	}
}

func TestLongNumbersAreCountedFromTheLeast(t *testing.T) {
	check(t, map[string]form{
		"nanoseconds":     {"1700000000123456789,1700000000123456001\n1700000000000000000,1700000001000000003", numbers, "[1.23456789e+08 0][1.23456001e+08 1.000000003e+09]"},
		"nine places":     {"1700000000.000000007,1700000000.000000002", numbers, "[5e-09][0]"},
		"in JSON":         {text: `{"sources": [1700000000.000000007], "targets": [1700000000, 1700000001]}`, want: "[7e-09][0 1]"},
		"whole, in JSON":  {text: `{"sources": [9007199254740993], "targets": [9007199254740990]}`, want: "[3][0]"},
		"too far apart":   {"1,1700000000123456790", numbers, "error: fewer digits"},
		"savetxt":         {"1.000000000000000056e-01 1.234567891234567165e+09", numbers, "[0.1][1.2345678912345672e+09]"},
		"dropped digits":  {text: "0.12345678901234567890123,1", want: "dropped the digits past the 16th or so of 1 number"},
		"dropped in JSON": {text: `{"weights": [[0.12345678901234567890123, 0.30000000000000004]]}`, want: "of 1 number"},
	})
}

func TestTimesAreKeptAsTyped(t *testing.T) {
	r, err := Read(numbers, File{"f", []byte("9:30,9:45:10\n1:00 PM,08:00")})
	if got := fmt.Sprintf("%q %q", r.Problem.SourceTexts, r.Problem.TargetTexts); err != nil || got != `["9:30" "1:00 PM"] ["9:45:10" "08:00"]` {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestShortYearsAndSpans(t *testing.T) {
	check(t, map[string]form{
		"a month's name":   {"14-Mar-24,16-MAR-2024", numbers, "[0][172800]"},
		"over the century": {"31-Dec-99,1-Jan-00", numbers, "[0][86400]"},
		"either century":   {"14-Mar-55,14-Mar-75", numbers, "error: a year of two digits"},
		"a shift":          {"09:00-17:00,09:00-10:00", numbers, "error: line 1, column 1: 09:00-17:00 looks like a span"},
		"a night shift":    {"22:00-06:00,23:00-07:00", numbers, "error: looks like a span"},
		"a dated shift":    {"2024-03-14 09:00-11:00,2024-03-14 09:00-12:00", numbers, "error: looks like a span"},
		"a zone":           {"2024-03-14T03:00-05:00,2024-03-14T08:00:01Z", numbers, "[0][1]"},
		"an unknown form":  {"x;g\n20240314 09:00:01;a\n20240314 09:00:02;b", grouped, `error: line 2, column 1: "20240314 09:00:01"`},
	})
}

func TestHoursOrMinutes(t *testing.T) {
	with := func(clock string) Options { return Options{Source: "1", Target: "2", Clock: clock} }
	check(t, map[string]form{
		"hours unless told":  {"2:05,2:07", numbers, "[0][120]"},
		"minutes":            {"2:05,62:07", with("ms"), "[0][3602]"},
		"many hours":         {"2:05,62:05", with("hm"), "[0][216000]"},
		"among laps":         {"1:24,1:23.90", numbers, "error: --clock ms or --clock hm"},
		"and settled":        {"1:24,1:23.90", with("ms"), "[0.1][0]"},
		"but not as hours":   {"1:24,1:23.90", with("hm"), "error: leave out --clock hm"},
		"around an hour":     {"28:10,1:02:10", numbers, "error: --clock ms"},
		"too late for a day": {"58:10,59:00", numbers, "error: --clock ms"},
		"times of day":       {"9:30,09:30:15", numbers, "[0][15]"},
	})
}

package xlsx

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/nfp"
)

// A workbook stores a date as a number of days. Only the cell's style tells it from a weight.

type timeFormat int

const (
	noTime timeFormat = iota
	dateOrClock
	elapsed // hours that go on past 24
)

func (s *sheetReader) timeFormatOf(cell string) (timeFormat, error) {
	id, err := s.file.GetCellStyle(s.name, cell)
	if format, known := s.timeStyles[id]; known || err != nil {
		return format, err
	}
	style, err := s.file.GetStyle(id)
	switch {
	case err != nil && id == 0: // a workbook need not have styles
		s.timeStyles[id] = noTime
	case err != nil:
		return noTime, err
	case style.CustomNumFmt != nil:
		s.timeStyles[id] = customFormat(*style.CustomNumFmt)
	default:
		s.timeStyles[id] = builtInFormat(style.NumFmt)
	}
	return s.timeStyles[id], nil
}

// builtInFormat knows the numbers of ECMA-376, part 1, section 18.8.30.
func builtInFormat(id int) timeFormat {
	within := func(first, last int) bool { return first <= id && id <= last }
	switch {
	case id == 46 || id == 79:
		return elapsed
	case within(14, 22), within(27, 36), within(45, 47), within(50, 58), within(71, 81):
		return dateOrClock
	}
	return noTime
}

func customFormat(code string) timeFormat {
	parser := nfp.NumberFormatParser()
	format, hasDigits := noTime, false
	for _, section := range parser.Parse(code) {
		for _, token := range section.Items {
			switch token.TType {
			case nfp.TokenTypeElapsedDateTimes:
				return elapsed
			case nfp.TokenTypeZeroPlaceHolder, nfp.TokenTypeHashPlaceHolder, nfp.TokenTypeGeneral:
				hasDigits = true
			case nfp.TokenTypeDateTimes:
				if !hasDigits { // or else it is the unit of a format such as 0.0 mm
					format = dateOrClock
				}
			}
		}
	}
	return format
}

// timeText writes a number of days as an ISO date, or as a clock time.
func (s *sheetReader) timeText(days float64, format timeFormat) string {
	const (
		firstDate = 61        // 1 March 1900; a smaller number is a time with no date
		lastDate  = 2_958_465 // 31 December 9999
	)
	if days < 0 || days > lastDate {
		return "#DATE!"
	}
	whole, clock := int(days), timeOfDay(days)
	if format == elapsed || days < firstDate {
		hours := whole*24 + int(clock/time.Hour)
		return fmt.Sprintf("%02d:%s", hours, time.Time{}.Add(clock).Format("04:05.999999"))
	}
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if s.counts1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	text := epoch.AddDate(0, 0, whole).Add(clock).Format("2006-01-02 15:04:05.999999")
	return strings.TrimSuffix(text, " 00:00:00")
}

// timeOfDay allows for the rounding of the stored number. That is about a microsecond,
// but LibreOffice saves only 15 digits, the last of which is 8.64 µs in a date of today.
func timeOfDay(days float64) time.Duration {
	exact := time.Duration((days - math.Floor(days)) * float64(24*time.Hour))
	if typed := exact.Round(time.Millisecond); (typed - exact).Abs() <= 2*time.Microsecond {
		return typed
	}
	step := time.Microsecond
	has15Digits := len(strconv.FormatFloat(days, 'f', -1, 64)) <= 15+len(".")
	for limit := 10_000.0; has15Digits && limit <= days; limit *= 10 {
		step *= 10
	}
	return exact.Round(step)
}

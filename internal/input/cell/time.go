package cell

import (
	"cmp"
	"errors"
	"regexp"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/width"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// Scale says what a measurement is counted from. Only measurements of one scale
// can be compared.
type Scale int

// The scales.
const (
	NoScale Scale = iota
	PlainNumber
	ClockTime
	ZonedClock
	LocalDate
	ZonedDate
)

// Name is what messages call a measurement of the scale.
func (s Scale) Name() phrase.Text {
	return [...]phrase.Text{
		PlainNumber: phrase.New("a plain number"),
		ClockTime:   phrase.New("a clock time"),
		ZonedClock:  phrase.New("a clock time with a zone"),
		LocalDate:   phrase.New("a date without a zone"),
		ZonedDate:   phrase.New("a date with a zone"),
	}[s]
}

// DateOrder says how to read a date such as 03/04/2021.
type DateOrder string

// The orders, as the flag --date-order spells them.
const (
	UnknownOrder DateOrder = ""
	DayFirst     DateOrder = "dmy"
	MonthFirst   DateOrder = "mdy"
)

// The errors of [ParseTime]. Each reads on from the quoted cell.
var (
	ErrNotATime  = phrase.Errorf("is not a time")
	ErrDateOrder = phrase.Errorf("could have the day or the month first")

	errShortYear  = phrase.Errorf("has a year of two digits; write dates as in 2021-03-04")
	errOtherOrder = phrase.Errorf("has the day and the month the other way round; write all the dates in one order")
	errNoSuchDay  = phrase.Errorf("is not in the calendar; correct it")
	errSpan       = phrase.Errorf("looks like a span of time; give one time, or a zone as in 09:00:00-05:00")
	errNoSuchHour = phrase.Errorf("is not a time of day; write hours:minutes:seconds, as in 0:45:10")
)

var (
	yearFirst = regexp.MustCompile(`^(\d{4})(?:-(\d\d?)-(\d\d?)|/(\d\d?)/(\d\d?)|\.(\d\d?)\.(\d\d?)|` +
		`年(\d\d?)月(\d\d?)日)(?:$|[T _] *)`)
	yearLast = regexp.MustCompile(`^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)(?:$|,? +)`)
	inWords  = regexp.MustCompile(`^(?:(\d\d?)[ -]([A-Za-z]{3,9})|([A-Za-z]{3,9}) (\d\d?),?)[ -](\d{4}|\d\d)(?:$|,? +)`)
	compact  = regexp.MustCompile(`^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)`)
	clock    = regexp.MustCompile(`(?i)^(\d{1,5}):(\d\d)(?::(\d\d))?(?:[.,](\d{1,18}))? ?(?:([ap])\.?m\.?)? ?` +
		`(Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?$`)
)

const (
	minute = 60
	hour   = 60 * minute
)

// IsTime reports whether a cell is written as a date, a clock time, or both.
func IsTime(text string) bool {
	_, _, err := ParseTime(text, DayFirst)
	return !errors.Is(err, ErrNotATime)
}

// IsDate reports whether a cell is written as a date with no clock time.
func IsDate(text string) bool { return IsTime(text) && !strings.ContainsAny(text, ":T") }

// IsClockTime reports whether a cell is a clock time with no date.
func IsClockTime(text string) bool { return clock.MatchString(text) }

// OrderOf returns the order of a date that can be read in only one.
func OrderOf(text string) DateOrder {
	const months = 12
	switch parts := yearLast.FindStringSubmatch(text); {
	case parts != nil && whole(parts[1]) > months:
		return DayFirst
	case parts != nil && whole(parts[2]) > months:
		return MonthFirst
	}
	return UnknownOrder
}

// ParseTime returns a date as exact seconds from 1970, or a clock time as seconds
// from midnight.
func ParseTime(text string, order DateOrder) (seconds algo.Number, scale Scale, err error) {
	if len(text) < len("9:30") || !strings.ContainsAny(text, ":-/.T年 ") {
		return seconds, NoScale, ErrNotATime
	}
	text = compact.ReplaceAllString(width.Fold.String(text), "$1-$2-$3 $4:$5:$6")
	day, rest, dateErr := cutDate(text, order)
	hasDate := len(rest) < len(text)
	parts := clock.FindStringSubmatch(rest)
	switch {
	case parts == nil && rest != "":
		return seconds, NoScale, ErrNotATime
	case dateErr != nil:
		return seconds, NoScale, dateErr
	case parts == nil:
		return algo.NumberOf(float64(day)), LocalDate, nil
	}
	seconds, err = clockSeconds(parts, hasDate)
	offset, zoneErr := zoneOffset(parts, hasDate, text)
	switch hasZone := parts[6] != ""; {
	case hasDate && hasZone:
		scale = ZonedDate
	case hasDate:
		scale = LocalDate
	case hasZone:
		scale = ZonedClock
	default:
		scale = ClockTime
	}
	return seconds.Add(algo.NumberOf(float64(day - offset))), scale, cmp.Or(err, zoneErr)
}

// cutDate returns the start of the day that text begins with, if any, and what follows.
func cutDate(text string, order DateOrder) (unix int64, rest string, err error) {
	var year, month, day int
	var parts []string
	if parts = yearFirst.FindStringSubmatch(text); parts != nil {
		numbers := strings.Fields(strings.Join(parts[1:], " ")) // less the spellings that did not match
		year, month, day = whole(numbers[0]), whole(numbers[1]), whole(numbers[2])
	} else if parts = yearLast.FindStringSubmatch(text); parts != nil {
		year = whole(parts[3])
		month, day, err = inOrder(whole(parts[1]), whole(parts[2]), order)
		if len(parts[3]) == 2 { // any of the three could be the year
			err = errShortYear
		}
	} else if parts = inWords.FindStringSubmatch(text); parts != nil && monthNamed(parts[2]+parts[3]) > 0 {
		month, day = monthNamed(parts[2]+parts[3]), whole(parts[1]+parts[4])
		year, err = fullYear(parts[5])
	} else {
		return 0, text, nil
	}
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if err == nil && (date.Day() != day || int(date.Month()) != month) {
		err = errNoSuchDay
	}
	return date.Unix(), text[len(parts[0]):], err
}

func inOrder(first, second int, order DateOrder) (month, day int, err error) {
	month, day = second, first
	if order == MonthFirst {
		month, day = first, second
	}
	switch {
	case order == UnknownOrder && day != month:
		err = ErrDateOrder
	case month > 12 && day <= 12:
		err = errOtherOrder
	}
	return month, day, err
}

// fullYear gives two digits their century where Excel and POSIX agree on it.
func fullYear(digits string) (int, error) {
	switch year := whole(digits); {
	case len(digits) > 2:
		return year, nil
	case year < 30:
		return 2000 + year, nil
	case year >= 69:
		return 1900 + year, nil
	}
	return 0, errShortYear
}

// monthNamed returns 3 for Mar or March, and 0 for a word that is no month.
func monthNamed(name string) int {
	for month := time.January; month <= time.December; month++ {
		if strings.HasPrefix(strings.ToLower(month.String()), strings.ToLower(name)) {
			return int(month)
		}
	}
	return 0
}

// clockSeconds takes the groups that the pattern clock matched. Hours may pass 24,
// as in timetables and on stopwatches.
func clockSeconds(parts []string, hasDate bool) (algo.Number, error) {
	hours, minutes, seconds := whole(parts[1]), whole(parts[2]), whole(parts[3])
	fraction, half := parts[4], strings.ToLower(parts[5])
	const lastTimetableHour = 29
	switch hasSeconds := parts[3] != ""; {
	case minutes >= 60 || seconds > 60, half != "" && (hours < 1 || hours > 12), hasDate && hours > 24:
		return algo.Number{}, errNoSuchHour
	case !hasSeconds && fraction != "" && !hasDate && half == "": // a lap time, 1:23.45
		hours, minutes, seconds = 0, hours, minutes
	case !hasSeconds && (fraction != "" || hours > lastTimetableHour):
		return algo.Number{}, errNoSuchHour
	case half != "":
		hours = hours%12 + map[string]int{"a": 0, "p": 12}[half]
	}
	part, err := algo.ParseNumber("0." + fraction)
	return part.Add(algo.NumberOf(float64(hours*hour + minutes*minute + seconds))), err
}

// zoneOffset tells a zone west of Greenwich from the end of a span such as 09:00-17:00.
func zoneOffset(parts []string, hasDate bool, text string) (int64, error) {
	offset := int64(whole(parts[8])*hour + whole(parts[9])*minute)
	if parts[7] != "-" {
		return offset, nil
	}
	endsLater := whole(parts[8]) > whole(parts[1]) && !strings.Contains(text, "T")
	if offset > 12*hour || parts[3] == "" && (!hasDate || endsLater) {
		return 0, errSpan
	}
	return -offset, nil
}

// whole reads digits that a pattern has matched. None make 0.
func whole(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

package input

import (
	"errors"
	"math"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// numberReader reads the numbers of one table, all in the same way.
type numberReader struct {
	*table
	mark    byte
	missing []string // the values of --missing

	currency       string // the first sign seen
	currencyPlace  phrase.Text
	percent, whole string // a weight or a measurement such as 14%, and one such as 9
	rounded        int    // how many numbers lost digits
}

// newNumberReader settles the decimal mark by the given columns of the given rows.
func (r *reading) newNumberReader(t *table, rows []record, columns []int) (*numberReader, error) {
	mark, err := r.findDecimalMark(t, rows, columns)
	return &numberReader{table: t, mark: mark, missing: r.Missing}, err
}

func (n *numberReader) markAt(row record, column int, text string) byte {
	if n.mark == '.' || n.isStoredNumber(row, column, text) {
		return '.'
	}
	return n.mark
}

// parse reads a cell. An error reads on from the cell's text; see [table.badCell].
func (n *numberReader) parse(row record, column int, text string) (cell.Number, error) {
	number, err := cell.ParseNumber(text, n.markAt(row, column, text))
	switch {
	case err != nil || number.Currency == "" || number.Currency == n.currency:
	case n.currency == "":
		n.currency, n.currencyPlace = number.Currency, n.place(row)
	default:
		err = phrase.Errorf("is in another currency than the %s of %s; convert them to one", n.currency, n.currencyPlace)
	}
	return number, err
}

// value is parse for a number that is used as it stands.
func (n *numberReader) value(row record, column int, text string) (float64, error) {
	number, err := n.parse(row, column, text)
	if err == nil && codec.DropsDigits(number.Decimal, number.Value) {
		n.rounded++
	}
	return number.Value, err
}

// weight is value for a number that is compared with the other weights.
func (n *numberReader) weight(row record, column int, text string) (float64, error) {
	w, err := n.value(row, column, text)
	if err != nil {
		return 0, err
	}
	return w, n.checkPercent(text, w)
}

// amount reads a supply or a demand. Its error names the place.
func (n *numberReader) amount(row record, column int, text string) (float64, error) {
	amount, err := n.value(row, column, text)
	switch {
	case err != nil:
		return 0, n.badCell(row, column, text, err, phrase.New("give every source and target an amount"))
	case amount < 0:
		return 0, phrase.Errorf("%s: the amount is negative; give 0 or more", n.cellPlace(row, column))
	case math.IsInf(amount, 0):
		return 0, phrase.Errorf("%s: the amount is not finite; give a large one instead", n.cellPlace(row, column))
	}
	return amount, nil
}

// checkPercent refuses 9 beside 14%, since it may have lost its sign.
func (n *numberReader) checkPercent(text string, x float64) error {
	if cell.IsPercent(text) {
		n.percent = text
	} else if math.Abs(x) >= 1 && !math.IsInf(x, 0) {
		n.whole = text
	}
	if n.percent != "" && n.whole != "" {
		return phrase.Errorf("mixes percentages such as %s with numbers such as %s; write them all one way", n.percent, n.whole)
	}
	return nil
}

// isDeclaredMissing reports whether --missing names a cell's value.
func (n *numberReader) isDeclaredMissing(row record, column int, text string) bool {
	return slices.ContainsFunc(n.missing, func(missing string) bool {
		return text == missing || key(text, n.markAt(row, column, text)) == key(missing, '.')
	})
}

// key returns what two cells share if they mean the same: MALE and male, or 1 and 1.000.
// It keeps every digit, since a group or a stratum is often a long id.
func key(text string, mark byte) string {
	for _, mark := range []byte{mark, '.'} {
		number, err := cell.ParseNumber(text, mark)
		if err != nil && !errors.Is(err, codec.ErrTooManyDigits) {
			continue
		}
		if exact, err := algo.ParseNumber(number.Decimal); err == nil {
			return number.Currency + exact.String()
		}
	}
	return cell.Fold(text)
}

// badCell describes a cell that could not be read. The cure is for one that is no
// number at all; other errors bring their own.
func (t *table) badCell(row record, column int, text string, err error, cure phrase.Text) error {
	if fault := t.faultAt(row, column); fault != nil {
		return fault
	}
	if errors.Is(err, codec.ErrNotANumber) {
		return phrase.Errorf("%s: %.40q %w; %s", t.cellPlace(row, column), text, err, cure)
	}
	fault := phrase.Errorf("%s: %.40s %w", t.cellPlace(row, column), text, err)
	switch {
	case errors.Is(err, cell.ErrDateOrder):
		return &Question{Doubt: fault, Readings: [][]string{flags("--date-order dmy"), flags("--date-order mdy")}}
	case shortClock.MatchString(text):
		return offer(fault, clockReadings...)
	}
	return fault
}

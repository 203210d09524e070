package decimal

import (
	"math"

	"github.com/monge/monge/algo/internal/int128"
)

// Table reads a table of float64 values as the decimals that they stand for.
//
// Typed data has few digits and shares one exponent, so a value converts with a
// multiplication and needs no storage. Anything else is converted once.
type Table struct {
	rows [][]float64

	exp   int32   // the shared exponent, or else the smallest
	scale float64 // 10^-exp when the exponent is shared, or else 0
	coefs [][]int64
	exps  [][]int16

	largest float64 // in magnitude, of the finite values
	rounded bool    // some value has too many digits to have been typed
}

// NewTable keeps the rows, which must not change afterwards. It takes time
// linear in the number of values.
func NewTable(rows ...[]float64) *Table {
	t := &Table{rows: rows}
	for _, row := range rows {
		for _, x := range row {
			if size := math.Abs(x); size > t.largest && size <= math.MaxFloat64 {
				t.largest = size
			}
		}
	}
	if places, ok := sharedPlaces(rows, t.largest); ok {
		t.exp, t.scale = int32(-places), math.Pow10(places)
		return t
	}
	t.coefs, t.exps = make([][]int64, len(rows)), make([][]int16, len(rows))
	for r, row := range rows {
		t.coefs[r], t.exps[r] = make([]int64, len(row)), make([]int16, len(row))
		for c, value := range row {
			x := FromFloat(value)
			t.coefs[r][c], t.exps[r][c] = int64(x.coef.Lo), int16(x.exp)
			t.exp = min(t.exp, x.exp)
			t.rounded = t.rounded || LooksRounded(x)
		}
	}
	return t
}

// sharedPlaces returns a number of decimal places that writes every finite
// value in at most 14 digits.
func sharedPlaces(rows [][]float64, largest float64) (places int, ok bool) {
	scale := 1.0
	for _, row := range rows {
		for _, x := range row {
			for math.RoundToEven(x*scale)/scale != x {
				places++
				scale *= 10
				if places > 22 || largest*scale >= 1e14 {
					return 0, false
				}
			}
		}
	}
	return places, largest < 1e14
}

// Row returns a row as it was given.
func (t *Table) Row(row int) []float64 { return t.rows[row] }

// Exp returns an exponent, at most 0, such that every finite value is a whole
// multiple of 10^Exp.
func (t *Table) Exp() int32 { return t.exp }

// MaxAbs returns the largest magnitude of a finite value.
func (t *Table) MaxAbs() float64 { return t.largest }

// Rounded reports whether some value has too many digits to have been typed.
func (t *Table) Rounded() bool { return t.rounded }

// At returns a value in O(1). Either infinity gives +∞.
func (t *Table) At(row, column int) Number {
	x := t.rows[row][column]
	switch {
	case x > math.MaxFloat64 || x < -math.MaxFloat64:
		return infinity
	case t.scale != 0:
		return Number{coef: int128.From64(int64(math.RoundToEven(x * t.scale))), exp: t.exp}
	}
	return Number{coef: int128.From64(t.coefs[row][column]), exp: int32(t.exps[row][column])}
}

package algo

import (
	"math"

	"github.com/monge/monge/algo/internal/int128"
)

// decimals reads a table of float64 values as the decimals that they stand for.
//
// Typed data has few digits and shares one exponent, so a value converts with a
// multiplication and needs no storage. Anything else is converted once.
type decimals struct {
	rows [][]float64

	exp   int32   // the shared exponent, or else the smallest
	scale float64 // 10^-exp when the exponent is shared, or else 0
	coefs [][]int64
	exps  [][]int16

	largest float64 // in magnitude, of the finite values
	rounded bool    // some value has too many digits to have been typed
}

func newDecimals(rows ...[]float64) *decimals {
	d := &decimals{rows: rows}
	for _, row := range rows {
		for _, x := range row {
			if x = math.Abs(x); x > d.largest && x <= math.MaxFloat64 {
				d.largest = x
			}
		}
	}
	if places, ok := sharedPlaces(rows, d.largest); ok {
		d.exp, d.scale = int32(-places), math.Pow10(places)
		return d
	}
	d.coefs, d.exps = make([][]int64, len(rows)), make([][]int16, len(rows))
	for r, row := range rows {
		d.coefs[r], d.exps[r] = make([]int64, len(row)), make([]int16, len(row))
		for c, value := range row {
			x := NumberOf(value)
			d.coefs[r][c], d.exps[r][c] = int64(x.coef.Lo), int16(x.exp)
			d.exp = min(d.exp, x.exp)
			d.rounded = d.rounded || looksRounded(x)
		}
	}
	return d
}

// sharedPlaces returns a number of decimal places that writes every finite
// value in at most 14 digits.
func sharedPlaces(rows [][]float64, largest float64) (places int, ok bool) {
	scale := 1.0
	for _, row := range rows {
		for _, x := range row {
			for math.RoundToEven(x*scale)/scale != x {
				if places, scale = places+1, scale*10; places > 22 || largest*scale >= 1e14 {
					return 0, false
				}
			}
		}
	}
	return places, largest < 1e14
}

// looksRounded tells a computer's output from a typed number. Spreadsheets and
// R print 15 significant digits; Python and NumPy print up to 17.
func looksRounded(x Number) bool {
	digits := x.coef.Abs().Lo
	if x.exp == 0 && digits <= maxExactInteger {
		return false
	}
	return digits >= 1e15 || digits >= 1e14 && x.exp <= -6
}

func (d *decimals) at(row, column int) Number {
	x := d.rows[row][column]
	switch {
	case x > math.MaxFloat64 || x < -math.MaxFloat64:
		return infinity
	case d.scale != 0:
		return Number{coef: int128.From64(int64(math.RoundToEven(x * d.scale))), exp: d.exp}
	}
	return Number{coef: int128.From64(d.coefs[row][column]), exp: int32(d.exps[row][column])}
}

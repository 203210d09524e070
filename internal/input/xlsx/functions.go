package xlsx

import (
	"cmp"
	"math"
	"slices"
	"strconv"
)

// A function gives NaN where it fails, or where spreadsheet programs differ.
type function struct {
	arguments int
	of        func(x []float64) float64
}

const anyNumber = -1

var functions = map[string]function{
	"+": binary(add), "-": binary(func(a, b float64) float64 { return add(a, -b) }),
	"*": binary(multiply), "/": binary(func(a, b float64) float64 { return a / b }),
	"^": binary(power), "POWER": binary(power), "ROUND": binary(round),

	"<": comparison(-1), "<=": comparison(-1, 0), "=": comparison(0),
	">": comparison(1), ">=": comparison(1, 0), "<>": comparison(-1, 1),

	"ABS": unary(math.Abs), "EXP": unary(math.Exp), "SQRT": unary(math.Sqrt),
	"LN": unary(math.Log), "LOG10": unary(math.Log10),

	"SUM": fold(add), "PRODUCT": fold(multiply), "MIN": fold(math.Min), "MAX": fold(math.Max),
	"AVERAGE": {anyNumber, func(x []float64) float64 { return fold(add).of(x) / float64(len(x)) }},
	"SUMSQ": {anyNumber, func(x []float64) float64 {
		return fold(func(sum, y float64) float64 { return sum + y*y }).of(append([]float64{0}, x...))
	}},
}

func unary(f func(float64) float64) function {
	return function{1, func(x []float64) float64 { return f(x[0]) }}
}

func binary(f func(a, b float64) float64) function {
	return function{2, func(x []float64) float64 { return f(x[0], x[1]) }}
}

// fold gives 0 for no numbers at all.
func fold(f func(a, b float64) float64) function {
	return function{anyNumber, func(x []float64) (result float64) {
		for i, y := range x {
			if i > 0 {
				y = f(result, y)
			}
			result = y
		}
		return result
	}}
}

// comparison gives 1 if the numbers are in one of the orders. Programs differ on numbers that are nearly equal.
func comparison(orders ...int) function {
	return binary(func(a, b float64) float64 {
		switch {
		case a != b && math.Abs(a-b) < 1e-13*math.Abs(a):
			return math.NaN()
		case slices.Contains(orders, cmp.Compare(a, b)):
			return 1
		}
		return 0
	})
}

// add makes 0 of what is left when terms cancel, as in 0.1 + 0.2 − 0.3.
func add(a, b float64) float64 {
	if math.Abs(a+b) < 0x1p-48*math.Abs(a) && (a != math.Trunc(a) || b != math.Trunc(b)) {
		return 0
	}
	return a + b
}

func multiply(a, b float64) float64 { return a * b }

func power(base, exponent float64) float64 {
	x := math.Pow(base, exponent)
	if base == 0 && exponent == 0 || base != 0 && math.Abs(x) < 1e-300 {
		return math.NaN()
	}
	return x
}

// round takes halves away from 0, as they are written: 2.675 gives 2.68.
func round(x, places float64) float64 {
	scale := math.Pow(10, math.Trunc(places))
	written, err := strconv.ParseFloat(strconv.FormatFloat(x*scale, 'g', 15, 64), 64)
	if err != nil {
		return math.NaN()
	}
	return math.Round(written) / scale
}

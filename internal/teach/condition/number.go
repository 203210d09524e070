package condition

import (
	"math"
	"math/big"
	"strconv"

	"github.com/expr-lang/expr/vm/runtime"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// While a condition runs, each number has exactly one of three forms:
//
//	int       a whole number that fits, so that it can index a list or end a range
//	fraction  any other finite number
//	float64   an infinity or NaN, which behave as in floating point
//
// The functions here take values of any type, and leave those that are not
// numbers to Expr, which joins and compares strings and reports the rest.

// fraction is written as by [big.Rat.RatString], so equal numbers are equal values.
type fraction struct{ text string }

// maxBits bounds the work of one operation. A longer result is rounded to a float64.
const maxBits = 1 << 16

func fromRat(x *big.Rat) any {
	if x.IsInt() && x.Num().BitLen() < strconv.IntSize {
		return int(x.Num().Int64())
	}
	if bitsOf(x) > maxBits {
		rounded, _ := x.Float64()
		return fromFloat(rounded)
	}
	return fraction{x.RatString()}
}

func bitsOf(x *big.Rat) int { return max(x.Num().BitLen(), x.Denom().BitLen()) }

func fromDecimal(x algo.Number) any {
	if x.IsInf() {
		return math.Inf(x.Sign())
	}
	text := x.String()
	if n, err := strconv.Atoi(text); err == nil && n != math.MinInt {
		return n
	}
	return fromRat(mustParse(text))
}

func fromFloat(x float64) any {
	if math.IsNaN(x) {
		return x
	}
	return fromDecimal(algo.NumberOf(x))
}

// mustParse reads what a [algo.Number] or a [big.Rat] has written.
func mustParse(text string) *big.Rat {
	x, ok := new(big.Rat).SetString(text)
	if !ok {
		panic("condition: cannot read back the number " + text)
	}
	return x
}

// toRat returns a new copy of a finite number, and nil for any other value.
func toRat(value any) *big.Rat {
	switch x := value.(type) {
	case int:
		return big.NewRat(int64(x), 1)
	case fraction:
		return mustParse(x.text)
	}
	return nil
}

// signOf stands for a finite number beside an infinity, where only its sign
// matters. Any other value stands for itself.
func signOf(value any) any {
	if x := toRat(value); x != nil {
		return float64(x.Sign())
	}
	return value
}

func add(a, b any) any {
	if x, y := toRat(a), toRat(b); x != nil && y != nil {
		return fromRat(x.Add(x, y))
	}
	return runtime.Add(signOf(a), signOf(b))
}

func subtract(a, b any) any { return add(a, negate(b)) }

func negate(a any) any {
	if x := toRat(a); x != nil {
		return fromRat(x.Neg(x))
	}
	return runtime.Negate(a)
}

func multiply(a, b any) any {
	if x, y := toRat(a), toRat(b); x != nil && y != nil {
		return fromRat(x.Mul(x, y))
	}
	return runtime.Multiply(signOf(a), signOf(b))
}

func divide(a, b any) any {
	if x, y := toRat(a), toRat(b); x != nil && y != nil && y.Sign() != 0 {
		return fromRat(x.Quo(x, y))
	}
	return fromFloat(runtime.Divide(signOf(a), signOf(b)))
}

// remainder has the sign of a.
func remainder(a, b any) (any, error) {
	if b == 0 {
		return nil, phrase.Errorf("there is no remainder of a division by 0")
	}
	x, y := toRat(a), toRat(b)
	if x == nil || y == nil {
		if math.IsNaN(math.Mod(toFloat(signOf(a)), toFloat(signOf(b)))) {
			return math.NaN(), nil
		}
		return a, nil // b is infinite
	}
	quotient := new(big.Rat).Quo(x, y)
	quotient.SetInt(new(big.Int).Quo(quotient.Num(), quotient.Denom()))
	return fromRat(x.Sub(x, y.Mul(y, quotient))), nil
}

func toFloat(value any) float64 {
	if x := toRat(value); x != nil {
		rounded, _ := x.Float64()
		return rounded
	}
	return runtime.ToFloat64(value)
}

func less(a, b any) bool {
	if x, y := toRat(a), toRat(b); x != nil && y != nil {
		return x.Cmp(y) < 0
	}
	return runtime.Less(signOf(a), signOf(b))
}

func atMost(a, b any) bool { return less(a, b) || a == b }

func inRange(a, first, last any) bool {
	x := toRat(a)
	return x != nil && x.IsInt() && atMost(first, a) && atMost(a, last)
}

func abs(a any) any {
	if less(a, 0) {
		return negate(a)
	}
	return a
}

func least(values ...any) any { return best(values, less) }

func greatest(values ...any) any {
	return best(values, func(a, b any) bool { return less(b, a) })
}

// best looks inside lists, as Expr's min and max do. It is nil if there are no numbers.
func best(values []any, isBetter func(a, b any) bool) (found any) {
	for _, value := range flatten(values) {
		if found == nil || isBetter(value, found) {
			found = value
		}
	}
	return found
}

func flatten(value any) (items []any) {
	switch list := value.(type) {
	case []any:
		for _, item := range list {
			items = append(items, flatten(item)...)
		}
	case []int: // a range
		for _, item := range list {
			items = append(items, item)
		}
	default:
		items = append(items, value)
	}
	return items
}

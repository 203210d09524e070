package verify

import (
	"cmp"
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/monge/monge/algo"
)

// weigh returns a pair's weight as it is minimized, or nil if the pair is forbidden.
// A fractional power has no exact value: doubt is then one part in 10¹³ of it, and
// otherwise nil.
func weigh(p algo.Problem, source, target int) (w, doubt *big.Rat) {
	if p.SourceStrata != nil && p.SourceStrata[source] != p.TargetStrata[target] {
		return nil, nil
	}
	exceedsCaliper := func(x *big.Rat) bool { return x != nil && p.Caliper != nil && x.Cmp(typed(*p.Caliper)) > 0 }
	if len(p.Weights) > 0 {
		if p.Listed != nil {
			target = slices.Index(p.Listed[source], target)
		}
		if target < 0 {
			return nil, nil
		}
		w = typed(p.Weights[source][target])
		if exceedsCaliper(w) {
			return nil, nil
		}
	} else {
		distance := typed(p.Targets[target])
		distance.Sub(distance, typed(p.Sources[source])).Sub(distance, typed(p.Offset)).Abs(distance)
		if exceedsCaliper(distance) {
			return nil, nil
		}
		w, doubt = raise(distance, cmp.Or(p.Power, 2))
	}
	if w != nil && p.Maximize {
		w.Neg(w)
	}
	return w, doubt
}

func raise(distance *big.Rat, power float64) (w, doubt *big.Rat) {
	if power != math.Trunc(power) {
		nearest, _ := distance.Float64() // the second result only says whether it is exact
		w = typed(math.Pow(nearest, power))
		return w, new(big.Rat).Mul(w, big.NewRat(1, 1e13))
	}
	w = new(big.Rat).Set(distance)
	for range int(power) - 1 {
		w.Mul(w, distance)
	}
	return w, nil
}

// typed returns the decimal that x prints as, or nil if x is infinite.
func typed(x float64) *big.Rat {
	if x == math.Trunc(x) && math.Abs(x) < 1e15 {
		return new(big.Rat).SetInt64(int64(x))
	}
	return parse(strconv.FormatFloat(x, 'g', -1, 64))
}

// read returns the value of x, or nil if x is infinite.
func read(x algo.Number) *big.Rat { return parse(x.String()) }

func parse(decimal string) *big.Rat {
	if whole, err := strconv.ParseInt(decimal, 10, 64); err == nil {
		return new(big.Rat).SetInt64(whole) // several times quicker
	}
	value, isFinite := new(big.Rat).SetString(decimal)
	if !isFinite {
		return nil
	}
	return value
}

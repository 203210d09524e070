package fast

import (
	"math"
	"slices"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
	"github.com/monge/monge/algo/internal/int256"
)

// exactWeights gives weights as 256-bit multiples of 10^exp. Unlike fixedPoint it
// never rounds, since the reference redoes any round that is shown and must then
// come to the same choice.
type exactWeights struct {
	at  func(source, target int32) int256.Int
	exp int32
}

// The most digits that a number may have, counted in its own unit.
const (
	lengthDigits = 73 // well below unreachable
	narrowDigits = 36 // for what is kept in 128 bits: measurements and amounts
	floatDigits  = 17 // of the shortest decimal for a float64
)

// hasRoom reports whether size, in units of 10^exp, has fewer than so many digits.
// It refuses a unit so small that size may have underflowed.
func hasRoom(size float64, exp int32, digits float64) bool {
	return exp >= -300 && math.Log10(size)-float64(exp) < digits
}

// newExactWeights returns nil unless the sum of a whole chain is sure to fit.
func newExactWeights(in *Instance) *exactWeights {
	digits := lengthDigits - math.Log10(2*float64(in.N+in.M))
	if in.IsMatrix {
		if !hasRoom(in.Values.MaxAbs(), in.Values.Exp(), digits) {
			return nil
		}
		return convertedWeights(in, in.Values.Exp())
	}
	keyExp := in.Values.Exp()
	if !hasRoom(in.Values.MaxAbs(), keyExp, narrowDigits) {
		return nil
	}
	sources, targets := exactKeys(in.N, in.source, keyExp), exactKeys(in.M, in.target, keyExp)
	nearest, farthest := distanceBounds(slices.Concat(sources, targets), keyExp)
	if in.Power == math.Trunc(in.Power) {
		if !hasRoom(farthest, keyExp, digits/in.Power) {
			return nil
		}
		return poweredWeights(in, sources, targets, keyExp)
	}

	// A fractional power goes through a float64, so the lightest weight bounds the last digit of all.
	lightest := math.Pow(nearest, in.Power)
	if lightest == 0 {
		return nil
	}
	exp := min(0, int32(math.Floor(math.Log10(lightest)))-floatDigits)
	if !hasRoom(math.Pow(farthest, in.Power), exp, digits) {
		return nil
	}
	return convertedWeights(in, exp)
}

func exactKeys(count int, value func(int) decimal.Number, exp int32) []int128.Int {
	keys := make([]int128.Int, count)
	for i := range keys {
		keys[i] = decimal.ToInt128(value(i), exp)
	}
	return keys
}

// distanceBounds returns the least and the greatest distance between two distinct
// keys, or one unit for both if all are equal. It reorders the keys.
func distanceBounds(keys []int128.Int, exp int32) (nearest, farthest float64) {
	slices.SortFunc(keys, func(x, y int128.Int) int { return x.Sub(y).Sign() })
	keys = slices.Compact(keys)
	span := keys[len(keys)-1].Sub(keys[0])
	if len(keys) == 1 {
		span = int128.From64(1)
	}
	least := span
	for i := 1; i < len(keys); i++ {
		least = int128.Min(least, keys[i].Sub(keys[i-1]))
	}
	return decimal.FromInt128(least, exp).Float64(), decimal.FromInt128(span, exp).Float64()
}

// convertedWeights reads the instance's own weights, each of which stands for a float64.
func convertedWeights(in *Instance, exp int32) *exactWeights {
	at := func(source, target int32) int256.Int {
		return decimal.ToInt256(in.Weight(int(source), int(target)), exp)
	}
	return &exactWeights{at: at, exp: exp}
}

// poweredWeights raises the distances between keys to a whole power.
func poweredWeights(in *Instance, sources, targets []int128.Int, keyExp int32) *exactWeights {
	power := int(in.Power)
	at := func(source, target int32) int256.Int {
		d := int256.From128(targets[target].Sub(sources[source]).Abs())
		w := d
		for range power - 1 {
			w = w.Mul(d)
		}
		if in.Maximize {
			return w.Neg()
		}
		return w
	}
	return &exactWeights{at: at, exp: keyExp * int32(power)}
}

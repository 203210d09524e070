package fast

import (
	"math"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// fixedPoint gives weights as 128-bit multiples of one unit, 10^exp, which is many
// times quicker than Number. Each vertex has an integer key, and a weight is a
// function of two keys.
//
// For typed data and a whole power it is exact. Otherwise keys are rounded
// to 17 or 18 digits of their range, about what a float64 holds, and each weight
// keeps at least keptDigits. The cost that is reported still comes from the instance.
type fixedPoint struct {
	sourceKey, targetKey func(vertex int) int64
	keyExp, exp          int32

	// minTrusted is the least size of a length that rounding leaves trustedDigits of.
	// It is 0 if the keys are exact.
	minTrusted int128.Int

	// reach, unless it is 0, is the largest distance between keys that weigh is good for.
	reach int64

	weigh weighFunc
}

// weighFunc sets out[l] to the weight between the keys sources[l] and targets[l].
// It works in batches so that the cost of the indirect call is spread.
type weighFunc func(out []int128.Int, sources, targets []int64)

const (
	// maxMagnitude leaves room for any length. On Monge weights no piece of an optimal
	// matching's chain is longer than a few times the largest weight.
	maxMagnitude = 1 << 117

	// Small instances are never rounded, since they are quick anyway.
	minRoundedSize = 100

	// A rounded key must keep this many digits of the data's middle half, and a
	// rounded weight of itself.
	keptDigits = 10

	// A length found with rounded keys must keep this many digits.
	trustedDigits = 7
)

// newFixedPoint returns the arithmetic for the vertices in v, with room to add up
// so many terms, or nil if their weights do not fit.
func newFixedPoint(in *Instance, v Vertices, terms int) *fixedPoint {
	limit := maxMagnitude / float64(terms)
	if in.IsMatrix {
		return matrixFixedPoint(in, limit)
	}
	if !in.Sorted {
		return nil
	}
	if in.closesPairs() {
		return windowedFixedPoint(in)
	}
	fp := measurementFixedPoint(in, v, limit)
	if fp == nil || !fp.suitsEveryRound(in, v) {
		return nil
	}
	if in.Maximize {
		fp.weigh = negated(fp.weigh)
		fp.minTrusted = int128.Int{} // the largest weights are in every optimum, and dwarf any rounding
	}
	return fp
}

func matrixFixedPoint(in *Instance, limit float64) *fixedPoint {
	exp := in.Values.Exp()
	if in.Values.MaxAbs()*math.Pow10(int(-exp)) >= limit || exp < -300 {
		return nil
	}
	index := func(vertex int) int64 { return int64(vertex) }
	weigh := func(out []int128.Int, sources, targets []int64) {
		for l := range out {
			out[l] = decimal.ToInt128(in.Weight(int(sources[l]), int(targets[l])), exp)
		}
	}
	return &fixedPoint{sourceKey: index, targetKey: index, exp: exp, weigh: weigh}
}

// measurementFixedPoint keeps every weight below limit, or returns nil.
func measurementFixedPoint(in *Instance, v Vertices, limit float64) *fixedPoint {
	low, span := in.extent(v)
	fp := fixedPointForSpan(in, span, span, limit)
	if fp == nil {
		return nil
	}
	// Keys count from low, and it must fit in their units itself.
	farthest := max(low.Abs().Float64(), in.Offset.Abs().Float64())
	if farthest*math.Pow10(int(-fp.keyExp)) >= maxMagnitude {
		return nil
	}
	sourceBase := decimal.ToInt128(low, fp.keyExp)
	targetBase := sourceBase.Add(decimal.ToInt128(in.Offset, fp.keyExp))
	fp.sourceKey = keyFunc(in.Values, sourceRow, fp.keyExp, sourceBase)
	fp.targetKey = keyFunc(in.Values, targetRow, fp.keyExp, targetBase)
	return fp
}

// fixedPointForSpan chooses the units for measurements that are at most span apart,
// in pairs at most widest apart, and leaves their keys to the caller. The keys' unit is
// the data's own if the span then fits, or else the least that does. Typed data is
// never rounded: it gets nil.
func fixedPointForSpan(in *Instance, span, widest, limit float64) *fixedPoint {
	unit := max(span, 1e-200) / (1 << 61)
	if !in.needsFloats() {
		unit = max(unit, widest/math.Pow(limit, 1/in.Power))
	}
	keyExp := int32(math.Ceil(math.Log10(unit)))
	keyExp = max(keyExp, in.Values.Exp())
	fp := &fixedPoint{keyExp: keyExp, exp: keyExp * int32(in.Power)}
	if fp.roundsKeys(in) && !in.Rounded || keyExp < -250 {
		return nil
	}
	switch {
	case in.needsFloats():
		heaviest := math.Pow(widest, in.Power)
		if heaviest < 1e-200 {
			return nil
		}
		fp.exp = int32(math.Ceil(math.Log10(heaviest / limit)))
		fp.weigh = weighByFloats(math.Pow10(int(keyExp)), in.Power, math.Pow10(int(-fp.exp)))
	case in.Power == 1:
		fp.weigh = weighDistances
	case in.Power == 2:
		fp.weigh = weighSquares
	default:
		fp.weigh = weighPowers(int(in.Power))
	}
	if fp.roundsKeys(in) {
		fp.minTrusted = fp.weightAt(int64(math.Pow10(trustedDigits)))
	}
	return fp
}

func (fp *fixedPoint) roundsKeys(in *Instance) bool { return fp.keyExp > in.Values.Exp() }

// keyFunc measures the values of a row from base, in units of 10^exp.
func keyFunc(values *decimal.Table, row int, exp int32, base int128.Int) func(vertex int) int64 {
	return func(vertex int) int64 {
		units := decimal.ToInt128(values.At(row, vertex), exp)
		return int64(units.Sub(base).Lo)
	}
}

// needsFloats reports whether the weights of measurements go through a float64.
// Otherwise they are whole powers of whole keys, and exact.
func (in *Instance) needsFloats() bool {
	return in.Rounded && in.hasHighPower()
}

func (in *Instance) hasHighPower() bool { return in.Power != 1 && in.Power != 2 }

func (in *Instance) mayRound(v Vertices) bool {
	return in.Rounded && min(len(v.Sources), len(v.Targets)) >= minRoundedSize
}

func distance(source, target int64) uint64 {
	d := target - source
	return uint64(max(d, -d))
}

func negated(weigh weighFunc) weighFunc {
	return func(out []int128.Int, sources, targets []int64) {
		weigh(out, sources, targets)
		for l := range out {
			out[l] = out[l].Neg()
		}
	}
}

func weighDistances(out []int128.Int, sources, targets []int64) {
	sources, targets = sources[:len(out)], targets[:len(out)]
	for l := range out {
		out[l] = int128.Int{Lo: distance(sources[l], targets[l])}
	}
}

func weighSquares(out []int128.Int, sources, targets []int64) {
	sources, targets = sources[:len(out)], targets[:len(out)]
	for l := range out {
		d := distance(sources[l], targets[l])
		out[l] = int128.Product(d, d)
	}
}

func weighPowers(power int) weighFunc {
	return func(out []int128.Int, sources, targets []int64) {
		sources, targets = sources[:len(out)], targets[:len(out)]
		for l := range out {
			d := int128.Int{Lo: distance(sources[l], targets[l])}
			out[l] = d
			for range power - 1 {
				out[l], _ = out[l].Mul(d) // the unit was chosen so that every open pair fits
			}
		}
	}
}

func weighByFloats(keyUnit, power, perUnit float64) weighFunc {
	return func(out []int128.Int, sources, targets []int64) {
		for l := range out {
			w := math.Pow(float64(distance(sources[l], targets[l]))*keyUnit, power) * perUnit
			out[l] = int128.FromFloat(w)
		}
	}
}

func (fp *fixedPoint) weightAt(distance int64) int128.Int {
	var w [1]int128.Int
	fp.weigh(w[:], []int64{0}, []int64{distance})
	return w[0]
}

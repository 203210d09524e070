package fast

import (
	"math"
	"math/bits"

	"github.com/monge/monge/algo/decimal"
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
	exp                  int32

	// minTrusted is the least size of a length that rounding leaves trustedDigits of.
	// It is 0 if the keys are exact.
	minTrusted int128.Int

	// weigh sets out[l] to the weight between sources[l] and targets[l].
	weigh func(out []int128.Int, sources, targets []int64)
}

const (
	// maxMagnitude leaves room for any length. On Monge weights no piece of an optimal
	// matching's chain is longer than a few times the largest weight.
	maxMagnitude = 1 << 117

	// Small instances are never rounded, since they are quick anyway.
	minRoundedSize = 100

	// A rounded key must keep this many digits of the data's middle half, and a
	// rounded weight of itself.
	keptDigits = 10

	trustedDigits = 7
)

// newFixedPoint returns the arithmetic for the vertices in l with room to add up so many
// weights, or nil if their range is too great.
func newFixedPoint(in *Instance, l Vertices, terms int) *fixedPoint {
	var fp *fixedPoint
	if limit := maxMagnitude / float64(terms); in.IsMatrix {
		fp = matrixFixedPoint(in, limit)
	} else if in.Sorted {
		fp = measurementFixedPoint(in, l, limit)
	}
	if fp != nil && in.Maximize && !in.IsMatrix {
		weigh := fp.weigh
		fp.minTrusted = int128.Int{} // the largest weights are in every optimum, and dwarf any rounding
		fp.weigh = func(out []int128.Int, sources, targets []int64) {
			weigh(out, sources, targets)
			for l := range out {
				out[l] = out[l].Neg()
			}
		}
	}
	return fp
}

func matrixFixedPoint(in *Instance, limit float64) *fixedPoint {
	exp := in.Values.Exp()
	if in.Values.MaxAbs()*math.Pow10(int(-exp)) >= limit || exp < -300 {
		return nil
	}
	index := func(vertex int) int64 { return int64(vertex) }
	return &fixedPoint{index, index, exp, int128.Int{}, func(out []int128.Int, sources, targets []int64) {
		for l := range out {
			out[l] = decimal.ToInt128(in.Weight(int(sources[l]), int(targets[l])), exp)
		}
	}}
}

func measurementFixedPoint(in *Instance, l Vertices, limit float64) *fixedPoint {
	source := func(at int) decimal.Number { return in.Values.At(0, l.Sources[at]) }
	target := func(at int) decimal.Number { return in.Values.At(1, l.Targets[at]).Sub(in.Offset) }
	n, m := len(l.Sources), len(l.Targets)
	low := decimal.Min(source(0), decimal.Min(target(0), target(m-1)))
	span := decimal.Max(source(n-1), decimal.Max(target(0), target(m-1))).Sub(low).Float64()
	middle := max(source(3*n/4).Sub(source(n/4)).Float64(), target(3*m/4).Sub(target(m/4)).Abs().Float64())

	// A whole power of whole keys is exact. Any other goes through a float64.
	exp, maxSpan := in.Values.Exp(), float64(1<<61)
	mayRound := in.Rounded && min(n, m) >= minRoundedSize
	needsFloats := in.needsFloats()
	if !needsFloats {
		maxSpan = min(maxSpan, math.Pow(limit, 1/in.Power))
	}
	if needed := int32(math.Ceil(math.Log10(max(span, 1e-200) / maxSpan))); needed > exp {
		if exp = needed; !mayRound || math.Pow10(int(exp)+keptDigits) > middle || mergesDistinctValues(in, l, math.Pow10(int(exp)+2)) {
			return nil
		}
	}
	base, offset := decimal.ToInt128(low, exp), decimal.ToInt128(in.Offset, exp)
	fp := &fixedPoint{
		sourceKey: func(i int) int64 { return int64(decimal.ToInt128(in.Values.At(0, i), exp).Sub(base).Lo) },
		targetKey: func(j int) int64 { return int64(decimal.ToInt128(in.Values.At(1, j), exp).Sub(offset).Sub(base).Lo) },
		exp:       exp * int32(in.Power),
	}
	switch {
	case max(low.Abs().Float64(), in.Offset.Abs().Float64())*math.Pow10(int(-exp)) >= maxMagnitude || exp < -250:
		return nil
	case needsFloats:
		if !mayRound || math.Pow(span, in.Power) < 1e-200 {
			return nil
		}
		fp.exp = int32(math.Ceil(math.Log10(math.Pow(span, in.Power) / limit)))
		fp.weigh = weighByFloats(math.Pow10(int(exp)), in.Power, math.Pow10(int(-fp.exp)))
		// An edge that weighed next to nothing would be moved about at random.
		if fp.weightAt(fp.nearest(l)).Less(int128.Pow10(keptDigits)) {
			return nil
		}
	case in.Power == 2:
		fp.weigh = weighSquares
	default:
		fp.weigh = weighPowers(int(in.Power))
	}
	if exp > in.Values.Exp() {
		fp.minTrusted = fp.weightAt(int64(int128.Pow10(trustedDigits).Lo))
	}
	return fp
}

// needsFloats reports whether a fixedPoint would need floating point for the weights.
func (in *Instance) needsFloats() bool {
	return in.Rounded && in.Power != 1 && in.Power != 2 && !in.IsMatrix
}

func distance(source, target int64) uint64 {
	d := target - source
	return uint64(max(d, -d))
}

func weighSquares(out []int128.Int, sources, targets []int64) {
	sources, targets = sources[:len(out)], targets[:len(out)]
	for l := range out {
		d := distance(sources[l], targets[l])
		hi, lo := bits.Mul64(d, d)
		out[l] = int128.Int{Hi: int64(hi), Lo: lo}
	}
}

func weighPowers(power int) func(out []int128.Int, sources, targets []int64) {
	return func(out []int128.Int, sources, targets []int64) {
		sources, targets = sources[:len(out)], targets[:len(out)]
		for l := range out {
			d := int128.Int{Lo: distance(sources[l], targets[l])}
			out[l] = d
			for range power - 1 {
				out[l], _ = out[l].Mul(d)
			}
		}
	}
}

func weighByFloats(keyUnit, power, perUnit float64) func(out []int128.Int, sources, targets []int64) {
	return func(out []int128.Int, sources, targets []int64) {
		for l := range out {
			w := math.Pow(float64(distance(sources[l], targets[l]))*keyUnit, power) * perUnit
			hi := math.Floor(w / (1 << 64))
			out[l] = int128.Int{Hi: int64(hi), Lo: uint64(w - hi*(1<<64))}
		}
	}
}

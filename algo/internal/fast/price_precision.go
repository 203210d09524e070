package fast

import (
	"math"

	"github.com/monge/monge/algo/internal/decimal"
)

// Rounded keys are good enough while the two ends of a pair are many units apart. This
// file tests that on the pairs that a search found, and makes finer keys if it fails.

// isFineFor reports whether rounding leaves enough digits of the pairs' mean weight.
func (fp *fixedPoint) isFineFor(in *Instance, p points, found outcome) bool {
	least := fp.minTrusted.Float64()
	if in.needsFloats() {
		least = max(least, math.Pow10(keptDigits))
	}
	m, excess := found.pairs, 0.0
	for l := 0; l < m.size() && least > 0; l++ {
		amount := 1.0
		if found.amounts != nil {
			amount = found.amounts[l]
		}
		excess += amount * (fp.weightAt(p.targets[m.Targets[l]]-p.sources[m.Sources[l]]).Float64() - least)
	}
	return excess >= 0 || in.costsNothing(m)
}

// reachOf returns a distance between keys that no pair of the true optimum comes up to.
// None weighs more than the last pair adds, and each pair's rounding can have moved
// that by a unit or two.
func (fp *fixedPoint) reachOf(in *Instance, found outcome) int64 {
	pairs := float64(found.pairs.size())
	price := found.price.Float64()
	if in.needsFloats() {
		price += 2 * pairs
	}
	apart := math.Pow(price, 1/in.Power) * math.Pow(10, float64(fp.exp)/in.Power-float64(fp.keyExp))
	if fp.roundsKeys(in) {
		apart += 2 * pairs
	}
	return int64(min(2*apart+2, 1<<60))
}

// closeUp shortens every step between neighbouring values that is longer than reach.
// No pair crosses such a step, before or after, so the optimum stays the same; but the
// span shrinks, and a finer unit fits. It returns nil if the arithmetic cannot hold even that.
func closeUp(in *Instance, fp *fixedPoint, order, keys points, reach int64, limit float64) (*fixedPoint, points) {
	unit := math.Pow10(int(fp.keyExp))
	span := 0.0
	order.merge(keys, func(_ bool, _ int, step int64) { span += float64(min(step, reach)+1) * unit })
	widest := min(float64(reach)*unit, span)
	if in.hasHighPower() {
		limit = in.limitWithWindows()
	} else {
		widest = 2 * span
	}
	finer := fixedPointForSpan(in, 2*span, widest, limit)
	if finer == nil {
		return nil, points{}
	}
	finerReach := int64(math.Ceil(min(float64(reach)*unit, span) * math.Pow10(int(-finer.keyExp))))
	if in.hasHighPower() {
		finer.reach = finerReach // a high power of the span would leave close pairs no digits
	}

	closer := points{make([]int64, in.N), make([]int64, in.M)}
	var base decimal.Number // the first value after the last long step
	var baseKey, key int64
	isFirst := true
	order.merge(keys, func(isSource bool, vertex int, step int64) {
		side, measure := closer.targets, in.target
		if isSource {
			side, measure = closer.sources, in.source
		}
		if isFirst {
			base, isFirst = measure(vertex), false
		} else if step > reach {
			base, baseKey = measure(vertex), key+2*finerReach
		}
		key = baseKey + int64(decimal.ToInt128(measure(vertex).Sub(base), finer.keyExp).Lo)
		side[vertex] = key
	})
	return finer, closer
}

// merge visits all the vertices in p's order, with the distance of each one's key from the one before.
func (p points) merge(keys points, visit func(isSource bool, vertex int, step int64)) {
	previous := min(keys.sources[0], keys.targets[0])
	for i, j := 0, 0; i < len(p.sources) || j < len(p.targets); {
		if j == len(p.targets) || i < len(p.sources) && p.sources[i] <= p.targets[j] {
			visit(true, i, int64(distance(previous, keys.sources[i])))
			previous = keys.sources[i]
			i++
		} else {
			visit(false, j, int64(distance(previous, keys.targets[j])))
			previous = keys.targets[j]
			j++
		}
	}
}

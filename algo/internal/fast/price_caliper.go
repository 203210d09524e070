package fast

import (
	"math"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// A caliper closes the pairs that are further apart. A convex cost that is infinite
// outside an interval is still Monge, so such a pair only needs a weight that no
// price can pay. A pair can then add as much as all the weights together.

const noCaliper = math.MaxInt64

// closed is over anyPrice. A block's worth of it is still under noPath.
var closed = anyPrice.Add(int128.Int{Hi: 1 << 50})

func closedBeyond(caliper int64, weigh weighFunc) weighFunc {
	return func(out []int128.Int, sources, targets []int64) {
		weigh(out, sources, targets)
		for l := range out {
			if distance(sources[l], targets[l]) > uint64(caliper) {
				out[l] = closed
			}
		}
	}
}

// caliperKey returns the caliper as a distance between keys. It reports false if
// rounding may have carried a pair across it.
func caliperKey(in *Instance, fp *fixedPoint, p points) (int64, bool) {
	const slack = 3 // a unit each for the source, the target and the caliper
	if in.Caliper == nil || in.Caliper.Float64()*math.Pow10(int(-fp.keyExp)) > 1<<62 {
		return noCaliper, true
	}
	units := decimal.ToInt128(*in.Caliper, fp.keyExp)
	key := int64(units.Lo)
	if fp.roundsKeys(in) {
		return key, p.pairsWithin(key+slack) == p.pairsWithin(key-slack)
	}
	if decimal.FromInt128(units, fp.keyExp).Cmp(*in.Caliper) > 0 {
		key--
	}
	return key, true
}

func (p points) pairsWithin(reach int64) (count int64) {
	first, end := 0, 0
	for _, source := range p.sources {
		for first < len(p.targets) && source-p.targets[first] > reach {
			first++
		}
		for end < len(p.targets) && p.targets[end]-source <= reach {
			end++
		}
		count += int64(max(end-first, 0))
	}
	return count
}

// largestSize gives each source the first free target that it can have.
func (p points) largestSize(caliper int64) (size int) {
	if caliper == noCaliper {
		return min(len(p.sources), len(p.targets))
	}
	j := 0
	for _, source := range p.sources {
		for j < len(p.targets) && source-p.targets[j] > caliper {
			j++
		}
		if j < len(p.targets) && p.targets[j]-source <= caliper {
			j++
			size++
		}
	}
	return size
}

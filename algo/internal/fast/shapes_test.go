package fast

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/monge/monge/algo/internal/decimal"
)

type draw func(random *rand.Rand, isTarget bool, at, count int) float64

func normal(apart, spread float64) draw {
	return func(random *rand.Rand, isTarget bool, _, _ int) float64 {
		if isTarget {
			return spread*random.NormFloat64() + apart
		}
		return random.NormFloat64()
	}
}

func twoDecimals(d draw) draw {
	return func(random *rand.Rand, isTarget bool, at, count int) float64 {
		return math.Round(100*d(random, isTarget, at, count)) / 100
	}
}

var shapes = []struct {
	name string
	draw draw
}{
	{"overlap", normal(0, 1)},
	{"apart", normal(2, 1)},
	{"far", normal(1000, 1)},
	{"spreads", normal(0.3, 3)},
	{"clusters", func(random *rand.Rand, isTarget bool, _, _ int) float64 {
		share := random.Float64()
		if isTarget {
			share *= share
		}
		return 10*math.Floor(8*share) + random.NormFloat64()
	}},
	{"tails", func(random *rand.Rand, _ bool, _, _ int) float64 { return random.NormFloat64() / random.NormFloat64() }},
	{"grid", func(_ *rand.Rand, isTarget bool, at, count int) float64 {
		if isTarget {
			return float64(at+count/4) + 0.5
		}
		return float64(at)
	}},
	{"decimals", twoDecimals(normal(0, 1))},
	{"decimals-apart", twoDecimals(normal(2, 1))},
}

func sampled(d draw, n, m int, power float64, seed uint64) *Instance {
	random := rand.New(rand.NewPCG(seed, 0))
	side := func(isTarget bool, count int) []float64 {
		values := make([]float64, count)
		for at := range values {
			values[at] = d(random, isTarget, at, count)
		}
		slices.Sort(values)
		return values
	}
	return measurements(side(false, n), side(true, m), power)
}

func measurements(sources, targets []float64, power float64) *Instance {
	values := decimal.NewTable(sources, targets, []float64{0})
	in := &Instance{N: len(sources), M: len(targets), Values: values, Power: power, Sorted: true, Rounded: values.Rounded()}
	in.Weight = func(source, target int) decimal.Number {
		d := in.target(target).Sub(in.source(source)).Abs()
		if power == 2 {
			return d.Mul(d)
		}
		return d
	}
	return in
}

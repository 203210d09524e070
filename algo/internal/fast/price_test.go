package fast

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/monge/monge/algo/internal/decimal"
)

func ignoreWork(int) error { return nil }

// wholeCase is a seeded instance of whole numbers, often tied, with or without a caliper.
type wholeCase struct {
	sources, targets []float64
	power, caliper   float64
}

func newWholeCase(random *rand.Rand, most int) wholeCase {
	spread := float64(int(2) << random.IntN(10))
	d := shapes[random.IntN(len(shapes))].draw
	side := func(isTarget bool) []float64 {
		values := make([]float64, 1+random.IntN(most))
		for at := range values {
			values[at] = math.Round(max(-1000, min(d(random, isTarget, at, len(values)), 2000)) * spread)
		}
		slices.Sort(values)
		return values
	}
	c := wholeCase{side(false), side(true), float64(1 + random.IntN(2)), math.Inf(1)}
	if random.IntN(3) == 0 {
		c.caliper = math.Round(random.ExpFloat64()*spread) / 2
	}
	return c
}

func (c wholeCase) instance() *Instance {
	in := measurements(c.sources, c.targets, c.power)
	if !math.IsInf(c.caliper, 1) {
		in.Caliper = new(decimal.FromFloat(c.caliper))
	}
	return in
}

func (c wholeCase) weight(source, target int) float64 {
	d := math.Abs(c.targets[target] - c.sources[source])
	switch {
	case d > c.caliper:
		return math.Inf(1)
	case c.power == 2:
		return d * d
	}
	return d
}

// curve is the oracle: the least cost of each size that can be had, from a full table.
func (c wholeCase) curve() []float64 {
	n, m := len(c.sources), len(c.targets)
	fewer, curve := make([]float64, (n+1)*(m+1)), []float64{0}
	for {
		table := slices.Repeat([]float64{math.Inf(1)}, len(fewer))
		for i := 1; i <= n; i++ {
			for j := 1; j <= m; j++ {
				at := i*(m+1) + j
				table[at] = min(table[at-1], table[at-m-1], fewer[at-m-2]+c.weight(i-1, j-1))
			}
		}
		if math.IsInf(table[len(table)-1], 1) {
			return curve
		}
		fewer, curve = table, append(curve, table[len(table)-1])
	}
}

func ascends(vertices []int) bool {
	return slices.IsSorted(vertices) && len(slices.Compact(slices.Clone(vertices))) == len(vertices)
}

func TestMatchAgreesWithAFullTable(t *testing.T) {
	t.Parallel()
	for seed := range uint64(400) {
		random := rand.New(rand.NewPCG(seed, 0))
		c := newWholeCase(random, []int{6, 20, 60, 130}[seed%4])
		curve, in := c.curve(), c.instance()
		for range 6 {
			k := random.IntN(min(in.N, in.M) + 1)
			m, err := Match(in, k, ignoreWork)
			k = min(k, len(curve)-1)
			cost := 0.0
			for l, source := range m.Sources {
				cost += c.weight(source, m.Targets[l])
			}
			if err != nil || m.size() != k || cost != curve[k] || !ascends(m.Sources) || !ascends(m.Targets) {
				t.Fatalf("seed %d, k = %d: got %d pairs at %v, want %v; %v", seed, k, m.size(), cost, curve[k], err)
			}
		}
	}
}

// withAmounts gives c random amounts, and returns it with a vertex for each unit.
func (c wholeCase) withAmounts(random *rand.Rand, most int) (supply, demand []decimal.Number, units wholeCase) {
	spell := func(values []float64) (amounts []decimal.Number, repeated []float64) {
		for _, value := range values {
			amount := random.IntN(most + 1)
			amounts = append(amounts, decimal.FromInt(amount))
			repeated = append(repeated, slices.Repeat([]float64{value}, amount)...)
		}
		return amounts, repeated
	}
	units = c
	supply, units.sources = spell(c.sources)
	demand, units.targets = spell(c.targets)
	return supply, demand, units
}

func TestTransportAgreesWithAFullTableOfItsUnits(t *testing.T) {
	t.Parallel()
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 0))
		size := []int{3, 8, 25}[seed%3]
		c := newWholeCase(random, size)
		supply, demand, units := c.withAmounts(random, 200/size)
		curve := units.curve()
		q := random.IntN(min(len(units.sources), len(units.targets)) + 1)
		shipments, err := Transport(c.instance(), supply, demand, decimal.FromInt(q), ignoreWork)
		q = min(q, len(curve)-1)
		moved, cost := 0.0, 0.0
		for _, s := range shipments {
			moved, cost = moved+s.Amount.Float64(), cost+s.Amount.Float64()*c.weight(s.Source, s.Target)
			supply[s.Source], demand[s.Target] = supply[s.Source].Sub(s.Amount), demand[s.Target].Sub(s.Amount)
		}
		isOverdrawn := slices.ContainsFunc(append(supply, demand...), func(x decimal.Number) bool { return x.Sign() < 0 })
		if err != nil || moved != float64(q) || cost != curve[q] || isOverdrawn {
			t.Fatalf("seed %d, q = %d: moved %v at %v, want %v; %v", seed, q, moved, cost, curve[q], err)
		}
	}
}

var errTooMuchWork = errors.New("too much work")

// atMostWork stops a search that takes more than so many cells a vertex.
func atMostWork(in *Instance, cells int) Progress {
	return func(work int) error {
		if work > cells*(in.N+in.M) {
			return errTooMuchWork
		}
		return nil
	}
}

// A round's scan is two cells an edge, so rounds alone would take thousands of cells a vertex.
func TestTheWorkIsLinear(t *testing.T) {
	t.Parallel()
	const n, mostCells = 4000, 100
	for number, shape := range shapes {
		for ratio, m := range []int{n, n * 11 / 10, n * 4} {
			in := sampled(shape.draw, n, m, float64(1+(number+ratio)%2), 1)
			for _, k := range []int{10, n / 10, n / 2, n * 99 / 100, n} {
				if _, err := Match(in, k, atMostWork(in, mostCells)); err != nil {
					t.Errorf("%s, %d against %d, k = %d: %v", shape.name, n, m, k, err)
				}
			}
			in.Caliper = new(decimal.FromFloat(0.5))
			if _, err := Match(in, n, atMostWork(in, mostCells)); err != nil {
				t.Errorf("%s, %d against %d, with a caliper: %v", shape.name, n, m, err)
			}
		}
	}
}

func TestTheWorkWithAmountsFollowsTheirDigits(t *testing.T) {
	t.Parallel()
	const n, mostCellsABit = 200, 250
	for _, shape := range shapes {
		for _, bits := range []int{10, 30} {
			in, random := sampled(shape.draw, n, n, 2, 1), rand.New(rand.NewPCG(1, 0))
			amounts := make([]decimal.Number, 2*n)
			for i := range amounts {
				amounts[i] = decimal.FromInt(random.IntN(1 << bits))
			}
			q := decimal.FromFloat(math.Ldexp(n/4, bits))
			if _, err := Transport(in, amounts[:n], amounts[n:], q, atMostWork(in, bits*mostCellsABit)); err != nil {
				t.Errorf("%s, amounts of %d bits: %v", shape.name, bits, err)
			}
		}
	}
}

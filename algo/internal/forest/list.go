package forest

import (
	"slices"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// No pair above the last price is matched, or calls for a fee. So where there are many pairs, the
// rounds run on the lightest, and start again with more only if the price passes them.
const (
	firstArcsPerVertex = 16
	arcGrowth          = 4
)

// solveList returns false if the amounts have too many digits, or the price comes near a weight that the scale has cut down.
func solveList(s scale) (Result, bool, error) {
	amountExp, fits := s.amountUnit()
	if !fits {
		return Result{}, false, nil
	}
	sample, pairs := s.sampleWeights()
	for arcs := firstArcsPerVertex * (s.N + s.M); ; arcs *= arcGrowth {
		horizon, hasAll := wideForbidden.Shr(1), arcs*2 > pairs
		if !hasAll {
			horizon = int128.Min(horizon, sample[len(sample)*arcs/pairs])
		}
		n := s.newNetwork(horizon, amountExp)
		r, isWhole, err := n.solve(s, horizon, amountExp)
		if err != nil || isWhole || hasAll {
			return r, err == nil && (len(r.Rounds) == 0 || s.allows(n.price)), err
		}
	}
}

// amountUnit returns an exponent of which every amount is a multiple, and whether they then fit.
func (s *scale) amountUnit() (exp int32, fits bool) {
	amounts := slices.Concat(s.Supply, s.Demand, []decimal.Number{s.K})
	var largest decimal.Number
	for _, amount := range amounts {
		exp, largest = min(exp, decimal.Exponent(amount)), decimal.Max(largest, amount)
	}
	return exp, largest.Cmp(decimal.FromInt128(int128.Pow10(int128.MaxPow10), exp)) < 0
}

// line returns a source's weights, in a buffer.
func (s *scale) line(source int, buffer []int128.Int) []int128.Int {
	buffer = append(buffer[:0], make([]int128.Int, len(s.Weights.Row(source)))...)
	wide{}.convert(buffer, s, source)
	return buffer
}

// sampleWeights returns those of some sources in order, and how many there are in all.
func (s *scale) sampleWeights() (sample []int128.Int, pairs int) {
	const rows = 32
	for source := range s.N {
		pairs += len(s.Weights.Row(source))
		if source%(s.N/rows+1) == 0 {
			sample = append(sample, s.line(source, nil)...)
		}
	}
	slices.SortFunc(sample, func(a, b int128.Int) int { return a.Sub(b).Sign() })
	return append(sample, wideForbidden), pairs
}

// newNetwork has the pairs that weigh no more than the horizon.
func (s *scale) newNetwork(horizon int128.Int, amountExp int32) *network {
	n := &network{sources: int32(s.N), vertices: make([]vertex, s.N+s.M), paths: make([]path, s.N+s.M)}
	amounts := slices.Concat(s.Supply, s.Demand)
	if amounts == nil {
		amounts = slices.Repeat([]decimal.Number{decimal.FromInt(1)}, s.N+s.M)
	}
	for v, amount := range amounts {
		n.vertices[v].left = decimal.ToInt128(amount, amountExp)
	}
	var line []int128.Int
	var out []arc
	var pairs int32
	for source := range s.N {
		line, out = s.line(source, line), out[:0]
		for target, weight := range line {
			if horizon.Less(weight) {
				continue
			}
			if s.Listed != nil {
				target = s.Listed[source][target]
			}
			to := &n.vertices[s.N+target]
			out, to.in = append(out, arc{int32(s.N + target), pairs, weight}), append(to.in, arc{int32(source), pairs, weight})
			pairs++
		}
		n.vertices[source].out = slices.Clone(out)
	}
	n.flows = make([]int128.Int, pairs)
	return n
}

// pairs returns those that carry something, in order.
func (n *network) pairs(listed [][]int, amountExp int32) (pairs []Pair) {
	for source, v := range n.vertices[:n.sources] {
		for _, a := range v.out {
			if n.flows[a.pair].Sign() == 0 {
				continue
			}
			target := int(a.other - n.sources)
			place := target
			if listed != nil {
				place, _ = slices.BinarySearch(listed[source], target)
			}
			pairs = append(pairs, Pair{source, target, decimal.FromInt128(n.flows[a.pair], amountExp), place})
		}
	}
	return pairs
}

// solve makes the rounds, and reports whether they came to the size that was asked for.
func (n *network) solve(s scale, horizon int128.Int, amountExp int32) (r Result, isWhole bool, err error) {
	n.start()
	wanted := decimal.ToInt128(s.K, amountExp)
	var moved int128.Int
	for moved != wanted {
		if err := s.Report(decimal.FromInt128(moved, amountExp), s.K); err != nil {
			return r, false, err
		}
		end := n.findEnd(horizon)
		if end == none {
			break
		}
		amount := n.push(end, wanted.Sub(moved))
		moved = moved.Add(amount)
		r.Rounds = append(r.Rounds, Round{decimal.FromInt128(amount, amountExp), decimal.FromInt128(n.price, s.exp)})
	}
	for source := int32(0); source < n.sources && s.WantFees; source++ {
		r.SourceFees = append(r.SourceFees, decimal.FromInt128(n.sourceFee(source), s.exp))
	}
	r.Pairs, r.Scans = n.pairs(s.Listed, amountExp), n.scans
	return r, moved == wanted, nil
}

package fast

import (
	"math"
	"slices"

	"github.com/monge/monge/algo/internal/decimal"
)

// Move is a round of Algorithm 1: the two vertices that it matches, and its path's length.
type Move struct {
	Source, Target int32
	Length         decimal.Number
}

// GrowAtOnce returns every round of Algorithm 1 on some vertices, in O(n log³ n) however long the
// paths are. Its ties are its own. It takes sorted measurements, to be minimized under the power 1 or 2.
func GrowAtOnce(in *Instance, v Vertices, report Progress) ([]Move, error) {
	g := &growth{Instance: in, report: report, moves: make([]Move, 0, min(len(v.Sources), len(v.Targets)))}
	for part := range in.byStratum(v) {
		g.row = newRow(in, part)
		if err := g.grow(g.whole(), decimal.Inf(), math.MaxInt32); err != nil {
			return nil, err
		}
	}
	if in.SourceStrata != nil {
		sortMoves(g.moves)
	}
	return g.moves, nil
}

// sortMoves merges the rounds of parts that have nothing to do with each other.
func sortMoves(moves []Move) {
	slices.SortStableFunc(moves, func(a, b Move) int { return a.Length.Cmp(b.Length) })
}

// trustedDistance, between rounded keys, leaves a length about nine digits. Ten million such steps still fit a finer unit.
const trustedDistance = 1e9

type growth struct {
	*Instance
	*row
	moves  []Move
	report Progress
}

// grow makes the rounds within a span that are shorter than limit. Rounded keys cannot order the
// shortest of them. But no path crosses a gap that weighs more than its own length, so those
// lie in narrow clumps, which fit a far finer unit, and come first.
func (g *growth) grow(s span, limit decimal.Number, coarser int32) error {
	if s.sources(g.places) == 0 || s.targets(g.places) == 0 {
		return nil
	}
	width := g.value(s.end - 1).Sub(g.value(s.first)).Float64()
	fp := fixedPointForSpan(g.Instance, width, width, maxMagnitude)
	if fp == nil || fp.keyExp >= coarser {
		return ErrUnsuited
	}
	sources, targets, clumps := g.keys(s, fp.keyExp)
	first := len(g.moves)
	if fp.roundsKeys(g.Instance) && width > 0 {
		trusted := decimal.FromInt128(fp.weightAt(trustedDistance), fp.exp)
		for _, clump := range clumps {
			if err := g.grow(clump, decimal.Min(limit, trusted), fp.keyExp); err != nil {
				return err
			}
		}
		sortMoves(g.moves[first:])
	}
	lengths := squaredLengths
	if g.Power == 1 {
		lengths = absoluteLengths
	}
	paths := g.newPaths(s, lengths(g.places, s, sources, targets))
	for best, ok := paths.shortest(); ok; best, ok = paths.shortest() {
		length := decimal.FromInt128(best.Key, fp.exp)
		if length.Cmp(limit) >= 0 {
			break
		}
		if len(g.moves) > first { // rounding must not let sorting put a round before one that it follows from
			length = decimal.Max(length, g.moves[len(g.moves)-1].Length)
		}
		source, target := paths.apply(best.First, best.Second)
		g.moves = append(g.moves, Move{int32(g.Sources[source]), int32(g.Targets[target]), length})
		if err := g.report(len(g.moves)); err != nil {
			return err
		}
	}
	return nil
}

func (g *growth) value(at int32) decimal.Number {
	if p := &g.places[at]; p.isSource {
		return g.source(g.Sources[p.sources])
	}
	return g.target(g.Targets[g.places[at].targets])
}

// keys measures a span's vertices from its first. It also returns the clumps among them, in which
// each is too close to the next for the keys to be trusted.
func (g *growth) keys(s span, exp int32) (sources, targets []uint64, clumps []span) {
	sources, targets = make([]uint64, 0, s.sources(g.places)), make([]uint64, 0, s.targets(g.places))
	base, reach := g.value(s.first), uint64(trustedDistance+slack)
	var previous uint64
	for at := s.first; at < s.end; at++ {
		key := decimal.ToInt128(g.value(at).Sub(base), exp).Lo
		if g.places[at].isSource {
			sources = append(sources, key)
		} else {
			targets = append(targets, key)
		}
		switch last := len(clumps) - 1; {
		case at == s.first || key-previous > reach:
		case last >= 0 && clumps[last].end == at:
			clumps[last].end++
		default:
			clumps = append(clumps, span{at - 1, at + 1})
		}
		previous = key
	}
	return sources, targets, clumps
}

package fast

import (
	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// Log receives the rounds of [Shrink].
type Log interface {
	// Record notes a round: the two vertices that it frees, and its path's length.
	Record(source, target int, length decimal.Number)

	// Charge is called every so often with the work that the latest rounds took,
	// in the units of [RoundCost]. An error stops the run.
	Charge(work, rounds int) error
}

// Shrink makes the rounds of Algorithm 2 from the optimal non-crossing matching m,
// and returns the matching that is left. That has k edges, or more if the next
// round needs exact arithmetic; the caller may make that round and call again.
func Shrink(in *Instance, m Vertices, k int, log Log) (Vertices, error) {
	for len(m.Sources) > k {
		fp := newFixedPoint(in, m, 1)
		if fp == nil {
			break
		}
		if in.costsNothing(m) {
			fp.minTrusted = int128.Int{} // whatever edges stay will cost nothing too
		}
		b := newBlocks(fp, m)
		if err := shrinkBlocks(in, b, k, log); err != nil {
			return Vertices{}, err
		}
		if b.edges == len(m.Sources) {
			break
		}
		m = b.matching()
	}
	return m, nil
}

func (in *Instance) costsNothing(m Vertices) bool {
	for at, source := range m.Sources {
		if in.Weight(source, m.Targets[at]).Sign() != 0 {
			return false
		}
	}
	return true
}

// shrinkBlocks uses the tournament while paths are short. Keeping a block's
// summary costs about twice as much as scanning it, so while paths cover much of
// the matching it drops the tournament and scans. It stops short of k once
// rounded keys cannot be trusted, or the vertices left would fit a much finer unit.
func shrinkBlocks(in *Instance, b *blocks, k int, log Log) error {
	var t *tournament
	covered := 0.5 // the share of the blocks that recent paths have covered
	fullWidth := b.width()
	keysAreRounded := b.minTrusted.Sign() != 0
	work, rounds := 0, 0 // not yet charged
	for b.edges > k {
		if keysAreRounded && b.width() < fullWidth/64 {
			break
		}
		if b.edges < (len(b.list)-1)*blockSize*7/8 {
			b.pack()
			t = nil
		}
		if covered > 0.6 {
			t = nil
		} else if covered < 0.4 && t == nil {
			t = newTournament(b)
		}

		var c choice
		if t != nil {
			c = t.shortest()
		} else {
			c = b.scan()
			work += len(b.list) * BlockCost * 2 / 3
		}
		if c.length.Abs().Less(b.minTrusted) {
			break
		}

		first := b.first(c)
		source, target := b.apply(c.chain, first, c.last)
		log.Record(source, target, decimal.FromInt128(c.length, b.exp))
		if t != nil {
			t.refresh(first.block, max(c.last.block, b.linkedAfter(c.last)))
		}
		span := c.last.block - first.block + 1
		covered += (float64(span)/float64(len(b.list)) - covered) / 8

		work += RoundCost + span*BlockCost
		rounds++
		isFirstRound := b.edges == min(in.N, in.M)-1 // even a short run reports once
		if work > 200*BlockCost || isFirstRound {
			if err := log.Charge(work, rounds); err != nil {
				return err
			}
			work, rounds = 0, 0
		}
	}
	return nil
}

// linkedAfter returns the next block, if the edge that was at p ended its own,
// so that the link into the next has changed. Otherwise it returns -1.
func (b *blocks) linkedAfter(p position) int {
	if p.slot <= b.list[p.block].size {
		return -1
	}
	return b.neighbour(p.block, 1)
}

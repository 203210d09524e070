package algo

import (
	"cmp"

	"github.com/monge/monge/algo/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// shrinkQuickly makes the same choices as shrink, with the arithmetic of a ruler
// and without rescanning what a round has not changed.
func (j *job) shrinkQuickly(k int) (history, error) {
	l, err := j.quickStart()
	if err != nil {
		return nil, err
	}
	log := j.newLog(l, false)
	log.moves = make([]move, 0, len(l.sources)-k)
	for len(l.sources) > k {
		r, before := newRuler(j.in, l, 1), len(l.sources)
		if r != nil {
			if j.costsNothing(l) {
				r.floor = int128.Int{} // whatever edges stay will cost nothing too
			}
			b := newBlocks(r, l)
			if err := j.shrinkBlocks(b, k, log); err != nil || b.edges == k {
				return log, err
			}
			if l = b.lists(); b.edges < before {
				continue
			}
		}
		// No ruler spans an outlier, or is fine enough for pairs this close.
		m := j.pair(l)
		path := shorter(j.chains(m)).decreasingPath()
		l = listsOf(path.applyTo(m))
		log.record(path.Source, path.Target, path.Length)
		if err := j.account(log, perExactEdge*len(m), 1); err != nil {
			return nil, err
		}
	}
	return log, nil
}

func (j *job) costsNothing(l lists) bool {
	for at, source := range l.sources {
		if j.weight(source, l.targets[at]).Sign() != 0 {
			return false
		}
	}
	return true
}

// shrinkBlocks uses the tournament while paths are short. Keeping a block's
// summary costs about twice as much as scanning it, so while paths cover much of
// the matching it drops the tournament and scans. It stops short of k once a
// rounding ruler cannot be trusted, or the vertices left would fit a much finer one.
func (j *job) shrinkBlocks(b *blocks, k int, log *moveLog) error {
	var t *tournament
	covered := 0.5 // the share of the blocks that recent paths have covered
	fullWidth := b.width()
	for work, rounds := 0, 0; b.edges > k && (b.floor == int128.Int{} || b.width() >= fullWidth/64); {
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
			c, work = b.scan(), work+len(b.list)*perBlock*2/3
		}
		if c.length.Abs().Less(b.floor) {
			break
		}
		first := b.first(c)
		source, target := b.apply(c.chain, first, c.last)
		log.record(source, target, decimal.FromInt128(c.length, b.exp))
		if t != nil {
			t.refresh(first.block, max(c.last.block, b.linkedAfter(c.last)))
		}
		span := c.last.block - first.block + 1
		covered += (float64(span)/float64(len(b.list)) - covered) / 8
		if work, rounds = work+perRound+span*perBlock, rounds+1; work > 200*perBlock || len(log.moves) == 1 {
			if err := j.account(log, work, rounds); err != nil {
				return err
			}
			work, rounds = 0, 0
		}
	}
	return nil
}

// account reports the work of the latest rounds. The log has room for just the whole run.
func (j *job) account(log *moveLog, work, rounds int) error {
	done, all := len(log.moves), cap(log.moves)
	return cmp.Or(j.report(done, all), j.budget.spend(float64(work), rounds, all-done))
}

// linkedAfter returns the next block, if the edge that was at p ended its own,
// so that the link into the next has changed. Otherwise it returns -1.
func (b *blocks) linkedAfter(p place) int {
	if p.slot <= b.list[p.block].size {
		return -1
	}
	return b.neighbour(p.block, 1)
}

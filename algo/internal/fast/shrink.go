package fast

import (
	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// Log receives each round of [Shrink]: the two vertices that it frees, and its
// path's length. An error stops the run.
type Log func(source, target int, length decimal.Number) error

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
		if err := shrinkBlocks(b, k, log); err != nil {
			return Vertices{}, err
		}
		if b.edges == len(m.Sources) {
			break
		}
		m = b.matching()
	}
	return m, nil
}

// shrinkBlocks stops short of k once rounded keys cannot be trusted, or the
// vertices left would fit a much finer unit.
func shrinkBlocks(b *blocks, k int, log Log) error {
	s := newShrinker(b)
	fullWidth := b.width()
	keysAreRounded := b.minTrusted.Sign() != 0
	for b.edges > k {
		if keysAreRounded && b.width() < fullWidth/64 {
			break
		}
		c := s.shortest()
		if c.length.Abs().Less(b.minTrusted) {
			break
		}
		source, target, _ := s.remove(c)
		if err := log(source, target, decimal.FromInt128(c.length, b.exp)); err != nil {
			return err
		}
	}
	return nil
}

// shrinker makes rounds with the tournament while paths are short. Keeping a block's
// summary costs about twice as much as scanning it, so while paths cover much of
// the matching it drops the tournament and scans.
type shrinker struct {
	*blocks
	tree    *tournament // nil while it scans
	covered float64     // the share of the blocks that recent paths have covered
}

func newShrinker(b *blocks) *shrinker { return &shrinker{blocks: b, covered: 0.5} }

func (s *shrinker) shortest() choice {
	if s.edges < (len(s.list)-1)*blockSize*7/8 {
		s.pack()
		s.tree = nil
	}
	if s.covered > 0.6 {
		s.tree = nil
	} else if s.covered < 0.4 && s.tree == nil {
		s.tree = newTournament(s.blocks)
	}
	if s.tree == nil {
		return s.scan()
	}
	return s.tree.shortest()
}

// remove applies the path that shortest has just returned. It returns the two
// vertices that are freed, and how many blocks the path touched.
func (s *shrinker) remove(c choice) (source, target, touched int) {
	first := s.first(c)
	source, target = s.apply(c.chain, first, c.last)
	if s.tree != nil {
		s.tree.refresh(first.block, max(c.last.block, s.linkedAfter(c.last)))
	}
	touched = c.last.block - first.block + 1
	s.covered += (float64(touched)/float64(len(s.list)) - s.covered) / 8
	return source, target, touched
}

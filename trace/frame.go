package trace

import (
	"sync"

	"github.com/monge/monge/algo"
)

// Frame is all that one step shows. It depends on its position alone, not on
// the way there. Frames share their contents, which must not be changed.
type Frame struct {
	Position
	Run *algo.Run

	// Work is the round under way, or nil in the opening and the closing.
	Work *algo.Round

	// Matching is M at this step, with its total Amount and its Cost. While the
	// first matching is being built it is the part known so far.
	Matching     algo.Matching
	Amount, Cost algo.Number

	// Filled is how many of the phase's Cells are known.
	Filled, Cells int
}

// At returns the frame at p, or at a position near it if p is not on the
// timeline. It is safe for concurrent use.
func (t *Timeline) At(p Position) Frame {
	p = t.clamp(p)
	f := Frame{Position: p, Run: t.run, Work: t.round(p.Round), Filled: p.Cell, Cells: t.Cells(p.Round, p.Phase)}
	if p.Cell == 0 {
		f.Filled = f.Cells
	}
	switch p.Phase {
	case Intro, Band:
	case Traceback:
		f.Matching = t.matching(0)[f.Cells-f.Filled:]
	case Corner:
		f.Matching = t.matching(0)[:f.Filled]
	case Start:
		f.Matching = t.matching(0)
	case Apply:
		f.Matching, f.Cost = f.Work.After, f.Work.NextCost
	case Done:
		f.Matching = t.matching(t.run.Rounds())
	default:
		f.Matching, f.Cost = f.Work.Before, f.Work.Cost
	}
	f.Amount = f.Matching.Amount()
	if f.Work == nil {
		f.Cost = f.Matching.Cost()
	}
	return f
}

// cache keeps the latest round and matching, so that the steps within a round
// do not each rebuild it.
type cache struct {
	sync.Mutex
	roundNumber, matchingNumber int
	round                       *algo.Round
	matching                    algo.Matching
}

func (t *Timeline) round(number int) *algo.Round {
	t.cache.Lock()
	defer t.cache.Unlock()
	if t.cache.roundNumber != number {
		t.cache.roundNumber, t.cache.round = number, t.run.Round(number)
	}
	return t.cache.round
}

func (t *Timeline) matching(rounds int) algo.Matching {
	t.cache.Lock()
	defer t.cache.Unlock()
	if t.cache.matching == nil || t.cache.matchingNumber != rounds {
		t.cache.matchingNumber, t.cache.matching = rounds, t.run.Matching(rounds)
	}
	return t.cache.matching
}

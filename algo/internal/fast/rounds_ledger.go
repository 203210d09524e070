package fast

import "github.com/monge/monge/algo/internal/int128"

// pageSize trades the cost of opening a page against that of passing over more pages.
const pageSize = 16

// bend says how the staircase turns at a cell, and so what a path through the cell
// does to its amount. A path along P1 takes from a cell that is reached along a row
// and left down a column, and gives to one that turns the other way; P2 does the opposite.
type bend uint8

const (
	drainedByP1 bend = iota // a chain's number is the bend that it drains
	drainedByP2
	straight // also an empty slot, and a cell beside a gap
)

// bottomless is beyond every amount, and stays so when all that moves in a run is taken from it.
var bottomless = int128.Pow10(narrowDigits + 1)

// ledger holds the amount in each slot, and pushes along a path a page at a time.
type ledger []ledgerPage

type ledgerPage struct {
	// pending is what has been pushed through the whole page along P1, less that along
	// P2, and is not yet in amounts.
	pending int128.Int

	// least is the smallest true amount that each chain drains, unless the page is open.
	// An open page has nothing pending.
	least  [2]int128.Int
	isOpen bool

	bends   [pageSize]bend
	amounts [pageSize]int128.Int
}

func newLedger(slots int) ledger {
	l := make(ledger, (slots+pageSize-1)/pageSize)
	for i := range l {
		l[i].isOpen = true
		for at := range pageSize {
			l[i].bends[at] = straight
		}
	}
	return l
}

// gains returns what a cell of each bend gains when an amount is pushed along a chain.
func gains(chain int, amount int128.Int) (byBend [3]int128.Int) {
	byBend[chain], byBend[1-chain] = amount.Neg(), amount
	return byBend
}

// open makes the page's amounts true, and free to change.
func (p *ledgerPage) open() {
	if p.isOpen {
		return
	}
	gain := gains(0, p.pending)
	for at, b := range &p.bends {
		p.amounts[at] = p.amounts[at].Add(gain[b])
	}
	p.pending, p.isOpen = int128.Int{}, true
}

func (p *ledgerPage) close() {
	p.least = [2]int128.Int{p.leastIn(0, 0, pageSize), p.leastIn(1, 0, pageSize)}
	p.isOpen = false
}

// leastIn returns the least amount that a chain drains in a part of an open page.
func (p *ledgerPage) leastIn(chain int, from, to int32) int128.Int {
	least := bottomless
	for at := from; at < to; at++ {
		if p.bends[at] == bend(chain) {
			least = int128.Min(least, p.amounts[at])
		}
	}
	return least
}

// amount returns the place of a slot's amount, which is good until the next bottleneck or push.
func (l ledger) amount(slot int32) *int128.Int {
	p := &l[slot/pageSize]
	p.open()
	return &p.amounts[slot%pageSize]
}

func (l ledger) setBend(slot int32, b bend) {
	p := &l[slot/pageSize]
	p.open()
	p.bends[slot%pageSize] = b
}

// bottleneck returns the least amount that a chain drains in the slots from ≤ slot < to.
func (l ledger) bottleneck(chain int, from, to int32) int128.Int {
	least := bottomless
	for start := from - from%pageSize; start < to; start += pageSize {
		p := &l[start/pageSize]
		if start < from || to < start+pageSize {
			p.open()
			least = int128.Min(least, p.leastIn(chain, max(from-start, 0), min(to-start, pageSize)))
			continue
		}
		if p.isOpen {
			p.close()
		}
		least = int128.Min(least, p.least[chain])
	}
	return least
}

// push moves an amount, at most their bottleneck, through those slots. It appends
// the slots that run empty to a list.
func (l ledger) push(chain int, from, to int32, amount int128.Int, emptied []int32) []int32 {
	gain := gains(chain, amount)
	for start := from - from%pageSize; start < to; start += pageSize {
		p := &l[start/pageSize]
		if from <= start && start+pageSize <= to && !p.isOpen && p.least[chain] != amount {
			p.pending = p.pending.Add(gain[drainedByP2])
			p.least[0], p.least[1] = p.least[0].Add(gain[0]), p.least[1].Add(gain[1])
			continue
		}
		p.open()
		for at := max(from-start, 0); at < min(to-start, pageSize); at++ {
			p.amounts[at] = p.amounts[at].Add(gain[p.bends[at]])
			if p.amounts[at] == (int128.Int{}) && p.bends[at] == bend(chain) {
				emptied = append(emptied, start+at)
			}
		}
	}
	return emptied
}

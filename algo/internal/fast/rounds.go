package fast

import (
	"github.com/monge/monge/algo/internal/checkpoint"
	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// Shipment is a positive amount from a source to a target.
type Shipment struct {
	Source, Target int
	Amount         decimal.Number
}

// RoundsTask asks for the rounds of Algorithm 2 with amounts.
type RoundsTask struct {
	Start []Shipment     // a staircase, in order
	Q     decimal.Number // the amount to stop at; at most that of Start

	// At most one of these is set. That side's last vertex is then freed before any other.
	SourceStandsIn, TargetStandsIn bool

	// Report is told now and then how much has been taken back. Its error ends the run.
	Report func(done, total decimal.Number) error
}

// Rounds is the record of such a run. It is safe for concurrent use.
type Rounds struct {
	weights   *exactWeights
	slots     int
	standIn   cellIndex
	amountExp int32
	q         int128.Int

	log           [][]roundEntry // in chunks of roundsInChunk, so that growing copies nothing
	count         int
	standInRounds int
	toggles       []cellToggle

	// A state is a function, so that the cells are listed only when a checkpoint is due.
	checkpoints *checkpoint.Log[func() []cellAmount]
}

type roundEntry struct {
	pathTaken
	cells int32 // before the round
}

// cellToggle says that a cell joined or left in a round, counting from 1.
type cellToggle struct {
	round int32
	cellIndex
}

const (
	roundsInChunk = 1024

	// checkpointCells bounds checkpoints × (n + m), and so the checkpoints to some 6 MB.
	checkpointCells = 1 << 18
)

// RunRounds makes the choices of algo/transport.go. The error is [ErrUnsuited] if the
// weights or the amounts have too many digits for it to do so exactly.
func RunRounds(in *Instance, task RoundsTask) (*Rounds, error) {
	var total decimal.Number
	exp := min(0, decimal.Exponent(task.Q))
	for _, c := range task.Start {
		total = total.Add(c.Amount)
		exp = min(exp, decimal.Exponent(c.Amount))
	}
	weights := newExactWeights(in)
	if weights == nil || !hasRoom(total.Float64(), exp, narrowDigits) {
		return nil, ErrUnsuited
	}
	r := &Rounds{weights: weights, slots: in.N + in.M + 1, standIn: noCell, amountExp: exp}
	r.q = decimal.ToInt128(task.Q, exp)
	if task.SourceStandsIn {
		r.standIn.source = int32(in.N - 1)
	}
	if task.TargetStandsIn {
		r.standIn.target = int32(in.M - 1)
	}
	start := make([]cellAmount, len(task.Start))
	for i, c := range task.Start {
		start[i] = cellAmount{cellIndex{int32(c.Source), int32(c.Target)}, decimal.ToInt128(c.Amount, exp)}
	}
	if err := r.run(start, task.Report); err != nil {
		return nil, err
	}
	return r, nil
}

func (r *Rounds) run(start []cellAmount, report func(done, total decimal.Number) error) error {
	s, total := r.resume(start)
	state := s.list
	r.checkpoints = checkpoint.New(state, frozenCells, checkpointCells/r.slots)
	for left := total; left.Sign() > 0; {
		if s.standIn != noCell {
			r.standInRounds++
		}
		entry := roundEntry{cells: int32(s.cells)}
		entry.pathTaken = s.advance(left)
		left = left.Sub(entry.amount)
		r.note(entry, s)
		r.checkpoints.Step(state)
		if r.count%roundsInChunk == 1 || left.Sign() == 0 {
			if err := report(r.number(total.Sub(left)), r.number(total)); err != nil {
				return err
			}
		}
	}
	return nil
}

func frozenCells(list func() []cellAmount) func() []cellAmount {
	cells := list()
	return func() []cellAmount { return cells }
}

// resume returns the state with the given cells, and how much it has yet to take back.
func (r *Rounds) resume(cells []cellAmount) (s *stairs, left int128.Int) {
	for _, c := range cells {
		left = left.Add(c.amount)
	}
	return newStairs(r.weights, r.slots, cells, r.standIn), left.Sub(r.q)
}

func (r *Rounds) note(entry roundEntry, after *stairs) {
	if r.count%roundsInChunk == 0 {
		r.log = append(r.log, make([]roundEntry, 0, min(r.count, roundsInChunk))) // a short run stays small
	}
	chunk := &r.log[len(r.log)-1]
	*chunk = append(*chunk, entry)
	r.count++
	for _, slots := range [...][]int32{after.filled, after.emptied} {
		for _, slot := range slots {
			r.toggles = append(r.toggles, cellToggle{int32(r.count), after.treads[slot].cellIndex})
		}
	}
}

func (r *Rounds) entry(round int) *roundEntry {
	return &r.log[round/roundsInChunk][round%roundsInChunk]
}

func (r *Rounds) number(amount int128.Int) decimal.Number {
	return decimal.FromInt128(amount, r.amountExp)
}

// Len returns the number of rounds.
func (r *Rounds) Len() int { return r.count }

// StandInRounds returns how many of the first rounds take from the stand-in.
func (r *Rounds) StandInRounds() int { return r.standInRounds }

// Extent returns the number of cells before a round, counting from 0.
func (r *Rounds) Extent(round int) int { return int(r.entry(round).cells) }

// Path returns the amount that a round pushed, and the length of its path.
func (r *Rounds) Path(round int) (amount, length decimal.Number) {
	entry := r.entry(round)
	return r.number(entry.amount), decimal.FromInt256(entry.length, r.weights.exp)
}

// After returns the cells after so many rounds. It replays them from the nearest checkpoint.
func (r *Rounds) After(rounds int) []Shipment {
	list, behind := r.checkpoints.Nearest(rounds)
	cells := list()
	if behind > 0 {
		s, left := r.resume(cells)
		for range behind {
			left = left.Sub(s.advance(left).amount)
		}
		cells = s.list()
	}
	shipments := make([]Shipment, len(cells))
	for i, c := range cells {
		shipments[i] = Shipment{int(c.source), int(c.target), r.number(c.amount)}
	}
	return shipments
}

// Changes lists the rounds, counting from 1, in which a cell joins or leaves. With −1
// for the source or the target, it lists those whose path ends at the other.
func (r *Rounds) Changes(source, target int) (rounds []int) {
	if source != -1 && target != -1 {
		for _, t := range r.toggles {
			if int(t.source) == source && int(t.target) == target {
				rounds = append(rounds, int(t.round))
			}
		}
		return rounds
	}
	for round := range r.count {
		if freed := r.entry(round).freed; int(freed.source) == source || int(freed.target) == target {
			rounds = append(rounds, round+1)
		}
	}
	return rounds
}

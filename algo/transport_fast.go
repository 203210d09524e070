package algo

import (
	"errors"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/fast"
)

// transportFast is transport by the kernel, unless the numbers have too many digits for that.
func (s *solver) transportFast(q *Number) (history, error) {
	in := s.in.balanced()
	task := fast.RoundsTask{
		Q:              q.d,
		SourceStandsIn: in.sources.standIn,
		TargetStandsIn: in.targets.standIn,
		Report:         func(done, total decimal.Number) error { return s.reportAmount(Number{done}, Number{total}) },
	}
	w := weightReader{in: in}
	for _, e := range w.northWestCorner(in.sources.amounts, in.targets.amounts) {
		task.Start = append(task.Start, fast.Shipment{Source: e.Source, Target: e.Target, Amount: e.Amount.d})
	}
	record, err := fast.RunRounds(in.forKernel(), task)
	if errors.Is(err, errUnsuited) {
		return s.transport(*q)
	}
	if err != nil {
		return nil, err
	}
	s.in = in
	return &roundsLog{in: in, q: *q, record: record}, nil
}

// roundsLog is the history of such a run. The kernel gives the cells before a round,
// and the reference does the round itself, so all that is shown comes from the reference.
type roundsLog struct {
	in     *Instance
	q      Number
	record *fast.Rounds
}

func (l *roundsLog) rounds() int                      { return l.record.Len() }
func (l *roundsLog) extent(r int) int                 { return l.record.Extent(r) }
func (l *roundsLog) changes(source, target int) []int { return l.record.Changes(source, target) }

func (l *roundsLog) matching(r int) (m Matching) {
	for _, c := range l.record.After(r) {
		m = append(m, Edge{c.Source, c.Target, l.in.Weight(c.Source, c.Target), Number{c.Amount}})
	}
	return m
}

func (l *roundsLog) round(r int) *Round {
	state := transportState{l.matching(r)}
	return state.advance(&weightReader{in: l.in}, &l.q, true)
}

func (l *roundsLog) curve() Curve {
	return sumCurve(l.rounds()-l.record.StandInRounds(), func(i int) curveSegment {
		amount, length := l.record.Path(l.rounds() - 1 - i)
		return curveSegment{Number{amount}, Number{length.Neg()}}
	})
}

package algo

import (
	"slices"

	"github.com/monge/monge/algo/internal/decimal"
)

// transportState is the state of Algorithm 2 on a transportation problem (section 4
// of the paper). The positive cells, in order, play the part of M's edges.
type transportState struct {
	cells Matching
}

// transport starts from the north-west corner rule, which is optimal for Monge
// weights, and takes amounts back until q are left. Each round pushes its whole
// bottleneck where the paper pushes one unit, so that multiplying the amounts
// does not add rounds.
func (s *solver) transport(q Number) (history, error) {
	start, err := s.fullPlan()
	if err != nil {
		return nil, err
	}
	state := &transportState{start}
	log := newReplayLog(s.in, state, &q)
	total := state.cells.Amount()
	for left := total; q.Cmp(left) < 0; {
		r := state.advance(&s.weightReader, &q, false)
		left = left.Sub(r.Path.Amount)
		log.record(state, r, len(r.Before))
		if err := s.reportAmount(total.Sub(left), total.Sub(q)); err != nil {
			return nil, err
		}
	}
	return log, nil
}

// fullPlan moves all that can be moved, and may change the solver's instance to do so.
func (s *solver) fullPlan() (Matching, error) {
	if s.in.hasWindows() {
		return s.largestOptimum()
	}
	s.in = s.in.balanced()
	return s.northWestCorner(s.in.sources.amounts, s.in.targets.amounts), nil
}

// balanced returns the instance with equal totals. The short side gets a
// stand-in for the missing amount: a copy of its last vertex, so that the
// weights stay Monge.
func (in *Instance) balanced() *Instance {
	excess := in.sources.total().Sub(in.targets.total())
	if excess.Sign() == 0 {
		return in
	}
	padded := *in
	short, row := &padded.targets, targetRow
	if excess.Sign() < 0 {
		short, row = &padded.sources, sourceRow
	}
	*short = side{
		index:   append(slices.Clip(short.index), short.index[len(short.index)-1]),
		amounts: append(slices.Clip(short.amounts), excess.Abs()),
		standIn: true,
	}
	if !in.IsMatrix() {
		rows := [][]float64{in.values.Row(sourceRow), in.values.Row(targetRow), in.values.Row(offsetRow)}
		rows[row] = append(slices.Clip(rows[row]), rows[row][len(rows[row])-1])
		padded.values = decimal.NewTable(rows...)
	}
	return &padded
}

// northWestCorner fills each cell with as much as its source still has and its
// target still takes, from the top left to the bottom right, in O(n + m).
func (w *weightReader) northWestCorner(supply, demand []Number) (cells Matching) {
	supply, demand = slices.Clone(supply), slices.Clone(demand)
	for i, j := 0, 0; i < len(supply) && j < len(demand); {
		switch {
		case supply[i].Sign() == 0:
			i++
		case demand[j].Sign() == 0:
			j++
		default:
			cell := w.edge(i, j)
			cell.Amount = least(supply[i], demand[j])
			supply[i], demand[j] = supply[i].Sub(cell.Amount), demand[j].Sub(cell.Amount)
			cells = append(cells, cell)
		}
	}
	return cells
}

func (s *transportState) current() Matching { return s.cells }

func (s *transportState) clone() methodState { return &transportState{slices.Clone(s.cells)} }

func (s *transportState) advance(w *weightReader, q *Number, _ bool) *Round {
	r := &Round{Before: s.cells, P1: w.unroll(s.cells, ViaP1), P2: w.unroll(s.cells, ViaP2)}
	r.StandIn = w.in.touchesStandIn(s.cells[len(s.cells)-1])
	if r.StandIn {
		w.in.freeStandInFirst(r.P1, r.P2)
	}
	r.Path = shorter(r.P1.findShortest(), r.P2.findShortest()).decreasingPath()
	r.Path.cancel()
	s.cells = r.Path.push(s.cells, s.cells.Amount().Sub(*q))
	r.After = s.cells
	return r
}

func (in *Instance) touchesStandIn(e Edge) bool {
	n, m := in.Size()
	return in.sources.standIn && e.Source == n-1 || in.targets.standIn && e.Target == m-1
}

// freeStandInFirst allows only paths that free the stand-in. That is what
// adding a huge constant to its weights would do, without the huge constant.
func (in *Instance) freeStandInFirst(p1, p2 *Chain) {
	gates := make([]Edge, len(p1.Edges))
	for l, e := range p1.Edges {
		gates[l] = noEdge
		if in.touchesStandIn(e) {
			gates[l].Weight = Number{}
		}
	}
	if in.sources.standIn {
		p1.Enter, p2.Exit = gates, gates
	} else {
		p1.Exit, p2.Enter = gates, gates
	}
}

package algo

import (
	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/fast"
)

// This file hands instances to the tuned kernels. Nothing in it changes what a
// method chooses, and [Options.Textbook] turns all of it off.

func (in *Instance) forKernel() *fast.Instance {
	n, m := in.Size()
	return &fast.Instance{
		N:        n,
		M:        m,
		Weight:   func(source, target int) decimal.Number { return in.Weight(source, target).d },
		Values:   in.values,
		IsMatrix: in.IsMatrix(),
		Offset:   in.offset.d,
		Power:    in.power,
		Maximize: in.problem.Maximize,
		Sorted:   in.sorted,
		Rounded:  in.Rounded(),
	}
}

// shrinkFast is shrink by the kernel, with an exact round wherever that gives up.
func (s *solver) shrinkFast(k int) (history, error) {
	m, err := s.fullAssignmentFast()
	if err != nil {
		return nil, err
	}
	rounds := len(m.sources) - k
	moves := s.newLog(m, false)
	moves.moves = make([]move, 0, rounds)
	log := kernelLog{solver: s, log: moves, total: rounds}
	kernel := s.in.forKernel()
	for len(m.sources) > k {
		left, err := fast.Shrink(kernel, fast.Vertices{Sources: m.sources, Targets: m.targets}, k, log)
		if err != nil {
			return nil, err
		}
		if len(left.Sources) == k {
			break
		}

		// Fixed point cannot span an outlier, or is too coarse for pairs this close.
		before := s.withWeights(nonCrossing{left.Sources, left.Targets})
		path := shorter(s.chains(before)).decreasingPath()
		m = nonCrossingOf(path.applyTo(before))
		moves.record(path.Source, path.Target, path.Length)
		if err := log.Charge(exactEdgeCost*len(before), 1); err != nil {
			return nil, err
		}
	}
	return moves, nil
}

// fullAssignmentFast is fullAssignment by the kernel, if the weights suit it.
func (s *solver) fullAssignmentFast() (nonCrossing, error) {
	if n, m := s.in.Size(); n == m {
		return nonCrossing{identity(n), identity(m)}, nil
	}
	band := newBand(s.in)
	taken, err := band.newBits()
	if err != nil {
		return nonCrossing{}, err
	}
	filled, err := fast.FillBand(s.in.forKernel(), taken, s.report)
	if err != nil {
		return nonCrossing{}, err
	}
	if !filled {
		return s.bandStart()
	}
	return band.traceBack(taken), nil
}

// kernelLog passes a kernel's rounds on to the history, and its work to the
// progress report and to Auto's budget.
type kernelLog struct {
	solver *solver
	log    *moveLog
	total  int // rounds in the whole run
}

func (l kernelLog) Record(source, target int, length decimal.Number) {
	l.log.record(source, target, Number{length})
}

func (l kernelLog) Charge(work, rounds int) error {
	done := len(l.log.moves)
	if err := l.solver.report(done, l.total); err != nil {
		return err
	}
	return l.solver.budget.spend(float64(work), rounds, l.total-done)
}

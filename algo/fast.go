package algo

import (
	"errors"
	"slices"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/fast"
)

// This file hands Monge instances to the tuned kernels of package fast. None of them
// changes a cost. choose.go says when each runs.

func (in *Instance) forKernel() *fast.Instance {
	n, m := in.Size()
	kernel := &fast.Instance{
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
	if in.hasWindows() {
		kernel.SourceStrata, kernel.TargetStrata, kernel.Beyond = in.sources.strata, in.targets.strata, in.beyond
		if caliper := in.problem.Caliper; caliper != nil {
			kernel.Caliper = new(decimal.FromFloat(*caliper))
		}
	}
	return kernel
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
	log := func(source, target int, length decimal.Number) error {
		moves.record(source, target, Number{length})
		return s.report(len(moves.moves), rounds)
	}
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
		if err := log(path.Source, path.Target, path.Length.d); err != nil {
			return nil, err
		}
	}
	return moves, nil
}

// shrinkAtOnce reads the kernel's rounds of Algorithm 1 backwards.
func (s *solver) shrinkAtOnce(k int) (_ history, err error) {
	n, m := s.in.Size()
	from, size := nonCrossing{identity(n), identity(m)}, int(s.in.Capacity().Float64())
	if !s.in.closes && newBand(s.in).size() <= maxKeptBandCells { // the band is shown, so its ties must hold
		from, err = s.fullAssignmentFast()
	}
	if err != nil {
		return nil, err
	}
	report := func(done int) error { return s.report(done, size) }
	grown, err := fast.GrowAtOnce(s.in.forKernel(), fast.Vertices{Sources: from.sources, Targets: from.targets}, report)
	if errors.Is(err, errUnsuited) {
		return s.shrinkFast(k)
	}
	if err != nil {
		return nil, err
	}
	log := s.newLog(nonCrossing{}, false)
	log.moves = make([]move, 0, size-k)
	for at, round := range slices.Backward(grown) {
		log.start.sources = append(log.start.sources, int(round.Source))
		log.start.targets = append(log.start.targets, int(round.Target))
		if at >= k {
			log.record(int(round.Source), int(round.Target), Number{round.Length.Neg()})
		}
	}
	slices.Sort(log.start.sources)
	slices.Sort(log.start.targets)
	return log, nil
}

// fullAssignmentFast is fullAssignment by the kernel, if the weights suit it.
func (s *solver) fullAssignmentFast() (nonCrossing, error) {
	if s.in.hasWindows() {
		m, err := s.largestOptimum()
		return nonCrossingOf(m), err
	}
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

// solveByPrice goes straight to size k on sorted measurements.
func (s *solver) solveByPrice(k *Number) (answer, error) {
	m, err := s.searchByPrice(*k)
	if err == nil && m.Amount().Cmp(*k) != 0 {
		err = errUnsuited
	}
	return answer{method: Shrink, pairs: m}, err
}

func (s *solver) searchByPrice(k Number) (Matching, error) {
	in := s.in
	n, m := in.Size()

	// The work is not known beforehand, so progress nears the end without reaching it.
	usual := 20 * (n + m)
	if in.HasAmounts() {
		usual *= 40
	}
	report := func(work int) error { return s.report(work, work+usual) }
	if !in.HasAmounts() {
		best, err := fast.Match(in.forKernel(), int(k.Float64()), report)
		if err != nil {
			return nil, err
		}
		return s.withWeights(nonCrossing{best.Sources, best.Targets}), nil
	}
	shipments, err := fast.Transport(in.forKernel(), in.sources.forKernel(), in.targets.forKernel(), k.d, report)
	if err != nil {
		return nil, err
	}
	cells := make(Matching, len(shipments))
	for l, shipment := range shipments {
		cells[l] = s.edge(shipment.Source, shipment.Target)
		cells[l].Amount = Number{shipment.Amount}
	}
	return cells, nil
}

func (s *side) forKernel() []decimal.Number {
	amounts := make([]decimal.Number, len(s.amounts))
	for i, amount := range s.amounts {
		amounts[i] = amount.d
	}
	return amounts
}

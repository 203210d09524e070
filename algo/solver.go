package algo

import (
	"context"
)

// weightReader reads weights and counts the reads.
type weightReader struct {
	in    *Instance
	reads int64
}

func (w *weightReader) weight(source, target int) Number {
	w.reads++
	return w.in.Weight(source, target)
}

func (w *weightReader) edge(source, target int) Edge {
	return Edge{Source: source, Target: target, Weight: w.weight(source, target), Amount: one}
}

// solver is one method at work on one instance.
type solver struct {
	weightReader
	ctx     context.Context
	options Options
	follow  []nonCrossing // matchings to pass through before choosing any
}

func newSolver(ctx context.Context, in *Instance, options Options) *solver {
	return &solver{weightReader: weightReader{in: in}, ctx: ctx, options: options}
}

// report passes progress on, and fails once the context is done.
func (s *solver) report(done, total int) error {
	return s.reportAmount(integer(done), integer(total))
}

func (s *solver) reportAmount(done, total Number) error {
	if s.options.Progress != nil && total.Sign() > 0 {
		s.options.Progress(done.Float64() / total.Float64())
	}
	return s.ctx.Err()
}

package algo

import (
	"context"

	"github.com/monge/monge/algo/decimal"
)

// weigher reads weights and counts the reads.
type weigher struct {
	in    *Instance
	reads int64
}

func (w *weigher) weight(source, target int) Number {
	w.reads++
	return w.in.Weight(source, target)
}

func (w *weigher) edge(source, target int) Edge {
	return Edge{Source: source, Target: target, Weight: w.weight(source, target), Amount: one}
}

// job is one method at work on one instance.
type job struct {
	weigher
	ctx     context.Context
	options Options
	budget  *budget // nil unless Auto may change to Grow
	follow  []lists // matchings to pass through before choosing any
}

func newJob(ctx context.Context, in *Instance, options Options) *job {
	return &job{weigher: weigher{in: in}, ctx: ctx, options: options}
}

// report passes progress on, and fails once the context is done.
func (j *job) report(done, total int) error {
	return j.reportAmount(decimal.FromInt(done), decimal.FromInt(total))
}

func (j *job) reportAmount(done, total Number) error {
	if j.options.Progress != nil && total.Sign() > 0 {
		j.options.Progress(done.Float64() / total.Float64())
	}
	return j.ctx.Err()
}

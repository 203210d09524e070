package stress

import (
	"context"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/judge/bugs"
	"github.com/monge/monge/trace"
)

// findCause compares the program with the catalogue of bugs. Its verdict replaces what the
// judge has made of one run. The catalogue prints only matchings and costs, and has no amounts.
func (c *Config) findCause(ctx context.Context, f *Failure) (err error) {
	isInChain := strings.HasPrefix(f.Fault.Field, "p1") || strings.HasPrefix(f.Fault.Field, "p2")
	if isInChain {
		return nil
	}
	f.Causes, f.Fault.Slips = []trace.Slip{}, nil
	if c.Amounts || f.Fault.Kind == trace.Unreadable || f.crashed() && len(f.Matchings) == 0 {
		return nil
	}
	evidence := bugs.EveryMatching
	if c.Judge == JudgeCost || f.Fault.Field == "cost" {
		evidence = bugs.CostOnly
	} else if c.Judge == JudgeAnswer {
		evidence = bugs.LastMatching
	}
	f.Diagnosis, err = bugs.Diagnose(bugs.Case{
		Run:      func(in bugs.Instance) (bugs.Output, error) { return c.observe(ctx, in) },
		Evidence: evidence,
		Large:    AreLarge(f.Problem.Weights),
	})
	if err != nil {
		return err
	}
	for _, name := range f.Diagnosis.Names {
		f.Causes = append(f.Causes, trace.Slip(name))
	}
	f.Fault.Slips = f.Causes
	return nil
}

func (c *Config) observe(ctx context.Context, in bugs.Instance) (bugs.Output, error) {
	outcome, err := c.try(ctx, problemOf(in))
	output := bugs.Output{Matchings: outcome.Matchings, Crashed: outcome.crashed()}
	if outcome.Cost != nil {
		output.Cost = new(int64(outcome.Cost.Float64()))
	}
	return output, err
}

func problemOf(in bugs.Instance) algo.Problem {
	p := algo.Problem{Weights: make([][]float64, len(in.Weights)), K: new(float64(in.K)), KeepOrder: true}
	for i, row := range in.Weights {
		for _, w := range row {
			p.Weights[i] = append(p.Weights[i], float64(w))
		}
	}
	return p
}

// Telling returns the instance that tells the failure's cause from the others, if it has a cause.
func (f *Failure) Telling() (algo.Problem, bool) {
	return problemOf(f.Diagnosis.Telling), len(f.Diagnosis.Names) > 0
}

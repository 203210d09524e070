package stress

import (
	"context"

	"github.com/monge/monge/algo"
)

// Fit is a way to talk to a program.
type Fit struct {
	IO    IO
	Judge Judge
}

// How well a program's output suits a Fit.
const (
	senseless = iota
	wellFormed
	right
)

// probe returns an instance on which the kinds of program look different: either
// algorithm prints three matchings, and the optimal cost is not 0.
func probe() algo.Problem {
	weights := [][]float64{{13, 17, 26, 39}, {14, 12, 17, 26}, {23, 15, 14, 19}, {38, 24, 17, 16}}
	return algo.Problem{Weights: weights, K: new(2.0), KeepOrder: true}
}

// betterFit returns the flags that suit a failing program better than those
// given, or nil. It finds out by running the program once with each form of input.
// If there are such flags, the failed run gives way to that on the probe, which shows the misfit better.
func (c *Config) betterFit(ctx context.Context, failed *Outcome) (*Fit, error) {
	if len(failed.Matchings) > 1 {
		return nil, nil
	}
	own, other := JSON, Text
	if c.IO == Text {
		own, other = other, own
	}
	var best *Fit
	var asAsked execution
	bestGrade := senseless
	for _, form := range []IO{own, other} {
		trial := *c
		trial.IO = form
		ran, err := trial.run(ctx, c.withUnits(probe()))
		if err != nil {
			return nil, err
		}
		if form == own {
			asAsked = ran
		}
		for _, judge := range []Judge{c.Judge, JudgeSteps, JudgeAnswer, JudgeCost} {
			trial.Judge, trial.Method = judge, algo.Auto
			outcome, err := trial.judge(ctx, c.withUnits(probe()), ran)
			if err != nil {
				return nil, err
			}
			grade := trial.grade(outcome)
			if grade > bestGrade {
				best, bestGrade = &Fit{form, judge}, grade
			}
			if grade > senseless {
				break // a wrong step is not excused by a right answer
			}
		}
	}
	if best == nil || *best == (Fit{own, c.Judge}) {
		return nil, nil
	}
	failed.Input, failed.Output, failed.Ending = asAsked.input, asAsked.output, asAsked.ending
	return best, nil
}

// grade says how well the outcome on the probe suits c.
func (c *Config) grade(o Outcome) int {
	hasAnswer := len(o.Matchings) > 0 && len(o.Matchings[len(o.Matchings)-1]) == int(*probe().K)
	switch {
	case !o.failed():
		return right
	case c.JudgesSteps() && len(o.Matchings) > 1,
		c.Judge == JudgeAnswer && !o.crashed() && hasAnswer,
		c.Judge == JudgeCost && !o.crashed() && o.Cost != nil && o.Cost.Sign() != 0 && len(o.Matchings) == 0:
		return wellFormed
	}
	return senseless
}

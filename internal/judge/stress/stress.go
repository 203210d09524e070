// Package stress tests someone's own solver on random instances, and reduces the
// first that it fails on.
package stress

import (
	"context"
	"time"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/internal/judge/bugs"
	"github.com/monge/monge/trace"
)

// Judge says how much of a program's work is judged.
type Judge string

// The values of --judge.
const (
	JudgeSteps  Judge = "steps"  // every matching
	JudgeAnswer Judge = "answer" // only the last, which may cross
	JudgeCost   Judge = "cost"   // one number, the optimal cost
)

// Config says what to test, and how hard.
type Config struct {
	Command []string

	// Method is the algorithm that the program follows. If it is Auto, the
	// program's first answer decides.
	Method algo.Method

	IO    IO
	Judge Judge

	// Large adds instances with weights up to 10⁹.
	Large bool

	// Saved, if not nil, is an instance to try before the random ones.
	Saved *algo.Problem

	Runs, Largest int
	Seed          uint64
	Rectangles    bool
	Timeout       time.Duration // for one run of the program

	Progress func(done float64)
}

// JudgesSteps reports whether every matching is judged, and not only the result.
func (c *Config) JudgesSteps() bool { return c.Judge != JudgeAnswer && c.Judge != JudgeCost }

// Failure is an instance on which the program fails.
type Failure struct {
	Outcome
	Problem algo.Problem

	// Run is the test that first failed, counting from 1, and First its instance.
	Run   int
	First algo.Problem

	// Minimal is false if the reduction ran out of time.
	Minimal bool

	// Fit, if not nil, suits the program better than the Config does. The failure
	// is then no bug of the program's, and is not reduced.
	Fit *Fit

	// Causes, unless nil, replace in the saved trace the slips that the judge
	// guesses from that trace alone. An empty list says that none fits.
	Causes []trace.Slip

	// Diagnosis is the evidence for the causes.
	Diagnosis bugs.Diagnosis
}

// Test runs the program on instances from small to large. It returns nil if
// every answer is right.
func Test(ctx context.Context, c *Config) (*Failure, error) {
	for run := range c.Runs {
		c.Progress(float64(run) / float64(c.Runs))
		problem, err := c.instance(run)
		if run == 0 && c.Saved != nil {
			problem = *c.Saved
		}
		if err != nil {
			return nil, err
		}
		outcome, err := c.try(ctx, problem)
		if err != nil {
			return nil, err
		}
		if outcome.failed() {
			failure := &Failure{Outcome: outcome, Problem: problem, Run: run + 1, First: problem}
			failure.Fit, err = c.betterFit(ctx, outcome)
			if err != nil || failure.Fit != nil {
				return failure, err
			}
			if err := c.reduce(ctx, failure); err != nil {
				return nil, err
			}
			return failure, c.findCause(ctx, failure)
		}
	}
	return nil, nil
}

// instance returns a Monge matrix of whole numbers. Sizes grow with the cube of
// the run's number, since most bugs show on small instances.
func (c *Config) instance(run int) (algo.Problem, error) {
	families := []string{"points", "monge", "ties", "abs", "clusters", "shifted", "monge"}
	share := float64(run) / float64(max(c.Runs-1, 1))
	n := min(1+min(run, 1)+run*8/c.Runs+int(share*share*share*float64(c.Largest)), c.Largest)
	m := n
	if c.Rectangles {
		extraColumns := []int{0, 1, -1, 3, -2}
		m = max(1, n+extraColumns[run%len(extraColumns)])
	}
	p, err := gen.New(families[run%len(families)], n, m, c.Seed+uint64(run))
	if err != nil {
		return p, err
	}
	in, err := algo.New(p)
	if err != nil {
		return p, err
	}
	lowerBy := 0.0
	if run%len(families) == len(families)-1 {
		lowerBy = 15 // so that some weights are negative
	}
	weights := make([][]float64, n)
	for i := range weights {
		for j := range m {
			weights[i] = append(weights[i], in.Weight(i, j).Float64()-lowerBy)
		}
	}
	if c.Large {
		weights = enlarged(weights, run)
	}
	// Mostly ask for many rounds, but try every k.
	full := min(n, m)
	choices := []int{1, full, run % (full + 1), 0}
	k := choices[run%len(choices)]
	return algo.Problem{Weights: weights, K: new(float64(k)), KeepOrder: true}, nil
}

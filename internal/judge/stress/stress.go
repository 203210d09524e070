// Package stress tests someone's own solver on random instances, and reduces the
// first that it fails on.
package stress

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/judge/bugs"
	"github.com/monge/monge/internal/text/phrase"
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

	// These add kinds of instance: weights up to 10⁹, sides of different sizes, weights that
	// are not Monge, and supplies and demands. With Amounts, every instance has those, if only of 1.
	Large, Rectangles, AnyWeights, Amounts bool

	// All goes on after a failure, and gives each group instances of its own.
	All bool

	// Saved, if not nil, is an instance to try before the random ones.
	Saved *algo.Problem

	Runs, Largest int
	Seed          uint64
	Timeout       time.Duration // for one run of the program

	Progress func(done float64)

	isMethodGuessed bool
}

// JudgesSteps reports whether every matching is judged, and not only the result.
func (c *Config) JudgesSteps() bool { return c.Judge != JudgeAnswer && c.Judge != JudgeCost }

// Failure is an instance on which the program fails.
type Failure struct {
	Outcome
	Problem algo.Problem

	// Run is the test that first failed, counting from 1, with its instance and its fault.
	Run        int
	First      algo.Problem
	FirstFault *trace.Fault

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

// Report is what a test came to.
type Report struct {
	Groups  []Tally
	Failure *Failure // the first, or nil if every answer is right
}

// Tally counts the instances of one group.
type Tally struct {
	Name   string `json:"name"`
	Runs   int    `json:"runs"`
	Passed int    `json:"passed"`

	// First is the first fault in the group, or nil.
	First *trace.Fault `json:"-"`

	endless int // runs that had to be stopped
}

// mostEndless is how often a program may have to be stopped in a group. The rest of the group then fails untried.
const mostEndless = 3

// Test runs the program on instances from small to large.
func Test(ctx context.Context, c *Config) (Report, error) {
	var report Report
	for _, name := range c.Groups() {
		report.Groups = append(report.Groups, Tally{Name: name})
	}
	for run := 0; run < c.Runs && (c.All || report.Failure == nil); run++ {
		c.Progress(float64(run) / float64(c.Runs))
		if err := c.count(ctx, run, &report); err != nil {
			return report, err
		}
	}
	if report.Failure == nil {
		return report, nil
	}
	return report, c.study(ctx, report.Failure)
}

// count tries one instance, and adds it to the report.
func (c *Config) count(ctx context.Context, run int, report *Report) error {
	problem, group, err := c.instance(run)
	if err != nil {
		return err
	}
	if c.needsMonge() && !isMonge(problem) {
		return phrase.Errorf("Algorithms 1 and 2 need Monge weights; to test another method, " +
			"print its steps from the empty matching upwards, or use --judge answer or cost")
	}
	tally := &report.Groups[slices.Index(c.Groups(), group)]
	tally.Runs++
	if tally.endless == mostEndless {
		return nil
	}
	outcome, err := c.try(ctx, problem)
	if err != nil {
		return err
	}
	if !outcome.failed() {
		tally.Passed++
		return nil
	}
	if outcome.isEndless() {
		tally.endless++
	}
	plain := *outcome.Fault
	plain.Slips = nil // one run is too little to name a cause by
	tally.First = cmp.Or(tally.First, &plain)
	if report.Failure == nil {
		report.Failure = &Failure{Outcome: outcome, Problem: problem, Run: run + 1, First: problem, FirstFault: &plain}
	}
	return nil
}

// study finds flags that would suit a failing program, or else a small instance and a cause.
func (c *Config) study(ctx context.Context, f *Failure) (err error) {
	f.Fit, err = c.betterFit(ctx, &f.Outcome)
	if err != nil || f.Fit != nil {
		return err
	}
	if err := c.reduce(ctx, f); err != nil {
		return err
	}
	if f.Fault.Array != "" || f.Fault.Kind == trace.NotOptimal {
		if err := c.distinguish(ctx, f); err != nil {
			return err
		}
	}
	return c.findCause(ctx, f)
}

func (c *Config) needsMonge() bool {
	return c.JudgesSteps() && (c.Method == algo.Shrink || c.Method == algo.Grow)
}

package stress

import (
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/judge/bugs"
)

// diagnose is Test without the reduction, which takes most of its time. It returns nil if the program passes.
func diagnose(t *testing.T, c *Config) *Failure {
	t.Helper()
	c.IO, c.Method, c.Runs, c.Largest, c.Seed, c.Timeout = Text, algo.Auto, 60, 9, 1, time.Minute
	for run := range c.Runs {
		p, _, err := c.instance(run)
		if err != nil {
			t.Fatal(err)
		}
		outcome, err := c.try(t.Context(), p)
		if err != nil {
			t.Fatal(err)
		}
		if outcome.failed() {
			f := &Failure{Outcome: outcome, Problem: p}
			if err := c.findCause(t.Context(), f); err != nil {
				t.Fatal(err)
			}
			return f
		}
	}
	return nil
}

func TestEveryBugIsNamedInARealProgram(t *testing.T) {
	if testing.Short() {
		t.Skip("it compiles a program and runs it thousands of times")
	}
	compiler, err := exec.LookPath("c++")
	if err != nil {
		t.Skip("there is no C++ compiler")
	}
	program := filepath.Join(t.TempDir(), "buggy")
	if output, err := exec.Command(compiler, "-std=c++17", "-o", program, "testdata/buggy.cpp").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	check := func(judge Judge, method, planted string, want ...string) {
		t.Run(string(judge)+"/"+method+"/"+planted, func(t *testing.T) {
			t.Parallel()
			c := &Config{Command: []string{program, method, planted}, Judge: judge, Large: planted == "wraps"}
			if judge == JudgeCost {
				c.Command = append(c.Command, "cost")
			}
			switch f := diagnose(t, c); {
			case (f == nil) != (planted == "other_ties"):
				t.Fatalf("got the failure %+v", f)
			case f != nil && !slices.Equal(f.Diagnosis.Names, want):
				t.Fatalf("got %v after %d instances, want %v", f.Diagnosis.Names, f.Diagnosis.Tried, want)
			}
		})
	}
	for _, name := range bugs.Names() {
		if name != "lightest" {
			check(JudgeSteps, "shrink", name, name)
		}
		if name != "heaviest" && name != "wraps" {
			check(JudgeSteps, "grow", name, name)
		}
	}
	check(JudgeAnswer, "shrink", "misses_last", "misses_last")
	check(JudgeCost, "shrink", "link_sign", "link_sign")
	check(JudgeCost, "shrink", "wraps", "wraps")
	check(JudgeCost, "grow", "wraps", "wraps")
	check(JudgeSteps, "shrink", "short_memory")
	check(JudgeSteps, "shrink", "needs_a_saving")
	for _, method := range []string{"shrink", "grow"} {
		check(JudgeSteps, method, "other_ties")
		check(JudgeSteps, method, "p2_when_even")
	}
}

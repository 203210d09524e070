package trace_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/trace"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newRun(p algo.Problem, method algo.Method) (*algo.Run, error) {
	return algo.NewRun(context.Background(), must(algo.New(p)), algo.Options{Method: method, Force: true})
}

// eachRun calls check with every method's run of every example and of some random instances.
func eachRun(t *testing.T, check func(*testing.T, *algo.Run)) {
	problems := map[string]algo.Problem{
		"floats": {Sources: []float64{0.1 + 1e-17, 2.0 / 3, 1e-5 / 7}, Targets: []float64{1.0 / 3, 0.7, 0.1, 9}, Power: 1.5},
		"labels": {Weights: [][]float64{{2, 1}, {1, 5}}, SourceLabels: []string{"é\x1b", "\"b\""}, K: new(2.0)},
	}
	for _, name := range examples.Names() {
		problems[name], _, _ = examples.Load(name)
	}
	for i, f := range gen.Families() {
		problems[f+" family"] = must(gen.New(f, 5+i%3, 6, 1))
	}
	for name, p := range problems {
		for _, method := range []algo.Method{algo.Shrink, algo.Grow, algo.General} {
			if run, err := newRun(p, method); err == nil {
				t.Run(name+" by "+string(method), func(t *testing.T) { check(t, run) })
			}
		}
	}
}

func TestEveryStepCanBeReachedDirectly(t *testing.T) {
	eachRun(t, func(t *testing.T, run *algo.Run) {
		timeline := trace.New(run)
		for _, grain := range []trace.Grain{trace.ByRound, trace.ByPhase, trace.ByCell} {
			at := trace.Position{Phase: trace.Intro}
			for step := range timeline.Len(grain) {
				if got := timeline.Position(grain, step); got != at || timeline.Step(grain, at) != step {
					t.Fatalf("grain %d, step %d: a jump gives %v, walking %v", grain, step, got, at)
				}
				next := timeline.Next(grain, at)
				if next != at && timeline.Previous(grain, next) != at {
					t.Fatalf("grain %d: back from %v is not %v", grain, next, at)
				}
				at = next
			}
			if at.Phase != trace.Done {
				t.Errorf("grain %d ends at %v", grain, at)
			}
		}
	})
}

func TestFramesAddUp(t *testing.T) {
	eachRun(t, func(t *testing.T, run *algo.Run) {
		timeline := trace.New(run)
		for step := range timeline.Len(trace.ByCell) {
			f := timeline.At(timeline.Position(trace.ByCell, step))
			if f.Cost.Cmp(f.Matching.Cost()) != 0 || f.Filled > f.Cells || (f.Work != nil) != (f.Round >= 1 && f.Round <= run.Rounds()) {
				t.Fatalf("step %d: %+v", step, f)
			}
		}
	})
}

func TestPositionsOffTheTimelineAreClamped(t *testing.T) {
	p, _, _ := examples.Load("demo")
	timeline := trace.New(must(newRun(p, algo.Shrink)))
	got := fmt.Sprint(timeline.At(trace.Position{Round: 99}).Position, timeline.At(trace.Position{Round: 1, Phase: trace.Search, Cell: 99}).Position, timeline.Position(trace.ByCell, -5))
	if want := "{5 done 0} {1 scan1 0} {0 intro 0}"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func ExampleTimeline_At() {
	in, _ := algo.New(algo.Problem{Weights: [][]float64{{5, 9}, {1, 2}}})
	run, _ := algo.NewRun(context.Background(), in, algo.Options{})
	frame := trace.New(run).At(trace.Position{Round: 1, Phase: trace.ScanP1})
	fmt.Println(frame.Cost, frame.Work.P1.A)
	// Output: 7 [-5 -6]
}

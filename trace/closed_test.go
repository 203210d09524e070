package trace_test

import (
	"bytes"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/trace"
)

// closedProblem has a caliper, strata or both, and at times amounts, a matrix or maximizing.
func closedProblem(r *rand.Rand) algo.Problem {
	n, m := 1+r.IntN(7), 1+r.IntN(7)
	unit := []float64{1, 10, 7}[r.IntN(3)] // sevenths are rounded data
	numbers := func(count int) (values []float64) {
		for range count {
			values = append(values, float64(r.IntN(15))/unit)
		}
		return values
	}
	strata := func(count int) (names []string) {
		for range count {
			names = append(names, []string{"b", "a", "c"}[r.IntN(3)])
		}
		return names
	}
	p := algo.Problem{Maximize: r.IntN(6) == 0, SourceName: "left", TargetName: "right", ValueName: "size"}
	if r.IntN(5) == 0 {
		for range n {
			p.Weights = append(p.Weights, numbers(m))
		}
	} else {
		p.Sources, p.Targets, p.Power, p.Offset = numbers(n), numbers(m), float64(1+r.IntN(2)), float64(r.IntN(2))/unit
	}
	kind := r.IntN(3)
	if kind != 0 {
		p.Caliper = &numbers(1)[0]
	}
	if kind != 1 {
		p.SourceStrata, p.TargetStrata = strata(n), strata(m)
	}
	if r.IntN(3) == 0 {
		p.Supply = slices.Repeat([]float64{2}, n)
	}
	return p
}

func TestClosedPairsSurviveATrace(t *testing.T) {
	for seed := range uint64(600) {
		r := rand.New(rand.NewPCG(seed, 0))
		in, err := algo.New(closedProblem(r))
		if err != nil {
			t.Fatal(seed, err)
		}
		largest, err := algo.Solve(t.Context(), in, algo.Options{})
		if err != nil {
			t.Fatal(seed, err)
		}
		withK, err := in.WithK(new(float64(r.IntN(1 + int(largest.K.Float64())))))
		if err != nil {
			t.Fatal(seed, err)
		}
		for _, method := range []algo.Method{algo.Shrink, algo.Grow, algo.General} {
			if _, err := (algo.Options{Method: method}).Resolve(in); err == nil {
				checkRoundTrip(t, seed, in, method)
				checkRoundTrip(t, seed, withK, method)
			}
		}
	}
}

func checkRoundTrip(t *testing.T, seed uint64, in *algo.Instance, method algo.Method) {
	t.Helper()
	run, err := algo.NewRun(t.Context(), in, algo.Options{Method: method})
	if err != nil {
		t.Fatal(seed, method, err)
	}
	var file bytes.Buffer
	if err := trace.Write(t.Context(), &file, run); err != nil {
		t.Fatal(seed, method, err)
	}
	recording, err := trace.Read(t.Context(), bytes.NewReader(file.Bytes()))
	if err != nil {
		t.Fatalf("seed %d: %v\n%s", seed, err, &file)
	}
	if recording.Fault != nil {
		t.Fatalf("seed %d: %v\n%s", seed, recording.Fault, &file)
	}
	got, want := recording.Run.Instance().Ordered(), in.Ordered()
	got.K, want.K = nil, nil
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("seed %d: read %+v, wrote %+v", seed, got, want)
	}
}

package stress

import (
	"bytes"
	"cmp"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/trace"
)

func TestOutputIsJudgedAndSavedAlike(t *testing.T) {
	// Every full matching is optimal, the crossing one too, and [1,1] alone is best.
	weights := [][]float64{{1, 2}, {2, 3}}
	crash := trace.Ending{How: "crash", Detail: "exit status 3", Stderr: "oops"}
	late := trace.Ending{How: "timeout", Detail: "5s"}
	for _, test := range []struct {
		fit    Fit
		k      float64
		output string
		ending trace.Ending
		want   string // how the fault begins
	}{
		{fit: Fit{Text, JudgeSteps}, k: 0, output: "2 2 1 1 \r\n1 1\r\n\r\n"},
		{fit: Fit{Text, JudgeSteps}, k: 2, output: "\n1 1\n1 1 2 2"},
		{fit: Fit{Text, JudgeAnswer}, k: 2, output: "thinking\n1 2 2 1\n"},
		{fit: Fit{Text, JudgeAnswer}, k: 0},
		{fit: Fit{JSON, JudgeAnswer}, k: 2, output: `{"matching":[[1,2],[2,1]],"cost":4}`},
		{fit: Fit{Text, JudgeCost}, k: 2, output: "4.0\n\n"},
		{fit: Fit{JSON, JudgeCost}, k: 2, output: "4"},
		{fit: Fit{JSON, JudgeCost}, k: 2, output: `{"cost":4}`},
		{fit: Fit{Text, JudgeSteps}, k: 1, output: "1 1 2 2\n2 2\n", want: "line 2, matching: not optimal"},
		{fit: Fit{Text, JudgeSteps}, k: 1, output: "1 1 2 2\np1 0 -1 1 -2\nP2 0 -1 1 -2\n1 1\n"},
		{fit: Fit{Text, JudgeSteps}, k: 1, output: "1 1 2 2\np1 0 -1 1 -2\np2 0 -1 1 4\n", want: "line 3, p2.a: entry 2"},
		{fit: Fit{Text, JudgeSteps}, k: 1, output: "p1 0 -1 1 -2\n", want: "line 1, matching: the line cannot be read"},
		{fit: Fit{Text, JudgeSteps}, k: 2, output: "\n1 1\n1 2 2 1\n"}, // a general method
		{fit: Fit{Text, JudgeSteps}, k: 1, output: "1 1 2\n", want: "line 1, matching: the line cannot be read"},
		{fit: Fit{Text, JudgeAnswer}, k: 2, output: "1 1\n", want: "line 1, matching: not a valid"},
		{fit: Fit{Text, JudgeAnswer}, k: 2, output: "1 1 2 1\n", want: "line 1, matching: not a valid"},
		{fit: Fit{Text, JudgeCost}, k: 2, output: "\n5\n", want: "line 2, cost: expected 4, found 5"},
		{fit: Fit{Text, JudgeCost}, k: 2, output: "cost 4\n", want: "line 1, cost: the line cannot be read"},
		{fit: Fit{JSON, JudgeSteps}, k: 1, output: "{\"format\":\"x\"}\n{\"matching\":[[3,3]]}", want: "line 2, m"},
		{Fit{Text, JudgeSteps}, 1, "1 1 2 2\n2", crash, "line 2, matching: the program ended with exit status 3"},
		{Fit{Text, JudgeSteps}, 1, "1 1 2 2\n1 1\n", crash, "line 2, program: the program ended with"},
		{Fit{Text, JudgeSteps}, 1, "1 1 2 2\n2 2\n", crash, "line 2, matching: not optimal"},
		{Fit{Text, JudgeCost}, 1, "", late, "line 1, cost: the program did not finish in 5s"},
	} {
		c := &Config{Method: algo.Auto, IO: test.fit.IO, Judge: test.fit.Judge}
		p := algo.Problem{Weights: weights, K: &test.k, KeepOrder: true}
		o, err := c.judge(t.Context(), p, execution{output: []byte(test.output), ending: test.ending})
		if err != nil || o.failed() != (test.want != "") {
			t.Fatalf("%+v: %v, %v", test, o.Fault, err)
		}
		if !o.failed() {
			continue
		}
		var saved bytes.Buffer
		if err := (&Failure{Outcome: o, Causes: []trace.Slip{}}).WriteTrace(&saved); err != nil {
			t.Fatal(err)
		}
		r, err := trace.Read(t.Context(), &saved)
		if err != nil {
			t.Fatal(err)
		}
		if !strings.HasPrefix(r.Fault.Error(), test.want) || r.Fault.Ending != test.ending || *r.K != test.k {
			t.Errorf("%+v: saved as %v, with k = %v", test, r.Fault, *r.K)
		}
		if len(r.Fault.Slips) > 0 {
			t.Errorf("%+v: the causes do not replace %v", test, r.Fault.Slips)
		}
	}
}

// On the probe, the least cost is 25.
func TestOutputSuitsOnlyAJudgeOfItsKind(t *testing.T) {
	crash := trace.Ending{How: "crash", Detail: "exit status 3"}
	for _, test := range []struct {
		fit    Fit
		output string
		ending trace.Ending
		want   int
	}{
		{fit: Fit{Text, JudgeCost}, output: "25\n", want: right},
		{fit: Fit{Text, JudgeCost}, output: "26\n", want: wellFormed},
		{fit: Fit{Text, JudgeCost}, output: "0\n", want: senseless},
		{fit: Fit{Text, JudgeCost}, output: "hello\n", want: senseless},
		{fit: Fit{JSON, JudgeCost}, output: `{"matching":[[1,1]],"cost":13}`, want: senseless},
		{fit: Fit{Text, JudgeAnswer}, output: "1 1 2 2\n", want: right},
		{fit: Fit{Text, JudgeAnswer}, output: "1 1 4 4\n", want: wellFormed},
		{fit: Fit{Text, JudgeAnswer}, output: "1 1\n", want: senseless},
		{fit: Fit{Text, JudgeSteps}, output: "1 1 2 2 3 3 4 4\n1 1\n", want: wellFormed},
		{fit: Fit{Text, JudgeSteps}, output: "hello\n", want: senseless},
		{Fit{Text, JudgeCost}, "26\n", crash, senseless},
		{Fit{Text, JudgeAnswer}, "1 1 4 4\n", crash, senseless},
	} {
		c := &Config{Method: algo.Auto, IO: test.fit.IO, Judge: test.fit.Judge}
		o, err := c.judge(t.Context(), probe(), execution{output: []byte(test.output), ending: test.ending})
		if err != nil || c.grade(o) != test.want {
			t.Errorf("%+v: got %d, %v", test, c.grade(o), err)
		}
	}
}

func TestEdgesThatCrossAndAreNotOptimalAreBlamedForCrossing(t *testing.T) {
	p := algo.Problem{Weights: [][]float64{{1, 5}, {4, 2}}, K: new(2.0)}
	c := &Config{Method: algo.Auto, IO: Text, Judge: JudgeSteps}
	if o, err := c.judge(t.Context(), p, execution{output: []byte("\n1 1\n1 2 2 1\n")}); err != nil || o.Fault.Kind != trace.Crossing {
		t.Errorf("got %v, %v", o.Fault, err)
	}
}

func TestTransportationInText(t *testing.T) {
	p := algo.Problem{Weights: [][]float64{{1, 5}, {4, 2}}, Supply: []float64{3, 1}, Demand: []float64{2, 2}, K: new(3.0)}
	if input, err := Text.encode(p); err != nil || string(input) != "2 2 3\n1 5\n4 2\n3 1\n2 2\n" {
		t.Errorf("it is sent as %q (%v)", input, err)
	}
	for plan, want := range map[string]trace.Kind{
		"1 1 2 1 2 0 2 2 1": "", "1 1 2 1 2 1": trace.NotOptimal, "1 1 3": trace.Invalid, "1 1 2 2": trace.Unreadable,
	} {
		c := &Config{Method: algo.Auto, IO: Text, Judge: JudgeAnswer, Amounts: true}
		o, err := c.judge(t.Context(), p, execution{output: []byte(plan)})
		if err != nil || cmp.Or(o.Fault, &trace.Fault{}).Kind != want {
			t.Errorf("%s: got %v, %v", plan, o.Fault, err)
		}
	}
}

package answer

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/verify"
	"github.com/monge/monge/internal/output/report"
	"github.com/monge/monge/internal/output/result"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestFormsAndMistakes(t *testing.T) {
	weights := [][]float64{{5, 1, 9}, {7, 8, 2}, {math.Inf(1), 6, 6}}
	plain := must(algo.New(algo.Problem{Weights: weights, K: new(2.0)}))
	amounts := must(algo.New(algo.Problem{Weights: weights, Supply: []float64{2, 1, 1}, Demand: []float64{1, 2, 1}}))
	const right = "optimal for k = 2: it costs 3"
	for in, cases := range map[*algo.Instance]map[string]string{
		plain: {
			"1 2\n2 3":                                               right,
			"\ufeff# mine\r\n1,2\r\n\r\n2,3\r\n":                     right,
			"1.0e+00\t2.0\n2\t3\n":                                   right,
			"Target;Source\n2;1\n3;2\n;3\n1;NA":                      right,
			"source,target,source_label\n1,2,\"a\nb\"\n2,3,c":        right,
			"# target source\n2 1\n3 2":                              right,
			"# a, b; c\n1 ,2\n#3,3\n2 ,3":                            right,
			"source_label,source,target\n# a,1,2\n# b\n#c,2,3":       right,
			"[[1,2],[2,3]]":                                          right,
			`{"k": 9, "pairs": [{"target": 2, "source": 1}, [2,3]]}`: right,
			"1 2\n\n1 3":                                             "line 3: source 1 is used twice, here and on line 1",
			"{\"pairs\": [\n[1,2],\n\n[2,2]]}":                       "line 4: target 2 is used twice, here and on line 2",
			"1 2\n3 1":                                               "line 2: the pair of source 3 and target 1 is forbidden",
			"1 2\n0 1":                                               "line 2: there is no vertex 0",
			"1 4":                                                    "line 1: there is no target 4: the targets are",
			"1 2":                                                    "line 1: the answer ends at size 1, but k = 2",
			"1 1\n2 2\n3 3":                                          "line 3: the answer goes past k = 2",
			"1 2 1\n2 3 2":                                           "line 1: expected a source and a target",
			"1 2\n2 2.5":                                             `line 2: the target "2.5" is not`,
			"1 2\n2.000 3":                                           `line 2: the source "2.000" is not`,
			"a,b\n1,2":                                               "line 1: a header must name",
			"source,target,amount\n1,,1":                             `line 2: the target "" is not`,
			"[[1,2]]\n[[2,3]]":                                       "line 2: this is not one JSON value",
			`{"pairs": [], "pairs": [[1,2]]}`:                        "a JSON answer has one list",
			`[{"source": 1}]`:                                        "line 1: a pair is",
			`[{"target": 2}]`:                                        "line 1: a pair is",
			"[[1,2],\n[2,3,1]]":                                      "line 2: a pair is",
		},
		amounts: {
			"1 2\n1 2":                      "optimal for k = 2: it costs 2",
			"source;target;amount\n1;2;0,5": "optimal for k = 0.5",
			"source,target,amount\n1,2,3":   "line 2: this brings source 1 to 3, over its amount of 2",
			"source,target,flow\n1,2,2":     `line 1: the instance has amounts, and "flow"`,
			"":                              "the file is empty",
		},
	} {
		for text, want := range cases {
			pairs, err := Read([]byte(text), in)
			got := fmt.Sprint(err)
			if err == nil {
				got = must(Judge(t.Context(), in, pairs)).Message().String()
			}
			if !strings.HasPrefix(got, want) {
				t.Errorf("%q: got %q, want %q", text, got, want)
			}
		}
	}
}

func randomProblem(r *rand.Rand) (p algo.Problem) {
	list := func(count, low, high int) (values []float64) {
		for range count {
			values = append(values, float64(low+r.IntN(high-low+1)))
		}
		return values
	}
	n, m := 1+r.IntN(4), 1+r.IntN(4)
	if r.IntN(2) == 0 {
		p.Sources, p.Targets = list(n, 0, 6), list(m, 0, 6)
	} else {
		for range n {
			p.Weights = append(p.Weights, list(m, -3, 6))
		}
	}
	switch r.IntN(4) {
	case 0:
		p.Maximize = true
	case 1:
		p.Caliper = new(3.0)
	case 2:
		p.SourceStrata, p.TargetStrata = []string{"a", "b", "a", "a"}[:n], []string{"b", "a", "a", "b"}[:m]
	}
	if n*m <= 9 && r.IntN(2) == 0 {
		p.Supply, p.Demand = list(n, 1, 3), list(m, 1, 2)
	}
	return p
}

// everyAnswer visits each valid list of pairs, of one unit each, that extends the given one from a cell on.
func everyAnswer(in *algo.Instance, pairs []Pair, cell int, visit func([]Pair, algo.Matching)) {
	edges, flaw := match(in, pairs)
	if flaw != nil {
		return
	}
	visit(pairs, edges)
	for n, m := in.Size(); cell < n*m; cell++ {
		everyAnswer(in, append(slices.Clip(pairs), Pair{1, cell/m + 1, cell%m + 1, algo.NumberOf(1)}), cell, visit)
	}
}

func TestAgainstBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		p := randomProblem(r)
		in, least := must(algo.New(p)), map[int]algo.Number{}
		everyAnswer(in, nil, 0, func(pairs []Pair, m algo.Matching) {
			if best, known := least[len(pairs)]; !known || m.Cost().Cmp(best) < 0 {
				least[len(pairs)] = m.Cost()
			}
		})
		everyAnswer(in, nil, 0, func(pairs []Pair, m algo.Matching) {
			result := must(Judge(t.Context(), in, pairs))
			best := least[len(pairs)]
			if result.OK() != (m.Cost().Cmp(best) == 0) || result.Verdict.Optimum.Cmp(best) != 0 {
				t.Fatalf("%+v, %v: %s; the least cost is %v", p, pairs, result.Message(), best)
			}
			check := checkExchange
			if result.OK() {
				check = checkCertificate
			}
			if err := check(result, pairs); err != nil {
				t.Fatalf("%+v, %v: %v", p, pairs, err)
			}
		})
	}
}

func checkCertificate(r Result, _ []Pair) error {
	v := r.Verdict
	s := &algo.Solution{K: v.Matching.Amount(), Cost: r.own(v.Cost), Optimal: true, Certificate: v.Certificate}
	for _, e := range r.inUsersOrder(v.Matching) {
		numbers := r.numbers(e)
		e.Source, e.Target, e.Weight = numbers[0]-1, numbers[1]-1, r.own(e.Weight)
		s.Pairs = append(s.Pairs, e)
	}
	return verify.Solution(r.Instance.Problem(), s)
}

// checkExchange applies the exchange to pairs of one unit each.
func checkExchange(r Result, pairs []Pair) error {
	exchange, size := r.Verdict.Exchange, r.Verdict.Matching.Amount()
	pairs = slices.Clone(pairs)
	for range int(exchange.Add[0].Amount.Float64()) {
		for _, ends := range r.pairs(exchange.Remove) {
			at := slices.IndexFunc(pairs, func(p Pair) bool { return [2]int{p.Source, p.Target} == ends })
			if at < 0 {
				return fmt.Errorf("%v is not there to remove", ends)
			}
			pairs = slices.Delete(pairs, at, at+1)
		}
		for _, ends := range r.pairs(exchange.Add) {
			pairs = append(pairs, Pair{1, ends[0], ends[1], algo.NumberOf(1)})
		}
	}
	after, flaw := match(r.Instance, pairs)
	if flaw != nil || after.Amount().Cmp(size) != 0 || after.Cost().Cmp(r.Verdict.Cost) >= 0 {
		return fmt.Errorf("the exchange %v leads to %v: %v", exchange, after, flaw)
	}
	return nil
}

func TestReadsWhatSolveWrites(t *testing.T) {
	in := must(algo.New(algo.Problem{
		Weights: [][]float64{{5, 1}, {2, 8}}, Supply: []float64{0.5, 2}, SourceLabels: []string{"# a", ""},
	}))
	solution := must(algo.Solve(t.Context(), in, algo.Options{}))
	var book, table, object bytes.Buffer
	err := errors.Join(
		report.XLSX(&book, result.New(in, solution)),
		report.CSV(&table, result.New(in, solution), report.CSVOptions{Unmatched: true}),
		report.JSON(&object, result.New(in, solution)),
	)
	for _, file := range must([]bytes.Buffer{book, table, object}, err) {
		got := must(Judge(t.Context(), in, must(Read(file.Bytes(), in)))).Message().String()
		if want := "optimal for k = 2: it costs 6.5"; got != want {
			t.Errorf("%.20q: got %q, want %q", file.Bytes(), got, want)
		}
	}
}

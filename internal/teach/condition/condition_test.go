package condition

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/expr-lang/expr"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func runOf(t *testing.T, p algo.Problem, method algo.Method) *algo.Run {
	return must(algo.NewRun(t.Context(), must(algo.New(p)), algo.Options{Method: method}))
}

func roundsOf(t *testing.T, text string, run *algo.Run) ([]int, error) {
	c, err := Compile(text, run.Instance())
	if err != nil {
		return nil, err
	}
	return c.Rounds(t.Context(), run, 0, nil)
}

// oneRound goes from cost 0.3 to 0, with a path of length −0.3.
var oneRound = algo.Problem{Weights: [][]float64{{0.3}}}

func TestArithmeticIsExact(t *testing.T) {
	run := runOf(t, oneRound, algo.Shrink)
	for _, text := range []string{
		"abs(length) == 0.3",
		"abs(length) == 0.1 + 0.2",
		"!(cost < 0.1 + 0.2) && cost >= 0.1 + 0.2 && 0.1 + 0.2 <= cost",
		"cost - 0.1 == 0.2 && 0.1 * 3 == cost && cost / 0.1 == 3 && 1 / 49 * 49 == 1",
		"cost % 2 == 0.3 && cost % 0.1 == 0 && length % 0.2 == -0.1 && cost % 2 % 0.2 == 0.1",
		"0.1 ** 2 == 0.01 && 0.1 ^ -3 == 1000 && 0.027 ** (1 / 3) == cost && (-0.1) ** 3 == -0.001",
		"cost in [1, 0.1 + 0.2] && cost not in [0.30000000000000001] && cost * 10 in 1..3 && cost not in 0..1",
		"min(1, 0.1 + 0.2) == cost && max([length, 0.1 + 0.2], 0) == cost",
		"1e30 + cost > 1e30 && 9223372036854775807 + 1 > 0 && 2 ** 64 + 1 != 2 ** 64",
		"-9223372036854775807 - 1 == -9223372036854775808.0",
		"1_0.5 == 10.5 && .5 == 1 / 2 && 3e-1 == cost && 2.0 == 2",
		"10 ** 400 < 1 / 0 && 10 ** -400 > 0 && cost % (1 / 0) == cost",
		"9 ** 9 ** 9 ** 9 > 1 && 1e-999999999 == 0",
		"[0.1 + 0.2] == [cost]",
	} {
		if rounds, err := roundsOf(t, text, run); err != nil || len(rounds) != 1 {
			t.Errorf("%s: got %v, %v", text, rounds, err)
		}
	}
}

// On small whole numbers floating point is exact too, so Expr itself is the reference.
func TestConditionsMeanWhatTheyDoInExpr(t *testing.T) {
	conditions := []string{
		`chain == "p2" && edges >= 3`, `chain in ["p1", "gap"] or tie`, `chain + "p1" > "p2"`,
		`chain startsWith "p1" || chain matches "gap"`, `not tie`, `true`, `cost != nil`,
		`round % 2 == 0`, `-round % 3 == -1`, `2 < size <= 5`, `1 < size - 1 < round * 1.5`, `size / 2 == 1.5`,
		`round in 2..4`, `round in 2..1000000000`, `cost in 0..size`, `round not in [1, 3]`, `0x2 == round`,
		`[5, 6, 7][round % 3] == 6`, `(1..9)[1:round][-1:] == [3]`, `{p1: 1.5, p2: 2}.p1 < round`,
		`let half = cost / 2; half > -length`, `(tie ? 1 : 2.5) < size`, `if tie { true } else { edges > 1 }`,
		`(nil ?? size) > 2`, `(length | abs()) > 3`, `+length < 0`, `max(0..size) > 3`, `min(source, target) == 2`,
		`p1_length > 1e300`, `p1_length == 1 / 0`, `p1_length == p2_length`, `p1_length - p2_length == 0`,
		`p1_length - p2_length != 0`, `p1_length * 0 <= 0`, `1 / p2_length == 0`, `-p1_length < length`,
		`min(p1_length, p2_length) == length`, `abs(-p1_length) >= p1_length`, `length / cost < 0.5`,
		`cost ** 0.5 > 3`, `length ** 0.5 >= 0`, `0 ** -1 > cost`, `2 ** p1_length > 1`, `greedy_loss > 0`,
	}
	problem := must(gen.New("points", 7, 7, 1))
	for _, method := range []algo.Method{algo.Shrink, algo.Grow, algo.General} {
		run := runOf(t, problem, method)
		for _, text := range conditions {
			got, err := roundsOf(t, text, run)
			if want := roundsByExpr(text, run); err != nil || !slices.Equal(got, want) {
				t.Errorf("%s, %s: got %v, %v; want %v", method, text, got, err, want)
			}
		}
	}
}

func roundsByExpr(text string, run *algo.Run) (rounds []int) {
	types := variableTypes(run.Instance())
	program := must(expr.Compile(text, expr.Env(types)))
	for number := 1; number <= run.Rounds(); number++ {
		values := Values(run.Instance(), number, run.Round(number))
		for name, value := range values {
			switch types[name].(type) {
			case int:
				values[name] = int(value.(algo.Number).Float64())
			case float64:
				values[name] = value.(algo.Number).Float64()
			}
		}
		if must(expr.Run(program, values)) == true {
			rounds = append(rounds, number)
		}
	}
	return rounds
}

func TestMistakesAreLocated(t *testing.T) {
	run := runOf(t, oneRound, algo.Shrink)
	for _, c := range []struct {
		text    string
		column  int
		message string
	}{
		{"size = 3", 5, "write == to compare"},
		{"tie && edge > 1", 7, "unknown name edge"},
		{"chain == P2", 9, `write P2 in quotes, as "p2"`},
		{`chain == "p3"`, 9, `no chain is called "p3"`},
		{"chain > 1", 6, "invalid operation: > (mismatched types string and int)"},
		{"chain % 2 == 0", 6, "invalid operation: % (mismatched types string and int)"},
		{"cost % 2", 0, errNotBool.Error()},
		{"size >", 5, "it ends too soon"},
		{"(size > 1", 8, "it ends too soon"},
		{`chain == "p2`, 12, "a quote is never closed"},
		{"tie & size > 1", 4, "write && for"},
		{"ｓｉｚｅ ＝ ３", 5, "write == to compare"},
		{"cost % (size - 1) == 0", 5, "in round 1, there is no remainder"},
		{"tie ? cost : true", 0, "in round 1, " + errNotBool.Error()},
	} {
		_, err := roundsOf(t, c.text, run)
		mistake, ok := errors.AsType[*Error](err)
		if !ok || mistake.Column != c.column || !strings.HasPrefix(mistake.Reason.Error(), c.message) {
			t.Errorf("%s: got %v", c.text, err)
		}
	}
}

func TestEveryVariableHasAValueOfItsDocumentedType(t *testing.T) {
	run := runOf(t, oneRound, algo.Shrink)
	values := Values(run.Instance(), 1, run.Round(1))
	for _, name := range Variables {
		_, isNumber := values[name].(algo.Number)
		if values[name] == nil || isNumber == (name == "chain" || name == "tie") {
			t.Errorf("%s is a %T", name, values[name])
		}
	}
}

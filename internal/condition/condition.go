// Package condition is the language of breakpoints and searches: a test on one
// round, such as chain == "p2" && edges >= 5.
package condition

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/vm"

	"github.com/monge/monge/algo"
)

// Variables lists what a condition can use. The catalog describes each.
var Variables = []string{"round", "size", "cost", "chain", "edges", "length", "source", "target", "amount", "p1_length", "p2_length", "tie", "greedy_loss"}

// Values returns the variables of a round, which counts from 1.
func Values(in *algo.Instance, number int, r *algo.Round) map[string]any {
	values := map[string]any{
		"round": number, "size": len(r.Before), "cost": r.Cost.Float64(),
		"chain": string(r.Path.Via), "edges": len(r.Path.Remove) + len(r.Path.Add), "length": r.Path.Length.Float64(),
		"source": r.Path.Source + 1, "target": r.Path.Target + 1, "amount": r.Path.Amount.Float64(),
		"p1_length": math.Inf(1), "p2_length": math.Inf(1), "tie": false, "greedy_loss": 0.0,
	}
	if in.HasAmounts() {
		values["size"] = r.Before.Amount().Float64()
	}
	if r.P1 != nil {
		values["p1_length"], values["p2_length"] = r.P1.Length.Float64(), r.P2.Length.Float64()
		values["tie"] = r.P1.Length.Cmp(r.Path.Length) == 0 && r.P2.Length.Cmp(r.Path.Length) == 0
	}
	if r.Heaviest != nil {
		values["greedy_loss"] = r.Heaviest.Weight.Add(r.Path.Length).Neg().Float64()
	}
	return values
}

// Condition is a compiled test. It is safe for concurrent use.
type Condition struct{ program *vm.Program }

// Error is a mistake in a condition, and where it is.
type Error struct {
	Text    string
	Column  int // in runes, from 0
	Message string
}

func (e *Error) Error() string {
	return fmt.Sprintf("the condition is wrong at column %d: %s\n  %s\n  %s^\nIt can use %s.",
		e.Column+1, e.Message, e.Text, strings.Repeat(" ", e.Column), strings.Join(Variables, ", "))
}

// Compile checks a condition for use on instances like in. The error is an [*Error].
func Compile(text string, in *algo.Instance) (*Condition, error) {
	var names chainNames
	program, err := expr.Compile(text, expr.Env(Values(in, 0, &algo.Round{})), expr.AsBool(), expr.Patch(&names),
		expr.DisableAllBuiltins(), expr.EnableBuiltin("abs"), expr.EnableBuiltin("min"), expr.EnableBuiltin("max"))
	if located, ok := errors.AsType[*file.Error](err); ok {
		message := located.Message
		if name, _ := strings.CutPrefix(message, "unknown name "); slices.Contains(routes, strings.ToLower(name)) {
			message += fmt.Sprintf("; write it in quotes, as %q", strings.ToLower(name))
		} else if strings.Contains(message, `Operator("=")`) {
			message = "write == to compare"
		}
		return nil, &Error{text, max(located.Column, 0), message}
	}
	if err != nil {
		return nil, &Error{text, 0, "it must be true or false, as size == 3 is"}
	}
	if names.unknown != nil {
		return nil, &Error{text, names.unknown.Location().From, fmt.Sprintf(`no chain is called %q; use "p1", "p2", "gap" or "search"`, names.unknown.Value)}
	}
	return &Condition{program}, nil
}

var routes = []string{string(algo.ViaP1), string(algo.ViaP2), string(algo.ViaGap), string(algo.ViaSearch), string(algo.ViaOther)}

// chainNames finds a string that chain can never equal, which would make a
// condition fail silently.
type chainNames struct{ unknown *ast.StringNode }

func (c *chainNames) Visit(node *ast.Node) {
	if s, ok := (*node).(*ast.StringNode); ok && !slices.Contains(routes, s.Value) {
		c.unknown = s
	}
}

// Rounds lists the rounds of a run in which the condition holds, up to a limit
// if that is positive. progress, if not nil, gets the share of the rounds that is done.
func (c *Condition) Rounds(ctx context.Context, run *algo.Run, limit int, progress func(float64)) (rounds []int, err error) {
	for number := 1; number <= run.Rounds() && (limit <= 0 || len(rounds) < limit); number++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if progress != nil {
			progress(float64(number) / float64(run.Rounds()))
		}
		holds, err := expr.Run(c.program, Values(run.Instance(), number, run.Round(number)))
		if located, ok := errors.AsType[*file.Error](err); ok {
			return nil, &Error{c.program.Source().String(), max(located.Column, 0), fmt.Sprintf("in round %d, %s", number, located.Message)}
		} else if err != nil {
			return nil, err
		}
		if holds == true {
			rounds = append(rounds, number)
		}
	}
	return rounds, nil
}

// Package condition is the language of breakpoints and searches: a test on one
// round, such as chain == "p2" && edges >= 5.
//
// The language is Expr's, but its arithmetic is exact. Expr parses a condition
// and checks its types (check.go). The operators on numbers are then replaced
// (rewrite.go) by ours (number.go), and Expr runs the result.
package condition

import (
	"cmp"
	"context"
	"errors"
	"math"
	"strings"

	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/vm"
	"golang.org/x/text/width"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// Variables lists what a condition can use. The catalog describes each.
var Variables = []string{
	"round", "size", "cost", "chain", "edges", "length", "source", "target", "amount",
	"p1_length", "p2_length", "tie", "greedy_loss",
}

// Values returns the variables of a round, which counts from 1. chain is a
// string, tie is a bool, and every other is an [algo.Number].
func Values(in *algo.Instance, number int, r *algo.Round) map[string]any {
	count := func(n int) algo.Number { return algo.NumberOf(float64(n)) }
	noPath := algo.NumberOf(math.Inf(1))
	values := map[string]any{
		"round":       count(number),
		"size":        count(len(r.Before)),
		"cost":        r.Cost,
		"chain":       string(r.Path.Via),
		"edges":       count(len(r.Path.Remove) + len(r.Path.Add)),
		"length":      r.Path.Length,
		"source":      count(r.Path.Source + 1),
		"target":      count(r.Path.Target + 1),
		"amount":      r.Path.Amount,
		"p1_length":   noPath,
		"p2_length":   noPath,
		"tie":         false,
		"greedy_loss": algo.Number{},
	}
	if in.HasAmounts() {
		values["size"] = r.Before.Amount()
	}
	if r.P1 != nil {
		values["p1_length"], values["p2_length"] = r.P1.Length, r.P2.Length
		values["tie"] = r.P1.Length.Cmp(r.Path.Length) == 0 && r.P2.Length.Cmp(r.Path.Length) == 0
	}
	if r.Heaviest != nil {
		values["greedy_loss"] = r.Heaviest.Weight.Add(r.Path.Length).Neg()
	}
	return values
}

// Condition is a compiled test. It is safe for concurrent use.
type Condition struct {
	text    string
	program *vm.Program
}

// Error is a mistake in a condition, and where it is.
type Error struct {
	Text   string
	Column int // in runes, from 0
	Reason error
}

func (e *Error) Error() string { return e.Unwrap().Error() }

func (e *Error) Unwrap() error {
	return phrase.Errorf("the condition is wrong at column %d: %w\n  %s\n  %s^\nIt can use %s.",
		e.Column+1, e.Reason, e.Text, strings.Repeat(" ", e.Column), strings.Join(Variables, ", "))
}

// Compile checks a condition for use on instances like in. The error is an [*Error].
func Compile(text string, in *algo.Instance) (*Condition, error) {
	text = width.Fold.String(text) // as a Japanese keyboard types it; no column moves
	if err := check(text, in); err != nil {
		return nil, err
	}
	program, err := compileExact(text)
	if err != nil {
		return nil, &Error{text, 0, err}
	}
	return &Condition{text, program}, nil
}

// Rounds lists the rounds of a run in which the condition holds, up to a limit
// if that is positive. progress, if not nil, gets the share of the rounds that is done.
func (c *Condition) Rounds(ctx context.Context, run *algo.Run, limit int, progress func(float64)) ([]int, error) {
	var rounds []int
	for number := 1; number <= run.Rounds() && (limit <= 0 || len(rounds) < limit); number++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if progress != nil {
			progress(float64(number) / float64(run.Rounds()))
		}
		holds, err := c.holdsIn(run, number)
		if err != nil {
			return nil, err
		}
		if holds {
			rounds = append(rounds, number)
		}
	}
	return rounds, nil
}

func (c *Condition) holdsIn(run *algo.Run, round int) (bool, error) {
	values := Values(run.Instance(), round, run.Round(round))
	for name, value := range values {
		if x, isNumber := value.(algo.Number); isNumber {
			values[name] = fromDecimal(x)
		}
	}
	result, err := expr.Run(c.program, values)
	mistakeAt := func(column int, reason error) error {
		return &Error{c.text, column, phrase.Errorf("in round %d, %w", round, reason)}
	}
	if located, ok := errors.AsType[*file.Error](err); ok {
		return false, mistakeAt(max(located.Column, 0), cmp.Or(located.Unwrap(), errors.New(located.Message)))
	}
	if err != nil {
		return false, err
	}
	holds, isBool := result.(bool)
	if !isBool && result != nil {
		return false, mistakeAt(0, errNotBool)
	}
	return holds, nil
}

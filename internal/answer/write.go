package answer

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/report"
	"github.com/monge/monge/internal/safe"
)

// fields are those of --format json.
type fields struct {
	OK          bool            `json:"ok"`
	Message     string          `json:"message"`
	Line        int             `json:"line,omitzero"`
	K           *algo.Number    `json:"k,omitzero"`
	Cost        *algo.Number    `json:"cost,omitzero"`
	Optimum     *algo.Number    `json:"optimum,omitzero"`
	Remove      [][2]int        `json:"remove,omitzero"`
	Add         [][2]int        `json:"add,omitzero"`
	Amount      *algo.Number    `json:"amount,omitzero"`
	Certificate json.RawMessage `json:"certificate,omitzero"`
}

// Message gives the outcome in one line of English.
func (r Result) Message() string {
	if r.Flaw != nil {
		return safe.Line(r.Flaw.String())
	}
	v, measure := r.Verdict, "costs"
	if r.Instance.Problem().Maximize {
		measure = "totals"
	}
	size := v.Matching.Amount()
	if r.OK() {
		message := fmt.Sprintf("optimal for k = %v: it %s %v", size, measure, r.own(v.Cost))
		if r.Instance.Problem().K == nil && size.Cmp(r.Instance.Capacity()) < 0 {
			message += ". No k was asked for, so a larger matching may exist"
		}
		return message
	}
	message := fmt.Sprintf("not optimal for k = %v: it %s %v, but %v can be had",
		size, measure, r.own(v.Cost), r.own(v.Optimum))
	if r.FitsFromZero {
		message += ". Do its numbers count from 0? With 1 added to each it is optimal"
	}
	return message
}

// own turns a cost as the solvers see it into the user's.
func (r Result) own(cost algo.Number) algo.Number {
	if r.Instance.Problem().Maximize {
		cost = cost.Neg()
	}
	return codec.Trim(r.Instance, cost)
}

func (r Result) numbers(e algo.Edge) [2]int {
	return [2]int{r.Instance.Source(e.Source).Position, r.Instance.Target(e.Target).Position}
}

// inUsersOrder returns a sorted copy.
func (r Result) inUsersOrder(m algo.Matching) algo.Matching {
	return slices.SortedFunc(slices.Values(m), func(a, b algo.Edge) int {
		x, y := r.numbers(a), r.numbers(b)
		return cmp.Or(x[0]-y[0], x[1]-y[1])
	})
}

func (r Result) pairs(m algo.Matching) (pairs [][2]int) {
	for _, e := range r.inUsersOrder(m) {
		pairs = append(pairs, r.numbers(e))
	}
	return pairs
}

// WriteJSON writes one object.
func (r Result) WriteJSON(w io.Writer) error {
	f, v := fields{OK: r.OK(), Message: r.Message()}, r.Verdict
	if r.Flaw != nil {
		f.Line = r.Flaw.Line
		return json.NewEncoder(w).Encode(f)
	}
	f.K, f.Cost = new(v.Matching.Amount()), new(r.own(v.Cost))
	if r.OK() {
		f.Certificate = json.RawMessage(report.CertificateJSON(r.Instance, v.Certificate))
	} else {
		f.Optimum, f.Amount = new(r.own(v.Optimum)), &v.Exchange.Add[0].Amount
		f.Remove, f.Add = r.pairs(v.Exchange.Remove), r.pairs(v.Exchange.Add)
	}
	return json.NewEncoder(w).Encode(f)
}

// WriteText writes the message, and then the certificate or the exchange.
func (r Result) WriteText(w io.Writer) error {
	v := r.Verdict
	switch {
	case r.Flaw != nil:
		_, err := fmt.Fprintf(w, "wrong: %s.\n", r.Message())
		return err
	case r.OK():
		if _, err := fmt.Fprintf(w, "ok: %s.\n", r.Message()); err != nil {
			return err
		}
		return report.CertificateText(w, r.Instance, &algo.Solution{K: v.Matching.Amount(), Certificate: v.Certificate})
	}
	after := r.own(v.Cost.Add(v.Exchange.Length()))
	lines := []string{r.Message() + ".", fmt.Sprintf("This exchange brings it to %v:", after)}
	lines = slices.Concat(lines, r.listEdges("remove", v.Exchange.Remove), r.listEdges("add", v.Exchange.Add))
	_, err := fmt.Fprintln(w, strings.Join(lines, "\n"))
	return err
}

func (r Result) listEdges(verb string, m algo.Matching) (lines []string) {
	const most = 20
	name := func(side string, v algo.Vertex) string {
		if v.Label != "" {
			return fmt.Sprintf("%s %d (%s)", side, v.Position, safe.Line(v.Label))
		}
		return fmt.Sprintf("%s %d", side, v.Position)
	}
	for _, e := range r.inUsersOrder(m)[:min(len(m), most)] {
		line := fmt.Sprintf("  %-6s  %s – %s, weight %v", verb,
			name("source", r.Instance.Source(e.Source)), name("target", r.Instance.Target(e.Target)), r.own(e.Weight))
		if r.Instance.HasAmounts() {
			line += fmt.Sprintf(", amount %v", e.Amount)
		}
		lines = append(lines, line)
	}
	if len(m) > most {
		lines = append(lines, fmt.Sprintf("  %-6s  %d more, which --format json lists", verb, len(m)-most))
	}
	return lines
}

package answer

import (
	"cmp"
	"encoding/json"
	"io"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/report"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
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

// Message gives the outcome in one line.
func (r Result) Message() phrase.Text {
	if r.Flaw != nil {
		return r.Flaw.text()
	}
	v := r.Verdict
	size, cost := v.Matching.Amount(), phrase.New("it costs %v", r.own(v.Cost))
	if r.Instance.Problem().Maximize {
		cost = phrase.New("it totals %v", r.own(v.Cost))
	}
	if r.OK() {
		message := phrase.New("optimal for k = %v: %v", size, cost)
		if r.Instance.Problem().K == nil && size.Cmp(r.Instance.Capacity()) < 0 {
			return phrase.New("%v. No k was asked for, so a larger matching may exist", message)
		}
		return message
	}
	message := phrase.New("not optimal for k = %v: %v, but %v can be had", size, cost, r.own(v.Optimum))
	if r.FitsFromZero {
		return phrase.New("%v. Do its numbers count from 0? With 1 added to each it is optimal", message)
	}
	return message
}

// own turns a cost as the solvers see it into the user's.
func (r Result) own(cost algo.Number) algo.Number {
	if r.Instance.Problem().Maximize {
		cost = cost.Neg()
	}
	return number.ForFile(r.Instance, cost)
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
	f, v := fields{OK: r.OK(), Message: safe.Line(r.Message().String())}, r.Verdict
	if r.Flaw != nil {
		f.Line = r.Flaw.Line
		return json.NewEncoder(w).Encode(f)
	}
	f.K, f.Cost = new(v.Matching.Amount()), new(r.own(v.Cost))
	if r.OK() {
		f.Certificate = json.RawMessage(report.CertificateJSON(r.certified()))
	} else {
		f.Optimum, f.Amount = new(r.own(v.Optimum)), &v.Exchange.Add[0].Amount
		f.Remove, f.Add = r.pairs(v.Exchange.Remove), r.pairs(v.Exchange.Add)
	}
	return json.NewEncoder(w).Encode(f)
}

// WriteText writes the message, and then the certificate or the exchange.
func (r Result) WriteText(w io.Writer, catalog *i18n.Catalog) error {
	var text strings.Builder
	for _, line := range r.lines() {
		text.WriteString(safe.Line(catalog.SayPlain(line)) + "\n")
	}
	_, err := io.WriteString(w, text.String())
	if err != nil || !r.OK() {
		return err
	}
	return report.CertificateText(w, r.certified(), catalog)
}

// certified returns an optimal answer with its certificate.
func (r Result) certified() *result.Result {
	optimum := result.Of(r.Instance, r.Instance, r.Verdict.Matching)
	optimum.Certificate = r.Verdict.Certificate
	return optimum
}

func (r Result) lines() []phrase.Text {
	switch {
	case r.Flaw != nil:
		return []phrase.Text{phrase.New("wrong: %v.", r.Message())}
	case r.OK():
		return []phrase.Text{phrase.New("ok: %v.", r.Message())}
	}
	exchange := r.Verdict.Exchange
	after := r.own(r.Verdict.Cost.Add(exchange.Length()))
	return slices.Concat(
		[]phrase.Text{phrase.New("%v.", r.Message()), phrase.New("This exchange brings it to %v:", after)},
		r.listEdges(phrase.New("remove"), exchange.Remove),
		r.listEdges(phrase.New("add   "), exchange.Add),
	)
}

func (r Result) listEdges(verb phrase.Text, m algo.Matching) (lines []phrase.Text) {
	const most = 20
	name := func(side phrase.Text, v algo.Vertex) phrase.Text {
		if v.Label != "" {
			return phrase.New("%v %d (%s)", side, v.Position, v.Label)
		}
		return phrase.New("%v %d", side, v.Position)
	}
	for _, e := range r.inUsersOrder(m)[:min(len(m), most)] {
		source, target := name(sourceSide, r.Instance.Source(e.Source)), name(targetSide, r.Instance.Target(e.Target))
		line := phrase.New("  %v  %v – %v, weight %v", verb, source, target, r.own(e.Weight))
		if r.Instance.HasAmounts() {
			line = phrase.New("%v, amount %v", line, e.Amount)
		}
		lines = append(lines, line)
	}
	if len(m) > most {
		lines = append(lines, phrase.New("  %v  %d more, which --format json lists", verb, len(m)-most))
	}
	return lines
}

package trace

import (
	"context"
	"encoding/json"
	"fmt"
	"io"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/text/number"
)

// Write saves a run as JSON Lines: a header, then a line for each matching. It
// holds one round in memory at a time, and writes each line with one call.
func Write(ctx context.Context, w io.Writer, run *algo.Run) error {
	last := run.Matching(run.Rounds())
	if err := writeHeader(w, run, last.Amount()); err != nil {
		return err
	}
	encoder, lines := json.NewEncoder(w), lineMaker{run.Instance()}
	for number := 1; number <= run.Rounds(); number++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := encoder.Encode(lines.round(run.Round(number))); err != nil {
			return err
		}
	}
	return encoder.Encode(lines.matching(last))
}

func writeHeader(w io.Writer, run *algo.Run, k algo.Number) error {
	h := header{Format: formatName, Version: formatVersion, Algorithm: run.Method(), K: &k, Forced: run.Forced()}
	fields, err := json.Marshal(h)
	if err != nil {
		return err
	}
	if _, err := fmt.Fprintf(w, `%s,"instance":`, fields[:len(fields)-1]); err != nil {
		return err
	}
	problem := run.Instance().Ordered()
	problem.K = nil
	if err := codec.EncodeCompact(w, problem); err != nil {
		return err
	}
	_, err = io.WriteString(w, "}\n")
	return err
}

type lineMaker struct{ in *algo.Instance }

func (lm lineMaker) matching(m algo.Matching) fullLine {
	l := line{Matching: pairsOf(m), Cost: lm.number(m.Cost())}
	if lm.in.HasAmounts() {
		l.Amounts = make([]algo.Number, len(m))
		for i, e := range m {
			l.Amounts[i] = e.Amount
		}
	}
	return fullLine{line: l}
}

func (lm lineMaker) round(r *algo.Round) fullLine {
	l := lm.matching(r.Before)
	l.P1, l.P2, l.StandIn = lm.chain(r.P1), lm.chain(r.P2), r.StandIn
	l.Path = &pathFields{
		Chain:  r.Path.Via,
		Length: lm.number(r.Path.Length),
		Remove: pairsOf(r.Path.Remove),
		Add:    pairsOf(r.Path.Add),
	}
	if lm.in.HasAmounts() {
		l.Path.Amount = r.Path.Amount
	}
	for _, gap := range r.Gaps {
		l.Gaps = append(l.Gaps, lm.edge(gap.Best))
	}
	if r.Search != nil {
		l.Search = &searchFields{Potentials: lm.numbers(r.Search.Potential)}
		for _, s := range r.Search.Settled {
			l.Search.Settled = append(l.Search.Settled, []int{s.Source + 1, s.Target + 1})
			l.Search.Lengths = append(l.Search.Lengths, *lm.number(s.Length))
		}
	}
	return l
}

func (lm lineMaker) chain(c *algo.Chain) *chainFields {
	if c == nil {
		return nil
	}
	fields := &chainFields{A: lm.numbers(c.A), B: lm.numbers(c.B), MaxB: lm.numbers(c.MaxB), MinA: lm.numbers(c.MinA)}
	if !c.Length.IsInf() {
		fields.First, fields.Last, fields.Length = new(c.First+1), new(c.Last+1), lm.number(c.Length)
	}
	if c.Enter != nil && c.Exit != nil {
		var enter, exit []*edgeFields
		for l := range c.Edges {
			enter, exit = append(enter, lm.edge(c.Enter[l])), append(exit, lm.edge(c.Exit[l]))
		}
		fields.Enter, fields.Exit = enter, exit
	}
	return fields
}

func (lm lineMaker) edge(e algo.Edge) *edgeFields {
	if e.Weight.IsInf() {
		return nil
	}
	return &edgeFields{Edge: []int{e.Source + 1, e.Target + 1}, Weight: *lm.number(e.Weight)}
}

func (lm lineMaker) number(x algo.Number) *algo.Number { return new(number.ForFile(lm.in, x)) }

func (lm lineMaker) numbers(xs []algo.Number) []algo.Number {
	trimmed := make([]algo.Number, len(xs))
	for i, x := range xs {
		trimmed[i] = number.ForFile(lm.in, x)
	}
	return trimmed
}

package stress

import (
	"bytes"
	"context"
	"fmt"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/trace"
)

// judge reads the output as the trace that would be saved, so that the report,
// check and the viewer cannot disagree.
func (c *Config) judge(ctx context.Context, p algo.Problem, e execution) (Outcome, error) {
	o := Outcome{Input: e.input, Output: e.output, Ending: e.ending}
	lines, err := c.traceLines(e.output, *p.K, !o.crashed())
	if err != nil {
		return o, err
	}
	lines, named := withoutHeader(lines)
	o.Matchings = matchingsIn(lines)
	o.Cost = costIn(lines)
	if c.Method == algo.Auto && c.JudgesSteps() && len(o.Matchings) > 0 {
		c.Method, c.isMethodGuessed = c.guessMethod(named, o.Matchings[0]), true
	}
	o, err = c.read(ctx, p, o, lines)
	if err != nil || !c.isMethodGuessed || c.Method != algo.Grow || !o.failed() || o.Fault.Kind != trace.Crossing {
		return o, err
	}
	// If the matching that crosses is optimal, the program follows a general method.
	general := *c
	general.Method = algo.General
	asGeneral, err := general.read(ctx, p, o, lines)
	if err != nil || asGeneral.failed() && asGeneral.Fault.Line <= o.Fault.Line {
		return o, err
	}
	c.Method = algo.General
	return asGeneral, nil
}

// guessMethod goes by a program's first matching, and by the algorithm that its header names.
func (c *Config) guessMethod(named algo.Method, first [][2]int) algo.Method {
	switch {
	case len(first) > 0 && named != algo.Grow && named != algo.General:
		return algo.Shrink
	case named == algo.General || c.AnyWeights || c.Amounts:
		return algo.General
	}
	return algo.Grow
}

// read returns the outcome with the verdict on its lines.
func (c *Config) read(ctx context.Context, p algo.Problem, o Outcome, lines []byte) (Outcome, error) {
	header, err := c.header(p, o.Ending)
	if err != nil {
		return o, err
	}
	o.Trace = fmt.Appendf(nil, "%s\n%s", header, lines)
	recording, err := trace.Read(ctx, bytes.NewReader(o.Trace))
	if err != nil {
		return o, err
	}
	o.Fault, o.Right = recording.Fault, recording.Run
	return o, nil
}

package trace

import (
	"cmp"
	"context"
	"errors"
	"io"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/text/phrase"
)

// The values of the header's "judge" under which only the last line counts.
const (
	onlyAnswer = "answer"
	onlyCost   = "cost"
)

func (h header) judgesLastLine() bool { return h.Judge == onlyAnswer || h.Judge == onlyCost }

// judgeLastLine returns the fault in the trace's result, or nil. Any method may
// have found that result, so a fault is shown at the end of our own run.
func (j *judge) judgeLastLine(ctx context.Context, lines *lineReader) (*Fault, error) {
	var last []byte
	for ctx.Err() == nil {
		text, err := lines.next()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return nil, err
		}
		last = text
	}
	field, wanted := "matching", phrase.New("a matching of size %v", j.k)
	if j.Judge == onlyCost {
		field, wanted = "cost", phrase.New("the optimal cost")
	}
	fault, number := newFault(EarlyStop, field, wanted, phrase.New("no output")), lines.number+1
	if last != nil {
		fault, number = j.judgeResult(last), lines.number
	}
	// A program that ended badly may not have meant its last line as its result.
	if last != nil && fault != nil && j.Program != nil && j.Program.How != "" {
		fault, number = newFault(EarlyStop, field, wanted, phrase.New("the end without it")), lines.number+1
	}
	if fault != nil {
		fault.Line, fault.At = number, j.end()
	}
	return fault, ctx.Err()
}

func (j *judge) judgeResult(text []byte) *Fault {
	l, err := parseLine(text)
	if err != nil || j.Judge == onlyCost && l.Cost == nil || j.Judge == onlyAnswer && l.Matching == nil {
		return j.unreadable(text, err, false)
	}
	best := j.own.Matching(j.own.Rounds())
	if j.Judge == onlyAnswer {
		if fault := j.judgeAnswer(l, best.Cost()); fault != nil {
			fault.Edges = zeroBased(l.Matching)
			if !j.isOptimal(l, 1) {
				fault.Slips = nil // the only one is FromZero
			}
			return fault
		}
	}
	j.magnitude = proof.AbsoluteCost(best)
	if l.Cost != nil && !j.agrees(*l.Cost, best.Cost()) {
		return newFault(WrongValue, "cost", j.show(best.Cost()), l.Cost)
	}
	return nil
}

// judgeAnswer tests that the line's matching is valid, of size k and optimal. It may cross.
func (j *judge) judgeAnswer(l line, best algo.Number) *Fault {
	m, fault := j.weigh("matching", l.Matching, l.Amounts)
	if fault == nil {
		fault = cmp.Or(j.judgeLoads("matching", m), j.judgeStandIn("matching", m))
	}
	switch {
	case fault != nil:
	case m.Amount().Cmp(j.k) != 0:
		fault = newFault(Invalid, "matching", ofSize(j.k), ofSize(m.Amount()))
	case !proof.Ties(j.in, m.Cost(), best, proof.AbsoluteCost(m)):
		fault = &Fault{Kind: NotOptimal, Field: "matching"}
		j.setShortfall(fault, best, m.Cost())
	}
	return fault
}

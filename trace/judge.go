package trace

import (
	"cmp"
	"context"
	"encoding/json"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/phrase"
)

// judge reads the lines of a trace in order, and knows what each must be.
type judge struct {
	header
	in, graph *algo.Instance // graph is in with the stand-in, if there is one
	k         algo.Number    // the size at which the trace must end
	optimum   algo.Curve     // f, as the solvers see it

	// own is our run, for the methods whose runs cannot follow a trace.
	own *algo.Run

	accepted  [][][2]int    // the matchings so far, if own is nil
	count     int           // how many there have been
	last      algo.Matching // the latest
	round     *algo.Round   // what we would make of it, or nil
	p1, p2    *chainFields  // what the trace has given of that round, or nil
	promised  algo.Matching // where its line's path leads, or nil
	magnitude algo.Number   // the largest sum of weights so far
}

func newJudge(ctx context.Context, h header, in *algo.Instance) (*judge, error) {
	j := &judge{header: h, in: in, graph: in}
	if v := in.Violation(); v != nil && v.Forbidden && h.Algorithm != algo.General {
		return nil, phrase.Errorf("the header's instance forbids a pair, which only the general method allows; "+
			"this trace is of %s", h.Algorithm)
	}
	var err error
	j.optimum, err = proof.LeastCosts(ctx, in)
	if err != nil {
		return nil, err
	}
	if k := in.Problem().K; k != nil && algo.NumberOf(*k).Cmp(in.Capacity()) <= 0 {
		j.k = algo.NumberOf(*k)
	} else if h.Algorithm != algo.Shrink || h.K != nil {
		j.k = j.optimum[len(j.optimum)-1].K
	}
	if in.HasAmounts() || h.Algorithm == algo.General || h.Forced || h.judgesLastLine() {
		j.own, err = algo.NewRun(ctx, in, j.options())
		if err != nil {
			return nil, err
		}
		j.graph = j.own.Graph()
	}
	return j, nil
}

func (j *judge) options() algo.Options { return algo.Options{Method: j.Algorithm, Force: true} }

// arrival is the step at which the next line's matching comes about.
func (j *judge) arrival() Position {
	if j.count == 0 {
		return Position{Phase: Start}
	}
	return Position{Round: j.count, Phase: Apply}
}

func (j *judge) finished() bool { return j.count > 0 && j.last.Amount().Cmp(j.k) == 0 }

func (j *judge) judgeEnd() *Fault {
	if j.finished() {
		return nil
	}
	fault := newFault(EarlyStop, "matching", phrase.New("lines down to size %v", j.k), phrase.New("no matching at all"))
	if j.Algorithm != algo.Shrink {
		fault.setExpected(phrase.New("lines up to size %v", j.k))
	}
	fault.At = j.arrival()
	if j.count > 0 {
		fault.setFound(endAfter(j.last.Amount()))
		fault.At = Position{Round: j.count, Phase: Done}
	}
	return fault
}

func endAfter(size algo.Number) phrase.Text { return phrase.New("the end after size %v", size) }

func parseLine(text []byte) (l line, err error) {
	if json.Unmarshal(text, &l) == nil {
		return l, nil
	}
	l = line{}
	err = json.Unmarshal(codec.QuoteInfinities(text), &l) // a bare Infinity is not JSON
	return l, err
}

func (j *judge) judgeText(text []byte, isLast bool) *Fault {
	switch l, err := parseLine(text); {
	case err == nil && l.Matching != nil:
		return j.judgeLine(l)
	case err == nil && j.count > 0 && (l.P1 != nil || l.P2 != nil): // arrays may follow their matching
		return j.judgeRound(l)
	default:
		return j.unreadable(text, err, isLast)
	}
}

func (j *judge) judgeLine(l line) *Fault {
	arrival := j.arrival()
	m, fault := j.judgeMatching(l)
	if fault == nil {
		j.accept(m)
		if l.Cost == nil || j.agrees(*l.Cost, m.Cost()) {
			return j.judgeRound(l)
		}
		fault = newFault(WrongValue, "cost", j.show(m.Cost()), l.Cost)
	}
	fault.At, fault.Edges = arrival, zeroBased(l.Matching)
	return fault
}

// judgeRound judges what a line says of the round that starts from the latest matching.
func (j *judge) judgeRound(l line) *Fault {
	if j.round == nil {
		return nil
	}
	j.p1, j.p2 = cmp.Or(l.P1, j.p1), cmp.Or(l.P2, j.p2)
	fault := cmp.Or(j.judgeChain(l.P1, j.round.P1), j.judgeChain(l.P2, j.round.P2))
	if fault == nil && l.Path != nil {
		fault = j.judgePath(l.Path)
	}
	if fault != nil && fault.Edges == nil {
		fault.Edges = zeroBased(pairsOf(j.last))
	}
	return fault
}

// accept makes m the latest matching, and works out the round that should follow it.
func (j *judge) accept(m algo.Matching) {
	j.count++
	j.last, j.promised, j.round, j.p1, j.p2 = m, nil, nil, nil, nil
	if j.own == nil {
		j.accepted = append(j.accepted, zeroBased(pairsOf(m)))
	}
	if j.Algorithm != algo.General && !j.in.HasAmounts() {
		j.round = j.in.Examine(j.Algorithm, m)
	} else if ours := j.own.Round(j.count); ours != nil && sameMatching(ours.Before, m) {
		j.round = ours
	}
	sum := proof.AbsoluteCost(m)
	if j.round != nil && j.round.P1 != nil {
		sum = sum.Add(proof.AbsoluteCost(j.round.P1.Links)).Add(proof.AbsoluteCost(j.round.P2.Links))
	}
	if sum.Cmp(j.magnitude) > 0 {
		j.magnitude = sum
	}
}

func (j *judge) show(x algo.Number) string { return number.ForFile(j.in, x).String() }

// agrees allows for a program that computes in floating point, unless both
// numbers are whole and small enough to have been exact.
func (j *judge) agrees(found, want algo.Number) bool {
	if found.Cmp(want) == 0 {
		return true
	}
	exact := isWhole(found) && isWhole(want) && !j.in.Rounded() && j.magnitude.Float64() < 1<<53
	return !exact && !found.IsInf() && !want.IsInf() && proof.Within(found, want, j.magnitude.Add(want.Abs()))
}

// isWhole reports whether x is written with neither a point nor a negative exponent.
func isWhole(x algo.Number) bool { return !strings.ContainsAny(x.Abs().String(), ".-") }

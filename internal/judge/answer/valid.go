package answer

import (
	"math"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/text/phrase"
)

// Flaw is why some pairs are no matching of the size that is wanted.
type Flaw struct {
	Line   int // 0 if no one line is to blame
	Reason phrase.Text
}

func (f *Flaw) text() phrase.Text {
	if f.Line == 0 {
		return f.Reason
	}
	return phrase.New("line %d: %s", f.Line, f.Reason)
}

var sourceSide, targetSide = phrase.New("source"), phrase.New("target")

// side keeps count of what the pairs so far take from the sources, or from the targets.
type side struct {
	name       phrase.Text
	vertex     func(int) algo.Vertex
	hasAmounts bool
	ranks      map[int]int // from the user's number to the solvers'
	low, high  int         // of the user's numbers
	loads      []algo.Number
	lines      []int // where each vertex was last used
}

func newSide(name phrase.Text, count int, vertex func(int) algo.Vertex, hasAmounts bool) *side {
	s := &side{
		name: name, vertex: vertex, hasAmounts: hasAmounts, ranks: make(map[int]int, count), low: vertex(0).Position,
		loads: make([]algo.Number, count), lines: make([]int, count),
	}
	for i := range count {
		number := vertex(i).Position
		s.ranks[number], s.low, s.high = i, min(s.low, number), max(s.high, number)
	}
	return s
}

// take charges a pair to the vertex with the given number, and returns its rank.
func (s *side) take(number int, p Pair) (int, *Flaw) {
	i, exists := s.ranks[number]
	switch {
	case !exists && s.low < number && number < s.high:
		return 0, &Flaw{p.Line, phrase.New("there is no %s %d: that row of the instance was skipped, or is not a %[1]s",
			s.name, number)}
	case !exists:
		return 0, &Flaw{p.Line, phrase.New("there is no %s %d: the %[1]ss are numbered from %[3]d to %d",
			s.name, number, s.low, s.high)}
	}
	s.loads[i] = s.loads[i].Add(p.Amount)
	switch limit := s.vertex(i).Amount; {
	case s.loads[i].Cmp(limit) <= 0:
		s.lines[i] = p.Line
		return i, nil
	case s.hasAmounts:
		return 0, &Flaw{p.Line, phrase.New("this brings %s %d to %v, over its amount of %v",
			s.name, number, s.loads[i], limit)}
	case s.lines[i] == p.Line:
		return 0, &Flaw{p.Line, phrase.New("%s %d is used twice", s.name, number)}
	}
	return 0, &Flaw{p.Line, phrase.New("%s %d is used twice, here and on line %d", s.name, number, s.lines[i])}
}

// match returns the pairs as edges in the solvers' numbers, unsorted, or else their first flaw.
// A pair that is listed again adds to its amount, and one with the amount 0 is left out.
func match(in *algo.Instance, pairs []Pair) (algo.Matching, *Flaw) {
	if at := slices.IndexFunc(pairs, func(p Pair) bool { return p.Source == 0 || p.Target == 0 }); at >= 0 {
		reason := phrase.New("there is no vertex 0; the numbers seem to count from 0, and must count from 1")
		return nil, &Flaw{pairs[at].Line, reason}
	}
	n, m := in.Size()
	sources := newSide(sourceSide, n, in.Source, in.HasAmounts())
	targets := newSide(targetSide, m, in.Target, in.HasAmounts())
	var edges algo.Matching
	places := map[[2]int]int{}
	for _, p := range pairs {
		if p.Amount.Sign() == 0 {
			continue
		}
		e, flaw := edgeOf(in, p, sources, targets)
		if flaw != nil {
			return nil, flaw
		}
		if at, isListed := places[[2]int{e.Source, e.Target}]; isListed {
			edges[at].Amount = edges[at].Amount.Add(e.Amount)
			continue
		}
		places[[2]int{e.Source, e.Target}] = len(edges)
		edges = append(edges, e)
	}
	return edges, checkSize(in, edges.Amount(), pairs)
}

func edgeOf(in *algo.Instance, p Pair, sources, targets *side) (e algo.Edge, flaw *Flaw) {
	switch {
	case p.Amount.Sign() < 0:
		return e, &Flaw{p.Line, phrase.New("the amount %v is negative", p.Amount)}
	case !in.HasAmounts() && p.Amount.Cmp(algo.NumberOf(1)) != 0:
		return e, &Flaw{p.Line, phrase.New("the amount is %v, but the instance has no supplies or demands", p.Amount)}
	}
	i, flaw := sources.take(p.Source, p)
	if flaw != nil {
		return e, flaw
	}
	j, flaw := targets.take(p.Target, p)
	if flaw != nil {
		return e, flaw
	}
	e = proof.Edge(in, i, j)
	e.Amount = p.Amount
	if e.Weight.IsInf() {
		return e, &Flaw{p.Line, phrase.New("the pair of source %d and target %d is forbidden%s",
			p.Source, p.Target, whyForbidden(in, e))}
	}
	return e, nil
}

func whyForbidden(in *algo.Instance, e algo.Edge) phrase.Text {
	p, i, j := in.Problem(), in.Source(e.Source).Index, in.Target(e.Target).Index
	switch {
	case p.SourceStrata != nil && p.SourceStrata[i] != p.TargetStrata[j]:
		return phrase.New(": their strata are %q and %q", p.SourceStrata[i], p.TargetStrata[j])
	case p.Caliper != nil && (!in.IsMatrix() || !math.IsInf(p.Weights[i][j], 0)):
		return phrase.New(": it is beyond the caliper of %v", algo.NumberOf(*p.Caliper))
	}
	return phrase.Text{}
}

// checkSize blames the line that goes past k, or else the last.
func checkSize(in *algo.Instance, size algo.Number, pairs []Pair) *Flaw {
	if in.Problem().K == nil {
		return nil
	}
	k := algo.NumberOf(*in.Problem().K)
	if k.Cmp(in.Capacity()) > 0 { // by rounding alone
		k = in.Capacity()
	}
	if size.Cmp(k) == 0 {
		return nil
	}
	flaw := &Flaw{Reason: phrase.New("the answer ends at size %v, but k = %v is asked for", size, k)}
	var sum algo.Number
	for _, p := range pairs {
		flaw.Line, sum = p.Line, sum.Add(p.Amount)
		if sum.Cmp(k) > 0 {
			flaw.Reason = phrase.New("the answer goes past k = %v here, and has size %v; "+
				"to judge it at that size, give -k %[2]v", k, size)
			break
		}
	}
	return flaw
}

package answer

import (
	"context"

	"cmp"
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

// numbering leads from the user's numbers for the sources, or for the targets, to the solvers'.
type numbering struct {
	side      phrase.Text
	ranks     map[int]int
	low, high int // of the user's numbers
}

func newNumbering(side phrase.Text, count int, vertex func(int) algo.Vertex) numbering {
	n := numbering{side: side, ranks: make(map[int]int, count), low: vertex(0).Position}
	for i := range count {
		number := vertex(i).Position
		n.ranks[number], n.low, n.high = i, min(n.low, number), max(n.high, number)
	}
	return n
}

func (n numbering) rank(number, line int) (int, *Flaw) {
	i, exists := n.ranks[number]
	switch {
	case exists:
		return i, nil
	case n.low < number && number < n.high:
		return 0, &Flaw{line, phrase.New("there is no %s %d: that row of the instance was skipped, or is not a %[1]s",
			n.side, number)}
	}
	return 0, &Flaw{line, phrase.New("there is no %s %d: the %[1]ss are numbered from %[3]d to %d",
		n.side, number, n.low, n.high)}
}

// match returns the pairs as edges in the solvers' numbers, or else their first flaw.
// A pair that is listed again adds to its amount, and one with the amount 0 is left out.
func match(in *algo.Instance, pairs []Pair) (algo.Matching, *Flaw) {
	if at := slices.IndexFunc(pairs, func(p Pair) bool { return p.Source == 0 || p.Target == 0 }); at >= 0 {
		reason := phrase.New("there is no vertex 0; the numbers seem to count from 0, and must count from 1")
		return nil, &Flaw{pairs[at].Line, reason}
	}
	used := slices.DeleteFunc(slices.Clone(pairs), func(p Pair) bool { return p.Amount.Sign() == 0 })
	edges, later := edgesOf(in, used)
	if flaw := proof.Check(in, edges); flaw != nil {
		return nil, &Flaw{used[flaw.At].Line, describe(in, flaw, used, edges[flaw.At])}
	}
	if later != nil {
		return nil, later
	}
	var m algo.Matching
	for _, e := range proof.Sorted(edges) {
		if last := len(m) - 1; last >= 0 && m[last].Source == e.Source && m[last].Target == e.Target {
			m[last].Amount = m[last].Amount.Add(e.Amount)
		} else {
			m = append(m, e)
		}
	}
	return m, checkSize(in, m.Amount(), pairs)
}

// edgesOf returns an edge for each pair, as far as the first pair that can be none.
func edgesOf(in *algo.Instance, pairs []Pair) (edges []algo.Edge, flaw *Flaw) {
	n, m := in.Size()
	sources, targets := newNumbering(sourceSide, n, in.Source), newNumbering(targetSide, m, in.Target)
	for _, p := range pairs {
		if !in.HasAmounts() && p.Amount.Sign() > 0 && p.Amount.Cmp(algo.NumberOf(1)) != 0 {
			return edges, &Flaw{p.Line, phrase.New("the amount is %v, but the instance has no supplies or demands", p.Amount)}
		}
		i, noSource := sources.rank(p.Source, p.Line)
		j, noTarget := targets.rank(p.Target, p.Line)
		if flaw := cmp.Or(noSource, noTarget); flaw != nil {
			return edges, flaw
		}
		e := proof.Edge(in, i, j)
		e.Amount = p.Amount
		edges = append(edges, e)
	}
	return edges, nil
}

// describe puts the flaw of an edge in the user's numbers.
func describe(in *algo.Instance, flaw *proof.Flaw, pairs []Pair, e algo.Edge) phrase.Text {
	p := pairs[flaw.At]
	side, vertex := sourceSide, in.Source(e.Source)
	if flaw.Defect == proof.TargetOverloaded {
		side, vertex = targetSide, in.Target(e.Target)
	}
	switch {
	case flaw.Defect == proof.BadAmount:
		return phrase.New("the amount %v is negative", p.Amount)
	case flaw.Defect == proof.Forbidden:
		return phrase.New("the pair of source %d and target %d is forbidden%s", p.Source, p.Target, whyForbidden(in, e))
	case in.HasAmounts():
		return phrase.New("this brings %s %d to %v, over its amount of %v", side, vertex.Position, flaw.Load, vertex.Amount)
	case pairs[flaw.Earlier].Line == p.Line:
		return phrase.New("%s %d is used twice", side, vertex.Position)
	}
	return phrase.New("%s %d is used twice, here and on line %d", side, vertex.Position, pairs[flaw.Earlier].Line)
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

// Result has either a flaw or a verdict.
type Result struct {
	Instance *algo.Instance
	Flaw     *Flaw
	Verdict  *proof.Verdict

	// FitsFromZero is set if the pairs are wrong, but would be optimal with 1 added to every number.
	FitsFromZero bool
}

// OK reports whether the answer is valid and optimal.
func (r Result) OK() bool { return r.Flaw == nil && r.Verdict.Exchange == nil }

// Judge says whether the pairs are an optimum of in: of its k if it has one, and else of their own size.
func Judge(ctx context.Context, in *algo.Instance, pairs []Pair) (r Result, err error) {
	m, flaw := match(in, pairs)
	r = Result{Instance: in, Flaw: flaw}
	if flaw != nil {
		return r, nil
	}
	r.Verdict, err = proof.Judge(ctx, in, m)
	if err != nil || r.OK() || len(m) < 2 { // one pair would often fit by chance
		return r, err
	}
	shifted := slices.Clone(pairs)
	for i := range shifted {
		shifted[i].Source++
		shifted[i].Target++
	}
	m, flaw = match(in, shifted)
	r.FitsFromZero = flaw == nil && r.Verdict.IsOptimal(m)
	return r, nil
}

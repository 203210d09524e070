package answer

import (
	"context"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
)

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

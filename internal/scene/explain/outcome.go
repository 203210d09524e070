package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// ResultOf returns the result that the matching of a frame stands for.
func ResultOf(f trace.Frame) *result.Result {
	r := result.Of(f.Run.Instance(), f.Run.Graph(), f.Matching)
	r.Method, r.Optimal = f.Run.Method(), !f.Run.Forced()
	return r
}

// meanDigits is how many significant digits of a mean a sentence gives.
const meanDigits = 3

// outcome says how good the pairs are and who is left out, in O(n + m). It counts the
// pairs unless the sentence before it has.
func (n *Narrator) outcome(r *result.Result, isCounted bool) styled.Text {
	in := r.Instance
	if len(r.Pairs) == 0 {
		return n.Say("outcome.none")
	}
	key := "outcome.differ"
	switch {
	case in.IsMatrix():
		key = "outcome.weigh"
	case in.Problem().Offset != 0:
		key = "outcome.offset"
	}
	if n.CountsUnits() {
		key += "_amount"
	} else if isCounted {
		key += "_counted"
	}
	mean, worst := r.Quality(meanDigits)
	quality := n.Say(key, i18n.Args{
		"size": n.Number(r.K), "mean": n.Number(mean), "worst": n.Number(worst),
		"value": n.valueClause(in),
	})
	return n.Sentences(quality, n.leftOut(r))
}

func (n *Narrator) valueClause(in *algo.Instance) string {
	if n.ValueName() == "" || in.IsMatrix() {
		return ""
	}
	return n.SayPlain("outcome.value", i18n.Args{"name": n.ValueName()})
}

func (n *Narrator) leftOut(r *result.Result) styled.Text {
	some := func(side scene.Kind, count int) styled.Text {
		return n.Say("outcome.some", i18n.Args{"count": number.Count(count), "side": n.SideWord(side, count)})
	}
	sources, targets := len(r.Sides[0].Unmatched), len(r.Sides[1].Unmatched)
	switch {
	case sources+targets == 0 && n.CountsUnits():
		return nil // some may still have an amount to spare
	case sources+targets == 0:
		return n.Say("outcome.nobody")
	case targets == 0:
		return n.Say("outcome.one_side", i18n.Args{"who": some(scene.Source, sources), "count": sources})
	case sources == 0:
		return n.Say("outcome.one_side", i18n.Args{"who": some(scene.Target, targets), "count": targets})
	}
	return n.Say("outcome.both_sides", i18n.Args{"sources": some(scene.Source, sources), "targets": some(scene.Target, targets)})
}

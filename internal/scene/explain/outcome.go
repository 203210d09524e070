package explain

import (
	"fmt"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/report"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// SolutionOf puts the matching of a frame in the problem's terms. Its pairs stay in the solvers' order.
func SolutionOf(f trace.Frame) *algo.Solution {
	solution := solutionOn(f.Run.Instance(), f.Run.Graph(), f.Matching)
	solution.Method, solution.Optimal = f.Run.Method(), !f.Run.Forced()
	return solution
}

func solutionOn(in, graph *algo.Instance, m algo.Matching) *algo.Solution {
	pairs, maximizes := make(algo.Matching, 0, len(m)), in.Problem().Maximize
	for _, e := range m {
		source, target := graph.Source(e.Source), graph.Target(e.Target)
		if source.StandIn || target.StandIn {
			continue
		}
		e.Source, e.Target = source.Index, target.Index
		if maximizes {
			e.Weight = e.Weight.Neg()
		}
		pairs = append(pairs, e)
	}
	return &algo.Solution{K: pairs.Amount(), Cost: pairs.Cost(), Pairs: pairs}
}

// outcome says how good the pairs are and who is left out, in O(n + m). It counts the
// pairs unless the sentence before it has.
func (n *Narrator) outcome(in *algo.Instance, solution *algo.Solution, isCounted bool) styled.Text {
	summary := report.Summarize(in, solution)
	if len(solution.Pairs) == 0 {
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
	quality := n.Say(key, i18n.Args{
		"size": n.Number(solution.K), "mean": n.Number(readable(summary.Mean)), "worst": n.Number(summary.Worst),
		"value": n.valueClause(in),
	})
	return n.Sentences(quality, n.leftOut(summary))
}

func (n *Narrator) valueClause(in *algo.Instance) string {
	if n.ValueName() == "" || in.IsMatrix() {
		return ""
	}
	return n.SayPlain("outcome.value", i18n.Args{"name": n.ValueName()})
}

// readable rounds a mean to three digits, but never in its whole part.
func readable(mean algo.Number) algo.Number {
	return mean.Round(max(3, len(fmt.Sprintf("%.0f", mean.Abs()))))
}

func (n *Narrator) leftOut(summary report.Summary) styled.Text {
	some := func(side Kind, count int) styled.Text {
		return n.Say("outcome.some", i18n.Args{"count": number.Count(count), "side": n.SideWord(side, count)})
	}
	sources, targets := len(summary.UnmatchedSources), len(summary.UnmatchedTargets)
	switch {
	case sources+targets == 0 && n.CountsUnits():
		return nil // some may still have an amount to spare
	case sources+targets == 0:
		return n.Say("outcome.nobody")
	case targets == 0:
		return n.Say("outcome.one_side", i18n.Args{"who": some(Source, sources), "count": sources})
	case sources == 0:
		return n.Say("outcome.one_side", i18n.Args{"who": some(Target, targets), "count": targets})
	}
	return n.Say("outcome.both_sides", i18n.Args{"sources": some(Source, sources), "targets": some(Target, targets)})
}

package lesson

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
)

// facts returns the values that a page's text may use, all from its run.
func facts(opened *session.Session, p Page) i18n.Args {
	f, narrator, run := opened.At(p.Position()), opened.Narrator, opened.Run()
	n, m := narrator.Graph.Size()
	args := i18n.Args{
		"n":          n,
		"m":          m,
		"rounds":     run.Rounds(),
		"k":          narrator.Number(opened.Result().Amount()),
		"optimum":    narrator.Number(opened.Result().Cost()),
		"size":       narrator.Number(f.Amount),
		"cost":       narrator.Number(f.Cost),
		"full_cost":  narrator.Number(run.Matching(0).Cost()),
		"given_cost": narrator.Number(p.Pairs.Matching(opened.Instance).Cost()),
		"given_size": len(p.Pairs),
		"other_cost": narrator.Number(p.Other.Matching(opened.Instance).Cost()),
		"other_size": len(p.Other),
	}
	work := f.Work
	if work == nil {
		return args
	}
	path := work.Path
	args["length"], args["amount"] = narrator.Number(path.Length), narrator.Number(path.Amount)
	args["cost_before"], args["cost_after"] = narrator.Number(work.Cost), narrator.Number(work.NextCost)
	args["source"] = narrator.Name(scene.SourceRef(path.Source))
	args["target"] = narrator.Name(scene.TargetRef(path.Target))
	args["leaving"], args["joining"] = len(path.Remove), len(path.Add)
	if work.P1 != nil {
		args["p1"], args["p2"] = narrator.Number(work.P1.Length), narrator.Number(work.P2.Length)
	}
	if c := work.Chain(path.Via); c != nil {
		args["a"], args["b"] = narrator.Number(c.A[c.Last]), narrator.Number(c.B[c.First])
	}
	if work.Gaps != nil && work.P1 != nil {
		args["gap"] = narrator.Number(work.Gaps[work.BestGap()].Best.Weight)
		for name, e := range map[string]algo.Edge{"in": work.P1.Enter[0], "out": work.P1.Exit[0]} {
			if !e.Weight.IsInf() {
				args[name+"_edge"], args[name] = narrator.EdgeName(e), narrator.Number(e.Weight)
			}
		}
	}
	if e := work.Heaviest; e != nil {
		args["heaviest"], args["heaviest_weight"] = narrator.EdgeName(*e), narrator.Number(e.Weight)
	}
	return args
}

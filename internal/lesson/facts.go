package lesson

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/session"
)

// facts returns the values that a page's text may use, all from its run.
func facts(sess *session.Session, p Page) i18n.Args {
	f, tell, run := sess.At(p.Position()), sess.Narrator, sess.Run()
	n, m := tell.Graph.Size()
	result := run.Matching(run.Rounds())
	var given algo.Matching
	for _, pair := range p.Pairs {
		given = append(given, *tell.Link(pair[0]-1, pair[1]-1, explain.Stays).Edge)
	}
	args := i18n.Args{
		"n": n, "m": m, "rounds": run.Rounds(), "k": tell.Number(result.Amount()), "optimum": tell.Number(result.Cost()),
		"size": tell.Number(f.Amount), "cost": tell.Number(f.Cost), "full_cost": tell.Number(run.Matching(0).Cost()), "given_cost": tell.Number(given.Cost()),
	}
	work := f.Work
	if work == nil {
		return args
	}
	path := work.Path
	args["length"], args["amount"] = tell.Number(path.Length), tell.Number(path.Amount)
	args["cost_before"], args["cost_after"] = tell.Number(work.Cost), tell.Number(work.NextCost)
	args["source"], args["target"] = tell.Name(explain.SourceRef(path.Source)), tell.Name(explain.TargetRef(path.Target))
	args["leaving"], args["joining"] = len(path.Remove), len(path.Add)
	if work.P1 != nil {
		args["p1"], args["p2"] = tell.Number(work.P1.Length), tell.Number(work.P2.Length)
	}
	if c := work.Chain(path.Via); c != nil {
		args["a"], args["b"] = tell.Number(c.A[c.Last]), tell.Number(c.B[c.First])
	}
	if e := work.Heaviest; e != nil {
		args["heaviest"], args["heaviest_weight"] = tell.EdgeName(*e), tell.Number(e.Weight)
	}
	return args
}

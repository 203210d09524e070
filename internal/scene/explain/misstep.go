package explain

import (
	"fmt"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// isMisstep reports whether the fault is a valid step that a right round of Algorithm 1 or 2 beats.
func (s *teller) isMisstep(fault *trace.Fault) bool {
	round := s.Frame.Work
	return fault.Kind == trace.NotOptimal && fault.At.Round > 0 && round != nil && round.Search == nil &&
		!s.HasAmounts() && s.Violation() == nil
}

// tellMisstep adds the two paths to the sentence, and returns a scene of each.
func (s *teller) tellMisstep(fault *trace.Fault) (theirs, ours *scene.Scene) {
	round := s.Frame.Work
	next := make(algo.Matching, len(fault.Edges))
	for i, pair := range fault.Edges {
		next[i] = proof.Edge(s.Instance, pair[0], pair[1])
	}
	taken := proof.StepTo(round, proof.Sorted(next))
	verb := "misstep.frees"
	if len(next) > len(round.Before) {
		verb = "misstep.matches"
	}
	ends := func(p algo.Path) styled.Text {
		if p.Source < 0 {
			return s.Say("misstep.scattered")
		}
		return s.Say(verb, i18n.Args{"source": s.source(p.Source), "target": s.target(p.Target)})
	}
	both := s.Say("misstep.both", i18n.Args{"theirs": ends(taken), "ours": ends(round.Path)})
	s.Sentence = s.Sentences(s.Sentence, both)
	if s.Tables != nil && round.Chain(round.Path.Via) != nil {
		s.Tables[s.Active].Title = s.SayPlain("misstep.round_in", i18n.Args{"chain": s.RouteName(round.Path.Via)})
	}
	if fault.LacksArrays {
		s.Sentence = s.Sentences(s.Sentence, s.Say("misstep.print"))
	} else if round.P1 != nil {
		s.Sentence = s.Sentences(s.Sentence, s.Say("misstep.after_arrays"))
	}
	return s.sketchPath("misstep.theirs", taken), s.sketchPath("misstep.ours", round.Path)
}

func (s *teller) sketchPath(key string, p algo.Path) *scene.Scene {
	args := i18n.Args{"length": s.Number(p.Length)}
	if route := proof.RouteToName(p); route != algo.ViaOther {
		key, args["chain"] = key+"_in", s.RouteName(route)
	}
	change := proof.Change{Remove: proof.Sorted(p.Remove), Add: proof.Sorted(p.Add)}
	sketch := s.sketchExchange(s.SayPlain(key, args), s.Frame.Work.Before, change)
	tone := styled.Leave
	if len(p.Add) > len(p.Remove) {
		tone = styled.Join
	}
	sketch.markEnds(tone, p.Source, p.Target)
	return sketch.Scene
}

// TellAnswer returns the scene of a finished matching, with the exchange that improves it if there is one.
func (n *Narrator) TellAnswer(v *proof.Verdict) *scene.Scene {
	args := i18n.Args{"cost": n.Number(v.Cost), "optimum": n.Number(v.Optimum)}
	var s *teller
	if v.Exchange == nil {
		s = n.sketchExchange(n.SayPlain("answer.yours"), v.Matching, proof.Change{})
		s.Sentence = n.Say("answer.optimal", args)
	} else {
		s = n.sketchExchange(n.SayPlain("answer.exchange"), v.Matching, *v.Exchange)
		args["out"], args["in"] = n.Number(v.Exchange.Remove.Cost()), n.Number(v.Exchange.Add.Cost())
		args["after"] = n.Number(v.Cost.Add(v.Exchange.Length()))
		s.Sentence = n.Sentences(n.Say("answer.dear", args, changeArgs(*v.Exchange, n.EdgeName)), n.inUsersNumbers(*v.Exchange))
	}
	s.Status = n.status(n.Number(v.Matching.Amount()), n.Number(v.Cost))
	return s.Scene
}

// inUsersNumbers repeats a change as the answer's file would have it, if the names on screen count otherwise.
func (n *Narrator) inUsersNumbers(change proof.Change) styled.Text {
	isRenumbered := func(e algo.Edge) bool {
		return n.Source(e.Source).Position != e.Source+1 || n.Target(e.Target).Position != e.Target+1
	}
	if !slices.ContainsFunc(slices.Concat(change.Remove, change.Add), isRenumbered) {
		return nil
	}
	name := func(e algo.Edge) string {
		return fmt.Sprintf("%d–%d", n.Source(e.Source).Position, n.Target(e.Target).Position)
	}
	return n.Say("answer.numbers", changeArgs(change, name))
}

// changeArgs returns the arguments {remove} and {add} of a message.
func changeArgs(change proof.Change, name func(algo.Edge) string) i18n.Args {
	const most = 3
	return i18n.Args{"remove": listSome(change.Remove, most, name), "add": listSome(change.Add, most, name)}
}

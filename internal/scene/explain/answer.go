package explain

import (
	"fmt"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
)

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

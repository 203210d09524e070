package explain

import (
	"context"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
)

func (w *Why) verdict() styled.Text {
	r := w.Rival
	args := i18n.Args{
		"size": w.Number(r.Size), "goal": w.Number(w.Size), "count": w.Number(r.Size.Sub(w.Size).Abs()),
		"cost": w.Number(r.Cost), "loss": w.Number(r.Loss.Abs()), "bound": w.Number(w.Bound),
	}
	switch {
	case !r.Differs:
		return nil
	case r.Size.Cmp(w.Size) < 0:
		return w.say("short", args)
	case !r.Complete:
		return w.say("over", args)
	case r.Loss.Sign() == 0:
		return w.Say("why.ties", args)
	case r.Loss.Sign() < 0:
		return w.Say("why.within", args, i18n.Args{"tolerance": w.Number(w.Tolerance)})
	}
	return w.Sentences(w.Say("why.loses", args), w.lostOnPairs(), w.lostOnVertices(), w.Say("why.never"))
}

func (w *Why) lostOnPairs() styled.Text {
	var pairs []algo.Edge
	for _, e := range w.Rival.Matching {
		if len(pairs) <= mostListed && w.Spare(e.Source, e.Target).Sign() > 0 {
			pairs = append(pairs, e)
		}
	}
	if pairs == nil {
		return nil
	}
	names := listSome(pairs, mostListed, w.EdgeName)
	return w.Say("why.on_pairs", i18n.Args{"spare": w.Number(w.Rival.Spare), "pairs": names})
}

func (w *Why) lostOnVertices() styled.Text {
	vertices := w.forgoneVertices()
	if len(vertices) == 0 {
		return nil
	}
	names := listSome(vertices, mostListed, w.Name)
	return w.say("on_vertices", i18n.Args{"fees": w.Number(w.Rival.LeftOut), "vertices": names})
}

// CouldEnter reports whether a vertex of the user's is in no pair of m, and has an amount to give.
func (n *Narrator) CouldEnter(m algo.Matching, vertex scene.Ref) bool {
	touches := func(e algo.Edge) bool {
		return vertex == scene.SourceRef(e.Source) || vertex == scene.TargetRef(e.Target)
	}
	v := n.Vertex(vertex)
	return !v.StandIn && v.Amount.Sign() > 0 && !slices.ContainsFunc(m, touches)
}

// TellEntry says what it would cost to bring a free vertex into M at the same size, and
// returns the vertices that it would push out. See [Narrator.CouldEnter].
func (w *Why) TellEntry(ctx context.Context, vertex scene.Ref) (sentence styled.Text, pushed []scene.Ref, err error) {
	if len(w.Matching) == 0 {
		return nil, nil, nil
	}
	bringIn, own, other := w.BringInSource, scene.SourceRef, scene.TargetRef
	if vertex.Kind == scene.Target {
		bringIn, own, other = w.BringInTarget, scene.TargetRef, scene.SourceRef
	}
	entry, err := bringIn(ctx, vertex.I)
	if err != nil {
		return nil, nil, err
	}
	if entry.Extra.IsInf() {
		return w.Say("why.entry.barred"), nil, nil
	}
	pushed = []scene.Ref{own(entry.Out)}
	sentence = w.say("entry", i18n.Args{"extra": w.Term(entry.Extra, false), "out": w.Name(pushed[0])})
	if entry.OtherIn >= 0 {
		pushed = append(pushed, other(entry.OtherOut))
		swap := i18n.Args{"in": w.Name(other(entry.OtherIn)), "out": w.Name(pushed[1])}
		sentence = w.Sentences(sentence, w.Say("why.entry.swap", swap))
	}
	return sentence, pushed, nil
}

package explain

import (
	"context"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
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

// mostNamed is one more than [some] writes out.
const mostNamed = 5

func (w *Why) lostOnPairs() styled.Text {
	var names []string
	for _, e := range w.Rival.Matching {
		if len(names) < mostNamed && w.Spare(e.Source, e.Target).Sign() > 0 {
			names = append(names, w.EdgeName(e))
		}
	}
	if names == nil {
		return nil
	}
	return w.Say("why.on_pairs", i18n.Args{"spare": w.Number(w.Rival.Spare), "pairs": some(names)})
}

func (w *Why) lostOnVertices() styled.Text {
	vertices := w.leftOut()
	if len(vertices) == 0 {
		return nil
	}
	var names []string
	for _, vertex := range vertices[:min(len(vertices), mostNamed)] {
		names = append(names, w.Name(vertex))
	}
	return w.say("on_vertices", i18n.Args{"fees": w.Number(w.Rival.LeftOut), "vertices": some(names)})
}

// CouldEnter reports whether a vertex of the user's is in no pair, and has an amount to give.
func (s *Scene) CouldEnter(vertex Ref) bool {
	touches := func(e algo.Edge) bool { return vertex == SourceRef(e.Source) || vertex == TargetRef(e.Target) }
	v := s.Vertex(vertex)
	return !v.StandIn && v.Amount.Sign() > 0 && !slices.ContainsFunc(s.Frame.Matching, touches)
}

// TellEntry says what it would cost to bring a free vertex into M at the same size, and
// returns the vertices that it would push out. See [Scene.CouldEnter].
func (w *Why) TellEntry(ctx context.Context, vertex Ref) (sentence styled.Text, pushed []Ref, err error) {
	if len(w.Matching) == 0 {
		return nil, nil, nil
	}
	bringIn, own, other := w.BringInSource, SourceRef, TargetRef
	if vertex.Kind == Target {
		bringIn, own, other = w.BringInTarget, TargetRef, SourceRef
	}
	entry, err := bringIn(ctx, vertex.I)
	if err != nil {
		return nil, nil, err
	}
	if entry.Extra.IsInf() {
		return w.Say("why.entry.barred"), nil, nil
	}
	pushed = []Ref{own(entry.Out)}
	sentence = w.say("entry", i18n.Args{"extra": w.Term(entry.Extra, false), "out": w.Name(pushed[0])})
	if entry.OtherIn >= 0 {
		pushed = append(pushed, other(entry.OtherOut))
		swap := i18n.Args{"in": w.Name(other(entry.OtherIn)), "out": w.Name(pushed[1])}
		sentence = w.Sentences(sentence, w.Say("why.entry.swap", swap))
	}
	return sentence, pushed, nil
}

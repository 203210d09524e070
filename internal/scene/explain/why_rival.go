package explain

import (
	"github.com/monge/monge/algo"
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

package explain

import (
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
	vertices := w.forgoneVertices()
	if len(vertices) == 0 {
		return nil
	}
	var names []string
	for _, vertex := range vertices[:min(len(vertices), mostNamed)] {
		names = append(names, w.Name(vertex))
	}
	return w.say("on_vertices", i18n.Args{"fees": w.Number(w.Rival.LeftOut), "vertices": some(names)})
}

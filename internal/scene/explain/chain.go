package explain

import (
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
)

func (s *teller) tellChain(chain *algo.Chain) {
	c := s.stateOf(chain)
	name := i18n.Args{"chain": s.RouteName(c.Via)}
	s.Caption = s.SayPlain("caption.chain", name)
	if s.HasAmounts() {
		s.Caption = s.SayPlain("caption.chain_amounts", name)
	}
	s.showChains(c.Via)
	s.markChain(c)
	switch {
	case c.current.Kind != "":
		s.Sentence, s.Lit = s.deriveChain(c.current)
	case c.complete:
		s.tellBest(c)
	case len(c.Edges) == 1:
		s.Sentence = s.Say("scan.single", name, i18n.Args{"a": s.Number(c.A[0])})
	case slices.ContainsFunc(c.Links, func(e algo.Edge) bool { return e.Weight.IsInf() }):
		s.Sentence = s.Say("scan.cuts", name)
	case s.HasAmounts():
		s.Sentence = s.Say("scan.cells", name)
	default:
		s.Sentence = s.Say("scan." + string(c.Via))
	}
	s.addToLegend("matched", scene.Stays)
	s.addToLegend("link", scene.Spare)
	s.addToLegend("picked", scene.Picked, scene.PickedLink)
}

// markChain lays the known part of the chain over the matching.
func (s *teller) markChain(c chainState) {
	from, to := 2*c.First, 2*c.Last
	if c.current.Kind != "" {
		from, to = max(2*c.current.I-1, 0), 2*c.current.I
	}
	s.Focus = make([]scene.Link, 0, to-from+1)
	for k := range 2*len(c.Edges) - 1 {
		link := c.hop(k)
		if k+2 == c.filled && c.current.Kind != "" {
			link.Role = pickedRole(k)
		}
		if k%2 == 0 {
			s.Links[k/2] = link
		} else if k+1 < c.filled && !link.IsCut() && !sharesVertex(c.Edges[k/2], c.Edges[k/2+1]) {
			s.Links = append(s.Links, link)
		}
		if from <= k && k <= to {
			s.Focus = append(s.Focus, link)
		}
	}
	if c.hasPath() && s.Augments {
		enter := s.setRole(&c.Enter[c.First], scene.PickedLink, true)
		exit := s.setRole(&c.Exit[c.Last], scene.PickedLink, true)
		s.Focus = append(append([]scene.Link{enter}, s.Focus...), exit)
	}
}

// pickedRole returns the role of a chain's hop k on the best path. The even hops are in M.
func pickedRole(k int) scene.Role {
	if k%2 == 0 {
		return scene.Picked
	}
	return scene.PickedLink
}

// sharesVertex reports whether two cells of a transportation plan lie in one row
// or column. The link between them is then one of the two.
func sharesVertex(a, b algo.Edge) bool { return a.Source == b.Source || a.Target == b.Target }

func (s *teller) tellBest(c chainState) {
	name := s.RouteName(c.Via)
	if !c.hasPath() {
		s.Sentence = s.Say("best.none_" + string(c.Via))
		return
	}
	a, b := c.A[c.Last], c.B[c.First]
	args := i18n.Args{"chain": name, "formula": dropFormula(c.First, c.Last), "length": s.Number(c.Length)}
	if s.Augments {
		enter, exit := c.Enter[c.First], c.Exit[c.Last]
		source, target := exit.Source, enter.Target
		if c.Via == algo.ViaP2 {
			source, target = enter.Source, exit.Target
		}
		s.markEnds(styled.Key, source, target)
		s.Sentence = s.Say("best.through", args, i18n.Args{
			"enter":  s.Number(enter.Weight),
			"middle": s.Operand(a) + " − " + s.Operand(b),
			"exit":   s.Operand(exit.Weight),
		})
		s.Remark = s.Say("best.through_why", i18n.Args{"enter": s.EdgeName(enter), "exit": s.EdgeName(exit)})
		return
	}
	from, to := c.vertex(2*c.First), c.vertex(2*c.Last+1)
	s.Ends = []scene.Mark{{Ref: from, Tone: styled.Key}, {Ref: to, Tone: styled.Key}}
	key := "best.drop"
	if c.Length.Sign() > 0 && !s.Frame.Work.StandIn {
		key = "best.rise"
	}
	s.Sentence = s.Say(key, args, i18n.Args{
		"from":     s.Name(from),
		"to":       s.Name(to),
		"operands": s.Number(a) + " − " + s.Operand(b),
	})
	s.Remark = s.Say("best.drop_why")
	if s.Frame.Work.StandIn {
		s.Sentence, s.Remark = s.Sentences(s.Say("best.stand_in"), s.Sentence), nil
	}
}

// deriveChain says where an entry of a chain's arrays comes from.
func (s *teller) deriveChain(ref scene.Ref) (styled.Text, []scene.Ref) {
	c, l := chainState{Chain: s.Frame.Work.Chain(ref.Via)}, ref.I
	value := c.value(ref.Kind, l)
	args := i18n.Args{"l": l + 1, "value": s.Number(value), "edge": s.EdgeName(c.Edges[l])}
	switch {
	case ref.Kind == scene.ArrayB && l == 0:
		first := c.vertex(0)
		return s.Say("cell.b_first", i18n.Args{"chain": s.RouteName(c.Via), "vertex": s.Name(first)}), []scene.Ref{first}
	case ref.Kind == scene.ArrayB && c.hop(2*l-1).IsCut():
		link := c.Links[l-1]
		return s.Say("cell.b_cut", i18n.Args{"cell": indexed(scene.ArrayB, l), "edge": s.EdgeName(link)}), []scene.Ref{scene.RefOf(link)}
	case ref.Kind == scene.ArrayB:
		return s.deriveLength(c, ref, c.ref(scene.ArrayA, l-1), c.Links[l-1])
	case ref.Kind == scene.ArrayA:
		return s.deriveLength(c, ref, c.ref(scene.ArrayB, l), c.Edges[l])
	case value.IsInf():
		return s.Say(noValueKeys[ref.Kind], args), nil
	case ref.Kind == scene.Through:
		text := s.Say("cell.through", args, i18n.Args{"low": s.Number(c.MinA[l]), "high": s.Operand(c.MaxB[l])})
		return text, []scene.Ref{c.ref(scene.MinA, l), c.ref(scene.MaxB, l), scene.RefOf(c.Edges[l])}
	case ref.Kind == scene.Enter || ref.Kind == scene.Exit:
		e := c.Enter[l]
		if ref.Kind == scene.Exit {
			e = c.Exit[l]
		}
		return s.Say("cell."+string(ref.Kind), i18n.Args{"edge": s.EdgeName(e)}, args), []scene.Ref{scene.RefOf(e)}
	}
	return s.deriveExtreme(c, ref, args)
}

// noValueKeys names the message for an infinite entry of each array.
var noValueKeys = map[scene.Kind]string{
	scene.MaxB:    "cell.no_start",
	scene.MinA:    "cell.no_end",
	scene.Through: "cell.no_through",
	scene.Enter:   "cell.no_door",
	scene.Exit:    "cell.no_door",
}

// deriveLength explains an a or a b as the entry before it and one more edge.
func (s *teller) deriveLength(c chainState, ref, previous scene.Ref, e algo.Edge) (styled.Text, []scene.Ref) {
	text := s.Say("cell."+string(ref.Kind), i18n.Args{
		"cell":     indexed(ref.Kind, ref.I),
		"value":    s.Number(c.value(ref.Kind, ref.I)),
		"previous": indexed(previous.Kind, previous.I),
		"before":   s.Number(c.value(previous.Kind, previous.I)),
		"source":   s.source(e.Source),
		"target":   s.target(e.Target),
		"weight":   s.Operand(e.Weight),
	})
	return text, []scene.Ref{previous, scene.RefOf(e)}
}

// deriveExtreme explains a max b or a min a as the better of its column and its neighbour.
func (s *teller) deriveExtreme(c chainState, ref scene.Ref, args i18n.Args) (styled.Text, []scene.Ref) {
	l := ref.I
	own, neighbour := c.Begin(l), l-1
	operands := []scene.Ref{c.ref(scene.ArrayB, l), c.ref(scene.Enter, l)}
	if ref.Kind == scene.MinA {
		own, neighbour = c.End(l), l+1
		operands = []scene.Ref{c.ref(scene.ArrayA, l), c.ref(scene.Exit, l)}
	}
	text := s.Say("cell."+string(ref.Kind), args, i18n.Args{"name": s.rowName(ref.Kind)})
	if neighbour < 0 || neighbour == len(c.Edges) || c.hop(l+neighbour).IsCut() {
		return text, operands
	}
	if other := c.value(ref.Kind, neighbour); !own.IsInf() && !other.IsInf() {
		text = s.Sentences(text, s.Say("cell.extreme", i18n.Args{"own": s.Number(own), "neighbour": s.Number(other)}))
	}
	return text, append(operands, c.ref(ref.Kind, neighbour))
}

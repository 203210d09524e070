package explain

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// Inspection says where something on screen comes from.
type Inspection struct {
	Sentence, Remark styled.Text
	Operands         []scene.Ref

	// Jump, if not nil, is the step that sets a value, or the next in which an
	// edge or a vertex changes.
	Jump *trace.Position
}

// Inspect explains something that the scene of a frame shows, with every digit of its numbers.
func (n *Narrator) Inspect(f trace.Frame, ref scene.Ref) Inspection {
	n = n.withOwnGraph()
	n.IsInspecting = true
	return n.begin(f).inspect(ref)
}

func (s *teller) inspect(ref scene.Ref) (i Inspection) {
	f := s.Frame
	setAt := func(phase trace.Phase, cell int) { i.Jump = &trace.Position{Round: f.Round, Phase: phase, Cell: cell} }
	switch ref.Kind {
	case scene.Source, scene.Target:
		return s.inspectVertex(ref)
	case scene.Edge:
		return s.inspectEdge(ref)
	case scene.BandValue:
		i.Sentence, i.Operands = s.deriveBand(ref)
		setAt(trace.Band, ref.I*f.Run.Band().Width+ref.J+1)
	case scene.GapBest:
		i.Sentence, i.Operands = s.deriveGap(ref.I)
		setAt(trace.Gaps, ref.I+1)
	case scene.Running:
		i.Sentence, i.Operands = s.deriveRunning(ref.I)
		setAt(trace.Choose, 0)
	case scene.Length, scene.Excess, scene.Potential:
		i.Sentence, i.Operands = s.deriveSearch(ref)
		setAt(trace.Search, s.searchState().cellOf(ref))
	default:
		i.Sentence, i.Operands = s.deriveChain(ref)
		scan, best := phasesOf(ref.Via)
		if at, size := order(ref, len(f.Work.Before)), len(f.Work.Before); at < 2*size {
			setAt(scan, at+1)
		} else {
			setAt(best, at-2*size+1)
		}
	}
	return i
}

func (s *teller) inspectEdge(ref scene.Ref) Inspection {
	e := algo.Edge{Source: ref.I, Target: ref.J, Weight: s.Weight(ref.I, ref.J)}
	args := i18n.Args{
		"edge":   s.EdgeName(e),
		"weight": s.Full(e.Weight),
		"row":    s.Source(ref.I).Position,
		"column": s.Target(ref.J).Position,
	}
	i := Inspection{Sentence: s.Say("inspect.given", args), Operands: []scene.Ref{scene.SourceRef(ref.I), scene.TargetRef(ref.J)}}
	switch {
	case e.Weight.IsInf():
		i.Sentence = s.Say("inspect.forbidden", args)
	case !s.IsMatrix():
		i.Sentence = s.Say("inspect.computed", args, i18n.Args{"formula": s.weightFormula(e)})
	case s.Problem().Maximize:
		i.Sentence = s.Say("inspect.negated", args, i18n.Args{"given": s.Full(e.Weight.Neg())})
	}
	rounds := s.Frame.Run.Changes(ref.I, ref.J)
	i.Remark, i.Jump = s.edgeHistory(e, rounds), s.nextOf(rounds)
	return i
}

// edgeHistory says when an edge joins and leaves, given the rounds in which it does either.
func (s *teller) edgeHistory(e algo.Edge, rounds []int) styled.Text {
	var fromStart styled.Text
	_, inMatching := s.Frame.Run.Matching(0).Find(e.Source, e.Target)
	if inMatching {
		fromStart = s.Say("inspect.from_start")
	}
	var joins, leaves []int
	for _, round := range rounds {
		if inMatching {
			leaves = append(leaves, round)
		} else {
			joins = append(joins, round)
		}
		inMatching = !inMatching
	}
	history := s.Sentences(fromStart, s.inRounds("joins", joins), s.inRounds("leaves", leaves))
	if history == nil {
		return s.Say("inspect.never")
	}
	return history
}

// weightFormula writes how a pair of measurements gets its weight.
func (n *Narrator) weightFormula(e algo.Edge) string {
	p := n.Problem()
	difference := n.Number(n.Target(e.Target).Value) + " − " + n.Operand(n.Source(e.Source).Value)
	if p.Offset != 0 {
		difference += " − " + n.Operand(algo.NumberOf(p.Offset))
	}
	formula := "|" + difference + "|"
	if power := cmp.Or(p.Power, 2); power == 2 {
		formula = "(" + difference + ")²"
	} else if power != 1 {
		formula += "^" + number.Exact(algo.NumberOf(power))
	}
	if p.Maximize {
		return "−" + formula
	}
	return formula
}

func (s *teller) inspectVertex(ref scene.Ref) Inspection {
	name, source, target := s.Name(ref), ref.I, -1
	if ref.Kind == scene.Target {
		source, target = -1, ref.I
	}
	if identity := s.Identity(ref); identity != "" {
		name += " (" + identity + ")"
	}
	name = strings.TrimSpace(s.OwnName(ref.Kind) + " " + name)
	var i Inspection
	var partners []scene.Ref
	for _, e := range s.Frame.Matching {
		if e.Source == source || e.Target == target {
			partner := scene.TargetRef(e.Target)
			if e.Target == target {
				partner = scene.SourceRef(e.Source)
			}
			partners, i.Operands = append(partners, partner), append(i.Operands, partner, scene.RefOf(e))
		}
	}
	i.Sentence = s.Say("inspect.free", i18n.Args{"vertex": name})
	if partners != nil {
		i.Sentence = s.Say("inspect.matched", i18n.Args{"vertex": name, "partners": listSome(partners, mostListed, s.Name)})
	}
	rounds := s.Frame.Run.Changes(source, target)
	switch {
	case s.HasAmounts():
		i.Sentence = s.Sentences(i.Sentence, s.Say("inspect.amount", i18n.Args{"amount": s.Number(s.Vertex(ref).Amount)}))
		i.Remark = s.inRounds("ends", rounds)
	case s.Augments:
		i.Remark = s.inRounds("gets", rounds)
	default:
		i.Remark = s.inRounds("loses", rounds)
	}
	i.Jump = s.nextOf(rounds)
	return i
}

func (s *teller) inRounds(key string, rounds []int) styled.Text {
	if len(rounds) == 0 {
		return nil
	}
	return s.Say("inspect."+key, i18n.Args{"count": len(rounds), "rounds": listSome(rounds, mostListed, strconv.Itoa)})
}

// nextOf returns the change in the first of the rounds that is still to come,
// or else in the first of all.
func (s *teller) nextOf(rounds []int) *trace.Position {
	if len(rounds) == 0 {
		return nil
	}
	from := s.Frame.Round
	if s.Frame.Phase == trace.Swap || s.Frame.Phase == trace.Apply {
		from++
	}
	at, _ := slices.BinarySearch(rounds, from)
	return &trace.Position{Round: rounds[at%len(rounds)], Phase: trace.Swap}
}

// Salient returns what a scene is most about.
func Salient(s *scene.Scene) scene.Ref {
	if len(s.Tables) > 0 && s.Tables[s.Active].Columns > 0 {
		t := s.Tables[s.Active]
		var salient scene.Ref
		for _, row := range t.Rows {
			cell := row.Cell(t.Focus[1])
			if cell.Current {
				return cell.Ref
			}
			if cell.Ref != (scene.Ref{}) && !row.Derived {
				salient = cell.Ref
			}
		}
		return salient
	}
	if len(s.Links) > 0 {
		return s.Links[0].Ref()
	}
	return scene.EdgeRef(0, 0)
}

package explain

import (
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// teller fills in one scene.
type teller struct {
	*scene.Graph // that of both the others
	*Narrator
	*scene.Scene
	Frame trace.Frame // empty in a sketch

	lastFound int  // where [teller.find] last ended
	undecided bool // no chain has picked its best path
}

// begin starts a scene with what does not depend on the phase.
func (n *Narrator) begin(f trace.Frame) *teller {
	s := &teller{Graph: n.Graph, Narrator: n, Frame: f, Scene: &scene.Scene{Graph: n.Graph, Matching: f.Matching}}
	s.Title, s.About = n.title(), n.about(f.Run)
	s.HasWarning = f.Run != nil && f.Run.Forced() || n.Problem().Maximize
	s.IsQuestion, s.Needs = n.blind, n.needs(f.Run)
	s.Label, s.Weights, s.Curve = s.label, s.weights(), s.curve()
	return s
}

// newScene starts a scene of the frame's matching alone.
func (n *Narrator) newScene(f trace.Frame) *teller {
	s := n.begin(f)
	s.IsUnsolved, s.IsResult, s.IsByCell = f.Phase == trace.Intro, f.Phase == trace.Done, f.Cell > 0
	s.Where, s.Caption = s.where(), n.SayPlain("caption.matching")
	if n.CountsUnits() {
		s.Caption = n.SayPlain("caption.amounts")
	}
	s.Links = make([]scene.Link, len(f.Matching), 2*len(f.Matching)+2)
	for l := range f.Matching {
		s.Links[l] = scene.Link{Edge: &f.Matching[l], Role: scene.Stays}
	}
	s.tellCode()
	s.tellStatus()
	s.markGaps()
	return s
}

func (n *Narrator) needs(run *algo.Run) scene.Needs {
	switch rows, _ := n.Size(); {
	case run == nil:
		return scene.Needs{ArrayRows: 2 + min(rows, 7), MayCross: true, PathTone: styled.Leave}
	case run.Method() == algo.General:
		return scene.Needs{ArrayRows: 7, MayCross: true, Augments: true, PathTone: styled.Join}
	case run.Method() == algo.Grow:
		return scene.Needs{ArrayRows: 10, Augments: true, PathTone: styled.Join}
	case n.HasAmounts():
		return scene.Needs{ArrayRows: 9, PathTone: styled.Leave}
	}
	return scene.Needs{ArrayRows: 8, PathTone: styled.Leave}
}

// Tell returns the scene of a frame, in O(n + m).
func (n *Narrator) Tell(f trace.Frame) *scene.Scene { return n.tell(f).Scene }

func (n *Narrator) tell(f trace.Frame) *teller {
	s := n.newScene(f)
	switch f.Phase {
	case trace.Intro:
		s.tellIntro()
	case trace.Band, trace.Traceback:
		s.tellBand()
	case trace.Corner:
		s.tellCorner()
	case trace.Start:
		s.tellStart()
	case trace.Gaps:
		s.tellGaps()
	case trace.Search:
		s.tellSearch()
	case trace.ScanP1, trace.BestP1:
		s.tellChain(f.Work.P1)
	case trace.ScanP2, trace.BestP2:
		s.tellChain(f.Work.P2)
	case trace.Choose:
		s.tellChoice()
	case trace.Swap:
		s.tellSwap()
	case trace.Apply:
		s.tellApply()
	case trace.Done:
		s.tellDone()
	}
	return s
}

func (s *teller) tellStatus() {
	f := s.Frame
	if f.Phase == trace.Intro || f.Phase == trace.Band {
		return
	}
	size, cost := s.Number(f.Amount), s.Number(f.Cost)
	if f.Phase == trace.Swap {
		size, cost = size+" → "+s.Number(f.Work.After.Amount()), cost+" → "+s.Number(f.Work.NextCost)
	}
	s.Status = s.status(size, cost)
}

func (n *Narrator) status(size, cost string) styled.Text {
	key := "about.size"
	if n.CountsUnits() {
		key = "about.amount"
	}
	sizeText := n.Say(key, i18n.Args{"value": size})
	costText := n.Say("about.cost", i18n.Args{"value": cost})
	return styled.Concat(styled.In(styled.Dim, " · "), sizeText, costText)
}

func (s *teller) where() string {
	switch rounds := s.Frame.Run.Rounds(); {
	case s.Frame.Round == 0:
		return s.SayPlain("about.opening")
	case s.Frame.Round > rounds:
		return s.SayPlain("about.closing")
	default:
		return s.SayPlain("about.round", i18n.Args{"round": number.Count(s.Frame.Round), "rounds": number.Count(rounds)})
	}
}

// setRole gives an edge a role: in place if it is in the matching, and otherwise as
// a new link.
func (s *teller) setRole(e *algo.Edge, role scene.Role, signed bool) scene.Link {
	link := scene.Link{Edge: e, Role: role, IsSigned: signed}
	if at, found := s.find(e); found {
		link.Edge = s.Links[at].Edge
		if role != scene.Spare { // with amounts, a link of a chain can be a cell of M
			s.Links[at] = link
		}
		return link
	}
	s.Links = append(s.Links, link)
	return link
}

// find is Matching.Find, but first tries where the last search ended, since a
// path mostly goes along the matching in order.
func (s *teller) find(e *algo.Edge) (int, bool) {
	m := s.Matching
	from, to := max(s.lastFound-2, 0), min(s.lastFound+3, len(m))
	at, found := m[from:to].Find(e.Source, e.Target)
	at += from
	if !found && (at == from || at == to) {
		at, found = m.Find(e.Source, e.Target)
	}
	s.lastFound = at
	return at, found
}

// focusOn gives an edge a role and puts it in focus.
func (s *teller) focusOn(e *algo.Edge, role scene.Role, signed bool) {
	s.Focus = append(s.Focus, s.setRole(e, role, signed))
}

func (s *teller) markEnds(tone styled.Tone, source, target int) {
	if source >= 0 {
		s.Ends = []scene.Mark{{Ref: scene.SourceRef(source), Tone: tone}, {Ref: scene.TargetRef(target), Tone: tone}}
	}
}

// addToLegend names those of some roles that an edge plays.
func (s *teller) addToLegend(key string, roles ...scene.Role) {
	isIdle := func(role scene.Role) bool {
		return !slices.ContainsFunc(s.Links, func(l scene.Link) bool { return l.Role == role })
	}
	roles = slices.DeleteFunc(roles, isIdle)
	if len(roles) > 0 {
		s.Legend = append(s.Legend, scene.LegendEntry{Name: s.SayPlain("legend." + key), Roles: roles})
	}
}

// label returns what to write beside a link: its amount if there are amounts,
// and otherwise its weight.
func (s *teller) label(l scene.Link) string {
	switch {
	case s.HasAmounts() && s.Frame.Run != nil:
		return s.amountOn(l)
	case l.Role == scene.Ghost:
		return ""
	case l.IsSigned:
		return s.Term(l.Weight, l.Role.InMatching())
	}
	return s.Number(l.Weight)
}

func (s *teller) amountOn(l scene.Link) string {
	f := s.Frame
	amountIn := func(m algo.Matching) (amount algo.Number) {
		if at, found := m.Find(l.Source, l.Target); found {
			amount = m[at].Amount
		}
		return amount
	}
	now := amountIn(f.Matching)
	if f.Phase == trace.Swap && l.Role != scene.Stays {
		return s.Number(now) + "→" + s.Number(amountIn(f.Work.After))
	}
	if now.Sign() == 0 {
		return ""
	}
	return s.Number(now)
}

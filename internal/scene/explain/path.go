package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// The three phases that every method ends its rounds with: M Δ P* before,
// during and after.

// markPath gives roles to the edges that P* takes out and puts in, and puts up
// the tables that show it.
func (s *teller) markPath(caption string, out, in scene.Role, ends styled.Tone) {
	path := &s.Frame.Work.Path
	signed := s.Frame.Phase != trace.Apply
	s.Focus = make([]scene.Link, 0, len(path.Remove)+len(path.Add))
	for i := range max(len(path.Remove), len(path.Add)) {
		if i < len(path.Remove) {
			role := out
			if out == scene.Ghost && s.HasAmounts() {
				if _, remains := s.find(&path.Remove[i]); remains {
					role = scene.Stays // it gave up only part of its amount
				}
			}
			s.focusOn(&path.Remove[i], role, signed)
		}
		if i < len(path.Add) {
			s.focusOn(&path.Add[i], in, signed)
		}
	}
	s.Caption = s.SayPlain(s.forAmounts("caption." + caption))
	s.markEnds(ends, path.Source, path.Target)
	switch work := s.Frame.Work; {
	case !s.Augments:
		s.showChains(path.Via)
	case path.Via == algo.ViaOther || path.Via == algo.ViaGap && s.Frame.Phase == trace.Choose:
		s.Tables = []*scene.Table{s.gapTable(work.BestGap())}
	case len(path.Walk) == 1 && path.Via == algo.ViaSearch:
		s.Tables = []*scene.Table{s.searchTable(s.searchState())}
	case len(path.Walk) == 1: // there is nothing to unroll, and the weights show where it lies
	case path.Via == algo.ViaSearch:
		s.Tables, s.Active = []*scene.Table{s.searchTable(s.searchState()), s.pathTable()}, 1
	default:
		s.Tables = []*scene.Table{s.pathTable()}
	}
}

func (s *teller) tellChoice() {
	s.markPath("before", scene.Picked, scene.PickedLink, styled.Key)
	s.addToLegend("matched", scene.Stays)
	s.addToLegend("picked", scene.Picked, scene.PickedLink)
	work := s.Frame.Work
	path := work.Path
	args := i18n.Args{"length": s.Number(path.Length)}
	offer := func(length algo.Number) string {
		if length.IsInf() {
			return s.SayPlain("choose.none")
		}
		return s.Number(length)
	}
	switch {
	case path.Via == algo.ViaOther:
		s.Sentence = s.Say("choose.other")
	case path.Via == algo.ViaSearch:
		s.Sentence = s.Say("choose.search", args, i18n.Args{
			"source": s.source(path.Source),
			"target": s.target(path.Target),
			"count":  len(path.Walk),
		})
	case work.P1 == nil:
		s.Sentence = s.Say("choose.only", args, i18n.Args{"edge": s.EdgeName(path.Add[0])})
	case s.Augments:
		s.Sentence = s.Say("choose.three", args, i18n.Args{
			"gap":   offer(work.Gaps[work.BestGap()].Best.Weight),
			"p1":    offer(work.P1.Length),
			"p2":    offer(work.P2.Length),
			"route": s.RouteName(path.Via),
		})
	default:
		s.tellWinner(args)
	}
}

func (s *teller) tellWinner(args i18n.Args) {
	work, forced := s.Frame.Work, s.Frame.Run.Forced()
	loser := work.P2
	if work.Path.Via == algo.ViaP2 {
		loser = work.P1
	}
	s.IsContest = !s.HasAmounts() && !s.blind
	if s.IsContest {
		s.Tables[s.Active].Title = s.SayPlain("table.winner", i18n.Args{"chain": s.RouteName(work.Path.Via)})
		s.Tables[1-s.Active].Title = s.SayPlain("table.loser", i18n.Args{"chain": s.RouteName(loser.Via)})
	}
	key := "choose.wins"
	if loser.Length.Cmp(work.Path.Length) <= 0 {
		key = "choose.tie"
		if forced {
			key = "choose.tie_forced"
		}
	}
	s.Sentence = s.Say(key, args, i18n.Args{
		"chain": s.RouteName(work.Path.Via),
		"loser": s.RouteName(loser.Via),
		"other": s.Number(loser.Length),
	})
	switch heaviest := work.Heaviest; {
	case forced:
		s.Remark = s.Say("choose.unproven")
	case work.StandIn:
		s.Remark = s.Say("best.stand_in")
	case heaviest == nil:
		s.Remark = s.Say("choose.corollary")
	case work.Path.Length.Cmp(heaviest.Weight.Neg()) < 0:
		s.Remark = s.Say("choose.greedy_loses", i18n.Args{"edge": s.EdgeName(*heaviest), "weight": s.Number(heaviest.Weight)})
	default:
		s.Remark = s.Say("choose.greedy_ties")
	}
}

func (s *teller) tellSwap() {
	s.markPath("during", scene.Leaves, scene.Joins, s.PathTone)
	s.addToLegend("stays", scene.Stays)
	s.addToLegend(s.forAmounts("leaves"), scene.Leaves)
	s.addToLegend(s.forAmounts("joins"), scene.Joins)
	path := s.Frame.Work.Path
	counts := i18n.Args{"out": len(path.Remove), "in": len(path.Add)}
	if s.HasAmounts() {
		s.Sentence, s.Remark = s.Say("swap.push", counts, i18n.Args{"amount": s.Number(path.Amount)}), s.bottleneck()
		return
	}
	change, effect := s.Say("swap.edges", counts), s.Say("swap.other")
	if len(path.Add) == 0 {
		change = s.Say("swap.drop", i18n.Args{"edge": s.EdgeName(path.Remove[0])})
	} else if len(path.Remove) == 0 {
		change = s.Say("swap.add", i18n.Args{"edge": s.EdgeName(path.Add[0])})
	}
	if path.Via != algo.ViaOther {
		ends := i18n.Args{"source": s.called(scene.SourceRef(path.Source)), "target": s.called(scene.TargetRef(path.Target))}
		effect = s.Say("swap.frees", ends)
		if s.Augments {
			effect = s.Say("swap.matches", ends)
		}
	}
	s.Sentence, s.Remark = s.Sentences(change, effect), s.Say("swap.cost", i18n.Args{"length": s.Number(path.Length)})
}

// bottleneck says why the path pushes no more than it does.
func (s *teller) bottleneck() styled.Text {
	work := s.Frame.Work
	for _, e := range work.Path.Remove {
		if _, remains := work.After.Find(e.Source, e.Target); !remains {
			return s.Say("swap.empties", i18n.Args{"edge": s.EdgeName(e)})
		}
	}
	if k := s.K; k != nil && work.After.Amount().Cmp(algo.NumberOf(*k)) == 0 {
		return s.Say("swap.reaches")
	}
	return s.Say("swap.exhausts")
}

func (s *teller) tellApply() {
	s.markPath("after", scene.Ghost, scene.Fresh, s.PathTone)
	s.addToLegend("stays", scene.Stays)
	s.addToLegend(s.forAmounts("fresh"), scene.Fresh)
	s.addToLegend(s.forAmounts("ghost"), scene.Ghost)
	f := s.Frame
	s.Change = &scene.Change{From: f.Work.Before, To: f.Work.After}
	key, sum := "apply.optimal", s.sum(f.Work.Cost, f.Work.Path.Length)
	if s.HasAmounts() {
		key, sum = "apply.amount", sum+" × "+s.Number(f.Work.Path.Amount)
	}
	s.Sentence = s.Say(key, i18n.Args{"size": s.Number(f.Amount), "sum": sum, "cost": s.Number(f.Cost)})
	switch {
	case s.usesStandIn(f.Matching):
		s.Remark = s.Say("apply.stand_in")
	case f.Run.Forced():
		s.Sentence = s.Sentences(s.Sentence, s.againstOptimum())
	case f.Run.Method() == algo.General:
		s.Remark = s.Say("apply.lemma")
	default:
		s.Remark = s.Say("apply.uncrossed")
	}
}

// pathTable unrolls an augmenting path.
func (s *teller) pathTable() *scene.Table {
	path := &s.Frame.Work.Path
	hops := path.Walk
	fromSource := hops[0].Source == path.Source
	height := func(k int) (length algo.Number) {
		if k > 0 {
			length = hops[k-1].Length
		}
		return length
	}
	w := &scene.Walk{Length: height, Known: len(hops) + 1, To: len(hops), Change: s.Number(path.Length)}
	w.Vertex = func(k int) scene.Ref {
		e := hops[min(k, len(hops)-1)]
		if (k%2 == 0) == fromSource {
			return scene.SourceRef(e.Source)
		}
		return scene.TargetRef(e.Target)
	}
	w.Hop = func(k int) scene.Link {
		link := scene.Link{Edge: &hops[k].Edge, Role: scene.PickedLink, IsSigned: true}
		if k%2 == 1 {
			link.Role = scene.Picked
		}
		if s.Frame.Phase != trace.Choose {
			link.Role = swapped(link.Role)
		}
		return link
	}
	row := func(name string, under scene.Under, offset int) scene.Row {
		return scene.Row{Name: name, Under: under, Cell: func(c int) scene.Cell {
			k := 2*c + offset
			cell := scene.Cell{Text: s.Number(height(k))}
			if k > 0 {
				cell.Ref = scene.Ref{Kind: scene.Running, I: k - 1}
			}
			if k == len(hops) {
				cell.Tone = styled.Key
			}
			return cell
		}}
	}
	columns := (len(hops) + 1) / 2
	return &scene.Table{
		Title: s.SayPlain("table.path"), Columns: columns, Walk: w, Focus: [2]int{0, columns - 1},
		Rows: []scene.Row{row(s.SayPlain("row.so_far"), scene.UnderFirst, 0), row("", scene.UnderSecond, 1)},
	}
}

func (s *teller) deriveRunning(k int) (styled.Text, []scene.Ref) {
	hops := s.Frame.Work.Path.Walk
	var before algo.Number
	if k > 0 {
		before = hops[k-1].Length
	}
	term := hops[k].Weight
	if hops[k].Leaves {
		term = term.Neg()
	}
	text := s.Say("cell.walk", i18n.Args{
		"edge":  s.EdgeName(hops[k].Edge),
		"sum":   s.sum(before, term),
		"value": s.Number(hops[k].Length),
	})
	return text, []scene.Ref{{Kind: scene.Running, I: k - 1}, scene.RefOf(hops[k].Edge)}
}

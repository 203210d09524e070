package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/lesson"
	"github.com/monge/monge/trace"
)

// The tasks of the lessons.

// answering is a question. If its page names a phase, it is asked over that step.
type answering struct{ *question }

func (a answering) done(*model) bool { return a.verdict != nil }

func (a answering) dress(m *model, l *learning, s *screen) {
	var over *explain.Scene
	if l.Pages[l.page].Phase != "" {
		over = l.narrator.Tell(m.doc.At(m.at))
	}
	a.question.dress(m, s, over)
}

// stepping goes from a step to the end of the run.
type stepping struct{ from trace.Position }

func (stepping) click(*model, any)  {}
func (stepping) done(m *model) bool { return m.at.Phase == trace.Done }

func (t stepping) press(m *model, k tea.KeyMsg) bool {
	switch right, down := arrow(k); {
	case right > 0 || pressed(k, "enter", " "):
		m.forward()
	case down > 0:
		m.nextRound()
	case right < 0 && m.at != t.from:
		m.backward()
	default:
		return false
	}
	return true
}

func (t stepping) dress(m *model, _ *learning, s *screen) {
	s.hints = []hint{{"→", "step"}, {"↓", "round"}}
	if m.at == t.from {
		s.scene.Sentence = nil
	}
}

// pairs is a matching of the learner's making, as (source, target).
type pairs [][2]int

func pairsFrom(p lesson.Page) (ps pairs) {
	for _, pair := range p.Pairs {
		ps = append(ps, [2]int{pair[0] - 1, pair[1] - 1})
	}
	return ps
}

func (ps pairs) links(tell *explain.Narrator) (links []explain.Link) {
	for _, pair := range ps {
		links = append(links, tell.Link(pair[0], pair[1], explain.Stays))
	}
	return links
}

func (ps pairs) cost(tell *explain.Narrator) algo.Number {
	var m algo.Matching
	for _, l := range ps.links(tell) {
		m = append(m, *l.Edge)
	}
	return m.Cost()
}

// building has the learner choose pairs in the matrix until they are optimal.
type building struct {
	pairs
	cursor [2]int
}

func goal(m *model) algo.Matching { return m.doc.Session.Run().Matching(m.doc.Session.Run().Rounds()) }

func (b *building) done(m *model) bool {
	return len(b.pairs) == len(goal(m)) && b.cost(m.doc.Narrator).Cmp(goal(m).Cost()) == 0
}

func (b *building) press(m *model, k tea.KeyMsg) bool {
	n, columns := m.doc.Instance.Size()
	right, down := arrow(k)
	b.cursor = [2]int{max(0, min(b.cursor[0]+down, n-1)), max(0, min(b.cursor[1]+right, columns-1))}
	if pressed(k, "enter", " ") {
		b.click(m, explain.EdgeRef(b.cursor[0], b.cursor[1]))
		return true
	}
	return right != 0 || down != 0
}

func (b *building) click(_ *model, thing any) {
	ref, _ := thing.(explain.Ref)
	if ref.Kind != explain.Edge {
		return
	}
	b.cursor = [2]int{ref.I, ref.J}
	had := slices.Contains(b.pairs, b.cursor)
	if b.pairs = slices.DeleteFunc(b.pairs, func(pair [2]int) bool { return pair[0] == ref.I || pair[1] == ref.J }); !had {
		b.pairs = append(b.pairs, b.cursor)
	}
}

func (b *building) dress(m *model, l *learning, s *screen) {
	tell, links := l.narrator, b.links(l.narrator)
	if !b.done(m) {
		if s.cursor = explain.EdgeRef(b.cursor[0], b.cursor[1]); !slices.Contains(b.pairs, b.cursor) {
			links = append(links, tell.Link(b.cursor[0], b.cursor[1], explain.Spare))
		}
	}
	s.scene, s.hints = tell.SketchMatching(links...), []hint{{"arrows", "pick"}, {"enter", "toggle"}}
	s.scene.Sentence = m.Say("learn.building", i18n.Args{"size": len(b.pairs), "k": len(goal(m)), "cost": tell.Number(b.cost(tell))})
	if len(b.pairs) == len(goal(m)) {
		s.scene.Sentence = m.Sentences(s.scene.Sentence, m.Say("learn.lighter"))
	}
}

// uncrossing has the learner uncross two edges at a time.
type uncrossing struct {
	pairs
	choice int
	costs  []algo.Number // before each step so far
}

// crossings lists the positions of every two pairs that cross.
func (u *uncrossing) crossings() (all [][2]int) {
	for a, p := range u.pairs {
		for b, q := range u.pairs {
			if p[0] < q[0] && p[1] > q[1] {
				all = append(all, [2]int{a, b})
			}
		}
	}
	return all
}

func (u *uncrossing) done(*model) bool { return len(u.crossings()) == 0 }

func (u *uncrossing) press(m *model, k tea.KeyMsg) bool {
	all := u.crossings()
	right, down := arrow(k)
	u.choice = (u.choice + right + down + len(all)) % len(all)
	if !pressed(k, "enter", " ") {
		return right != 0 || down != 0
	}
	u.costs = append(u.costs, u.cost(m.doc.Narrator))
	p, q := &u.pairs[all[u.choice][0]], &u.pairs[all[u.choice][1]]
	p[1], q[1], u.choice = q[1], p[1], 0
	return true
}

func (u *uncrossing) click(_ *model, thing any) {
	ref, _ := thing.(explain.Ref)
	at := slices.Index(u.pairs, [2]int{ref.I, ref.J})
	if choice := slices.IndexFunc(u.crossings(), func(c [2]int) bool { return slices.Contains(c[:], at) }); ref.Kind == explain.Edge && choice >= 0 {
		u.choice = choice
	}
}

func (u *uncrossing) dress(m *model, l *learning, s *screen) {
	tell, links := l.narrator, u.links(l.narrator)
	if all := u.crossings(); len(all) > 0 {
		p, q := &links[all[u.choice][0]], &links[all[u.choice][1]]
		p.Role, q.Role = explain.Leaves, explain.Leaves
		links = append(links, tell.Link(p.Source, q.Target, explain.Joins), tell.Link(q.Source, p.Target, explain.Joins))
	}
	s.scene, s.hints = tell.SketchMatching(links...), []hint{{"←/→", "pick"}, {"enter", "uncross"}}
	if len(u.costs) > 0 {
		s.scene.Sentence = m.Say("learn.uncrossed", i18n.Args{"before": tell.Number(u.costs[len(u.costs)-1]), "after": tell.Number(u.cost(tell))})
	}
}

package study

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/lesson"
	"github.com/monge/monge/internal/quiz"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
	"github.com/monge/monge/tui/internal/stepper"
)

// newTask returns nil for a page that is only to be read.
func newTask(s mode.State, p lesson.Page, narrator *explain.Narrator) task {
	switch {
	case p.Ask != "":
		blind := narrator.Blind(narrator.Heading)
		return answering{blind, newQuestion(s, quiz.New(s.Session.Timeline, blind, p.Ask, p.Round)), p.Phase != ""}
	case p.Task == "build":
		return building{narrator: narrator, matching: p.Matching(s.Session.Instance)}
	case p.Task == "uncross":
		return uncrossing{narrator: narrator, matching: p.Matching(s.Session.Instance)}
	case p.Task == "step":
		return stepping{from: s.At}
	}
	return nil
}

// answering is a question.
type answering struct {
	narrator   *explain.Narrator
	question   question
	isOverStep bool // it is asked over the page's step, and not over an open round
}

func (a answering) isDone(mode.State) bool { return a.question.verdict != nil }

func (a answering) update(s mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	var handled bool
	a.question, handled = a.question.update(s, msg)
	return a, nil, handled
}

func (a answering) view(s mode.State, screen pane.Screen, text styled.Text) pane.Screen {
	var over *explain.Scene
	if a.isOverStep {
		over = a.narrator.Tell(s.Session.At(s.At))
	}
	screen = a.question.view(s, screen, over)
	if !a.isDone(s) {
		screen.Scene.Sentence = lines(text, screen.Scene.Sentence)
	}
	return screen
}

// stepping goes from a step to the end of the run.
type stepping struct{ from trace.Position }

func (stepping) isDone(s mode.State) bool { return s.At.Phase == trace.Done }

func (t stepping) update(s mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	switch right, down := mode.Arrow(msg); {
	case mode.GoesOn(msg):
		return t, mode.Send(stepper.Forward), true
	case down > 0:
		return t, mode.Send(stepper.NextRound), true
	case right < 0 && s.At != t.from:
		return t, mode.Send(stepper.Backward), true
	}
	return t, nil, false
}

func (t stepping) view(s mode.State, screen pane.Screen, text styled.Text) pane.Screen {
	if s.At != t.from && !t.isDone(s) {
		text = screen.Scene.Narration()
	}
	screen.Scene.Sentence = text
	screen.Hints = pane.Hints("→", "step", "↓", "round")
	return screen
}

func linksOf(m algo.Matching, role explain.Role) (links []explain.Link) {
	for i := range m {
		links = append(links, explain.Link{Edge: &m[i], Role: role})
	}
	return links
}

// building has the learner choose pairs in the matrix until they are optimal.
type building struct {
	narrator       *explain.Narrator
	matching       algo.Matching
	source, target int // the cursor
}

func (b building) isDone(s mode.State) bool {
	excess, known := proof.Excess(s.Session.Narrator.Optimum, b.matching.Amount(), b.matching.Cost())
	return len(b.matching) == len(s.Session.Result()) && known && excess.Sign() == 0
}

func (b building) update(s mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	in := s.Session.Instance
	click, _ := msg.(mode.ClickMsg)
	switch ref, _ := click.Thing.(explain.Ref); {
	case ref.Kind == explain.Edge:
		b.source, b.target = ref.I, ref.J
	case !mode.Pressed(msg, "enter", " "):
		n, m := in.Size()
		right, down := mode.Arrow(msg)
		b.source, b.target = max(0, min(b.source+down, n-1)), max(0, min(b.target+right, m-1))
		return b, nil, right != 0 || down != 0
	}
	b.matching = proof.Toggle(b.matching, proof.Edge(in, b.source, b.target))
	return b, nil, true
}

func (b building) view(s mode.State, screen pane.Screen, text styled.Text) pane.Screen {
	links, k := linksOf(b.matching, explain.Stays), len(s.Session.Result())
	if !b.isDone(s) {
		screen.Cursor = explain.EdgeRef(b.source, b.target)
		if _, isTaken := b.matching.Find(b.source, b.target); !isTaken {
			links = append(links, b.narrator.Link(b.source, b.target, explain.Spare))
		}
		cost := b.narrator.Number(b.matching.Cost())
		status := s.Say("learn.building", i18n.Args{"size": len(b.matching), "k": k, "cost": cost})
		if len(b.matching) == k {
			status = s.Sentences(status, s.Say("learn.lighter"))
		}
		text = lines(text, status)
	}
	screen.Scene = b.narrator.SketchMatching(links...)
	screen.Scene.Sentence = text
	screen.Hints = pane.Hints("arrows", "pick", "enter", "toggle")
	return screen
}

// uncrossing has the learner uncross two edges at a time.
type uncrossing struct {
	narrator         *explain.Narrator
	matching, before algo.Matching
	choice           int // among the crossings
}

func (u uncrossing) crossings() []proof.Crossing {
	return proof.Crossings(u.narrator.Graph, u.matching)
}

func (u uncrossing) isDone(mode.State) bool { return len(u.crossings()) == 0 }

func (u uncrossing) update(_ mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	all := u.crossings()
	if click, ok := msg.(mode.ClickMsg); ok {
		isClicked := func(e algo.Edge) bool { return click.Thing == explain.EdgeRef(e.Source, e.Target) }
		choice := slices.IndexFunc(all, func(c proof.Crossing) bool { return slices.ContainsFunc(c.Crossed[:], isClicked) })
		if choice >= 0 {
			u.choice = choice
		}
		return u, nil, choice >= 0
	}
	if mode.Pressed(msg, "enter", " ") {
		u.before, u.matching, u.choice = u.matching, proof.Uncross(u.matching, all[u.choice]), 0
		return u, nil, true
	}
	right, down := mode.Arrow(msg)
	u.choice = (u.choice + right + down + len(all)) % len(all)
	return u, nil, right != 0 || down != 0
}

func (u uncrossing) view(s mode.State, screen pane.Screen, text styled.Text) pane.Screen {
	links := linksOf(u.matching, explain.Stays)
	if all := u.crossings(); len(all) > 0 {
		chosen := all[u.choice]
		for _, e := range chosen.Crossed {
			at, _ := u.matching.Find(e.Source, e.Target)
			links[at].Role = explain.Leaves
		}
		links = append(links, linksOf(chosen.Straight[:], explain.Joins)...)
		if u.before != nil {
			costs := i18n.Args{"before": u.narrator.Number(u.before.Cost()), "after": u.narrator.Number(u.matching.Cost())}
			text = lines(text, s.Say("learn.uncrossed", costs))
		}
	}
	screen.Scene = u.narrator.SketchMatching(links...)
	screen.Scene.Sentence = text
	screen.Hints = pane.Hints("←/→", "pick", "enter", "uncross")
	return screen
}

package study

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// uncrossing has the learner find two edges that cross, again and again.
type uncrossing struct {
	brief
	matching algo.Matching
	cursor   int // in the matching
	marked   int // the first of the two, or unmarked
	status   styled.Text
}

const unmarked = -1

func newUncrossing(s mode.State, b brief) task {
	return uncrossing{brief: b, matching: b.plan.Pairs.Matching(s.Session.Instance), marked: unmarked}
}

func (u uncrossing) isDone(s mode.State) bool {
	return len(proof.Crossings(s.Session.Instance, u.matching)) == 0
}

func (u uncrossing) solved(s mode.State) (task, tea.Cmd) {
	before := u.matching
	for !u.isDone(s) {
		u.matching = proof.Uncross(u.matching, proof.Crossings(s.Session.Instance, u.matching)[0])
	}
	u.marked = unmarked
	return u, mode.Send(mode.SwingMsg{From: before, To: u.matching})
}

func (u uncrossing) update(s mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	click, _ := msg.(mode.ClickMsg)
	if ref, _ := click.Thing.(scene.Ref); ref.Kind == scene.Edge {
		at, found := u.matching.Find(ref.I, ref.J)
		if !found {
			return u, nil, true
		}
		u.cursor = at
		return u.choose(s)
	}
	if mode.Pressed(msg, "enter", " ") {
		return u.choose(s)
	}
	right, down := mode.Arrow(msg)
	u.cursor = (u.cursor + right + down + len(u.matching)) % len(u.matching)
	return u, nil, right != 0 || down != 0
}

func (u uncrossing) choose(s mode.State) (task, tea.Cmd, bool) {
	first := u.marked
	u.marked, u.status = unmarked, nil
	switch first {
	case u.cursor:
		return u, nil, true
	case unmarked:
		u.marked, u.status = u.cursor, s.Say("learn.second_edge")
		return u, nil, true
	}
	two := algo.Matching{u.matching[min(first, u.cursor)], u.matching[max(first, u.cursor)]}
	crossings := proof.Crossings(s.Session.Instance, two)
	if len(crossings) == 0 {
		u.status = s.Say("learn.no_crossing")
		return u, nil, true
	}
	before := u.matching
	u.matching = proof.Uncross(before, crossings[0])
	costs := i18n.Args{"before": u.narrator.Number(before.Cost()), "after": u.narrator.Number(u.matching.Cost())}
	count := func(m algo.Matching) int { return len(proof.Crossings(s.Session.Instance, m)) }
	u.status = s.Say("learn.uncrossed", costs, i18n.Args{"crossed": count(before), "crossing": count(u.matching)})
	return u, mode.Send(mode.SwingMsg{From: before, To: u.matching}), true
}

func (u uncrossing) view(s mode.State, screen pane.Screen) pane.Screen {
	links := scene.Links(u.matching, scene.Stays)
	if !u.isDone(s) {
		links[u.cursor].Role = scene.Picked
		screen.Cursor = links[u.cursor].Ref()
	}
	if u.marked != unmarked {
		links[u.marked].Role = scene.Leaves
	}
	screen.Show(u.narrator.SketchMatching(links...))
	screen.Sentence = u.instruction(s, u.isDone(s), u.status)
	screen.Hints = pane.Hints("←/→", "pick", "enter", "mark")
	return screen
}

package study

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// building has the learner choose pairs in the matrix until they are optimal.
type building struct {
	brief
	matching algo.Matching
	cursor   scene.Ref
}

func newBuilding(s mode.State, b brief) task {
	return building{b, b.plan.Pairs.Matching(s.Session.Instance), scene.EdgeRef(0, 0)}
}

func (b building) isDone(s mode.State) bool {
	excess, known := proof.Excess(s.Session.Narrator.Optimum, b.matching.Amount(), b.matching.Cost())
	return len(b.matching) == len(s.Session.Result()) && known && excess.Sign() == 0
}

func (b building) solved(s mode.State) (task, tea.Cmd) {
	b.matching = s.Session.Result()
	return b, nil
}

func (b building) update(s mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	n, m := s.Session.Instance.Size()
	cursor, isPicked, handled := moveInGrid(b.cursor, n, m, msg)
	b.cursor = cursor
	if isPicked {
		b.matching = proof.Toggle(b.matching, proof.Edge(s.Session.Instance, cursor.I, cursor.J))
	}
	return b, nil, handled
}

func (b building) view(s mode.State, screen pane.Screen) pane.Screen {
	links, k := scene.Links(b.matching, scene.Stays), len(s.Session.Result())
	if !b.isDone(s) {
		screen.Cursor = b.cursor
		if _, isTaken := b.matching.Find(b.cursor.I, b.cursor.J); !isTaken {
			links = append(links, b.narrator.Link(b.cursor.I, b.cursor.J, scene.Spare))
		}
	}
	cost := b.narrator.Number(b.matching.Cost())
	status := s.Say("learn.building", i18n.Args{"size": len(b.matching), "k": k, "cost": cost})
	if len(b.matching) == k {
		status = s.Sentences(status, s.Say("learn.lighter"))
	}
	screen.Show(b.narrator.SketchMatching(links...))
	screen.Sentence = b.instruction(s, b.isDone(s), status)
	screen.Hints = pane.Hints("arrows", "pick", "enter", "toggle")
	return screen
}

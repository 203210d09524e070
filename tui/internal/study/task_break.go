package study

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// breaking has the learner change weights until Algorithm 2 misses the optimum.
type breaking struct {
	brief
	contest proof.Contest
	cursor  scene.Ref
	err     error
}

func newBreaking(s mode.State, b brief) task {
	t := breaking{brief: b, cursor: scene.EdgeRef(0, 0)}
	t.contest, t.err = proof.HoldContest(context.Background(), s.Session.Instance.Problem())
	return t
}

func (t breaking) isDone(mode.State) bool { return t.err == nil && t.contest.IsLost() }

// solved lowers the weight of the plan's other pair.
func (t breaking) solved(s mode.State) (task, tea.Cmd) {
	t = newBreaking(s, t.brief).(breaking)
	t.cursor = scene.RefOf(t.plan.Other.Matching(s.Session.Instance)[0])
	for t.err == nil && !t.isDone(s) {
		t = t.nudged(-1)
	}
	return t, nil
}

func (t breaking) update(s mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	switch {
	case t.err != nil:
		return t, nil, false
	case mode.Pressed(msg, "-", "_"):
		return t.nudged(-1), nil, true
	case mode.Pressed(msg, "+", "="):
		return t.nudged(1), nil, true
	case mode.Pressed(msg, "enter", " "):
		return t, nil, false
	}
	n, m := s.Session.Instance.Size()
	var handled bool
	t.cursor, _, handled = moveInGrid(t.cursor, n, m, msg)
	return t, nil, handled
}

func (t breaking) nudged(by float64) breaking {
	p := t.contest.Instance.Problem()
	p.Weights = slices.Clone(p.Weights)
	p.Weights[t.cursor.I] = slices.Clone(p.Weights[t.cursor.I])
	p.Weights[t.cursor.I][t.cursor.J] += by
	t.contest, t.err = proof.HoldContest(context.Background(), p)
	return t
}

func (t breaking) view(s mode.State, screen pane.Screen) pane.Screen {
	if t.err != nil {
		screen.Sentence = s.Say(t.err)
		return screen
	}
	narrator := explain.NewNarrator(s.Catalog, t.contest.Instance)
	narrator.Heading = t.narrator.Heading
	args := i18n.Args{"found": narrator.Number(t.contest.Found.Cost()), "best": narrator.Number(t.contest.Optimum.Cost())}
	found := narrator.Sketch(s.SayPlain("learn.found", args), scene.Links(t.contest.Found, scene.Stays)...)
	best := narrator.Sketch(s.SayPlain("learn.true_optimum", args), scene.Links(t.contest.Optimum, scene.Fresh)...)

	status := s.Say("learn.still_monge")
	if t.contest.Instance.Violation() != nil {
		status = s.Say("learn.lucky")
	}
	screen.Show(narrator.Sketch("", scene.Links(t.contest.Found, scene.Stays)...))
	screen.Sentence = t.instruction(s, t.isDone(s), status, args)
	screen.Upper = func(a canvas.Area) {
		right, left := a.SplitRight(a.W/2 - 1)
		pane.Graph(left, found)
		pane.Graph(right, best)
	}
	screen.Cursor = t.cursor
	screen.Hints = pane.Hints("arrows", "pick", "-/+", "change")
	return screen
}

package study

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/teach/lesson"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// overlaying is the proof of Lemma 1: two optima, and the pieces of their difference.
type overlaying struct {
	narrator *explain.Narrator
	m, n     algo.Matching
	pieces   []explain.PieceState
}

const noPiece = -1

func newOverlaying(s mode.State, plan lesson.Page, narrator *explain.Narrator) overlaying {
	in := s.Session.Instance
	o := overlaying{narrator: narrator, m: plan.Pairs.Matching(in), n: plan.Other.Matching(in)}
	for _, piece := range proof.Pieces(o.m, o.n) {
		o.pieces = append(o.pieces, explain.PieceState{Change: piece})
	}
	return o
}

// held returns M with the pieces that are applied.
func (o overlaying) held() algo.Matching {
	held := o.m
	for _, piece := range o.pieces {
		if piece.IsApplied {
			held = piece.Apply(held)
		}
	}
	return held
}

func (o overlaying) draw(screen pane.Screen, cursor int) pane.Screen {
	var piece proof.Change
	if cursor != noPiece {
		piece = o.pieces[cursor].Change
	}
	shown := o.narrator.SketchOverlay(o.held(), o.n, piece)
	screen.Show(shown)
	screen.Lower = func(a canvas.Area) { pane.Table(a, shown, o.narrator.PieceTable(o.pieces, cursor)) }
	return screen
}

// overlayTask has the learner try every piece, and keep only the one that matters.
type overlayTask struct {
	brief
	overlay overlaying
	cursor  int
}

func (t overlayTask) triedAll() bool {
	return !slices.ContainsFunc(t.overlay.pieces, func(p explain.PieceState) bool { return !p.IsTried })
}

func (t overlayTask) isDone(mode.State) bool {
	isMisplaced := func(p explain.PieceState) bool { return p.IsApplied != (p.Growth() < 0) }
	return t.triedAll() && !slices.ContainsFunc(t.overlay.pieces, isMisplaced)
}

func (t overlayTask) solved(mode.State) (task, tea.Cmd) {
	t.overlay.pieces = slices.Clone(t.overlay.pieces)
	for i, piece := range t.overlay.pieces {
		t.overlay.pieces[i].IsTried, t.overlay.pieces[i].IsApplied = true, piece.Growth() < 0
	}
	return t, nil
}

func (t overlayTask) update(_ mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	click, _ := msg.(mode.ClickMsg)
	switch ref, _ := click.Thing.(scene.Ref); {
	case ref.Kind == explain.PieceCell:
		t.cursor = ref.I
	case !mode.Pressed(msg, "enter", " "):
		right, _ := mode.Arrow(msg)
		t.cursor = max(0, min(t.cursor+right, len(t.overlay.pieces)-1))
		return t, nil, right != 0
	}
	before := t.overlay.held()
	t.overlay.pieces = slices.Clone(t.overlay.pieces)
	piece := &t.overlay.pieces[t.cursor]
	piece.IsApplied, piece.IsTried = !piece.IsApplied, true
	return t, mode.Send(mode.SwingMsg{From: before, To: t.overlay.held()}), true
}

func (t overlayTask) view(s mode.State, screen pane.Screen) pane.Screen {
	status, cursor := s.Say("learn.try_pieces"), t.cursor
	if t.triedAll() {
		status = s.Say("learn.keep_piece")
	}
	if t.isDone(s) {
		cursor = noPiece
	}
	screen = t.overlay.draw(screen, cursor)
	screen.Sentence = t.instruction(s, t.isDone(s), status)
	screen.Hints = pane.Hints("←/→", "pick", "enter", "apply")
	return screen
}

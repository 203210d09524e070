package why

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Board shows a certificate, with a cursor on the pairs for building a rival. It is a
// value: its methods return the changed board.
type Board struct {
	why            *explain.Why
	source, target int // the cursor
}

// NewBoard returns a board whose rival is still the optimum itself. The cursor starts
// beside a pair of it, where Enter makes a difference.
func NewBoard(why *explain.Why) Board {
	b := Board{why: why}
	if len(why.Matching) == 0 {
		return b
	}
	first := why.Matching[0]
	b.source, b.target = first.Source, first.Target+1
	if _, m := why.Graph.Size(); b.target == m {
		b.target = max(first.Target-1, 0)
	}
	return b
}

// Rival returns the matching that the user has built, and how it stands against the optimum.
func (b Board) Rival() proof.Rival { return b.why.Rival }

// Why returns the proof as it stands on the board.
func (b Board) Why() *explain.Why { return b.why }

// WithRival returns the board with another rival, which may be empty.
func (b Board) WithRival(m algo.Matching) Board {
	b.why = b.why.Against(m)
	return b
}

// Restarted returns the board at the first fees of a search by hand.
func (b Board) Restarted() Board {
	b.why = b.why.Restarted()
	return b
}

// IsFinding reports whether such a search has a move left to make.
func (b Board) IsFinding() bool { return b.why.Lacking != nil }

// Moved makes the next move of the search, or else starts one.
func (b Board) Moved() Board {
	if !b.IsFinding() {
		return b.Restarted()
	}
	b.source, b.target = b.why.Lacking[0].Source, b.why.Lacking[0].Target
	return b.flip()
}

// Update takes a key or a click, and reports whether the board had a use for it.
func (b Board) Update(msg tea.Msg) (board Board, handled bool) {
	switch msg := msg.(type) {
	case mode.ClickMsg:
		return b.click(msg.Thing)
	case tea.KeyMsg:
		return b.press(msg)
	}
	return b, false
}

func (b Board) press(key tea.KeyMsg) (Board, bool) {
	switch key.String() {
	case "enter", " ":
		return b.flip(), true
	case "+", "=", "-", "_", "u", "x":
		return b.build(key.String()), true
	case "]":
		return b.alongM(1), true
	case "[":
		return b.alongM(-1), true
	}
	right, down := mode.Arrow(key)
	n, m := b.why.Graph.Size()
	b.source = max(0, min(b.source+down, n-1))
	b.target = max(0, min(b.target+right, m-1))
	return b, right != 0 || down != 0
}

// place is a blank that stands for a vertex or a pair when it is clicked. It is no
// [scene.Ref], or it would be lit with them.
type place struct{ ref scene.Ref }

// click flips a pair. On a vertex it brings the cursor to where M passes that vertex.
func (b Board) click(thing any) (Board, bool) {
	ref, _ := thing.(scene.Ref)
	if blank, ok := thing.(place); ok {
		ref = blank.ref
	}
	switch ref.Kind {
	case scene.Edge:
		b.source, b.target = ref.I, ref.J
		return b.flip(), true
	case scene.Source:
		b = b.onFirstPair(func(e algo.Edge) bool { return e.Source >= ref.I })
		b.source = ref.I
	case scene.Target:
		b = b.onFirstPair(func(e algo.Edge) bool { return e.Target >= ref.I })
		b.target = ref.I
	default:
		return b, false
	}
	return b, true
}

// flip takes the cursor's pair into the rival or out of it. While fees are being found, it mends the pair.
func (b Board) flip() Board {
	switch {
	case !b.IsFinding():
		return b.WithRival(b.why.Flip(b.Rival().Matching, b.source, b.target))
	case b.why.Spare(b.source, b.target).Sign() < 0:
		b.why = b.why.Mended(b.source, b.target)
	}
	return b
}

// build does what the other keys do to the rival, which has to wait for the fees.
func (b Board) build(key string) Board {
	switch {
	case b.IsFinding():
		return b
	case key == "u":
		return b.WithRival(b.why.Matching)
	case key == "x":
		return b.WithRival(nil)
	case key == "+" || key == "=":
		return b.shift(1)
	}
	return b.shift(-1)
}

func (b Board) shift(by float64) Board {
	return b.WithRival(b.why.Shift(b.Rival().Matching, b.source, b.target, algo.NumberOf(by)))
}

// onFirstPair moves the cursor to the first pair of M that passes a test, if any does.
func (b Board) onFirstPair(test func(algo.Edge) bool) Board {
	if at := slices.IndexFunc(b.why.Matching, test); at >= 0 {
		b.source, b.target = b.why.Matching[at].Source, b.why.Matching[at].Target
	}
	return b
}

// alongM moves the cursor to the next pair of M in a direction, 1 or -1.
func (b Board) alongM(direction int) Board {
	m := b.why.Matching
	at, isOnPair := m.Find(b.source, b.target)
	if isOnPair || direction < 0 {
		at += direction
	}
	if 0 <= at && at < len(m) {
		b.source, b.target = m[at].Source, m[at].Target
	}
	return b
}

// narrationRows holds the argument and nearly any verdict, so that the panes keep their
// places while a rival is built.
func (b Board) narrationRows(s mode.State) int {
	const verdictLength = 230
	width := max(s.Width-2, 1)
	rows := max(len(styled.Wrap(b.why.Argument(), width)), (verdictLength+width-1)/width)
	return min(rows, s.Height/4)
}

// View fills the panes, the narration and the hints of a screen that has a scene. The
// hints name only the board's own keys.
func (b Board) View(s mode.State, screen pane.Screen) pane.Screen {
	screen.Tell(b.why.Argument())
	screen.Status = b.why.Status()
	screen.Lit = []scene.Ref{scene.SourceRef(b.source), scene.TargetRef(b.target)}
	if b.Rival().Differs {
		screen.Sentence = b.why.Verdict
	}
	if b.why.Move != nil {
		screen.Sentence = b.why.Move
	}
	screen.Body = b.draw
	screen.Cursor = scene.EdgeRef(b.source, b.target)
	screen.NarrationRows = b.narrationRows(s)
	screen.Hints = b.hints()
	return screen
}

func (b Board) hints() []pane.Hint {
	const fewPairs = 8
	hints := pane.Hints("arrows", "pick", "enter", "rival")
	switch {
	case b.IsFinding():
		return pane.Hints("m", "next_move", "arrows", "pick", "enter", "mend")
	case b.Rival().Differs:
		hints = pane.Hints("enter", "toggle", "u", "restore")
	case b.why.CanFindFees():
		hints = append(pane.Hints("m", "find_fees"), hints...)
	}
	if b.why.HasAmounts() {
		hints = append(hints, pane.Hint{Key: "+/-", Name: "amount"})
	}
	if len(b.why.Matching) > fewPairs {
		hints = append(hints, pane.Hint{Key: "[ ]", Name: "next_pair"})
	}
	return append(hints, pane.Hint{Key: "x", Name: "clear"})
}

package debug

import (
	"context"
	"math"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Inspector is a mode that moves a cursor over whatever the screen shows, and says
// where the thing under it comes from.
type Inspector struct {
	ref   scene.Ref
	x, y  int // where the cursor is, since one thing can be shown in several panes
	spots []canvas.Spot

	// stays is set while the cursor is to keep to its thing, even if that is no spot:
	// after a click on a line, or while the window is resized.
	stays bool

	entry entry
}

// Update implements [mode.Mode].
func (i Inspector) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	next, cmd := i.update(s, msg)
	i, isOpen := next.(Inspector)
	if !isOpen {
		return nil, tea.Batch(cmd, mode.Send(mode.CancelMsg{Name: entryWork}))
	}
	var work tea.Cmd
	i.entry, work = i.entry.update(s, i.ref, msg)
	return i, tea.Batch(work, cmd)
}

func (i Inspector) update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	findSpots := mode.Send(mode.FindSpotsMsg{})
	switch msg := msg.(type) {
	case mode.StartMsg:
		i.stays = i.ref != scene.Ref{}
		if !i.stays {
			i.ref = explain.Salient(s.Scene())
		}
		if shown := s.Scene(); !i.stays && s.View == pane.StepsView && pane.IsOverview(shown, s.Width) {
			s.Lens = plot.Zoomed(shown, plot.DigitsLevel(shown)) // an overview has no values to pick
			return i, mode.Send(mode.ShowMsg{Settings: s.Settings})
		}
		return i, findSpots
	case tea.WindowSizeMsg:
		i.stays = true
		return i, findSpots
	case mode.GoToMsg, mode.ShowMsg, mode.OpenedMsg:
		return i, findSpots
	case mode.SpotsMsg:
		return i.settle(s, msg.Spots)
	case mode.ClickMsg:
		ref, ok := msg.Thing.(scene.Ref)
		if !ok {
			return nil, nil
		}
		i.ref, i.x, i.y = ref, msg.X, msg.Y
	case tea.KeyMsg:
		return i.press(s, msg)
	}
	return i, nil
}

func (i Inspector) press(s mode.State, key tea.KeyMsg) (mode.Mode, tea.Cmd) {
	switch key.String() {
	case "esc", "i":
		return nil, nil
	case "enter":
		if jump := s.Session.Narrator.Inspect(s.Frame(), i.ref).Jump; jump != nil {
			return i, mode.Send(mode.GoToMsg{At: *jump})
		}
	case "pgup", "pgdown", "tab", "shift+tab", "z", "t", "?", "f1", "q":
		return i, mode.Send(mode.PassKeyMsg{Key: key})
	default:
		i.moveBy(mode.Arrow(key))
	}
	return i, nil
}

// settle puts the cursor on its thing, or if that is not shown, on the nearest.
func (i Inspector) settle(s mode.State, spots []canvas.Spot) (mode.Mode, tea.Cmd) {
	i.spots = slices.DeleteFunc(slices.Clone(spots), func(spot canvas.Spot) bool {
		_, isRef := spot.Thing.(scene.Ref)
		return !isRef || spot.Minor
	})
	switch {
	case i.stays:
		i.stays = false
	case len(i.spots) == 0:
		return nil, mode.Send(mode.NoticeMsg{Text: s.Say("inspect.nothing")})
	default:
		const otherThing = 1000
		wanted := i.ref
		i.moveToCheapest(func(spot canvas.Spot, dx, dy int) int {
			if spot.Thing == wanted {
				return abs(dx) + abs(dy)
			}
			return otherThing + abs(dx) + 2*abs(dy)
		})
	}
	return i, nil
}

// moveBy goes to the next spot in a direction, and keeps to its row or column if it can.
func (i *Inspector) moveBy(right, down int) {
	i.moveToCheapest(func(_ canvas.Spot, dx, dy int) int {
		switch {
		case dx*right > 0:
			return abs(dx) + 100*abs(dy)
		case dy*down > 0:
			return abs(dx) + 20*abs(dy)
		}
		return math.MaxInt
	})
}

func (i *Inspector) moveToCheapest(cost func(spot canvas.Spot, dx, dy int) int) {
	fromX, fromY, lowest := i.x, i.y, math.MaxInt
	for _, spot := range i.spots {
		x := spot.X + spot.W/2
		if c := cost(spot, x-fromX, spot.Y-fromY); c < lowest {
			lowest = c
			i.ref, i.x, i.y = spot.Thing.(scene.Ref), x, spot.Y
		}
	}
}

func abs(x int) int { return max(x, -x) }

// View implements [mode.Mode].
func (i Inspector) View(s mode.State, screen pane.Screen) pane.Screen {
	found := s.Session.Narrator.Inspect(s.Frame(), i.ref)
	screen.Sentence, screen.Remark, screen.Lit = found.Sentence, found.Remark, found.Operands
	if i.entry.sentence != nil {
		screen.Sentence = s.Sentences(found.Sentence, i.entry.sentence)
		screen.Lit = i.entry.lit
	}
	screen.Cursor = i.ref
	screen.Hints = pane.Hints("arrows", "pick", "tab", "view", "esc", "back")
	if found.Jump != nil {
		jump := pane.Hint{Key: "enter", Name: "where_set"}
		if i.ref.Kind == scene.Edge || i.ref.Kind == scene.Source || i.ref.Kind == scene.Target {
			jump.Name = "where_changed"
		}
		screen.Hints = slices.Insert(screen.Hints, 1, jump)
	}
	return screen
}

// entry says what it would cost to bring in the free vertex under the inspector's
// cursor. That takes a search, so it is worked out once and not at every frame.
// It is also the message that brings the answer.
type entry struct {
	entryQuestion
	sentence styled.Text // nil until it is known, and if the cursor is on anything else
	lit      []scene.Ref
}

type entryQuestion struct {
	session *session.Session
	at      trace.Position
	vertex  scene.Ref
}

const entryWork = "entry"

// update keeps the entry to the cursor, which is on ref.
func (e entry) update(s mode.State, ref scene.Ref, msg tea.Msg) (entry, tea.Cmd) {
	question := entryQuestion{session: s.Session, at: s.At, vertex: ref}
	if answer, ok := msg.(entry); ok && answer.entryQuestion == question {
		return answer, nil
	}
	if e.entryQuestion == question {
		return e, nil
	}
	var work tea.Msg = mode.CancelMsg{Name: entryWork}
	if ref.Kind == scene.Source || ref.Kind == scene.Target {
		work = mode.WorkMsg{Name: entryWork, Task: question.answer, Quick: s.Session.IsSmall()}
	}
	return entry{entryQuestion: question}, mode.Send(work)
}

func (q entryQuestion) answer(ctx context.Context, _ func(float64)) tea.Msg {
	answer := entry{entryQuestion: q}
	narrator, frame := q.session.Narrator, q.session.At(q.at)
	rounds, whyNot := narrator.Certifiable(frame)
	if whyNot != nil || !narrator.CouldEnter(frame.Matching, q.vertex) {
		return answer
	}
	why, err := q.session.Why(ctx, rounds)
	if err != nil {
		return mode.ErrorMsg{Err: err}
	}
	answer.sentence, answer.lit, err = why.TellEntry(ctx, q.vertex)
	if err != nil {
		return mode.ErrorMsg{Err: err}
	}
	return answer
}

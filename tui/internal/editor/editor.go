// Package editor holds the modes that edit an instance and save it.
package editor

import (
	"errors"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Editor is a mode that changes one value at a time, and the run follows.
type Editor struct {
	cursor cursor
	named  scene.Ref // what the cursor was on when it came there; a point that passes another is renamed
}

// Update implements [mode.Mode].
func (e Editor) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	in := s.Session.Instance
	switch msg := msg.(type) {
	case mode.StartMsg:
		return e.movedTo(in, firstCursor(in)), start(s)
	case mode.ClickMsg:
		e = e.movedTo(in, e.cursor.movedTo(in, msg.Thing))
	case tea.KeyMsg:
		return e.press(s, msg)
	}
	return e, nil
}

func (Editor) movedTo(in *algo.Instance, c cursor) Editor { return Editor{c, c.ref(in)} }

// start makes sure that there is a draft, and a matching to watch.
func start(s mode.State) tea.Cmd {
	var msgs []tea.Msg
	if s.Draft() == nil {
		msgs = append(msgs, mode.DraftMsg{Draft: session.NewDraft(s.Session.Setup)})
	}
	switch {
	case s.At.Round > 0:
	case s.Session.Instance.Problem().K != nil:
		msgs = append(msgs, mode.GoToMsg{At: s.Session.End()})
	default:
		msgs = append(msgs, mode.GoToMsg{At: s.Session.Fullest()})
	}
	return mode.Send(msgs...)
}

func (e Editor) press(s mode.State, key tea.KeyMsg) (mode.Mode, tea.Cmd) {
	var request tea.Msg
	switch key.String() {
	case "esc", "e":
		return nil, nil
	case "pgup", "pgdown", "?", "q":
		request = mode.PassKeyMsg{Key: key}
	case "+", "=", "shift+right":
		request = e.nudge(s.Draft(), 1)
	case "-", "_", "shift+left":
		request = e.nudge(s.Draft(), -1)
	case "enter":
		request = mode.PushMsg{Mode: e.numberPrompt(s, valueField)}
	case "a", "A":
		request = mode.PushMsg{Mode: e.numberPrompt(s, e.amountField(key.String() == "A"))}
	case "u":
		request = revise(s, s.Draft().Undo())
	case "U", "ctrl+r":
		request = revise(s, s.Draft().Redo())
	case "s":
		request = mode.PushMsg{Mode: savePrompt(s, nil)}
	default:
		right, down := mode.Arrow(key)
		e = e.movedTo(s.Session.Instance, e.cursor.movedBy(s.Session.Instance, right, down))
	}
	return e, mode.Send(request)
}

// numberPrompt returns the mode that asks for a new value or amount.
func (e Editor) numberPrompt(s mode.State, f field) dialog.Prompt {
	accept := func(s mode.State, text string) (tea.Cmd, error) {
		if text == "" {
			return nil, nil
		}
		value, err := codec.ParseFloat(strings.Replace(text, "−", "-", 1))
		if err != nil {
			return nil, errors.New(s.SayPlain("edit.not_a_number", i18n.Args{"text": text}))
		}
		p := s.Draft().Problem()
		*e.cursor.number(&p, f) = value
		changed, err := s.Draft().Change(p)
		return mode.Send(mode.OpenMsg{Source: changed}), err
	}
	now := s.Say("edit.type", i18n.Args{"value": e.cursor.get(s.Draft().Problem(), f)})
	return dialog.Prompt{Label: s.SayPlain("edit." + string(f)), Guide: s.Sentences(now, advice(s, e.cursor)), Accept: accept}
}

// amountField chooses between the two amounts of a cell. A vertex has only one.
func (e Editor) amountField(prefersDemand bool) field {
	if e.cursor.source == none || prefersDemand && e.cursor.target != none {
		return demandField
	}
	return supplyField
}

func (e Editor) nudge(draft *session.Draft, direction float64) tea.Msg {
	p := draft.Problem()
	value := e.cursor.number(&p, valueField)
	*value = algo.NumberOf(*value).Add(algo.NumberOf(direction * draft.Unit)).Float64()
	changed, err := draft.Change(p)
	if err != nil {
		return mode.ErrorMsg{Err: err}
	}
	return mode.OpenMsg{Source: changed}
}

func revise(s mode.State, draft *session.Draft) tea.Msg {
	if draft == nil {
		return mode.NoticeMsg{Text: s.Say("edit.no_more")}
	}
	return mode.OpenMsg{Source: draft}
}

// View implements [mode.Mode].
func (e Editor) View(s mode.State, screen pane.Screen) pane.Screen {
	ref := e.cursor.ref(s.Session.Instance)
	shown := explain.Pointing(s.Session.Narrator.Frank().Tell(s.Frame()), ref)
	screen.Show(shown)
	var name string
	drawValues := pane.Points
	if ref.Kind == scene.Edge {
		name = "w(" + shown.Name(scene.SourceRef(ref.I)) + "," + shown.Name(scene.TargetRef(ref.J)) + ")"
		drawValues = pane.Matrix
	} else {
		name = shown.Name(ref)
	}
	sentence := "edit.saved"
	if s.Draft().IsUnsaved() {
		sentence = "edit.unsaved"
	}
	value := number.Exact(e.cursor.get(s.Draft().Problem(), valueField))
	screen.Sentence = s.Say(sentence, i18n.Args{"name": name, "value": value})
	screen.Remark, screen.Lit = advice(s, e.cursor), nil

	if ref != e.named {
		screen.Remark = s.Say("edit.renamed", i18n.Args{"old": shown.Name(e.named), "new": name})
	}
	screen.Cursor = ref
	screen.Body = func(a canvas.Area) {
		curve, rest := a.SplitBottom(min(a.H*2/5, a.H-8))
		pane.Curve(curve, shown)
		drawValues(rest, shown)
	}
	screen.Hints = pane.Hints("arrows", "pick", "+/-", "change", "enter", "type", "u/U", "undo", "a/A", "amount",
		"s", "save", "esc", "back")
	return screen
}

// advice gives the values of a cell that keep the matrix Monge.
func advice(s mode.State, c cursor) styled.Text {
	in, narrator := s.Session.Instance, s.Session.Narrator
	if !in.IsMatrix() {
		return s.Say("edit.always_monge")
	}
	low, high := in.MongeRange(c.source, c.target)
	if in.Problem().Maximize {
		low, high = high.Neg(), low.Neg()
	}
	args := i18n.Args{"low": narrator.Full(low), "high": narrator.Full(high)}
	v := in.Violation()
	if v == nil {
		return s.Say("edit.range", args)
	}
	isAtFault := slices.Contains(v.Rows[:], c.source) && slices.Contains(v.Columns[:], c.target)
	if isAtFault && !v.Forbidden && low.Cmp(high) <= 0 {
		return s.Say("edit.outside", args)
	}
	return s.Say("edit.broken", i18n.Args{"cell": narrator.EdgeName(algo.Edge{Source: v.Rows[0], Target: v.Columns[0]})})
}

package tui

import (
	"errors"
	"math"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/pane"
)

// editor changes one value at a time, and the run follows. Its cursor is a cell
// of a matrix or a vertex, in the draft's own indices, so that it stays with a
// point that moves past others.
type editor struct {
	source, target int // -1 for the side that a vertex is not on
}

func (m *model) edit() tea.Cmd {
	if m.draft == nil {
		m.draft = newDraft(m.doc.Setup)
	}
	e := &editor{0, 0}
	if in := m.doc.Instance; !in.IsMatrix() {
		e.source, e.target = in.Source(0).Index, -1
	}
	if m.playing, m.mode = false, e; m.at.Round == 0 && m.doc.Instance.Problem().K != nil {
		return m.last()
	} else if m.at.Round == 0 {
		return m.goTo(m.fullest())
	}
	return nil
}

// fullest returns the step with the largest matching.
func (m *model) fullest() trace.Position {
	if m.doc.Session.Run().Method() == algo.Shrink {
		return trace.Position{Phase: trace.Start}
	}
	return m.doc.Position(trace.ByRound, math.MaxInt)
}

// ref returns what the cursor is on, in the solver's order.
func (e *editor) ref(in *algo.Instance) explain.Ref {
	rank := func(index int, vertex func(int) algo.Vertex) (i int) {
		for vertex(i).Index != index {
			i++
		}
		return i
	}
	switch {
	case e.target < 0:
		return explain.SourceRef(rank(e.source, in.Source))
	case e.source < 0:
		return explain.TargetRef(rank(e.target, in.Target))
	}
	return explain.EdgeRef(e.source, e.target) // a draft of a matrix is in the solver's order
}

func (e *editor) click(m *model, thing any, _, _ int) {
	in := m.doc.Instance
	n, columns := in.Size()
	switch ref, _ := thing.(explain.Ref); {
	case ref.Kind == explain.Edge && in.IsMatrix() && ref.I < n && ref.J < columns:
		e.source, e.target = ref.I, ref.J
	case ref.Kind == explain.Source && !in.IsMatrix() && ref.I < n:
		e.source, e.target = in.Source(ref.I).Index, -1
	case ref.Kind == explain.Target && !in.IsMatrix() && ref.I < columns:
		e.source, e.target = -1, in.Target(ref.I).Index
	}
}

func (e *editor) move(m *model, right, down int) {
	n, columns := m.doc.Instance.Size()
	ref := e.ref(m.doc.Instance)
	switch {
	case ref.Kind == explain.Edge:
		ref.I, ref.J = max(ref.I+down, 0), max(ref.J+right, 0)
	case down > 0:
		ref = explain.TargetRef(min(ref.I, columns-1))
	case down < 0:
		ref = explain.SourceRef(min(ref.I, n-1))
	default:
		ref.I = max(ref.I+right, 0)
	}
	e.click(m, ref, 0, 0)
}

func (e *editor) press(m *model, k tea.KeyMsg) tea.Cmd {
	switch right, down := arrow(k); {
	case pressed(k, "pgup", "pgdown", "?", "q"):
		return m.command(k)
	case right != 0 || down != 0:
		e.move(m, right, down)
	case pressed(k, "+", "=", "shift+right"):
		return e.nudge(m, 1)
	case pressed(k, "-", "_", "shift+left"):
		return e.nudge(m, -1)
	case pressed(k, "enter"):
		e.askNumber(m, "edit.value", e.value)
	case pressed(k, "a", "A"):
		e.askAmount(m, k.String() == "A" && e.target >= 0 || e.source < 0)
	case pressed(k, "u"):
		return m.revise(m.draft.undo())
	case pressed(k, "U", "ctrl+r"):
		return m.revise(m.draft.redo())
	case pressed(k, "s"):
		return m.askFileName(nil)
	case pressed(k, "esc", "e"):
		m.mode = nil
	}
	return nil
}

// value returns the number under the cursor, having made it p's own: problems
// share their slices, so that undoing is cheap.
func (e *editor) value(p *algo.Problem) *float64 {
	p.SourceTexts, p.TargetTexts = nil, nil // an edited value is no longer the one that was typed
	switch {
	case e.target < 0:
		p.Sources = slices.Clone(p.Sources)
		return &p.Sources[e.source]
	case e.source < 0:
		p.Targets = slices.Clone(p.Targets)
		return &p.Targets[e.target]
	}
	p.Weights = slices.Clone(p.Weights)
	p.Weights[e.source] = slices.Clone(p.Weights[e.source])
	return &p.Weights[e.source][e.target]
}

func (e *editor) nudge(m *model, direction float64) tea.Cmd {
	p := m.draft.now
	value := e.value(&p)
	*value = algo.NumberOf(*value).Add(algo.NumberOf(direction * m.draft.unit)).Float64()
	cmd, err := m.change(p)
	if err != nil {
		m.complain(err)
	}
	return cmd
}

func (e *editor) askAmount(m *model, ofTarget bool) {
	amount := func(p *algo.Problem) *float64 {
		n, columns := p.Size()
		amounts, count, at := &p.Supply, n, e.source
		if ofTarget {
			amounts, count, at = &p.Demand, columns, e.target
		}
		if *amounts = slices.Clone(*amounts); *amounts == nil {
			*amounts = slices.Repeat([]float64{1}, count)
		}
		return &(*amounts)[at]
	}
	label := "edit.supply"
	if ofTarget {
		label = "edit.demand"
	}
	e.askNumber(m, label, amount)
}

func (e *editor) askNumber(m *model, label string, place func(*algo.Problem) *float64) {
	now := *place(new(m.draft.now))
	guide := m.Sentences(m.Say("edit.type", i18n.Args{"value": algo.NumberOf(now)}), e.advice(m))
	m.ask(m.Plain(label), guide, "", func(m *model, text string) (tea.Cmd, error) {
		value, err := codec.ParseFloat(strings.Replace(text, "−", "-", 1))
		if text == "" {
			return nil, nil
		} else if err != nil {
			return nil, errors.New(m.Plain("edit.not_a_number", i18n.Args{"text": text}))
		}
		p := m.draft.now
		*place(&p) = value
		return m.change(p)
	})
}

// advice gives the values of a cell that keep the matrix Monge.
func (e *editor) advice(m *model) styled.Text {
	in, tell := m.doc.Instance, m.doc.Narrator
	if !in.IsMatrix() {
		return m.Say("edit.always_monge")
	}
	low, high := in.MongeRange(e.source, e.target)
	if in.Problem().Maximize {
		low, high = high.Neg(), low.Neg()
	}
	args := i18n.Args{"low": tell.Full(low), "high": tell.Full(high)}
	switch v := in.Violation(); {
	case v == nil:
		return m.Say("edit.range", args)
	case !v.Forbidden && low.Cmp(high) <= 0 && slices.Contains(v.Rows[:], e.source) && slices.Contains(v.Columns[:], e.target):
		return m.Say("edit.outside", args)
	default:
		return m.Say("edit.broken", i18n.Args{"cell": tell.EdgeName(algo.Edge{Source: v.Rows[0], Target: v.Columns[0]})})
	}
}

func (e *editor) dress(m *model, s *screen) {
	scene, ref, p := s.scene, e.ref(m.doc.Instance), m.draft.now
	name := ""
	if ref.Kind == explain.Edge {
		name = "w(" + scene.Name(explain.SourceRef(ref.I)) + "," + scene.Name(explain.TargetRef(ref.J)) + ")"
		scene.Focus = []explain.Link{scene.Link(ref.I, ref.J, explain.Spare)}
	} else {
		name, scene.Ends = scene.Name(ref), []explain.Mark{{Ref: ref, Tone: styled.Key}}
	}
	key := "edit.saved"
	if m.draft.isUnsaved() {
		key = "edit.unsaved"
	}
	scene.Sentence = m.Say(key, i18n.Args{"name": name, "value": scene.Exact(algo.NumberOf(*e.value(&p)))})
	scene.Remark, scene.Lit, s.cursor = e.advice(m), nil, ref
	s.body = func(a canvas.Area) {
		curve, rest := a.SplitBottom(min(a.H*2/5, a.H-8))
		if pane.Curve(curve, scene); ref.Kind == explain.Edge {
			pane.Matrix(rest, scene)
		} else {
			pane.Points(rest, scene)
		}
	}
	s.hints = []hint{{"arrows", "pick"}, {"+/-", "change"}, {"enter", "type"}, {"u/U", "undo"}, {"a/A", "amount"}, {"s", "save"}, {"esc", "back"}}
}

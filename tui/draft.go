package tui

import (
	"math"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/trace"
)

// draft is the history of the edits to the open instance.
type draft struct {
	version
	past, future []version

	method algo.Method // to use whenever the weights allow it
	unit   float64     // what + and - change a value by
	shown  *draft      // as the open document has it; restored if a change cannot be run
	file   string      // where it was last saved
}

// version is one state of a draft, and the arguments that name it if it is
// stored anywhere.
type version struct {
	now    algo.Problem
	stored bool
	args   []string
}

func newDraft(s session.Setup) *draft {
	p := s.Instance.Problem()
	if s.Instance.IsMatrix() {
		p = s.Instance.Ordered() // or else an edit could shuffle the cells under the cursor
	}
	d := &draft{version: version{p, true, s.Args}, method: s.Method, unit: 1}
	if s.Recording != nil {
		d.args = nil
		d.now.KeepOrder = s.Instance.IsMatrix()
	}
	if s.Instance.Violation() != nil && s.Method == algo.General {
		d.method = algo.Auto
	}
	values := slices.Concat(p.Sources, p.Targets)
	if len(p.Weights) > 0 {
		values = p.Weights[0]
	}
	for _, x := range values[:min(len(values), 50)] {
		if _, fraction, _ := strings.Cut(algo.NumberOf(x).Round(4).String(), "."); !strings.Contains(fraction, "e") {
			d.unit = min(d.unit, math.Pow10(-len(fraction)))
		}
	}
	d.noteShown()
	return d
}

func (d *draft) noteShown() {
	shown := *d
	shown.past, shown.future, shown.shown = slices.Clone(d.past), slices.Clone(d.future), &shown
	d.shown = &shown
}

func (d *draft) isUnsaved() bool { return d != nil && !d.stored }

func (d *draft) undo() bool { return d.shift(&d.past, &d.future) }
func (d *draft) redo() bool { return d.shift(&d.future, &d.past) }

func (d *draft) shift(from, to *[]version) bool {
	last := len(*from) - 1
	if last >= 0 {
		*to, d.version, *from = append(*to, d.version), (*from)[last], (*from)[:last]
	}
	return last >= 0
}

// change makes p the draft, if it is a valid problem.
func (m *model) change(p algo.Problem) (tea.Cmd, error) {
	if _, err := algo.New(p); err != nil {
		return nil, err
	}
	d := m.draft
	d.past, d.future, d.version = append(d.past, d.version), nil, version{now: p}
	return m.revise(true), nil
}

// revise runs the draft again if it has changed, and stays at the same step.
func (m *model) revise(changed bool) tea.Cmd {
	if !changed {
		m.notice = m.Say("edit.no_more")
		return nil
	}
	d, at := *m.draft, m.at
	return m.load(&loading{revises: true}, session.IsSmall(m.doc.Instance), func() (s session.Setup, err error) {
		s = session.Setup{Method: d.method, Args: d.args}
		if s.Instance, err = algo.New(d.now); err == nil {
			s.Method = suitableMethod(s.Instance, d.method)
		}
		return s, err
	}, func(m *model) (tea.Cmd, error) {
		m.draft.noteShown()
		m.doc.Args = m.draft.args // it may have been saved meanwhile
		if at.Phase == trace.Done {
			at.Round = math.MaxInt
		}
		if m.at = m.doc.At(at).Position; m.at.Round == 0 {
			m.at = m.fullest()
		}
		return nil, nil
	})
}

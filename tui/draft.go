package tui

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"math"
	"os"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/safe"
	"github.com/monge/monge/internal/subject"
	"github.com/monge/monge/internal/words"
	"github.com/monge/monge/trace"
)

// draft is the history of the edits to the open instance.
type draft struct {
	version
	past, future []version

	method algo.Method // to use whenever the weights allow it
	unit   float64     // what + and - change a value by
	file   string      // where it was last saved
}

// version is one state of a draft, and the arguments that name it if it is
// stored anywhere.
type version struct {
	now    algo.Problem
	stored bool
	args   []string
}

func newDraft(s subject.Subject) *draft {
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
	return d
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
	return m.load(subject.IsSmall(m.doc.Instance), func() (s subject.Subject, err error) {
		s = subject.Subject{Method: d.method, Args: d.args}
		if s.Instance, err = algo.New(d.now); err == nil && (s.Instance.Violation() != nil || !slices.Contains(methodsFor(s.Instance), d.method)) {
			s.Method = methodsFor(s.Instance)[0]
		}
		return s, err
	}, func(m *model) (tea.Cmd, error) {
		if at.Phase == trace.Done {
			at.Round = math.MaxInt
		}
		if m.at = m.doc.At(at).Position; m.at.Round == 0 {
			m.at = m.fullest()
		}
		return nil, nil
	})
}

func (d *draft) write(w io.Writer) error { return codec.Encode(w, d.now) }

// askFileName saves the draft, and then does next, if it is not nil.
func (m *model) askFileName(next func(*model) tea.Cmd) tea.Cmd {
	d, confirmed := m.draft, ""
	m.ask(m.Plain("edit.save_as"), m.Say("edit.save_guide"), cmp.Or(d.file, "instance.json"), func(m *model, name string) (tea.Cmd, error) {
		save := safe.Create
		if name != "" && (name == d.file || name == confirmed) {
			save = safe.Replace
		}
		if err := save(name, d.write); errors.Is(err, fs.ErrExist) {
			confirmed = name
			return nil, errors.New(m.Plain("edit.exists", words.Args{"name": name}))
		} else if err != nil {
			return nil, err
		}
		for _, versions := range [][]version{d.past, d.future} {
			for i, v := range versions {
				if slices.Contains(v.args, name) {
					versions[i].stored, versions[i].args = false, nil
				}
			}
		}
		d.file, d.stored, d.args = name, true, []string{name}
		m.doc.Args, m.doc.Recording, m.notice = d.args, nil, m.Say("edit.written", words.Args{"name": name})
		if next != nil {
			return next(m), nil
		}
		return nil, nil
	})
	return nil
}

// rescue saves unsaved edits when there is no asking, and returns where.
func (d *draft) rescue() (string, error) {
	file, err := os.CreateTemp("", "monge-unsaved-*.json")
	if err != nil {
		return "", err
	}
	return file.Name(), errors.Join(d.write(file), file.Close())
}

// unsaved asks what to do with edits before they would be dropped.
type unsaved struct {
	next   func(*model) tea.Cmd
	behind mode
}

// leaving does next, which abandons the open instance, once its edits are safe
// or have been given up.
func (m *model) leaving(next func(*model) tea.Cmd) tea.Cmd {
	if !m.draft.isUnsaved() {
		return next(m)
	}
	m.playing, m.mode = false, &unsaved{next, m.mode}
	return nil
}

func (u *unsaved) press(m *model, k tea.KeyMsg) tea.Cmd {
	switch {
	case pressed(k, "s"):
		m.mode = u.behind
		return m.askFileName(u.next)
	case pressed(k, "d"):
		m.mode, m.discarded = u.behind, true
		return u.next(m)
	case pressed(k, "esc"):
		m.mode = u.behind
	}
	return nil
}

func (u *unsaved) dress(m *model, s *screen) {
	if u.behind != nil {
		u.behind.dress(m, s)
	}
	s.scene.Sentence, s.scene.Remark, s.dialog = m.Say("edit.confirm"), nil, nil
	s.hints = []hint{{"s", "save"}, {"d", "discard"}, {"esc", "cancel"}}
}

package tui

import (
	"context"
	"math"
	"slices"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/optimum"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
)

// document is what the viewer has open.
type document struct {
	session.Setup
	*session.Session

	// ctx ends when the document is closed, and its background work with it.
	ctx   context.Context
	close context.CancelFunc

	summary styled.Text     // of what was read
	trials  []explain.Trial // nil until the comparison is first shown
}

// arrival is what to do once a document has opened.
type arrival func(*model) (tea.Cmd, error)

// loading is a document being made in the background.
type loading struct {
	cancel  context.CancelFunc
	started time.Time
	method  algo.Method   // that was asked for
	revises bool          // it is the draft, which the open document no longer matches
	done    atomic.Uint64 // the bits of a share from 0 to 1
}

// open replaces the document, and then calls then, if it is not nil. Weights that
// are not Monge first put a choice of method to the user.
func (m *model) open(s session.Setup, then arrival) tea.Cmd {
	m.stopLoading()
	if v := s.Instance.Violation(); v != nil && s.Recording == nil && s.Method != algo.General && (!s.Force || v.Forbidden) {
		m.playing, m.mode = false, &notMonge{s, then}
		return nil
	}
	return m.load(&loading{method: s.Method}, session.IsSmall(s.Instance), func() (session.Setup, error) { return s, nil }, then)
}

// load makes a subject and runs it: at once if that is quick, and otherwise in
// the background, while the present document stays in use.
func (m *model) load(job *loading, quick bool, source func() (session.Setup, error), then arrival) tea.Cmd {
	m.stopLoading()
	ctx, cancel := context.WithCancel(m.ctx)
	job.cancel, job.started = cancel, time.Now()
	catalog := m.Catalog
	work := func() event {
		doc := &document{ctx: ctx, close: cancel}
		var err error
		if doc.Setup, err = source(); err == nil {
			doc.Session, err = doc.Open(ctx, catalog, func(done float64) { job.done.Store(math.Float64bits(done)) })
		}
		return func(m *model) tea.Cmd {
			if m.loading != job {
				return nil
			}
			return m.arrive(doc, err, then)
		}
	}
	if m.loading = job; quick {
		return work()(m)
	}
	return tea.Batch(inBackground(work), job.redraw())
}

func (l *loading) redraw() tea.Cmd {
	return tea.Tick(100*time.Millisecond, func(time.Time) tea.Msg {
		return event(func(m *model) tea.Cmd {
			if m.loading != l {
				return nil
			}
			return l.redraw()
		})
	})
}

func (l *loading) describe(c *i18n.Catalog) styled.Text {
	done, elapsed := math.Float64frombits(l.done.Load()), time.Since(l.started)
	if done < 0.01 || elapsed < time.Second {
		return c.Say("viewer.loading", i18n.Args{"percent": int(100 * done)})
	}
	return c.Say("viewer.loading_long", i18n.Args{"percent": int(100 * done), "seconds": int(elapsed.Seconds()*(1-done)/done) + 1})
}

// isRevising reports whether the open document is behind its draft. The load
// that will catch it up must then not be cancelled or replaced.
func (m *model) isRevising() bool { return m.loading != nil && m.loading.revises }

func (m *model) stopLoading() {
	if m.loading != nil {
		m.loading.cancel()
		m.loading = nil
	}
}

func (m *model) arrive(doc *document, err error, then arrival) tea.Cmd {
	job := m.loading
	m.loading = nil
	isFirst := m.doc == nil
	var cmd, search tea.Cmd
	if err == nil {
		if !isFirst {
			m.doc.close()
		}
		m.doc, m.at, m.playing = doc, trace.Position{Phase: trace.Intro}, false
		if !slices.Contains(m.views(), m.view) {
			m.view = stepsView
		}
		if search = m.renewBreakpoints(); then != nil {
			cmd, err = then(m)
		}
	} else {
		doc.close()
		if job.revises {
			*m.draft = *m.draft.shown
			m.draft.past, m.draft.future = slices.Clone(m.draft.past), slices.Clone(m.draft.future)
		}
	}
	switch {
	case err != nil && isFirst:
		m.failure = err
	case err != nil:
		m.complain(err)
	default:
		return tea.Batch(cmd, search, doc.findOptimum(), m.prepareView())
	}
	return nil
}

// findOptimum fills in the curve of a large instance after it has opened.
func (d *document) findOptimum() tea.Cmd {
	if d.Narrator.Optimum != nil {
		return nil
	}
	return inBackground(func() event {
		curve, _ := optimum.Curve(d.ctx, d.Instance) // without it, the pane goes on waiting
		return func(*model) tea.Cmd {
			d.Narrator.Optimum = curve
			return nil
		}
	})
}

// reopenArgs returns the arguments that open the document at the present step.
func (m *model) reopenArgs() []string {
	if m.doc == nil {
		return nil
	}
	args := m.doc.ArgsAt(m.doc.Session, m.at)
	for i := 0; args != nil && i < len(m.breakpoints); i++ {
		args = append(args, "--break", m.breakpoints[i].Text)
	}
	return args
}

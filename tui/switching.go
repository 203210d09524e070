package tui

import (
	"math/rand/v2"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
)

// The commands that switch to another instance or another method.

// visit is an instance that was open, and where it was left.
type visit struct {
	subject session.Setup
	at      trace.Position
}

// remember returns a step for after an opening, which notes the present
// instance so that the user can come back to it.
func (m *model) remember(notice styled.Text) arrival {
	previous := visit{m.doc.Setup, m.at}
	return func(m *model) (tea.Cmd, error) {
		m.history, m.notice, m.draft, m.mode = append(m.history, previous), notice, nil, nil
		return nil, nil
	}
}

func (m *model) goBack() tea.Cmd {
	if len(m.history) == 0 {
		m.notice = m.Say("viewer.no_history")
		return nil
	}
	last := len(m.history) - 1
	return m.open(m.history[last].subject, func(m *model) (tea.Cmd, error) {
		m.at, m.history, m.draft, m.mode = m.doc.At(m.history[last].at).Position, m.history[:last], nil, nil
		return nil, nil
	})
}

func (m *model) pickExample() tea.Cmd {
	names := examples.Names()
	p := &picker{title: m.Plain("viewer.examples"), cursor: max(slices.Index(names, m.doc.Example), 0)}
	for _, name := range names {
		p.items = append(p.items, pickerItem{name, m.Plain("example." + name + ".title"), m.Plain("example." + name + ".point")})
	}
	p.choose = func(m *model, index int) tea.Cmd {
		s, err := session.FromExample(names[index], m.Catalog)
		if err != nil {
			m.complain(err)
			return nil
		}
		return m.leaving(func(m *model) tea.Cmd { return m.open(s, m.remember(nil)) })
	}
	m.playing, m.mode = false, p
	return nil
}

// recipe returns the present random instance, or else one to start from.
func (m *model) recipe() session.Random {
	if m.doc.Random != nil {
		return *m.doc.Random
	}
	r := session.Random{Family: "points", Seed: rand.Uint64N(9000)}
	if r.N, r.M = m.doc.Instance.Size(); m.doc.Instance.HasAmounts() {
		r.Family = "transport"
	}
	return r
}

func (m *model) nextRandom() tea.Cmd {
	r := m.recipe()
	r.Seed++
	return m.openRandom(r, m.doc.Instance.Problem().K, true)
}

// openRandom keeps the method where the new instance allows it. A k that is out
// of range is an error, or if it is only a wish, is dropped.
func (m *model) openRandom(r session.Random, k *float64, onlyAWish bool) tea.Cmd {
	method := m.doc.Session.Run().Method()
	notice := m.Say("viewer.random", i18n.Args{"family": r.Family, "seed": r.Seed})
	return m.load(&loading{}, r.IsSmall(), func() (session.Setup, error) {
		s, err := session.FromRandom(r)
		if err != nil {
			return s, err
		}
		if withK, err := s.Instance.WithK(k); err == nil {
			s.Instance = withK
		} else if !onlyAWish {
			return s, err
		}
		s.Method = suitableMethod(s.Instance, method)
		return s, nil
	}, m.remember(notice))
}

// suitableMethod returns the wanted method if in is Monge and allows it, and otherwise the best.
func suitableMethod(in *algo.Instance, wanted algo.Method) algo.Method {
	methods := methodsFor(in)
	if in.Violation() == nil && slices.Contains(methods, wanted) {
		return wanted
	}
	return methods[0]
}

// methodsFor lists the methods that can run on in, if need be by force; the best comes first.
func methodsFor(in *algo.Instance) []algo.Method {
	methods := []algo.Method{algo.Shrink, algo.Grow, algo.General}
	if v := in.Violation(); v != nil && v.Forbidden {
		return methods[2:]
	} else if v != nil {
		methods = []algo.Method{algo.General, algo.Shrink, algo.Grow}
	}
	return slices.DeleteFunc(methods, func(method algo.Method) bool { return method == algo.Grow && in.HasAmounts() })
}

func (m *model) nextMethod() tea.Cmd {
	s, methods := m.doc.Setup, methodsFor(m.doc.Instance)
	if len(methods) == 1 {
		m.notice = m.Say("viewer.only_general")
		return nil
	}
	current := m.doc.Session.Run().Method()
	if m.loading != nil && slices.Contains(methods, m.loading.method) {
		current = m.loading.method
	}
	next := (slices.Index(methods, current) + 1) % len(methods)
	if s.Recording != nil {
		s.Recording, s.Args = nil, nil
	}
	s.Method, s.Force = methods[next], true
	var names []string
	for _, method := range methods {
		names = append(names, m.Plain("method."+string(method)))
	}
	return m.open(s, func(m *model) (tea.Cmd, error) {
		if m.notice = tabs(names, next); m.draft != nil {
			m.draft.method = s.Method
		}
		return nil, nil
	})
}

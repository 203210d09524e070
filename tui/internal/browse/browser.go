// Package browse holds the modes that switch to another instance, k or method.
package browse

import (
	"math/rand/v2"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Action is a message that asks the browser to do something.
type Action int

// The actions.
const (
	PickExample Action = iota
	NextRandom
	GoBack
	NextMethod
)

// Browser is always on the stack. It remembers the instances that were open before.
type Browser struct{ history []visit }

// visit is an instance that was open, and where it was left.
type visit struct {
	setup session.Setup
	at    trace.Position
}

type (
	exampleMsg  struct{ name string }
	rememberMsg struct{ visit }
	forgetMsg   struct{}
)

// Update implements [mode.Mode].
func (b Browser) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	switch msg := msg.(type) {
	case Action:
		return b, mode.Send(b.act(s, msg))
	case exampleMsg:
		setup, err := session.FromExample(msg.name, s.Catalog)
		if err != nil {
			return b, mode.Send(mode.ErrorMsg{Err: err})
		}
		return b, mode.Send(leaveFor(s, setup))
	case rememberMsg:
		b.history = append(b.history, msg.visit)
	case forgetMsg:
		b.history = b.history[:len(b.history)-1]
	}
	return b, nil
}

// View implements [mode.Mode].
func (Browser) View(_ mode.State, screen pane.Screen) pane.Screen { return screen }

func (b Browser) act(s mode.State, action Action) tea.Msg {
	switch action {
	case PickExample:
		return mode.PushMsg{Mode: exampleList(s)}
	case NextRandom:
		next := recipe(s)
		next.Seed++
		return openRandom(s, session.RandomSource{Random: next, K: s.Session.Instance.Problem().K, MayDropK: true})
	case GoBack:
		return b.goBack(s)
	default:
		return nextMethod(s)
	}
}

// leaveFor opens another instance, and notes the present one so that the user can come back to it.
func leaveFor(s mode.State, source session.Source, then ...tea.Msg) tea.Msg {
	here := visit{setup: s.Session.Setup, at: s.At}
	here.setup.Draft = nil
	return mode.LeaveMsg{Then: mode.OpenMsg{Source: source, Then: append(then, rememberMsg{here})}}
}

func (b Browser) goBack(s mode.State) tea.Msg {
	if len(b.history) == 0 {
		return mode.NoticeMsg{Text: s.Say("viewer.no_history")}
	}
	last := b.history[len(b.history)-1]
	return mode.LeaveMsg{Then: mode.OpenMsg{Source: last.setup, Then: []tea.Msg{mode.GoToMsg{At: last.at}, forgetMsg{}}}}
}

func exampleList(s mode.State) dialog.List {
	var items []dialog.Item
	for _, name := range examples.Names() {
		items = append(items, dialog.Item{
			Name:        name,
			Title:       s.SayPlain("example." + name + ".title"),
			Description: s.SayPlain("example." + name + ".point"),
			Then:        exampleMsg{name},
		})
	}
	return dialog.NewList(s.SayPlain("viewer.examples"), items, max(slices.Index(examples.Names(), s.Session.Example), 0))
}

// recipe returns the present random instance, or else one to start from.
func recipe(s mode.State) session.Random {
	if s.Session.Random != nil {
		return *s.Session.Random
	}
	r := session.Random{Family: "points", Seed: rand.Uint64N(9000)}
	r.N, r.M = s.Session.Instance.Size()
	if s.Session.Instance.HasAmounts() {
		r.Family = "transport"
	}
	return r
}

func openRandom(s mode.State, source session.RandomSource) tea.Msg {
	source.Method = s.Session.Method
	if s.Session.Instance.Violation() != nil {
		source.Method = s.Session.Run().Method()
	}
	notice := s.Say("viewer.random", i18n.Args{"family": source.Family, "seed": source.Seed})
	return leaveFor(s, source, mode.NoticeMsg{Text: notice})
}

func nextMethod(s mode.State) tea.Msg {
	methods := session.Methods(s.Session.Instance)
	if len(methods) == 1 {
		return mode.NoticeMsg{Text: s.Say("viewer.only_general")}
	}
	current := s.Session.Run().Method()
	if opening, ok := s.Opening.(session.Setup); ok && opening.Instance == s.Session.Instance {
		current = opening.WithTextbookTies().Method // so that a slow method can be passed over
	}
	next := (slices.Index(methods, current) + 1) % len(methods)
	var names []string
	for _, method := range methods {
		names = append(names, s.SayPlain("method."+string(method)))
	}
	notice := mode.NoticeMsg{Text: pane.Tabs(names, next)}
	return mode.OpenMsg{Source: s.Session.WithMethod(methods[next]), Then: []tea.Msg{notice}}
}

// Package stepper is the plain viewer, at the bottom of the stack: it moves
// through the run, plays it, and switches views.
package stepper

import (
	"context"
	"slices"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Action is a message that asks the stepper to do something.
type Action int

// The actions.
const (
	Forward Action = iota
	Backward
	NextRound
	PreviousRound
	First
	Last
	AskWhere
	Finer
	Coarser
	NextView
	PreviousView
	NextZoom
	TogglePlay
	Faster
	Slower
	ToggleLapse
	ZoomIn
	ZoomOut
	ZoomToWhole
	PanLeft
	PanRight
)

// Stepper is the mode. Its zero value is ready to use.
type Stepper struct {
	player player
	trials []explain.Trial // nil until the comparison is first shown
}

// Update implements [mode.Mode].
func (st Stepper) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case Action:
		cmd = act(s, msg)
	case mode.ClickMsg:
		if step, ok := msg.Thing.(pane.Step); ok {
			cmd = goTo(OnTimeline(s, step))
		}
		if place, ok := msg.Thing.(pane.Place); ok {
			cmd = clickPlace(s, place, msg.IsDrag)
		}
	case mode.OpenedMsg:
		st.trials = nil
		cmd = tea.Batch(findCurve(s), st.startTrials(s), setLens(s, scene.Lens{}))
	case mode.ShowMsg:
		cmd = st.startTrials(s)
	case trialMsg:
		st.trials = slices.Clone(st.trials)
		st.trials[msg.index] = msg.trial
	}
	var playCmd tea.Cmd
	st.player, playCmd = st.player.update(s, msg)
	return st, tea.Batch(cmd, playCmd)
}

func goTo(at trace.Position) tea.Cmd { return mode.Send(mode.GoToMsg{At: at}) }

func act(s mode.State, action Action) tea.Cmd {
	switch action {
	case Forward:
		next := s.Session.Next(s.Grain, s.At)
		return tea.Batch(goTo(next), swingInto(s, next))
	case Backward:
		return goTo(s.Session.Previous(s.Grain, s.At))
	case NextRound:
		return goTo(s.Session.Next(trace.ByRound, s.At))
	case PreviousRound:
		return goTo(s.Session.Previous(trace.ByRound, s.At))
	case First:
		return goTo(s.Session.Position(trace.ByRound, 0))
	case Last:
		return goTo(s.Session.End())
	case AskWhere:
		return mode.Send(mode.PushMsg{Mode: goToPrompt(s)})
	case Finer:
		return finer(s)
	case Coarser:
		s.At.Cell = 0
		return setGrain(s, max(s.Grain-1, trace.ByRound))
	case NextView:
		return turnView(s, 1)
	case PreviousView:
		return turnView(s, -1)
	case NextZoom:
		return nextZoom(s)
	case ZoomIn, ZoomOut, ZoomToWhole, PanLeft, PanRight:
		return moveLens(s, action)
	}
	return nil
}

// finer goes back to the phase's first cell when it switches to cells, since
// the phase on screen is the one that the user wants to see worked out.
func finer(s mode.State) tea.Cmd {
	if s.Grain == trace.ByPhase && s.At.Cell == 0 && s.Session.Cells(s.At.Round, s.At.Phase) > 0 {
		s.At.Cell = 1
	}
	return setGrain(s, min(s.Grain+1, trace.ByCell))
}

var grainNames = map[trace.Grain]string{trace.ByRound: "round", trace.ByPhase: "phase", trace.ByCell: "cell"}

func setGrain(s mode.State, grain trace.Grain) tea.Cmd {
	s.Grain = grain
	return tea.Batch(
		mode.Send(mode.GoToMsg{At: s.At, KeepPlaying: true}),
		show(s.Settings, s.Say("viewer.grain."+grainNames[grain])),
	)
}

func show(settings mode.Settings, notice styled.Text) tea.Cmd {
	return mode.Send(mode.ShowMsg{Settings: settings}, mode.NoticeMsg{Text: notice})
}

func turnView(s mode.State, by int) tea.Cmd {
	views := pane.Views(s.Session.Instance)
	next := (slices.Index(views, s.View) + by + len(views)) % len(views)
	s.View, s.Zoom = views[next], pane.NoZoom
	var names []string
	for _, view := range views {
		names = append(names, s.SayPlain("view."+string(view)))
	}
	return show(s.Settings, pane.Tabs(names, next))
}

func nextZoom(s mode.State) tea.Cmd {
	s.View, s.Zoom = pane.StepsView, (s.Zoom+1)%pane.Zooms
	names := []string{s.SayPlain("zoom.all"), s.SayPlain("zoom.graph"), s.SayPlain("zoom.arrays"), s.SayPlain("zoom.code")}
	return show(s.Settings, pane.Tabs(names, int(s.Zoom)))
}

// View implements [mode.Mode].
func (st Stepper) View(s mode.State, screen pane.Screen) pane.Screen {
	shown := s.Scene()
	screen.Show(shown)
	screen.View, screen.Zoom = s.View, s.Zoom
	screen.Timeline = st.timeline(s, shown)
	screen.Hints = pane.Hints("←/→", "step", "↑/↓", "round", "space", "play", "tab", "view", "o", "open",
		"r", "random", "a", "algorithm", "]", "finer", "?", "help", "q", "quit")
	if s.At.Phase == trace.Intro {
		screen.Hints[1] = pane.Hint{Key: "L", Name: "lessons"}
		screen.Sentence = s.Sentences(screen.Sentence, summary(s))
	}
	if s.At.Phase == trace.Intro && s.Session.Example == session.Tour {
		screen.Remark = styled.Concat(styled.In(styled.Plain, "\n"), screen.Remark, s.Say("viewer.welcome"))
		screen.NarrationRows = 3
	}
	if s.At.Phase == trace.Done && !s.Session.Run().Forced() {
		screen.Hints[1], screen.Hints[2] = pane.Hint{Key: "w", Name: "why"}, screen.Hints[1]
	}
	if s.At.Phase == trace.Done {
		screen.Hints = slices.Insert(screen.Hints, 1, resultHints(s)...)
	}
	if s.View == pane.StepsView && pane.IsLarge(shown, s.Width) {
		screen.Hints = withLensHints(screen.Hints, shown)
	}
	if st.player.playing {
		screen.Hints = pane.Hints("space", "pause", "+/-", "speed", "?", "help", "q", "quit")
	}
	if s.View == pane.CompareView {
		screen.Comparison = s.Session.Narrator.Compare(st.trials, s.Session.Run().Method())
		screen.Sentence, screen.Remark = s.Say("compare.sentence"), s.Say("compare.remark")
	}
	return screen
}

func resultHints(s mode.State) []pane.Hint {
	hints := pane.Hints("T", "table", "K", "choose_size")
	if s.Session.Instance.Problem().SourceStrata != nil {
		hints = append(hints, pane.Hint{Key: "s", Name: "stratum"})
	}
	return hints
}

// summary says what was read from a file.
func summary(s mode.State) styled.Text {
	if s.Session.Summary.IsZero() {
		return nil
	}
	text := []rune(safe.Line(s.SayPlain(phrase.New("%v.", s.Session.Summary))))
	text[0] = unicode.ToUpper(text[0])
	return styled.In(styled.Dim, string(text))
}

// What the views need besides the run: the curve of a large instance, and the comparison.

func findCurve(s mode.State) tea.Cmd {
	if s.Session.Narrator.Optimum != nil {
		return nil
	}
	find := func(ctx context.Context, _ func(float64)) tea.Msg {
		curve, err := s.Session.FindCurve(ctx)
		return mode.CurveMsg{Curve: curve, Err: err}
	}
	return mode.Send(mode.WorkMsg{Name: "curve", Task: find})
}

type trialMsg struct {
	index int // in session.ComparedMethods
	trial explain.Trial
}

// startTrials starts the comparison when it is first shown.
func (st *Stepper) startTrials(s mode.State) tea.Cmd {
	if s.View != pane.CompareView || st.trials != nil {
		return nil
	}
	var work []tea.Msg
	for i, method := range session.ComparedMethods {
		st.trials = append(st.trials, explain.Trial{Method: method})
		try := func(ctx context.Context, _ func(float64)) tea.Msg { return trialMsg{i, s.Session.Trial(ctx, method)} }
		work = append(work, mode.WorkMsg{Name: "trial " + string(method), Task: try, Quick: s.Session.IsSmall()})
	}
	return mode.Send(work...)
}

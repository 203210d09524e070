package stepper

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// player steps forwards on a timer. While it is paused there is none.
type player struct {
	playing bool
	isLapse bool // it plays a time-lapse, and not every step
	faster  int  // how many places from usualSpeed, in speeds
	timer   int  // tells the current timer from those that were overtaken
}

// speeds are multiples of the usual pace, which leaves time to read the narration.
var speeds = []float64{0.5, 1, 2, 4, 8, 20, 60}

const (
	usualSpeed = 1 // in speeds
	usualPace  = 2400 * time.Millisecond
)

type tickMsg struct{ timer int }

func (p player) speed() float64 { return speeds[usualSpeed+p.faster] }

// pace is how long each step stays on screen.
func (p player) pace(s mode.State) time.Duration {
	if p.isLapse {
		_, pace := lapseOf(s.Session.Run().Rounds())
		return pace
	}
	return time.Duration(float64(usualPace) / p.speed())
}

func (p player) next(s mode.State) trace.Position {
	if p.isLapse {
		return nextInLapse(s)
	}
	return s.Session.Next(s.Grain, s.At)
}

func (p player) update(s mode.State, msg tea.Msg) (player, tea.Cmd) {
	switch msg := msg.(type) {
	case Action:
		switch msg {
		case TogglePlay:
			p.isLapse = false
			return p.toggle(s)
		case ToggleLapse:
			p.playing, p.isLapse = p.playing && p.isLapse, true
			return p.toggle(s)
		case Faster:
			return p.changeSpeed(s, 1)
		case Slower:
			return p.changeSpeed(s, -1)
		}
	case tickMsg:
		if p.playing && msg.timer == p.timer {
			return p.playFrom(s, p.next(s))
		}
	case mode.GoToMsg:
		p.playing = p.playing && msg.KeepPlaying
	case mode.PushMsg, mode.OpenedMsg:
		p.playing = false
	}
	return p, nil
}

func (p player) toggle(s mode.State) (player, tea.Cmd) {
	switch {
	case p.playing:
		p.playing = false
		return p, nil
	case s.At.Phase == trace.Done:
		return p.playFrom(s, s.Session.Position(s.Grain, 0))
	}
	return p.playFrom(s, p.next(s))
}

func (p player) playFrom(s mode.State, at trace.Position) (player, tea.Cmd) {
	p.playing = at.Phase != trace.Done
	timer := p.setTimer(s)
	var swing tea.Cmd
	if p.pace(s) > mode.SwingTime { // or else the next step would cut it short
		swing = swingInto(s, at)
	}
	return p, tea.Batch(mode.Send(mode.GoToMsg{At: at, KeepPlaying: true}), swing, timer)
}

func (p player) changeSpeed(s mode.State, by int) (player, tea.Cmd) {
	if p.playing && p.isLapse { // it is the speed above all the others
		if by > 0 {
			return p, nil
		}
		p.faster = len(speeds) - usualSpeed
	}
	p.isLapse = false
	p.faster = max(0, min(usualSpeed+p.faster+by, len(speeds)-1)) - usualSpeed
	timer := p.setTimer(s)
	return p, tea.Batch(mode.Send(mode.NoticeMsg{Text: s.Say("viewer.speed", i18n.Args{"speed": p.speed()})}), timer)
}

func (p *player) setTimer(s mode.State) tea.Cmd {
	p.timer++
	if !p.playing {
		return nil
	}
	return mode.Send(mode.LaterMsg{Delay: p.pace(s), Msg: tickMsg{p.timer}})
}

// A time-lapse shows one step of a round, and skips rounds if it must, so that a run of
// any length takes about a minute at most.
const (
	lapseTime    = 50 * time.Second
	quickestPace = 40 * time.Millisecond
	slowestLapse = 400 * time.Millisecond
)

// lapseOf returns how many rounds each frame of a time-lapse moves on, and how long it stays.
func lapseOf(rounds int) (stride int, pace time.Duration) {
	stride = 1 + rounds/int(lapseTime/quickestPace)
	return stride, min(lapseTime/time.Duration(max(rounds/stride, 1)), slowestLapse)
}

// nextInLapse returns the step at which a later round has chosen its path, or the end.
func nextInLapse(s mode.State) trace.Position {
	rounds := s.Session.Run().Rounds()
	stride, _ := lapseOf(rounds)
	if s.At.Round+stride > rounds {
		return s.Session.End()
	}
	return trace.Position{Round: s.At.Round + stride, Phase: trace.Choose}
}

// swingInto returns the swing of a step forwards, if that applies M Δ P* in plain sight.
//
// A step by round has none. It lands on the next round's path, and the edges that
// moved would not be those that the narration speaks of.
func swingInto(s mode.State, at trace.Position) tea.Cmd {
	if at.Phase != trace.Apply || !pane.ShowsEdges(s.View, s.Zoom) {
		return nil
	}
	round := s.Session.At(at).Work
	return mode.Send(mode.SwingMsg{From: round.Before, To: round.After})
}

package tui

import (
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/trace"
)

// stepper holds the place in the run and the view settings.
type stepper struct {
	at    trace.Position
	grain trace.Grain
	view  view
	zoom  zoom

	playing bool
	speed   int // into speeds
	beat    int // tells the current timer from those that were overtaken
}

// speeds are multiples of the usual pace, which leaves time to read the narration.
var speeds = []float64{0.5, 1, 2, 4, 8, 20, 60}

const usualPace = 2400 * time.Millisecond

func newStepper() stepper { return stepper{grain: trace.ByPhase, speed: slices.Index(speeds, 1)} }

func (m *model) goTo(at trace.Position) tea.Cmd {
	m.at, m.playing = at, false
	return nil
}

func (m *model) forward() tea.Cmd  { return m.goTo(m.doc.Next(m.grain, m.at)) }
func (m *model) backward() tea.Cmd { return m.goTo(m.doc.Previous(m.grain, m.at)) }

func (m *model) nextRound() tea.Cmd     { return m.goTo(m.doc.Next(trace.ByRound, m.at)) }
func (m *model) previousRound() tea.Cmd { return m.goTo(m.doc.Previous(trace.ByRound, m.at)) }

func (m *model) first() tea.Cmd { return m.goTo(m.doc.Position(trace.ByRound, 0)) }
func (m *model) last() tea.Cmd {
	return m.goTo(m.doc.Position(trace.ByRound, m.doc.Len(trace.ByRound)))
}

// finer goes back to the phase's first cell when it switches to cells, since
// the phase on screen is the one that the user wants to see worked out.
func (m *model) finer() tea.Cmd {
	if m.grain == trace.ByPhase && m.at.Cell == 0 && m.doc.Cells(m.at.Round, m.at.Phase) > 0 {
		m.at.Cell = 1
	}
	return m.setGrain(min(m.grain+1, trace.ByCell))
}

func (m *model) coarser() tea.Cmd {
	m.at.Cell = 0
	return m.setGrain(max(m.grain-1, trace.ByRound))
}

func (m *model) setGrain(grain trace.Grain) tea.Cmd {
	m.grain, m.notice = grain, m.Say("viewer.grain."+[]string{"round", "phase", "cell"}[grain])
	return nil
}

// matchGrain makes the grain fine enough for a position that was jumped to.
func (m *model) matchGrain() {
	if m.at.Cell > 0 {
		m.grain = trace.ByCell
	}
}

func (m *model) togglePlay() tea.Cmd {
	if m.playing = !m.playing; !m.playing {
		return nil
	}
	if m.at.Phase == trace.Done {
		m.at = m.doc.Position(m.grain, 0)
		return m.schedule()
	}
	return m.advance()
}

func (m *model) advance() tea.Cmd {
	m.at = m.doc.Next(m.grain, m.at)
	m.playing = m.at.Phase != trace.Done
	return m.schedule()
}

// schedule sets the one timer that the viewer has; while paused there is none.
func (m *model) schedule() tea.Cmd {
	if m.beat++; !m.playing {
		return nil
	}
	beat := m.beat
	return tea.Tick(time.Duration(float64(usualPace)/speeds[m.speed]), func(time.Time) tea.Msg {
		return event(func(m *model) tea.Cmd {
			if !m.playing || m.beat != beat {
				return nil
			}
			return m.advance()
		})
	})
}

func (m *model) faster() tea.Cmd { return m.setSpeed(m.speed + 1) }
func (m *model) slower() tea.Cmd { return m.setSpeed(m.speed - 1) }

func (m *model) setSpeed(speed int) tea.Cmd {
	m.speed = max(0, min(speed, len(speeds)-1))
	m.notice = m.Say("viewer.speed", map[string]any{"speed": speeds[m.speed]})
	return m.schedule()
}

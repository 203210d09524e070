package stepper

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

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

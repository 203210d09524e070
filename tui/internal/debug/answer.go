package debug

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Answer is the mode that shows a finished matching, and the exchange that improves it.
type Answer struct {
	verdict  *proof.Verdict
	narrator *explain.Narrator // of the instance itself, since an answer knows of no stand-in
	file     string
}

// NewAnswer returns the mode for a verdict on the session's instance.
func NewAnswer(s mode.State, verdict *proof.Verdict, file string) Answer {
	return Answer{verdict, explain.NewNarrator(s.Catalog, s.Session.Instance), file}
}

// Args returns the arguments that show the same answer, if it is in a file.
func (a Answer) Args() []string {
	if a.file == "" {
		return nil
	}
	return []string{"--answer", a.file}
}

// Update implements [mode.Mode].
func (a Answer) Update(_ mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	key, isKey := msg.(tea.KeyMsg)
	if !isKey {
		return a, nil
	}
	switch key.String() {
	case "esc", "enter":
		return nil, nil
	case "q":
		return a, mode.Send(mode.LeaveMsg{Then: mode.QuitMsg{}})
	}
	return a, nil
}

// View implements [mode.Mode].
func (a Answer) View(_ mode.State, _ pane.Screen) pane.Screen {
	shown := a.narrator.TellAnswer(a.verdict)
	screen := pane.Screen{
		Hints: pane.Hints("esc", "see_optimum", "q", "quit"),
		Body: func(area canvas.Area) {
			graph, weights := splitOverWeights(area, shown)
			pane.Graph(graph, shown)
			if weights.H > 0 {
				pane.Matrix(weights, shown)
			}
		},
	}
	screen.Show(shown)
	return screen
}

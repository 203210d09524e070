package results

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// strata goes through the strata, one at a time. Its zero value shows them all.
type strata struct {
	number int // of the one shown, from 1
	shown  *explain.Stratum
}

func (st strata) next(s mode.State) (strata, tea.Cmd) {
	names := explain.Strata(s.Session.Instance)
	switch {
	case len(names) == 0:
		return strata{}, mode.Send(mode.NoticeMsg{Text: s.Say("stratum.none")})
	case st.number == len(names):
		return strata{}, nil
	}
	shown, err := explain.NewStratum(s.Catalog, s.Session.Instance, names[st.number])
	if err != nil {
		return strata{}, mode.Send(mode.ErrorMsg{Err: err})
	}
	return strata{st.number + 1, shown}, nil
}

func (st strata) view(screen pane.Screen) pane.Screen {
	if st.shown == nil || screen.View != pane.StepsView {
		return screen
	}
	part := st.shown.Scene(screen.Scene)
	screen.Upper = func(a canvas.Area) { pane.Graph(a, part) }
	if !screen.Scene.IsChoice {
		screen.Lower = func(a canvas.Area) { pane.Result(a, part) }
	}
	if screen.Zoom == pane.GraphZoom {
		screen.Body = screen.Upper
	}
	screen.Tell(part.Sentence)
	return screen
}

// Strata is a mode that shows the result one stratum at a time. Its zero value is ready to push.
type Strata struct{ strata strata }

// Update implements [mode.Mode].
func (m Strata) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	_, isKey := msg.(tea.KeyMsg)
	switch {
	case mode.Starts(msg), mode.Pressed(msg, "s"):
		return m.next(s)
	case mode.Pressed(msg, "esc"):
		return nil, nil
	case mode.Pressed(msg, "T"), mode.Pressed(msg, lookingKeys...):
		return m, mode.Send(mode.PassKeyMsg{Key: msg})
	case isKey:
		return nil, mode.Send(mode.PassKeyMsg{Key: msg})
	}
	return m, nil
}

func (m Strata) next(s mode.State) (mode.Mode, tea.Cmd) {
	next, cmd := m.strata.next(s)
	toEnd := mode.GoToMsg{At: s.Session.End()}
	switch {
	case next.shown == nil:
		return nil, cmd
	case s.Session.EndsOnChoice():
		return nil, mode.Send(toEnd, mode.PushMsg{Mode: Choice{strata: next}})
	}
	return Strata{next}, mode.Send(toEnd)
}

// View implements [mode.Mode].
func (m Strata) View(_ mode.State, screen pane.Screen) pane.Screen {
	screen.Hints = pane.Hints("s", "stratum", "T", "table", "K", "choose_size", "?", "help", "esc", "show_all")
	return m.strata.view(screen)
}

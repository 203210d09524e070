package tui

import (
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// motion is the swing under way. It belongs to the root because it applies to
// whichever scene the modes end up with. At rest there is no timer.
type motion struct {
	isOff bool
	swing *mode.SwingMsg // nil at rest
	frame int            // from 1; at swingFrames it is over
}

const swingFrames = 14

// frameMsg asks for the next frame of a swing, which may have ended meanwhile.
type frameMsg struct{ swing *mode.SwingMsg }

func (mo *motion) update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case mode.SwingMsg:
		if !mo.isOff && !slices.Equal(msg.From, msg.To) {
			mo.swing, mo.frame = &msg, 0
			return mo.advance()
		}
	case frameMsg:
		if msg.swing == mo.swing {
			return mo.advance()
		}
	case mode.GoToMsg, mode.OpenedMsg:
		mo.stop()
	}
	return nil
}

func (mo *motion) advance() tea.Cmd {
	mo.frame++
	if mo.frame == swingFrames {
		mo.stop()
		return nil
	}
	next := frameMsg{mo.swing}
	return tea.Tick(mode.SwingTime/swingFrames, func(time.Time) tea.Msg { return next })
}

func (mo *motion) stop() { mo.swing = nil }

// show catches the screen's scene at the present frame.
func (mo *motion) show(screen pane.Screen) {
	if mo.swing != nil && screen.Scene != nil {
		plot.Swing(screen.Scene, scene.Change(*mo.swing), float64(mo.frame)/swingFrames)
	}
}

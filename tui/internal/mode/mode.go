// Package mode is what the viewer's root and its modes know of each other: the
// interface of a mode, the state that it may read, and the messages between them.
package mode

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/pane"
)

// Mode is a Bubble Tea component on the root's stack. Keys go to the mode on top,
// and every other message goes to all.
type Mode interface {
	// Update returns the mode's next state, or nil to close it.
	//
	// The root runs the command at once, so that a key typed straight after finds
	// its effect. It must therefore not wait: see [WorkMsg] and [LaterMsg].
	Update(State, tea.Msg) (Mode, tea.Cmd)

	// View returns the screen that the modes under it have made, with its own changes.
	View(State, pane.Screen) pane.Screen
}

// Dragger is a mode that gets a [ClickMsg] for every move of a drag.
type Dragger interface{ FollowsDrags() }

// State is a copy of what all modes share. Only messages change it.
type State struct {
	*i18n.Catalog
	Theme         *canvas.Theme
	Width, Height int
	Marks         session.Marks // may be nil
	Download      save.Saver    // nil if files are saved on the disk

	Session *session.Session // nil until the first is open
	At      trace.Position
	Settings

	// Opening is the source of the next session, while that is being solved.
	Opening session.Source
}

// Settings say how the run is shown.
type Settings struct {
	Grain trace.Grain
	View  pane.View
	Zoom  pane.Zoom
	Lens  scene.Lens
}

// DefaultSettings are those with which the viewer opens.
var DefaultSettings = Settings{Grain: trace.ByPhase, View: pane.StepsView}

// Frame returns the frame of the present step.
func (s State) Frame() trace.Frame { return s.Session.At(s.At) }

// Scene returns the scene of the present step.
func (s State) Scene() *scene.Scene { return plot.LookThrough(s.Session.Scene(s.At), s.Lens) }

// IsRevising reports whether an edit is still being solved.
func (s State) IsRevising() bool {
	_, isDraft := s.Opening.(*session.Draft)
	return isDraft
}

// Draft returns the latest edits, which may be ahead of the session, or nil if there are none.
func (s State) Draft() *session.Draft {
	if draft, isDraft := s.Opening.(*session.Draft); isDraft || s.Session == nil {
		return draft
	}
	return s.Session.Draft
}

// Pressed reports whether a message is one of the keys, named as Bubble Tea names them.
func Pressed(msg tea.Msg, keys ...string) bool {
	key, isKey := msg.(tea.KeyMsg)
	return isKey && slices.Contains(keys, key.String())
}

// Arrow returns the direction of an arrow key, of its letter, or of a remote's button.
func Arrow(msg tea.Msg) (right, down int) {
	switch {
	case Pressed(msg, "left", "h", "pgup"):
		return -1, 0
	case Pressed(msg, "right", "l", "pgdown"):
		return 1, 0
	case Pressed(msg, "up", "k"):
		return 0, -1
	case Pressed(msg, "down", "j"):
		return 0, 1
	}
	return 0, 0
}

// GoesOn reports whether a message is one of the keys that turn a page.
func GoesOn(msg tea.Msg) bool { return Pressed(msg, "enter", " ", "right", "l", "pgdown") }

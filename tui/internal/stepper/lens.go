package stepper

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

func setLens(s mode.State, lens explain.Lens) tea.Cmd {
	if lens == s.Lens {
		return nil
	}
	s.Lens = lens
	return mode.Send(mode.ShowMsg{Settings: s.Settings})
}

// moveLens zooms or pans. An instance that fits as a graph has no lens.
func moveLens(s mode.State, action Action) tea.Cmd {
	shown := s.Scene()
	switch {
	case !pane.IsLarge(shown, s.Width):
		return nil
	case action == ZoomIn:
		return setLens(s, shown.Zoomed(1))
	case action == ZoomOut:
		return setLens(s, shown.Zoomed(-1))
	case action == PanLeft:
		return setLens(s, shown.Panned(-1))
	case action == PanRight:
		return setLens(s, shown.Panned(1))
	}
	return setLens(s, explain.Lens{})
}

// clickPlace zooms in on a place, or pans to it. A drag only pans, since each of its
// many messages would zoom once more.
func clickPlace(s mode.State, place pane.Place, isDrag bool) tea.Cmd {
	if isDrag && !place.Pans {
		return nil
	}
	shown, lens := s.Scene(), s.Lens
	if !place.Pans {
		lens = shown.Zoomed(1)
	}
	lens.Anchor = place.Vertex
	if lens.Anchor == (scene.Ref{}) {
		lens.Anchor = shown.Nearest(place.At)
	}
	return setLens(s, lens)
}

// withLensHints puts the keys for a large instance after the first hint.
func withLensHints(hints []pane.Hint, shown *explain.Scene) []pane.Hint {
	added := pane.Hints("enter", "zoom_in", "f", "lapse")
	switch {
	case shown.ShowsDigits():
		added = pane.Hints("bksp", "zoom_out", "shift+←/→", "pan", "esc", "whole")
	case shown.Lens.Level > 0:
		added = pane.Hints("enter/bksp", "zoom", "shift+←/→", "pan", "esc", "whole")
	}
	return slices.Insert(hints, 1, added...)
}

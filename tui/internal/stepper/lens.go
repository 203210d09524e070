package stepper

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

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
	scene := s.Scene()
	switch {
	case !pane.IsLarge(scene, s.Width):
		return nil
	case action == ZoomIn:
		return setLens(s, scene.Zoomed(1))
	case action == ZoomOut:
		return setLens(s, scene.Zoomed(-1))
	case action == PanLeft:
		return setLens(s, scene.Panned(-1))
	case action == PanRight:
		return setLens(s, scene.Panned(1))
	}
	return setLens(s, explain.Lens{})
}

// clickPlace zooms in on a place, or pans to it. A drag only pans, since each of its
// many messages would zoom once more.
func clickPlace(s mode.State, place pane.Place, isDrag bool) tea.Cmd {
	if isDrag && !place.Pans {
		return nil
	}
	scene, lens := s.Scene(), s.Lens
	if !place.Pans {
		lens = scene.Zoomed(1)
	}
	lens.Anchor = place.Vertex
	if lens.Anchor == (explain.Ref{}) {
		lens.Anchor = scene.Nearest(place.At)
	}
	return setLens(s, lens)
}

// withLensHints puts the keys for a large instance after the first hint.
func withLensHints(hints []pane.Hint, scene *explain.Scene) []pane.Hint {
	added := pane.Hints("enter", "zoom_in", "f", "lapse")
	switch {
	case scene.ShowsDigits():
		added = pane.Hints("bksp", "zoom_out", "shift+←/→", "pan", "esc", "whole")
	case scene.Lens.Level > 0:
		added = pane.Hints("enter/bksp", "zoom", "shift+←/→", "pan", "esc", "whole")
	}
	return slices.Insert(hints, 1, added...)
}

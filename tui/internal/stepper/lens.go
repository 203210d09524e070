package stepper

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

func setLens(s mode.State, lens scene.Lens) tea.Cmd {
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
		return setLens(s, plot.Zoomed(shown, 1))
	case action == ZoomOut:
		return setLens(s, plot.Zoomed(shown, -1))
	case action == PanLeft:
		return setLens(s, plot.Panned(shown, -1))
	case action == PanRight:
		return setLens(s, plot.Panned(shown, 1))
	}
	return setLens(s, scene.Lens{})
}

// clickPlace zooms in on a place, or pans to it. A drag only pans, since each of its
// many messages would zoom once more.
func clickPlace(s mode.State, place pane.Place, isDrag bool) tea.Cmd {
	if isDrag && !place.Pans {
		return nil
	}
	shown, lens := s.Scene(), s.Lens
	if !place.Pans {
		lens = plot.Zoomed(shown, 1)
	}
	lens.Anchor = place.Vertex
	if lens.Anchor == (scene.Ref{}) {
		lens.Anchor = plot.Nearest(shown, place.At)
	}
	return setLens(s, lens)
}

// withLensHints puts the keys for a large instance after the first hint.
func withLensHints(hints []pane.Hint, shown *scene.Scene) []pane.Hint {
	added := pane.Hints("enter", "zoom_in", "f", "lapse")
	switch {
	case plot.ShowsDigits(shown):
		added = pane.Hints("bksp", "zoom_out", "</>", "pan", "esc", "whole")
	case shown.Lens.Level > 0:
		added = pane.Hints("enter/bksp", "zoom", "</>", "pan", "esc", "whole")
	}
	return slices.Insert(hints, 1, added...)
}

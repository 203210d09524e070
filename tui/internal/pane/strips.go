package pane

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// drawStrips draws each whole side as a strip: solid where its vertices are
// matched, coloured where the focus passes, and underlined where the graph
// below shows it.
func drawStrips(a canvas.Area, s *scene.Scene, sources, targets placement) {
	width := a.W - sideMargin - 1
	for y, side := range []placement{sources, targets}[:min(a.H, 2)] {
		count := len(side.x)
		tones := make([]styled.Tone, count)
		for _, l := range s.Focus {
			if i := []int{l.Source, l.Target}[y]; l.Role.InMatching() || tones[i] == styled.Plain {
				tones[i] = l.Role.Tone()
			}
		}
		a.Put(0, y, []string{"S", "T"}[y], dim)
		for x := range width {
			from := x * count / width
			style, matched, to := faint, 0, max((x+1)*count/width, from+1)
			for i := from; i < to; i++ {
				if side.matched[i] {
					matched++
				}
				if tones[i] != styled.Plain {
					style.Tone = tones[i]
				}
				style.Underline = style.Underline || side.shows(i)
			}
			if style.Tone == styled.Faint && style.Underline {
				style.Tone = styled.Strong
			}
			a.Put(sideMargin+x, y, stripGlyph(matched, to-from), style)
			a.Tag(sideMargin+x, y, 1, Place{Vertex: side.ref(from), Pans: true})
		}
	}
}

// stripGlyph shows whether none, some or all of a cell's vertices are matched.
func stripGlyph(matched, all int) string {
	switch matched {
	case 0:
		return "·"
	case all:
		return "━"
	}
	return "╌"
}

package pane

import (
	"strconv"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// placement says where the vertices of one side of the graph stand.
type placement struct {
	ref     func(int) explain.Ref
	matched []bool
	x       []int // by vertex; 0 if it is not shown
	shown   []int // increasing
	partial bool  // some vertices are left out

	pitch, nameWidth int
	namesBeside      bool // the names stand left of the vertices, and not on rows of their own
}

func (side placement) shows(i int) bool { return side.x[i] > 0 }

// placeVertices spreads both sides over the width. If all vertices fit, their
// places depend on nothing else, and so never move during a run.
func placeVertices(s *explain.Scene, width, height int) (sources, targets placement) {
	n, m := s.Graph.Size()
	widest := max(3*height/2-2, 2*s.NumberWidth+3) // wider would make edges too shallow to follow
	if s.Graph.HasAmounts() {
		widest = 22
	}
	nameWidth, pitch := 1+len(strconv.Itoa(max(n, m))), min(Pitch(s, width+1), widest)
	partial := pitch < 2
	if partial {
		pitch = max(nameWidth+2, min(s.NumberWidth+2, 10))
	}
	newSide := func(count int, ref func(int) explain.Ref) placement {
		return placement{
			ref: ref, matched: make([]bool, count), x: make([]int, count),
			partial: partial, pitch: pitch, nameWidth: nameWidth,
		}
	}
	sources, targets = newSide(n, explain.SourceRef), newSide(m, explain.TargetRef)
	for _, l := range s.Links {
		if l.Role.InMatching() {
			sources.matched[l.Source], targets.matched[l.Target] = true, true
		}
	}
	room := max(n, m)
	if partial {
		room = max((width-sideMargin-1)/pitch, 1)
	}
	sources.shown, targets.shown = s.NearTheAction(room)
	used := max(len(sources.shown), len(targets.shown))
	left := sideMargin + (width-sideMargin-used*pitch)/2 + min(max(pitch*2/5, 1), pitch-1)
	for _, side := range []*placement{&sources, &targets} {
		for at, i := range side.shown {
			side.x[i] = max(left, 1) + pitch*(used-len(side.shown))/2 + pitch*at
		}
	}
	return sources, targets
}

// drawStrips draws each whole side as a strip: solid where its vertices are
// matched, coloured where the focus passes, and underlined where the graph
// below shows it.
func drawStrips(a canvas.Area, s *explain.Scene, sources, targets placement) {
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
			a.Put(sideMargin+x, y, []string{"·", "╌", "━"}[min(matched, 1)+matched/(to-from)], style)
			a.Tag(sideMargin+x, y, 1, Place{Vertex: side.ref(from), Pans: true})
		}
	}
}

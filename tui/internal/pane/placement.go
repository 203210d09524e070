package pane

import (
	"slices"
	"strconv"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/words"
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
}

func (side placement) shows(i int) bool { return side.x[i] > 0 }

// placeVertices spreads both sides over the width. If all vertices fit, their
// places depend on nothing else, and so never move during a run.
func placeVertices(s *explain.Scene, width int) (sources, targets placement) {
	n, m := s.Graph.Size()
	nameWidth, pitch := 1+len(strconv.Itoa(max(n, m))), min(Pitch(s, width+1), 22)
	partial := pitch < 2
	if partial {
		pitch = max(nameWidth+2, min(s.NumberWidth+2, 10))
	}
	newSide := func(count int, ref func(int) explain.Ref) placement {
		return placement{ref: ref, matched: make([]bool, count), x: make([]int, count), partial: partial, pitch: pitch, nameWidth: nameWidth}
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
	sources.shown, targets.shown = nearTheAction(s, room)
	used := max(len(sources.shown), len(targets.shown))
	left := sideMargin + (width-sideMargin-used*pitch)/2 + min(max(pitch*2/5, 1), pitch-1)
	for _, side := range []*placement{&sources, &targets} {
		for at, i := range side.shown {
			side.x[i] = max(left, 1) + pitch*(used-len(side.shown))/2 + pitch*at
		}
	}
	return sources, targets
}

// nearTheAction chooses up to room vertices of each side: the ends of the focus
// first, then its inside, then the edges of M around it, then any others.
func nearTheAction(s *explain.Scene, room int) (sources, targets []int) {
	n, m := s.Graph.Size()
	if max(n, m) <= room {
		return window(n, n, [2]int{}), window(m, m, [2]int{})
	}
	take := func(source, target int) bool {
		newSource, newTarget := !slices.Contains(sources, source), !slices.Contains(targets, target)
		if newSource && len(sources) == room || newTarget && len(targets) == room {
			return false
		}
		if newSource {
			sources = append(sources, source)
		}
		if newTarget {
			targets = append(targets, target)
		}
		return true
	}
	// Whole edges of the round's first matching keep the sides level, and the
	// same from one phase to the next.
	if len(s.Ends) == 2 && s.Augments() {
		take(s.Ends[0].Ref.I, s.Ends[1].Ref.I)
	}
	old := slices.DeleteFunc(slices.Clone(s.Focus), func(l explain.Link) bool {
		return l.Role == explain.Fresh || l.Role != explain.Ghost && !l.Role.InMatching()
	})
	for _, links := range [][]explain.Link{old, s.Focus} {
		for i := range links {
			if l := links[[]int{i / 2, len(links) - 1 - i/2}[i%2]]; !take(l.Source, l.Target) {
				break
			}
		}
	}
	matching, centre := s.Frame.Matching, 0
	if len(s.Focus) > 0 {
		centre, _ = matching.Find(s.Focus[0].Source, s.Focus[0].Target)
	}
	for distance := range 2 * room {
		for _, at := range []int{centre + distance, centre - 1 - distance} {
			if 0 <= at && at < len(matching) {
				take(matching[at].Source, matching[at].Target)
			}
		}
	}
	return pad(sources, n, min(room, n)), pad(targets, m, min(room, m))
}

// pad adds neighbours to a set of vertices until it nearly fills the room, and sorts it.
func pad(chosen []int, count, room int) []int {
	if len(chosen) == 0 {
		return window(count, room, [2]int{})
	}
	for distance := 1; len(chosen) < room-2; distance++ {
		for _, i := range []int{chosen[0] + distance, chosen[0] - distance} {
			if 0 <= i && i < count && !slices.Contains(chosen, i) {
				chosen = append(chosen, i)
			}
		}
	}
	slices.Sort(chosen)
	return chosen
}

// overview draws each whole side as a strip: solid where its vertices are
// matched, coloured where the focus passes, and underlined where the graph
// below shows it.
func overview(a canvas.Area, s *explain.Scene, sources, targets placement) {
	width := a.W - sideMargin - 1
	for y, side := range []placement{sources, targets}[:min(a.H, 2)] {
		count := len(side.x)
		tones := make([]words.Tone, count)
		for _, l := range s.Focus {
			if i := []int{l.Source, l.Target}[y]; l.Role.InMatching() || tones[i] == words.Plain {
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
				if tones[i] != words.Plain {
					style.Tone = tones[i]
				}
				style.Underline = style.Underline || side.shows(i)
			}
			if style.Tone == words.Faint && style.Underline {
				style.Tone = words.Strong
			}
			a.Put(sideMargin+x, y, []string{"·", "╌", "━"}[min(matched, 1)+matched/(to-from)], style)
		}
	}
}

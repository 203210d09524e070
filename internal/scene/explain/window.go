package explain

import (
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
)

// NearTheAction chooses up to room vertices of each side: the ends of the focus
// first, then its inside, then the edges of M around it, then any others.
func (s *Scene) NearTheAction(room int) (sources, targets []int) {
	n, m := s.Graph.Size()
	if max(n, m) <= room {
		return plot.Window(n, n, [2]int{}), plot.Window(m, m, [2]int{})
	}
	if s.isAnchored() {
		return s.aroundAnchor(room)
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
	old := slices.DeleteFunc(slices.Clone(s.Focus), func(l scene.Link) bool {
		return l.Role == scene.Fresh || l.Role != scene.Ghost && !l.Role.InMatching()
	})
	for _, links := range [][]scene.Link{old, s.Focus} {
		for i := range links {
			l := links[i/2] // from the two ends in turn
			if i%2 == 1 {
				l = links[len(links)-1-i/2]
			}
			if !take(l.Source, l.Target) {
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
		return plot.Window(count, room, [2]int{})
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

// ArrayRows returns the most rows that the arrays or the weights need during the
// run, with their title and any walk but without a plot.
func (s *Scene) ArrayRows() int {
	switch n, _ := s.Graph.Size(); {
	case s.Frame.Run == nil:
		return 2 + min(n, 7)
	case s.Frame.Run.Method() == algo.General:
		return 7
	case s.Frame.Run.Method() == algo.Grow:
		return 10
	case s.Graph.HasAmounts():
		return 9
	}
	return 8
}

// MayCross reports whether edges can cross, and so need more room.
func (s *Scene) MayCross() bool { return s.Frame.Run == nil || s.Frame.Run.Method() == algo.General }

package plot

import (
	"slices"

	"github.com/monge/monge/internal/scene"
)

// NearTheAction chooses up to room vertices of each side: the ends of the focus
// first, then its inside, then the edges of M around it, then any others.
func NearTheAction(s *scene.Scene, room int) (sources, targets []int) {
	n, m := s.Size()
	if max(n, m) <= room {
		return Window(n, n, [2]int{}), Window(m, m, [2]int{})
	}
	if isAnchored(s) {
		return aroundAnchor(s, room)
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
	if len(s.Ends) == 2 && s.Augments {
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
	matching, centre := s.Matching, 0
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
		return Window(count, room, [2]int{})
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

// FocusRanges returns the rows and the columns between the two ends of the focus.
func FocusRanges(s *scene.Scene) (rows, columns [2]int) {
	if len(s.Focus) == 0 {
		return rows, columns
	}
	first, last := s.Focus[0], s.Focus[len(s.Focus)-1]
	rows = [2]int{min(first.Source, last.Source), max(first.Source, last.Source)}
	columns = [2]int{min(first.Target, last.Target), max(first.Target, last.Target)}
	return rows, columns
}

// Window chooses room of the indices 0…count−1 to show. It keeps both ends of
// the focus in sight, leaving out the middle if it must. A single index turns
// pages, so that the rest stands still while it moves.
func Window(count, room int, focus [2]int) []int {
	room = max(0, min(room, count))
	from := (focus[0] + focus[1] + 1 - room) / 2
	if focus[0] == focus[1] && room > 3 {
		from = max(focus[0]-1, 0) / (room - 2) * (room - 2)
	}
	from = max(0, min(from, focus[0], count-room))
	shown := make([]int, room)
	for i := range shown {
		shown[i] = from + i
		if focus[1]-focus[0] >= room {
			shown[i] = focus[0] + i
			if i >= (room+1)/2 {
				shown[i] = focus[1] + 1 - room + i
			}
		}
	}
	return shown
}

// PickRows keeps the heading, and as many rows as fit around the focus.
func PickRows(rows []scene.Row, room, focus int) (kept []scene.Row) {
	if len(rows) > 0 && rows[0].Heading && room > 1 {
		kept, rows, room, focus = rows[:1:1], rows[1:], room-1, focus-1
	}
	from := max(0, min(focus-room+1, len(rows)-room))
	return append(kept, rows[from:min(from+room, len(rows))]...)
}

// RowsBeside returns the rows to keep beside a plot that leaves room for only so many.
// More come back if they will not yield.
func RowsBeside(rows []scene.Row, room int) []scene.Row {
	rows = slices.Clone(rows)
	for len(rows) > max(room, 0) {
		first := slices.MaxFunc(rows, func(a, b scene.Row) int { return a.Yields - b.Yields }).Yields
		if first == 0 {
			break
		}
		rows = slices.DeleteFunc(rows, func(r scene.Row) bool { return r.Yields == first })
	}
	return rows
}

// Outline returns the left and the right side of a gap among the sources, and then among the
// targets, given the place of each side's first vertex and the distance between vertices.
// It keeps clear of the edges of M on either side.
func Outline(gap scene.Gap, firstSource, firstTarget, pitch float64) (top, bottom Range) {
	side := func(span [2]int, first float64) Range {
		middle, half := float64(span[0]+span[1]-1)/2, max(float64(span[1]-span[0])/2-0.15, 0)
		return Range{first + pitch*(middle-half), first + pitch*(middle+half)}
	}
	return side(gap.Sources, firstSource), side(gap.Targets, firstTarget)
}

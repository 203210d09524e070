// Package pane draws the parts of a scene. Each pane is a function of a scene
// and an area alone, and does what it can with the room it gets.
package pane

import (
	"slices"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/words"
	"github.com/monge/monge/tui/internal/canvas"
)

var (
	plain = canvas.Toned(words.Plain)
	dim   = canvas.Toned(words.Dim)
	faint = canvas.Toned(words.Faint)
)

func strokeOf(role explain.Role) canvas.Stroke {
	switch role {
	case explain.Ghost, explain.Spare:
		return canvas.Dotted
	case explain.Joins, explain.PickedLink:
		return canvas.Thin
	case explain.Leaves:
		return canvas.Dashed
	}
	return canvas.Heavy
}

func penOf(l explain.Link) canvas.Pen {
	return canvas.Pen{Stroke: strokeOf(l.Role), Style: canvas.Toned(l.Role.Tone()), Thing: l.Ref()}
}

// labelStyle is for the numbers on edges. Those of edges that merely stay recede.
func labelStyle(role explain.Role) canvas.Style {
	if role == explain.Stays {
		return plain
	}
	return canvas.Toned(role.Tone())
}

// legend shows each role of the scene by a sample of it.
func legend(s *explain.Scene, sample func(explain.Role) string) (entries []words.Text) {
	for _, entry := range s.Legend {
		entries = append(entries, words.Text{{Text: sample(entry.Role) + " ", Tone: entry.Role.Tone()}, {Text: entry.Name, Tone: words.Dim}})
	}
	return entries
}

func strokeSample(role explain.Role) string { return strokeOf(role).Upright() }

// inDrawingOrder returns the links that keep lets through, the most prominent last.
func inDrawingOrder(links []explain.Link, keep func(explain.Link) bool) (kept []explain.Link) {
	for _, l := range links {
		if keep(l) {
			kept = append(kept, l)
		}
	}
	slices.SortStableFunc(kept, func(a, b explain.Link) int { return int(a.Role) - int(b.Role) })
	return kept
}

func centred(x int, text string) int { return x - canvas.Width(text)/2 }

// window chooses room of the indices 0…count−1 to show. It keeps both ends of
// the focus in sight, leaving out the middle if it must. A single index turns
// pages, so that the rest stands still while it moves.
func window(count, room int, focus [2]int) []int {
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
			if shown[i] = focus[0] + i; i >= (room+1)/2 {
				shown[i] = focus[1] + 1 - room + i
			}
		}
	}
	return shown
}

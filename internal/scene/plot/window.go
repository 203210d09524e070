package plot

import "github.com/monge/monge/internal/scene"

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

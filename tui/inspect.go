package tui

import (
	"math"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/tui/internal/canvas"
)

// inspector moves a cursor over whatever the screen shows, and says where the
// thing under it comes from.
type inspector struct {
	ref  explain.Ref
	x, y int // where the cursor is, since one thing can be shown in several panes
}

// spots lists what can be inspected. They are taken from the plain screen, whose
// layout the inspector does not change.
func (m *model) spots() (spots []canvas.Spot) {
	mode := m.mode
	m.mode = nil
	defer func() { m.mode = mode }()
	for _, spot := range m.draw().Spots() {
		if _, ok := spot.Thing.(explain.Ref); ok && !spot.Minor {
			spots = append(spots, spot)
		}
	}
	return spots
}

// inspect starts on the entry that matters at this step, or else on the first thing shown.
func (m *model) inspect() tea.Cmd {
	i := &inspector{ref: m.doc.Scene(m.at).Salient()}
	if m.playing = false; i.settle(m) {
		m.mode = i
	} else {
		m.notice = m.Say("inspect.nothing")
	}
	return nil
}

// settle puts the cursor on its thing, or if that is not shown, on the nearest.
func (i *inspector) settle(m *model) bool {
	wanted := i.ref
	return i.moveTo(m, func(s canvas.Spot, dx, dy int) int {
		if s.Thing == wanted {
			return abs(dx) + abs(dy)
		}
		return 1000 + abs(dx) + 2*abs(dy)
	})
}

// moveTo goes to the spot with the lowest cost. A negative cost rules a spot out.
func (i *inspector) moveTo(m *model, cost func(s canvas.Spot, dx, dy int) int) bool {
	from, lowest := *i, math.MaxInt
	for _, s := range m.spots() {
		x := s.X + s.W/2
		if c := cost(s, x-from.x, s.Y-from.y); c >= 0 && c < lowest {
			lowest, i.x, i.y = c, x, s.Y
			i.ref, _ = s.Thing.(explain.Ref)
		}
	}
	return lowest < math.MaxInt
}

func abs(x int) int { return max(x, -x) }

func (i *inspector) press(m *model, k tea.KeyMsg) (cmd tea.Cmd) {
	right, down := arrow(k)
	switch {
	case pressed(k, "esc", "i"):
		m.mode = nil
		return nil
	case pressed(k, "enter"):
		if jump := m.doc.Scene(m.at).Inspect(i.ref).Jump; jump != nil {
			m.at = *jump
			m.matchGrain()
		}
	case (right != 0 || down != 0) && !pressed(k, "pgup", "pgdown"):
		i.moveTo(m, func(_ canvas.Spot, dx, dy int) int {
			switch {
			case dx*right > 0:
				return abs(dx) + 100*abs(dy)
			case dy*down > 0:
				return abs(dx) + 20*abs(dy)
			}
			return -1
		})
		return nil
	case pressed(k, "pgup", "pgdown"):
		cmd = m.command(k)
	default:
		cmd = m.command(k, "look")
	}
	if m.mode == mode(i) && !i.settle(m) {
		m.mode = nil
	}
	return cmd
}

func (i *inspector) click(m *model, thing any, x, y int) {
	ref, ok := thing.(explain.Ref)
	if m.playing, m.mode = false, nil; ok {
		m.mode = &inspector{ref, x, y}
	}
}

func (i *inspector) dress(_ *model, s *screen) {
	found := s.scene.Inspect(i.ref)
	s.scene.Sentence, s.scene.Remark, s.scene.Lit, s.cursor = found.Sentence, found.Remark, found.Operands, i.ref
	s.hints = []hint{{"arrows", "pick"}, {"tab", "view"}, {"esc", "back"}}
	if found.Jump != nil {
		jump := "where_set"
		if i.ref.Kind == explain.Edge || i.ref.Kind == explain.Source || i.ref.Kind == explain.Target {
			jump = "where_changed"
		}
		s.hints = slices.Insert(s.hints, 1, hint{"enter", jump})
	}
}

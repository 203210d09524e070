package tui

import (
	"context"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/mode"
)

// noticeTask ends in a notice even if it is cancelled, as work does that was just finishing.
type noticeTask struct{ wasCancelled bool }

func (n *noticeTask) Run(ctx context.Context, _ func(float64)) tea.Msg {
	n.wasCancelled = ctx.Err() != nil
	return mode.NoticeMsg{Text: styled.In(styled.Plain, "the result")}
}

func TestStaleWorkIsCancelledAndItsResultDropped(t *testing.T) {
	for name, c := range map[string]struct {
		meanwhile tea.Msg
		isStale   bool
	}{
		"other work starts":       {mode.WorkMsg{Name: "b", Task: new(noticeTask).Run}, false},
		"other work is cancelled": {mode.CancelMsg{Name: "b"}, false},
		"it is started again":     {mode.WorkMsg{Name: "a", Task: new(noticeTask).Run}, true},
		"it is cancelled":         {mode.CancelMsg{Name: "a"}, true},
		"another session opens":   {mode.OpenMsg{Source: example("ties")}, true},
	} {
		v, task := open(t, example("demo")), &noticeTask{}
		_, work := v.Update(mode.WorkMsg{Name: "a", Task: task.Run})
		v.Update(c.meanwhile)
		v.settle(work)
		if isShown := v.says("the result"); isShown == c.isStale || task.wasCancelled != c.isStale {
			t.Errorf("%s: shown is %v, and cancelled is %v", name, isShown, task.wasCancelled)
		}
	}
}

func TestAProgressBarNamesTheWayOut(t *testing.T) {
	large := random("points", 50, 50)
	first := session.Launch{Setup: large, Catalog: i18n.English}
	v := &viewer{model: newModel(t.Context(), first, look{}), t: t}
	v.size(80, 24).launch(first)
	v.shows("0% q quit")

	v = open(t, example("demo"))
	v.Update(mode.OpenMsg{Source: large})
	v.shows("0% esc cancel").keys("esc").hides("0%")
}

package tui

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
)

// The rest of a guest's life is tried in a browser, by .ci/page.

func TestAGuestKeepsEditsThatWereNotGivenUp(t *testing.T) {
	var place session.Place
	g, ends := &guestModel{ctx: t.Context()}, 0
	g.Update(Visit{
		Launch: session.Launch{Setup: example("demo"), Catalog: i18n.English, Theme: "light"},
		Began:  func() {}, Moved: func(p session.Place) { place = p }, Ended: func(error) { ends++ },
	})
	g.Update(backgroundMsg{light: false})
	g.Update(typed("e+q"))
	g.Update(keepRunning(g, tea.QuitMsg{})) // as after ctrl+c
	if g.View(); ends != 0 || !place.IsUnsaved || !place.IsLight {
		t.Fatalf("it ended %d times, at %+v", ends, place)
	}
	g.Update(typed("d"))
	if g.Update(keepRunning(g, tea.QuitMsg{})); ends != 1 {
		t.Errorf("it ended %d times once the edits were given up", ends)
	}
}

package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/exp/golden"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// These tests drop the timers, and send the frames themselves.

func (v *viewer) isSwinging() bool { return v.motion.swing != nil }

func (v *viewer) nextFrame() tea.Cmd {
	_, timer := v.Update(frameMsg{v.motion.swing})
	return timer
}

// beforeApplying opens the demo one step before its first M Δ P* is applied.
func beforeApplying(t *testing.T) *viewer { return open(t, example("demo")).keys(": 8 enter").moving() }

func TestGoldenSwing(t *testing.T) {
	v := beforeApplying(t)
	v.start(typed("l"))
	var graphs []string
	for ; v.isSwinging(); v.nextFrame() {
		if v.motion.frame%3 == 1 {
			graphs = append(graphs, strings.Split(v.text(), "\n")[3:9]...)
		}
	}
	golden.RequireEqual(t, strings.Join(graphs, "\n")+"\n")
}

func TestEveryMethodSwingsAndEndsOnTheRestingFrame(t *testing.T) {
	t.Parallel()
	for i, s := range setups() {
		for _, keys := range []string{"", "shift+tab shift+tab"} {
			v := open(t, s).keys(keys)
			if v.state.Session.Run().Rounds() == 0 || keys != "" && s.Instance.IsMatrix() {
				continue
			}
			v.send(mode.GoToMsg{At: trace.Position{Round: (v.state.Session.Run().Rounds() + 1) / 2, Phase: trace.Swap}})
			rest := v.keys("right").View()
			timer, pictures := v.keys("left").moving().start(typed("l")), map[string]bool{}
			for ; v.isSwinging(); timer = v.nextFrame() {
				v.checkFrame()
				pictures[v.View()] = true
			}
			if len(pictures) < 2 && s.Example != "" || timer != nil || v.View() != rest {
				t.Errorf("setup %d, %s: %d pictures, a timer %v, and at last\n%s", i, v.state.View, len(pictures), timer, v.text())
			}
		}
	}
}

func TestAKeyEndsASwingAndDoesItsJob(t *testing.T) {
	for _, key := range []string{"x", "l", "h", "z", "?"} {
		v := beforeApplying(t)
		v.start(typed("l"))
		stale := frameMsg{v.motion.swing}
		v.start(typed(key))
		_, timer := v.Update(stale)
		if want := open(t, example("demo")).keys(": 9 enter " + key); timer != nil || v.View() != want.View() {
			t.Errorf("after %s: a timer %v, and\n%s", key, timer, v.text())
		}
	}
}

func TestWhatSwings(t *testing.T) {
	for _, c := range []struct {
		before, key string
		swings      bool
	}{
		{"", "l", true},
		{"]", "l", true},
		{"z", "l", true},
		{"", " ", true},
		{"+ +", " ", true},
		{"+ + +", " ", false},
		{"", "j", false},
		{"left", "l", false},
		{": 10 enter", "h", false},
		{"tab", "l", false},
		{"z z", "l", false},
	} {
		v := beforeApplying(t).keys(c.before)
		timer := v.start(typed(c.key))
		if v.isSwinging() != c.swings || (timer != nil) != (c.swings || c.key == " ") {
			t.Errorf("%q and then %q: swinging is %v, with a timer %v", c.before, c.key, v.isSwinging(), timer)
		}
	}
}

func TestNoMotionSetsNoTimer(t *testing.T) {
	v := launch(t, session.Launch{Setup: example("demo"), Step: "8", NoMotion: true})
	if timer := v.start(typed("l")); timer != nil || v.isSwinging() {
		t.Error("it swings")
	}
}

func TestAModeCanSwingItsOwnScene(t *testing.T) {
	v := open(t, example("demo")).moving()
	v.send(mode.PushMsg{Mode: sketch{}})
	rest, round := v.View(), v.state.Session.Run().Round(1)
	v.Update(mode.SwingMsg{From: round.Before, To: round.After})
	if v.View() == rest {
		t.Error("nothing moves")
	}
	v.send(mode.OpenMsg{Source: random("points", 1, 1)}).checkFrame()
	if v.isSwinging() {
		t.Error("the swing outlives its graph")
	}
}

// sketch is a mode that shows a matching in a scene of its own.
type sketch struct{}

func (k sketch) Update(mode.State, tea.Msg) (mode.Mode, tea.Cmd) { return k, nil }

func (sketch) View(s mode.State, screen pane.Screen) pane.Screen {
	var links []scene.Link
	for _, e := range s.Session.Run().Matching(1) {
		links = append(links, s.Session.Narrator.Link(e.Source, e.Target, scene.Stays))
	}
	screen.Show(s.Session.Narrator.SketchMatching(links...))
	return screen
}

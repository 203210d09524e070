package tui

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/exp/golden"
	"github.com/muesli/termenv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/pane"
)

var axisMark = regexp.MustCompile(`(\S+)┤`)

// marks returns the numbers on the axes in a text, in reading order.
func marks(text string) (numbers []string) {
	for _, match := range axisMark.FindAllStringSubmatch(text, -1) {
		numbers = append(numbers, match[1])
	}
	return numbers
}

func TestThePlotsScale(t *testing.T) {
	for _, c := range []struct {
		step          string
		width, height int
		want          string
	}{
		{"3", 80, 24, "4 −48"},
		{"5", 80, 24, "124 0"},
		{"3.4", 80, 24, "4 −32"}, // −48 is still to be worked out
		{"7", 160, 45, "4 124 −48 0"},
	} {
		text := open(t, example("demo")).size(c.width, c.height).keys(":").answer(c.step).text()
		if !slices.Equal(marks(text), strings.Fields(c.want)) {
			t.Errorf("step %s: want the marks %s in\n%s", c.step, c.want, text)
		}
	}
}

func (v *viewer) bothChains(shown *scene.Scene, width, height int) string {
	c := canvas.New(width, height, v.state.Theme, false)
	pane.BothChains(c.All(), shown)
	return c.Render()
}

func TestGoldenBothChains(t *testing.T) {
	var out strings.Builder
	for _, name := range []string{"demo", "p2-wins"} {
		v := open(t, example(name))
		frame := v.state.Session.At(trace.Position{Round: 1, Phase: trace.Choose})
		undecided, decided := v.state.Session.Narrator.TellOpen(frame, algo.ViaP1, 0), v.state.Session.Narrator.Tell(frame)
		fmt.Fprintln(&out, v.bothChains(undecided, 80, 8))
		fmt.Fprintln(&out, v.bothChains(decided, 80, 14))
		if name == "demo" {
			fmt.Fprintln(&out, v.bothChains(decided, 60, 8))
			fmt.Fprintln(&out, v.bothChains(decided, 60, 14))
		}
		if text := v.bothChains(undecided, 80, 16); strings.Contains(text, "●") {
			t.Errorf("an open round shows a path:\n%s", text)
		}
	}
	golden.RequireEqual(t, ansi.Strip(out.String()))
}

func TestBothChainsTakesAnySceneAndSize(t *testing.T) {
	t.Parallel()
	for _, s := range setups() {
		v := open(t, s)
		for step := range min(v.state.Session.Len(trace.ByPhase), 16) {
			shown := v.state.Session.Scene(v.state.Session.Position(trace.ByPhase, step))
			v.bothChains(shown, 6*step, 16-step)
			v.bothChains(shown, 80, step)
		}
	}
}

// depthOfDrop returns how many rows lie from one end of the plotted drop to the other, both included.
func (v *viewer) depthOfDrop() int {
	_, below, _ := strings.Cut(v.text(), "unrolled")
	var rows []int
	for y, line := range strings.Split(below, "\n") {
		if plot, _, _ := strings.Cut(line, "cost"); strings.Contains(plot, "●") && strings.ContainsAny(plot[:min(len(plot), 20)], "│┤") {
			rows = append(rows, y)
		}
	}
	if len(rows) < 2 {
		return len(rows)
	}
	return rows[len(rows)-1] - rows[0] + 1
}

func TestATallerWindowNeverMakesTheDropShallower(t *testing.T) {
	v := open(t, example("demo")).keys(": 4 enter")
	for _, width := range []int{80, 120, 140, 200} {
		deepest := 4
		for height := 24; height <= 60; height++ {
			depth := v.size(width, height).depthOfDrop()
			if depth < deepest || height >= 42 && depth < 7 {
				t.Fatalf("at %d×%d it spans %d rows, after %d:\n%s", width, height, depth, deepest, v.text())
			}
			deepest = depth
		}
	}
}

func TestGapsAreShadedEvenWithoutColour(t *testing.T) {
	v := open(t, example("grow")).size(120, 30).keys(": 15 enter")
	v.state.Theme = look{colours: termenv.Ascii}.theme()
	if strings.Count(v.text(), "░") < 20 || strings.Contains(v.keys(": 22 enter").text(), "░") {
		t.Errorf("the gaps should be shaded until the path is taken:\n%s", v.text())
	}
}

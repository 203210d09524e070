package tui

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/synctest"
	"unicode"

	"github.com/charmbracelet/x/exp/golden"
	"github.com/muesli/termenv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
	"github.com/monge/monge/tui/internal/results"
)

func TestGolden(t *testing.T) {
	demo := example("demo")
	near := algo.Problem{Sources: []float64{4, 6, 10, 14, 21}, Targets: []float64{4, 7, 12, 14, 22}, Caliper: new(4.0)}
	for name, c := range map[string]struct {
		setup         session.Setup
		width, height int
		keys          string
	}{
		"intro":     {demo, 80, 24, ""},
		"swap":      {demo, 80, 24, ": 8 enter"},
		"cell":      {demo, 80, 24, ": 11.12 enter"},
		"roomy":     {demo, 100, 30, ": 4 enter"},
		"large":     {demo, 160, 48, ": 14 enter"},
		"matrix":    {demo, 80, 24, ": 8 enter tab"},
		"curve":     {demo, 80, 24, ": 15 enter tab tab"},
		"points":    {demo, 80, 24, ": 15 enter tab tab tab"},
		"compare":   {demo, 80, 24, ": 15 enter shift+tab"},
		"thirty":    {random("points", 30, 30), 100, 30, ": 50 enter"},
		"hundreds":  {random("normal", 500, 500), 100, 30, ": 700 enter"},
		"overview":  {random("shifted", 200, 200), 80, 24, ": 505 enter"},
		"magnified": {random("normal", 500, 500), 80, 24, ": 705 enter enter >"},
		"digits":    {random("normal", 500, 500), 100, 30, ": 700 enter enter enter"},
		"heat-map":  {random("monge", 200, 200), 80, 24, ": 400 enter"},
		"gap-plot":  {example("grow"), 160, 45, ": 15 enter"},
		"cut":       {session.Setup{Instance: must(algo.New(near))}, 80, 24, ": 3 enter"},
		"band":      {example("rectangle"), 80, 24, ": 2.7 enter"},
		"gaps":      {example("grow"), 80, 24, ": 15 enter"},
		"stand-in":  {example("unequal"), 80, 24, ": 9 enter"},
		"examples":  {demo, 80, 24, "o / pa"},
		"help":      {demo, 80, 24, "?"},
		"all-keys":  {demo, 80, 24, "? tab"},
		"greed":     {example("tour"), 80, 24, "end"},
		"contest":   {example("tour"), 120, 30, ": 7 enter"},
		"forced":    {by(algo.Shrink, example("not-monge")), 80, 24, "end"},
		"tour":      {example("tour"), 80, 24, ""},
		"form":      {random("points", 6, 8), 80, 24, "n down"},
		"not-monge": {example("not-monge"), 80, 24, ""},
		"why":       {demo, 80, 24, ": 9 enter w"},
		"why-rival": {demo, 80, 24, ": 9 enter w down down down right right enter"},
		"why-roomy": {demo, 160, 45, ": 9 enter w enter"},
		"why-units": {example("unequal"), 80, 24, "end w"},
		"why-large": {random("normal", 500, 500), 80, 24, ": 700 enter w"},
		"search":    {example("not-monge"), 80, 24, "enter : 11 enter"},
	} {
		t.Run(name, func(t *testing.T) {
			golden.RequireEqual(t, open(t, c.setup).size(c.width, c.height).keys(c.keys).text()+"\n")
		})
	}
}

// setups returns every example under every method, and instances that are hard to draw.
func setups() (all []session.Setup) {
	awkward := []session.Setup{
		random("shifted", 30, 30), random("monge", 3, 45), random("clusters", 90, 70), random("transport", 25, 25), random("points", 1, 1),
		problem(algo.Problem{Sources: []float64{1.0 / 3, 1e-7 / 3, 5e9}, Targets: []float64{-2.0 / 3, 0.1, 12345678.9}}),
		problem(algo.Problem{Weights: [][]float64{{-1e300, 1e300}, {0.1, 1.7e308}}, Supply: []float64{1e12, 0}, Demand: []float64{0.5, 3}}),
		problem(algo.Problem{Sources: []float64{1, 2}, Targets: []float64{1}, Supply: []float64{0, 0}}),
		problem(algo.Problem{
			Title: "\x1b[2J長い長い題名\a" + strings.Repeat("é", 90), Sources: []float64{3, 1, 2}, Targets: []float64{2, 2},
			SourceLabels: []string{"軸その一", "\x1b]0;x\a", "👩‍👩‍👧 {n} <k>"}, TargetLabels: []string{strings.Repeat("w", 99), "a\nb"},
		}),
	}
	for _, name := range examples.Names() {
		awkward = append(awkward, example(name))
	}
	for _, s := range awkward {
		for _, method := range session.Methods(s.Instance) {
			all = append(all, by(method, s))
		}
	}
	return sample(all)
}

func TestAStepLooksTheSameHoweverItIsReached(t *testing.T) {
	t.Parallel()
	for i, s := range setups() {
		if !s.IsSmall() || i < 6 {
			continue
		}
		walker, jumper := open(t, s), open(t, s)
		if i%5 == 0 {
			walker.state.Grain, jumper.state.Grain = trace.ByCell, trace.ByCell
		}
		var screens []string
		for step := range min(walker.state.Session.Len(walker.state.Grain), 120) {
			if step > 0 {
				walker.keys("right")
			}
			screens = append(screens, walker.View())
		}
		for step := len(screens) - 1; step >= 0; step-- {
			if jumper.keys("end :").answer(walker.state.Session.StepName(walker.state.At)); walker.View() != screens[step] || jumper.View() != screens[step] {
				t.Fatalf("setup %d, step %d: backwards\n%s\nby a jump\n%s\nforwards\n%s", i, step, walker.View(), jumper.View(), screens[step])
			}
			if results.ChoiceIsDue(walker.state) { // there the arrows move k
				walker.keys("esc")
			} else {
				walker.keys("left")
			}
		}
	}
}

func TestNoFrameExceedsItsWindow(t *testing.T) {
	t.Parallel()
	for i, s := range setups() {
		v, r := open(t, s), rand.New(rand.NewPCG(uint64(i), 0))
		for range 80 {
			grain := trace.Grain(1 + r.IntN(2))
			views := pane.Views(s.Instance)
			v.send(mode.GoToMsg{At: v.state.Session.Position(grain, r.IntN(v.state.Session.Len(grain)))})
			v.send(mode.ShowMsg{Settings: mode.Settings{
				Grain: grain, View: views[r.IntN(2)*r.IntN(len(views))], Zoom: pane.Zoom(r.IntN(2) * r.IntN(int(pane.Zooms))),
			}})
			v.size(1+r.IntN(40+160*r.IntN(2)), 1+r.IntN(20+40*r.IntN(2))).checkFrame()
		}
	}
}

// The clock is synctest's, so that a time-lapse takes no time.
func TestRandomKeysNeverBreakTheScreen(t *testing.T) {
	t.Chdir(t.TempDir())
	synctest.Test(t, pressRandomKeys)
}

func pressRandomKeys(t *testing.T) {
	keys := strings.Fields("right right right left down up ] [ end home tab z a r R o ? : " +
		"enter enter esc 1 3 - f t i b c C e u U s n p L y + ctrl+u / d pgdown w x")
	for i, s := range setups() {
		if n, m := s.Instance.Size(); n+m > 20 {
			continue
		}
		v, r := open(t, s), rand.New(rand.NewPCG(uint64(i), 1))
		var pressed []string
		for range 150 {
			pressed = append(pressed, keys[r.IntN(len(keys))])
			func() {
				defer func() {
					if err := recover(); err != nil {
						panic(fmt.Sprint("setup ", i, " after ", pressed, ": ", err))
					}
				}()
				v.keys(pressed[len(pressed)-1]).size(20+r.IntN(100), 6+r.IntN(30)).checkFrame()
			}()
		}
	}
}

func TestNarrationFitsTwoLinesOnTheExamples(t *testing.T) {
	t.Parallel()
	for _, catalog := range catalogs {
		for _, name := range examples.Names() {
			for _, method := range session.Methods(example(name).Instance) {
				sess := must(by(method, example(name)).Open(t.Context(), catalog, nil))
				for step := range sess.Len(trace.ByCell) {
					text := sess.Scene(sess.Position(trace.ByCell, step)).Narration()
					if len(styled.Wrap(text, 78)) > 2 || len(text) == 0 || strings.Contains(text.String(), i18n.Missing) {
						t.Errorf("%s by %s: %q", name, method, text)
					}
				}
			}
		}
	}
}

func TestVerticesNeverMove(t *testing.T) {
	v := open(t, example("demo"))
	names := func() string { return strings.Split(v.text(), "\n")[2][:44] }
	first := names()
	for range v.state.Session.Len(trace.ByPhase) {
		if v.keys("right"); names() != first {
			t.Fatalf("%q became %q", first, names())
		}
	}
}

func TestASCIIHasNothingElse(t *testing.T) {
	t.Parallel()
	for _, name := range sample(examples.Names()) {
		v := launch(t, session.Launch{Setup: example(name), ASCII: true}).keys("enter")
		for range 40 {
			for _, keys := range []string{"right", "tab"} {
				if text := v.keys(keys).text(); strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
					t.Fatal(text)
				}
			}
		}
	}
}

func TestWithoutColourTheAttributesStay(t *testing.T) {
	v := open(t, example("demo")).keys(": 3.2 enter")
	v.look = detectLook(session.Launch{}, []string{"NO_COLOR=1", "TERM=xterm-256color"})
	v.state.Theme = v.look.theme()
	screen := v.View()
	if v.look.colours != termenv.Ascii || strings.Contains(screen, "38;") || strings.Contains(screen, "48;") || !strings.Contains(screen, "\x1b[1;7m") {
		t.Errorf("%q", screen)
	}
}

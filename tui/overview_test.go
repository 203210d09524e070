package tui

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"
	"time"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/exp/golden"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/stepper"
)

// birds is made-up masses with names, rounded to 25, and one slip of the pen.
func birds() algo.Problem {
	r := rand.New(rand.NewPCG(1, 2))
	p := algo.Problem{Title: "birds", SourceName: "male", TargetName: "female", ValueName: "body_mass_g", K: new(100.0)}
	for range 160 {
		p.Sources = append(p.Sources, 25*math.Round(180+22*r.NormFloat64()))
		p.Targets = append(p.Targets, 25*math.Round(155+20*r.NormFloat64()))
	}
	p.Sources[0] = 450000
	return p
}

// In ASCII the text alone tells what is matched from what is left out.
func TestGoldenOverviewWithNames(t *testing.T) {
	v := launch(t, session.Launch{Setup: problem(birds()), ASCII: true}).keys(": 400 enter")
	golden.RequireEqual(t, v.text()+"\n")
}

func TestNamesReachTheHeaderThePanesAndTheSentences(t *testing.T) {
	v := open(t, problem(birds())).shows("male → female", "pairs of male and female", "difference in body_mass_g")
	v.keys(": 8 enter").shows("frees male s160 (450,000) and female t1", "1 off the axis", "5000")

	p := algo.Problem{Sources: []float64{1, 2}, Targets: []float64{1, 3}, SourceName: "\x1b[2J軸", ValueName: "a\nb"}
	open(t, problem(p)).shows("軸 T T").checkFrame()
}

func TestZoomAndPanByKeyAndMouse(t *testing.T) {
	v := open(t, random("normal", 500, 500)).keys(": 705 enter")
	whole := v.View()
	v.shows("left out", "enter zoom in").keys("enter").shows("zoom ×4")
	before := v.View()
	if v.keys(">").View() == before {
		t.Error("panning moved nothing")
	}
	v.keys("enter").hides("left out").shows("weight", "s445").keys("backspace").shows("zoom ×4")
	if v.keys("esc").View() != whole {
		t.Error("esc did not restore the whole")
	}

	v.clickOn("3000").shows("zoom ×4", "3000")
	if place := plot.Place(v.state.Scene(), v.state.Lens.Anchor); math.Abs(place-3000) > 150 {
		t.Errorf("a click at 3000 zoomed in on %v", place)
	}
	if v.send(tea.MouseMsg{Button: tea.MouseButtonRight, Action: tea.MouseActionPress}).View() != whole {
		t.Error("a right click did not zoom out")
	}
	v.keys("i").hides("left out", "nothing to inspect")
	if v.keys("esc r").state.Lens != (scene.Lens{}) {
		t.Error("the lens outlived its instance")
	}
}

func TestDensitiesHoldAllTheMass(t *testing.T) {
	for _, s := range []session.Setup{problem(birds()), random("transport", 90, 70), random("ties", 100, 130)} {
		v := open(t, s)
		v.state.At = trace.Position{Round: v.state.Session.Run().Rounds() * 2 / 3, Phase: trace.Apply}
		for level := range 2 {
			v.state.Lens.Level = level
			shown := v.state.Scene()
			d := plot.DensityOf(shown, 50)
			for side, bins := range d.Bins {
				var matched float64
				for _, mass := range append(bins, d.Below[side], d.Above[side]) {
					matched += mass.Matched
					if mass.Matched > mass.All {
						t.Errorf("%v of %v is matched", mass.Matched, mass.All)
					}
				}
				if want := shown.Curve.Size.Float64(); matched != want {
					t.Errorf("side %d has %v matched, want %v", side, matched, want)
				}
			}
		}
	}
}

func TestOverviewsOfAwkwardInstancesFit(t *testing.T) {
	t.Parallel()
	values := func(at func(i float64) float64) (list []float64) {
		for i := range 45 {
			list = append(list, at(float64(i)))
		}
		return list
	}
	same, counting := values(func(float64) float64 { return 7 }), values(func(i float64) float64 { return i })
	keys := strings.Fields("enter enter backspace < > > esc right ] [ z tab")
	for i, s := range sample([]session.Setup{
		random("monge", 3, 200), random("arbitrary", 60, 50), random("transport", 60, 45), random("normal", 200, 1),
		problem(algo.Problem{Sources: same, Targets: same}),
		problem(algo.Problem{Sources: same, Targets: counting, Supply: values(func(float64) float64 { return 0 })}),
		problem(algo.Problem{Sources: counting, Targets: values(func(i float64) float64 { return (i - 22) * 1e140 })}),
		problem(algo.Problem{Sources: values(func(i float64) float64 { return i * 1e-150 }), Targets: []float64{0}}),
		problem(algo.Problem{Sources: values(func(i float64) float64 { return 1e15 + i }), Targets: []float64{1e15}}),
	}) {
		for _, method := range session.Methods(s.Instance) {
			v, r := launch(t, session.Launch{Setup: by(method, s), ASCII: i%2 == 0}), rand.New(rand.NewPCG(uint64(i), 2))
			for range 30 {
				v.send(mode.GoToMsg{At: v.state.Session.Position(trace.ByPhase, r.IntN(v.state.Session.Len(trace.ByPhase)))})
				v.size(30+r.IntN(30+100*r.IntN(2)), 10+r.IntN(40)).keys(keys[r.IntN(len(keys))]).checkFrame()
				if text := v.text(); i%2 == 0 && strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
					t.Fatal(text)
				}
			}
		}
	}
}

func TestATimeLapseOfThousandsOfRoundsTakesUnderAMinute(t *testing.T) {
	v := open(t, random("normal", 5000, 5000))
	var player mode.Mode = stepper.Stepper{}
	var next tea.Msg = stepper.ToggleLapse
	var total time.Duration
	var follow func(tea.Cmd)
	follow = func(cmd tea.Cmd) {
		switch msg := cmd().(type) {
		case tea.BatchMsg:
			for _, part := range msg {
				follow(part)
			}
		case mode.GoToMsg:
			v.state.At = msg.At
		case mode.LaterMsg:
			next, total = msg.Msg, total+msg.Delay
		}
	}
	for next != nil {
		var cmd tea.Cmd
		player, cmd = player.Update(v.state, next)
		next = nil
		follow(cmd)
	}
	if v.state.At.Phase != trace.Done || total < 30*time.Second || total > time.Minute {
		t.Errorf("it reached %v in %v", v.state.At, total)
	}
}

func TestTheWholeChainBreaksAtAClosedLink(t *testing.T) {
	v := open(t, random("shifted", 60, 60)).keys(": 3 enter")
	before := v.View()
	links := v.state.Frame().Work.P1.Links
	for l := 20; l < 40; l++ {
		links[l].Weight = must(algo.ParseNumber("inf"))
	}
	if v.View() == before {
		t.Error("the line runs on through closed links")
	}
}

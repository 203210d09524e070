package tui

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/tui/internal/mode"
)

func TestMoving(t *testing.T) {
	v := open(t, example("demo"))
	for _, c := range []struct{ keys, want string }{
		{"left", "step 1/31"},
		{"lll", "step 4/31"}, // one message, as quick presses arrive
		{"pgdown pgup h", "step 3/31"},
		{"down", "3 edges leave and 2 join, which frees s2 and t4"},
		{"j left", "P2 wins with −12, against −9 in P1"},
		{"up", "round 1 of 4 · step 8/31"},
		{": 3 enter ] right right", "b₂ = a₁ + w(s2,t1) = 0 + 4 = 4"},
		{"[ [ right right", "step 15/31"},
		{": k=3 enter", "Now 3 edges cost 5 − 4 = 1"},
		{": r2 enter", "round 2 of 4 · step 10/31"},
		{": 99 enter", "This run has no “99”"},
		{"esc esc G right", "The optimal 2-assignment costs 0"},
		{"g", "step 1/31"},
	} {
		v.keys(c.keys).shows(c.want)
	}
	if v.quit || !v.keys("q").quit {
		t.Error("only q should quit")
	}
}

func TestAPasteIsNotTakenForKeys(t *testing.T) {
	if open(t, example("demo")).send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("q"), Paste: true}).quit {
		t.Error("it quit")
	}
}

func TestPlayingRunsToTheEndAndStops(t *testing.T) {
	v := open(t, example("heaviest")).keys("+ + + + +").shows("Speed 60×")
	plays := v.start(tea.KeyMsg{Type: tea.KeySpace})
	v.shows("pause").settle(plays)
	v.shows("The optimal 3-assignment costs 26").hides("pause")
}

func TestTheTimelineCanBeClicked(t *testing.T) {
	v := open(t, example("demo"))
	click := func(x int) *viewer {
		return v.send(tea.MouseMsg{X: x, Y: 22, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress})
	}
	click(26).shows("step 16/31")
	click(1).shows("step 1/31")
}

func TestOpeningOtherInstances(t *testing.T) {
	v := open(t, example("demo")).keys("o down down enter").shows("P2 wins", "scanning P1 alone")
	v.keys("o").clickOn("One long path").shows("changes every pair").keys("R R").shows("Shafts and bores")
	open(t, random("clusters", 8, 9)).keys("r").shows("clusters, seed 2", "8×9").keys("R").shows("clusters, seed 1")
}

func TestSwitchingAlgorithmKeepsTheAnswer(t *testing.T) {
	v := open(t, example("matrix"))
	for _, name := range []string{"Algorithm 1", "General method", "Algorithm 2"} {
		v.keys("a end").shows(name, "2-assignment costs 5")
	}
}

func TestWeightsThatAreNotMonge(t *testing.T) {
	open(t, example("not-monge")).shows("7 + 8 = 15", "2 + 5 = 7").keys("enter end").shows("The optimal 3-assignment costs 6")
	v := open(t, example("not-monge")).keys("f")
	for range v.state.Session.Len(v.state.Grain) {
		v.hides("optimal").shows("forced").keys("right")
	}
	v.shows("The true optimum is 6").keys("shift+tab").shows("✗")
	open(t, example("forbidden")).hides("anyway").keys("f enter end").shows("forbidden pairs allow no more")
}

func TestAnUnreachableKIsTheViewersFailure(t *testing.T) {
	s := by(algo.General, example("forbidden"))
	s.Instance = must(s.Instance.WithK(new(4.0)))
	if err := open(t, s).outcome.err; err == nil || !strings.Contains(err.Error(), "the largest k that can is 3") {
		t.Errorf("got %v", err)
	}
}

func TestALargeInstanceLoadsInTheBackground(t *testing.T) {
	v := open(t, random("points", 200, 200))
	loads := v.start(typed("r"))
	v.keys("right").shows("Solving", "░ 0%", "seed 1", "step 2/").settle(loads)
	loads = v.shows("seed 2").start(typed("r"))
	v.keys("esc").hides("Solving").settle(loads)
	v.shows("seed 2")
}

func TestLeavingNamesThePlace(t *testing.T) {
	got := open(t, random("abs", 5, 7)).keys("a : 3.1 enter").reopenArgs()
	if want := strings.Fields("--random abs -n 5 -m 7 --seed 1 --algo grow --step 3.1"); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

type panicking struct{}

func (panicking) Run(context.Context, func(float64)) tea.Msg { panic("boom") }

func TestAPanicInTheBackgroundIsReported(t *testing.T) {
	v := open(t, example("demo")).send(mode.WorkMsg{Task: panicking{}.Run})
	if !v.quit || !strings.Contains(v.outcome.err.Error(), "boom") {
		t.Errorf("got %v", v.outcome.err)
	}
}

func TestACurveThatCannotBeFoundSaysWhy(t *testing.T) {
	v := open(t, example("demo")).send(mode.CurveMsg{Err: errors.New("it needs 9 GB")})
	v.keys("tab tab").shows("f(k) is not available: it needs 9 GB").hides("Working")
}

func TestListsFilter(t *testing.T) {
	v := open(t, example("demo")).keys("o / forb").shows("forbidden").hides("long-path")
	v.keys("q").shows("Nothing matches").keys("enter").shows("Nothing matches").keys("esc esc").hides("Examples")
	v.keys("o / long enter").shows("changes every pair")
	v.keys("L 3").shows("▶ 3").keys("esc")
	v.keys("o / transp down").clickOn("transport").shows("Tableau")
}

func TestHelpScrollsInASmallWindow(t *testing.T) {
	v := open(t, example("demo")).size(50, 12).keys("? tab").shows("next, previous step", "scroll").hides("guided lessons")
	v.keys("pgdown pgdown pgdown pgdown").shows("guided lessons").checkFrame()
	v.size(100, 30).shows("next, previous step").hides("scroll").keys("x").hides("guided lessons")
}

func TestPanesSayWhatTheyShow(t *testing.T) {
	v := open(t, example("transport")).size(160, 45).keys(": 1 2 enter").shows("part of 3×4", "f(q), the least cost of moving q")
	v.keys("tab").hides("part of").keys("tab").shows("q 0", "15 16") // breakpoints are uneven, so f needs an axis
	open(t, random("points", 500, 500)).size(160, 45).keys(": 4 enter").shows("■ in M").hides("[] in M")
}

func TestTheTourSaysWhereToBegin(t *testing.T) {
	v := open(t, example("tour")).shows("Find the 4 pairs", "square of its difference", "New here?")
	v.keys("?").shows("guided lessons", "all the keys").hides("breakpoint").keys("tab").shows("breakpoint")
	v.keys("esc end").shows("costs 42").keys("w").shows("price, 21")
}

func TestAHintCanBeClicked(t *testing.T) {
	v := open(t, example("tour")).clickOn("step  L").shows("step 2/17").clickOn("↓ round").shows("round 1 of 2")
	v.clickOn("←/").shows("step 7/17").clickOn("help").shows("To begin with").clickOn("esc close").hides("To begin with")
}

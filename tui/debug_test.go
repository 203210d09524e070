package tui

import (
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/exp/golden"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/session"
)

// answered opens the viewer on a matching, whose pairs are in the solvers' order.
func answered(t *testing.T, s session.Setup, pairs ...[2]int) *viewer {
	var m algo.Matching
	for _, pair := range pairs {
		m = append(m, proof.Edge(s.Instance, pair[0], pair[1]))
	}
	s = must(s.WithK(new(float64(len(m)))))
	return launch(t, session.Launch{Setup: s, AnswerFile: "mine.txt", Answer: must(proof.Judge(t.Context(), s.Instance, m))})
}

func TestGoldenMistakes(t *testing.T) {
	misstep := func() *viewer { return recorded(t, diagonal+"}", `{"matching":[[1,1],[2,2],[3,3],[4,4],[5,6]]}`) }
	for name, v := range map[string]*viewer{
		"step":       misstep().size(80, 24),
		"step-roomy": misstep().size(160, 45),
		"answer":     answered(t, example("demo"), [2]int{0, 0}, [2]int{1, 2}, [2]int{2, 1}, [2]int{5, 4}).size(80, 24),
	} {
		t.Run(name, func(t *testing.T) { golden.RequireEqual(t, v.text()+"\n") })
	}
}

func TestMistakesFitAnyWindow(t *testing.T) {
	unsorted := problem(algo.Problem{Sources: []float64{9, 1}, Targets: []float64{1, 7}})
	answered(t, unsorted, [2]int{0, 0}).shows("is optimal").keys("esc").hides("Your answer")
	for _, v := range []*viewer{
		answered(t, unsorted, [2]int{0, 1}).shows("In your own numbers that is 2–2 for 2–1"),
		answered(t, unsorted),
		answered(t, example("unequal"), [2]int{0, 2}, [2]int{2, 0}).hides("t*"),
		answered(t, random("normal", 300, 300), [2]int{0, 299}, [2]int{299, 0}),
		recorded(t, diagonal+"}", `{"matching":[[1,2],[2,3],[3,4],[4,5],[5,6]]}`).shows("in P2"),
		recorded(t, diagonal+"}", `{"matching":[[1,1],[2,3]]}`),
	} {
		for _, size := range [][2]int{{30, 10}, {50, 17}, {80, 24}, {200, 60}} {
			v.size(size[0], size[1]).checkFrame()
		}
	}
}

func TestTheRightRoundsArraysTakeNoRowsFromTheWeights(t *testing.T) {
	v := recorded(t, diagonal+"}", `{"matching":[[1,1],[2,2],[3,3],[4,4],[5,6]]}`)
	for height := 24; height <= 45; height++ {
		if v.size(160, height).says("How the round should go") {
			v.shows("Weights").hides("part of")
		}
	}
	v.shows("How the round should go")
}

// twoByTwo is a trace's header without its closing brace.
const twoByTwo = `{"format":"monge-trace","version":1,"k":1,"instance":{"weights":[[1,5],[5,2]]}`

func TestARightPathOfOneEdgeNamesNoChain(t *testing.T) {
	openTrace(t, twoByTwo+"}", `{"matching":[[1,1],[2,2]]}`, `{"matching":[[2,2]]}`).shows("The right path: length −2")
}

func TestAnUnreadableLineSaysWhatWasExpected(t *testing.T) {
	openTrace(t, twoByTwo+"}", `{"unread":"hello"}`).shows("Expected pairs of whole numbers", `"hello"`)
}

func TestACrashAfterRightOutputPutsTheBugElsewhere(t *testing.T) {
	header := twoByTwo + `,"program":{"how":"crash","detail":"exit status 1"},"slips":["skips_p2"]}`
	openTrace(t, header, `{"matching":[[1,1],[2,2]]}`, `{"matching":[[1,1]]}`).shows("exit status 1", "On other instances")
}

func TestLeavingAnAnswerSaysHowToComeBackToIt(t *testing.T) {
	v := answered(t, example("demo"), [2]int{0, 1})
	if got := strings.Join(v.reopenArgs(), " "); got != "--example demo -k 1 --step 38 --answer mine.txt" {
		t.Error(got)
	}
	if got := v.keys("esc").reopenArgs(); slices.Contains(got, "--answer") {
		t.Error(got)
	}
}

func TestABreakpointThatNeverHoldsSaysSo(t *testing.T) {
	launch(t, session.Launch{Setup: example("demo"), Breakpoints: []string{"size > 99"}}).shows("No breakpoint holds")
}

package tui

import (
	"fmt"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/quiz"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

var catalogs = []*i18n.Catalog{i18n.English, i18n.Japanese}

func TestPredicting(t *testing.T) {
	v := open(t, example("demo")).keys("p").shows("What is a₂?").hides("−32")
	v.keys("enter").shows("Type a number").keys("-32 enter").shows("✓ Right").keys("enter")
	v.hides("−52").keys("2").shows("The best in P2 has length −36", "Yours").keys("1").shows("✓ Right").keys("enter")
	v.hides("−52").keys("s2t2 enter").shows("That path has length −36").keys("s2t2 enter s2t2 enter")
	v.shows("s2 and t2 has length −36; with s2 and t4 it is −52").keys("enter")
	v.hides("17").keys("17 enter enter").shows("3 edges leave", "2 of 4 right")
	v.keys("enter 0 enter 1 enter 2 enter enter 2").shows("✓ Right", "P2 unrolled").keys("enter").shows("P2 unrolled")
	v.clickOn("s6").clickOn("t5").keys("enter").shows("✓ Right")
	v.keys("esc").shows("You got 4 of 7 right", "ends 1/2").keys("enter").shows("Shafts and bores")
}

func TestAnyTiedOptimumIsRight(t *testing.T) {
	v := open(t, example("ties")).keys("p -1 enter enter 2").shows("✓ Right")
	v.keys("enter s4t4 enter").shows("✓ Right. It ties with s1 and t1")
}

// rightAnswer reads the answer off the run.
func rightAnswer(v *viewer, kind quiz.Kind, round int) string {
	work := v.state.Session.At(trace.Position{Round: round}).Work
	switch kind {
	case quiz.Chain:
		return map[algo.Route]string{algo.ViaP1: "1", algo.ViaP2: "2", algo.ViaGap: "3"}[work.Path.Via]
	case quiz.Ends:
		return fmt.Sprintf("%d,%d enter", work.Path.Source+1, work.Path.Target+1)
	case quiz.Amount:
		return work.Path.Amount.String() + " enter"
	case quiz.Cost:
		return work.NextCost.String() + " enter"
	}
	name := strings.TrimPrefix(v.screen().Sentence.String(), "What is ")
	chain, index := []*algo.Chain{work.P2, work.P1}[round%2], []rune(name)[1]-'₁'
	return map[byte][]algo.Number{'a': chain.A, 'b': chain.B}[name[0]][index].String() + " enter"
}

func TestEveryRunCanBePredictedAndNothingIsGivenAway(t *testing.T) {
	t.Parallel()
	for _, name := range sample(examples.Names()) {
		for _, method := range session.Methods(example(name).Instance) {
			v := open(t, by(method, example(name))).size(160, 50).keys("p")
			if v.state.Session.Run().Rounds() == 0 {
				v.shows("no rounds")
				continue
			}
			for round := 1; round <= v.state.Session.Run().Rounds(); round++ {
				for _, kind := range quiz.KindsFor(v.state.Session.Run(), round) {
					for range max(4-round, 1) { // P1, P2 and the weights
						s := v.keys("tab").screen().Scene
						showsPath := s.Ends != nil || len(s.Tables) > 0 && s.Tables[0].Walk.Change+s.Tables[1].Walk.Change != ""
						if showsPath && !s.HasAmounts() {
							t.Fatalf("%s by %s shows its path:\n%s", name, method, v.text())
						}
						v.hides("wins", "f(k)", "f(q)").checkFrame()
					}
					v.keys(rightAnswer(v, kind, round)).shows("✓ Right").keys("enter")
				}
				v.keys("enter")
			}
			v.shows("You got")
		}
	}
}

func TestJapaneseKeepsThePanesAligned(t *testing.T) {
	t.Parallel()
	for _, name := range sample(examples.Names()) {
		s := must(session.FromExample(name, i18n.Japanese))
		for _, method := range session.Methods(s.Instance) {
			v := launch(t, session.Launch{Setup: by(method, s), Catalog: i18n.Japanese})
			for range v.state.Session.Len(trace.ByPhase) {
				v.keys("right").checkFrame()
			}
			for _, line := range v.state.Session.Scene(v.state.At).Code.Lines {
				if styled.Width(line) > 27 {
					t.Errorf("%q is too wide for its pane", line)
				}
			}
		}
	}
}

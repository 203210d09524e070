package tui

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/lesson"
	"github.com/monge/monge/internal/quiz"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/pane"
)

var catalogs = []*i18n.Catalog{i18n.English, i18n.Japanese}

// The keys that do each page's task, worked out by hand; "" where there is none.
var solutions = map[string][]string{
	"problem":    {"", "down enter down right enter", "enter down right enter down right enter", ""},
	"paths":      {"", "", "", "17 enter", ""},
	"uncrossing": {"enter", "right enter enter enter", ""},
	"chains":     {"", "", "", "2", ""},
	"drop":       {"", "-32 enter", "s2 space t4 enter", "", "t5s6 enter", "right down down down"},
	"growing":    {"", "s5t4 enter", "75 enter", "", ""},
	"transport":  {"", "", "", "2 enter", "down down down down"},
}

func TestEveryLessonCanBeCompletedByItsKeys(t *testing.T) {
	t.Parallel()
	for _, catalog := range catalogs {
		v := launch(t, session.Launch{Setup: example("demo"), Catalog: catalog, Learn: true, Lesson: -1})
		hasTask := func() bool { return slices.Contains(v.screen().Hints, pane.Hint{Key: "n", Name: "skip"}) }
		fits := func() {
			if v.checkFrame(); len(styled.Wrap(v.screen().Scene.Sentence, 78)) > v.screen().NarrationRows {
				t.Errorf("the page is too long:\n%s", v.text())
			}
		}
		for _, l := range lesson.Course() {
			v.keys("enter").shows(l.Title(catalog))
			for page, keys := range solutions[l.Name] {
				v.shows(catalog.Plain("learn.page", i18n.Args{"page": page + 1, "pages": len(l.Pages)}))
				if hasTask() != (keys != "") {
					t.Fatalf("%s, page %d is not as expected:\n%s", l.Name, page+1, v.text())
				}
				fits()
				if v.keys(keys); hasTask() {
					t.Fatalf("%s, page %d is not done:\n%s", l.Name, page+1, v.text())
				}
				fits()
				v.hides("✗").keys("enter")
			}
			if v.shows(catalog.Plain("learn.leave")); strings.Join(solutions[l.Name], "") == "" {
				t.Fatalf("%s has no task", l.Name)
			}
		}
		if v.keys("enter"); v.modes.hasOpen() {
			t.Error("the course did not end in the viewer")
		}
	}
}

func TestTheLessonOnGrowingShowsGrowingAhead(t *testing.T) {
	v := launch(t, session.Launch{Setup: example("demo"), Learn: true, Lesson: 5}).keys("n n n n").shows("reads fewest")
	trials := v.screen().Trials
	if grow := trials[1].Solution.Reads; grow >= trials[0].Solution.Reads || grow >= trials[2].Solution.Reads {
		t.Errorf("got %+v", trials)
	}
}

func TestTasksSayHowTheyStand(t *testing.T) {
	learn := func(number int) *viewer {
		return launch(t, session.Launch{Setup: example("demo"), Learn: true, Lesson: number})
	}
	learn(2).keys("n").shows("cost 338").keys("enter").shows("from 338 to 302")
	learn(0).keys("n enter down right enter").shows("cost 18", "Lighter is possible").keys("esc").shows("page 2")
	learn(3).keys("n n n right").shows("Do the task first").keys("1").shows("✗ The best with P1 has length −25")
}

func TestPredicting(t *testing.T) {
	v := open(t, example("demo")).keys("p").shows("What is a₂?").hides("−32")
	v.keys("enter").shows("Type a number").keys("-32 enter").shows("✓ Right").keys("enter")
	v.hides("−52").keys("2").shows("P2 has length −36; with P1 it is −52").keys("enter")
	v.hides("−52").keys("s2t2 enter").shows("s2 and t2 has length −36; with s2 and t4 it is −52").keys("enter")
	v.hides("17").keys("17 enter enter").shows("3 edges leave", "2 of 4 right").keys("enter 0 enter enter 2 enter")
	v.clickOn("s6").clickOn("t5").keys("enter").shows("✓ Right").keys("esc").shows("You got 4 of 7 right", "ends 1/2").keys("enter").shows("Shafts and bores")
}

func TestAnyTiedOptimumIsRight(t *testing.T) {
	open(t, example("ties")).keys("p 0 enter enter 2").shows("✓ Right").keys("enter s4t4 enter").shows("✓ Right. It ties with s1 and t1")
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
	name := strings.TrimSuffix(strings.TrimPrefix(v.screen().Scene.Sentence.String(), "What is "), "?")
	chain, index := []*algo.Chain{work.P2, work.P1}[round%2], []rune(name)[1]-'₁'
	return map[byte][]algo.Number{'a': chain.A, 'b': chain.B}[name[0]][index].String() + " enter"
}

func TestEveryRunCanBePredictedAndNothingIsGivenAway(t *testing.T) {
	t.Parallel()
	for _, name := range examples.Names() {
		for _, method := range session.Methods(example(name).Instance) {
			v := open(t, by(method, example(name))).size(160, 50).keys("p")
			if v.state.Session.Run().Rounds() == 0 {
				v.shows("no rounds")
				continue
			}
			for round := 1; round <= v.state.Session.Run().Rounds(); round++ {
				for _, kind := range quiz.KindsFor(v.state.Session.Run(), round) {
					for range 3 { // P1, P2 and the weights
						s := v.keys("tab").screen().Scene
						showsPath := s.Ends != nil || len(s.Tables) > 0 && s.Tables[0].Walk.Change+s.Tables[1].Walk.Change != ""
						if showsPath && !s.Graph.HasAmounts() {
							t.Fatalf("%s by %s shows its path:\n%s", name, method, v.text())
						}
						v.shows("Hidden").hides("wins").checkFrame()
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
	for _, name := range examples.Names() {
		s := must(session.FromExample(name, i18n.Japanese))
		for _, method := range session.Methods(s.Instance) {
			v := launch(t, session.Launch{Setup: by(method, s), Catalog: i18n.Japanese})
			for range v.state.Session.Len(trace.ByPhase) {
				v.keys("right").checkFrame()
			}
			for _, line := range v.state.Session.Scene(v.state.At).Code {
				if styled.Width(line.Text) > 27 {
					t.Errorf("%q is too wide for its pane", line.Text)
				}
			}
		}
	}
}

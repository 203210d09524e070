package tui

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/lesson"
	"github.com/monge/monge/internal/teach/quiz"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/pane"
)

// The keys that do each page's task, worked out from its screen; "" where there is none.
var solutions = map[string][]string{
	"problem": {"", "", "down enter down right enter", "enter down right enter down right enter", ""},
	"paths":   {"", "", "", "17 enter", "", "", "enter enter right right enter enter left enter", "2", ""},
	"uncrossing": {
		"enter right enter", "",
		"enter right right right enter right right enter right enter enter right enter",
		"2", "",
	},
	"chains":      {"", "", "", "enter right enter down enter left enter", "", "3"},
	"drop":        {"", "", "-32 enter", "right right right down enter", "", "", "2", "t5s6 enter", "right down down down"},
	"growing":     {"", "", "", "7 enter", "", "", "75 enter", ""},
	"transport":   {"", "", "", "2 enter", "down down down down"},
	"monge":       {"right right - - - - -", "1"},
	"certificate": {"", "", "", "down enter down right enter down right enter", "", "2", "", "", "down left enter down right enter", "", "3", ""},
	"round": {
		"",
		"-9 enter 27 enter 2 enter 51 enter 42 enter 67 enter 58 enter " +
			"-9 enter 7 enter -18 enter -17 enter -26 enter -25 enter -34 enter 2 s4t2 enter 11 enter",
	},
}

func learn(t *testing.T, name string) *viewer {
	return launch(t, session.Launch{Setup: example("demo"), Learn: true, Lesson: must(lesson.Find(name))})
}

// skip turns pages, and has their tasks shown on the way.
func (v *viewer) skip(pages int) *viewer {
	for range pages {
		if v.hasTask() {
			v.keys("n")
		}
		v.keys("n")
	}
	return v
}

func (v *viewer) hasTask() bool {
	return slices.Contains(v.screen().Hints, pane.Hint{Key: "n", Name: "skip"})
}

// checkPage wants all of the text on the screen, and a picture over it.
func (v *viewer) checkPage() {
	v.checkFrame()
	screen := v.screen()
	if len(styled.Wrap(screen.Sentence, 78)) > screen.NarrationRows {
		v.t.Errorf("the page is too long:\n%s", v.text())
	}
	if v.says(v.state.SayPlain("learn.argument")) {
		v.hides("…").shows("4.")
	} else if screen.View != pane.CompareView {
		v.shows("s1", "t1")
	}
	if strings.ContainsAny(screen.Sentence.String(), "{}") {
		v.t.Errorf("a value is not filled in:\n%s", v.text())
	}
}

func TestEveryLessonCanBeFinishedByItsKeys(t *testing.T) {
	t.Parallel()
	for _, catalog := range catalogs {
		v := launch(t, session.Launch{Setup: example("demo"), Catalog: catalog, Learn: true, Lesson: -1})
		for _, l := range lesson.Course() {
			v.keys("enter").shows(l.Title(catalog))
			for page, keys := range append(slices.Clip(solutions[l.Name]), "") {
				v.shows(catalog.SayPlain("learn.page", i18n.Args{"page": page + 1, "pages": len(l.Pages)}))
				if v.hasTask() != (keys != "") {
					t.Fatalf("%s, page %d is not as expected:\n%s", l.Name, page+1, v.text())
				}
				v.checkPage()
				for key := range strings.FieldsSeq(keys) {
					v.keys(key).checkPage()
				}
				if v.hasTask() {
					t.Fatalf("%s, page %d is not done:\n%s", l.Name, page+1, v.text())
				}
				v.hides("✗").keys("enter")
			}
			v.shows(l.Title(catalog) + " " + catalog.SayPlain("learn.finished"))
			if strings.Join(solutions[l.Name], "") == "" {
				t.Fatalf("%s has no task", l.Name)
			}
		}
		v.keys("enter")
		if v.modes.hasOpen() {
			t.Error("the course did not end in the viewer")
		}
	}
}

// eachTask opens every page that has one.
func eachTask(t *testing.T, check func(v *viewer, page lesson.Page, keys string)) {
	for _, l := range lesson.Course() {
		for number, keys := range solutions[l.Name] {
			if keys != "" {
				check(learn(t, l.Name).skip(number), l.Pages[number], keys)
			}
		}
	}
}

func TestNoTaskIsPassedWithEnterAlone(t *testing.T) {
	t.Parallel()
	eachTask(t, func(v *viewer, _ lesson.Page, _ string) {
		for range 12 {
			if !v.keys("enter").hasTask() {
				t.Fatalf("enter did it:\n%s", v.text())
			}
		}
	})
}

func TestNoQuestionPrintsItsAnswer(t *testing.T) {
	t.Parallel()
	lineOfCode := regexp.MustCompile(`\d +M ←`)
	eachTask(t, func(v *viewer, page lesson.Page, keys string) {
		if !slices.Contains([]quiz.Kind{quiz.Cell, quiz.Cost, quiz.Length}, page.Ask) {
			return
		}
		answer := regexp.MustCompile(`(^|[^\pL\d])` + strings.Trim(keys, "-entr ") + `\b`)
		for _, size := range [][2]int{{80, 24}, {160, 45}} {
			text := v.size(size[0], size[1]).text()
			if answer.MatchString(lineOfCode.ReplaceAllString(text, "")) {
				t.Errorf("the answer, %s, is on the screen:\n%s", keys, text)
			}
		}
	})
}

func TestTheOverlayIsOfTwoOptima(t *testing.T) {
	page := lesson.Course()[must(lesson.Find("paths"))].Pages[5]
	in := must(page.Setup(i18n.English)).Instance
	for _, pairs := range []lesson.Pairs{page.Pairs, page.Other} {
		problem, k := in.Problem(), float64(len(pairs))
		problem.K = &k
		best := must(algo.Solve(t.Context(), must(algo.New(problem)), algo.Options{})).Pairs.Cost()
		if cost := pairs.Matching(in).Cost(); cost.Cmp(best) != 0 {
			t.Errorf("%v costs %v, and %v can be had", pairs, cost, best)
		}
	}
}

func TestTheLessonOnGrowingShowsGrowingAhead(t *testing.T) {
	trials := learn(t, "growing").skip(7).shows("reads fewest").screen().Comparison.Trials
	if grow := trials[1].Reads; grow >= trials[0].Reads || grow >= trials[2].Reads {
		t.Errorf("got %+v", trials)
	}
}

func TestTasksSayHowTheyStand(t *testing.T) {
	learn(t, "uncrossing").skip(2).keys("enter right enter").shows("do not cross").
		keys("enter right enter").shows("from 338 to")
	learn(t, "problem").skip(2).keys("enter down right enter").shows("cost 18", "Lighter is possible")
	learn(t, "paths").skip(6).keys("enter right enter right enter").shows("Now leave only one applied")
	learn(t, "paths").skip(7).keys("right").shows("Do the task first").keys("1").shows("Not that", "many heavy edges")
	learn(t, "chains").skip(3).keys("down enter").shows("s2 and t1: the pairs between slide along P2, for −22")
	learn(t, "drop").skip(3).keys("right enter").shows("a₂ − b₁ = −32 − 0 = −32", "There is a lower one")
	learn(t, "monge").keys("right right -").shows("Not Monge any more").keys("- - - -").shows("ends at 9, but 8")
}

func TestAWrongAnswerGetsAHintAndAnotherTry(t *testing.T) {
	v := learn(t, "drop").skip(2).keys("40 enter").shows("Not 40", "take its", "What is a₂?").hides("−32")
	v.keys("-32 enter").shows("✓ Right")
	learn(t, "paths").skip(3).keys("-14 enter").shows("That is the path's length")
	learn(t, "drop").skip(2).keys("1 enter 2 enter").hides("−32").keys("3 enter").shows("−32")
	learn(t, "drop").skip(7).keys("s1t1 enter").shows("Yours: length 0", "The best path", "Which source and target")
}

func TestFinishedLessonsAreRemembered(t *testing.T) {
	start := session.Launch{Setup: example("demo"), Learn: true, Lesson: -1}
	start.Marks = lesson.MarksFile(filepath.Join(t.TempDir(), "new", "finished"))
	v := launch(t, start).keys("enter").skip(6).shows("Lessons").hides("finished") // its tasks were skipped
	v.keys("down enter")
	for _, keys := range append(solutions["uncrossing"], "") {
		v.keys(keys + " enter")
	}
	launch(t, start).shows("Uncrossing ✓ finished").hides("The problem ✓")
}

func TestABrokenListOfFinishedLessonsIsToldOnlyToALearner(t *testing.T) {
	start := session.Launch{Setup: example("demo"), Marks: lesson.MarksFile(t.TempDir())}
	launch(t, start).hides("cannot tell").keys("L").shows("Lessons", "cannot tell which lessons are finished")
}

func TestALowGraphLeavesTheLinksWeightsToTheChain(t *testing.T) {
	if text := learn(t, "drop").skip(7).shows("page 8").text(); strings.Count(text, "+49") != 1 {
		t.Errorf("the link s5–t3 should have its weight in the chain alone:\n%s", text)
	}
}

func TestTheTermsAreAKeyAway(t *testing.T) {
	learn(t, "paths").keys("?").shows("most negative", "M Δ P").keys("esc").shows("page 1")
	open(t, example("demo")).keys("? tab tab").shows("most negative").keys("tab").hides("most negative")
}

func TestASkippedTaskShowsItsStepOfTheProof(t *testing.T) {
	t.Parallel()
	eachTask(t, func(v *viewer, _ lesson.Page, _ string) {
		asked := v.screen()
		v.keys("n").hides("✓", "✗").checkPage()
		if shown := v.screen(); v.hasTask() || shown.BarEnd.String() != asked.BarEnd.String() || shown.Sentence.String() == asked.Sentence.String() {
			t.Errorf("it was not shown:\n%s", v.text())
		}
	})
}

func TestNoSignIsUsedBeforeItIsExplained(t *testing.T) {
	unmet := []string{"M Δ P", "P*", "P1", "P2"}
	for _, l := range lesson.Course() {
		v := learn(t, l.Name).size(160, 45)
		for range l.Pages {
			unmet = slices.DeleteFunc(unmet, func(sign string) bool { return strings.Contains(v.screen().Sentence.String(), sign) })
			v.hides(unmet...).skip(1)
		}
	}
}

func TestTheViewerFindsTheFeesMoveByMove(t *testing.T) {
	v := open(t, example("tour")).keys("end w m").shows("price, 21", "2 spares are negative", "not yet a bound")
	v.keys("m").shows("s6–t4 was short by 15", "partner t5 falls by 15, to 5")
	v.keys("m").shows("s1–t3 was short by 5", "these fees are a certificate", "the bound 42")
}

func TestTheEditorSaysWhenAPointIsRenamed(t *testing.T) {
	open(t, example("tour")).keys("e").hides("was s1").keys("+ +").shows("s2 = 14", "was s1").keys("right").hides("was s1")
}

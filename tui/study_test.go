package tui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/editor"
)

func TestInspectingByKeys(t *testing.T) {
	v := open(t, example("demo")).keys(": 4 enter i").shows("a₄ = b₄ − w(s4,t4) = −44 − 4 = −48")
	if lit := strings.Count(v.View(), ";4;"); lit < 3 {
		t.Errorf("only %d operands are lit; b₄, and the edge in two panes, should be", lit)
	}
	v.keys("left").shows("a₃ = b₃ − w(s3,t3) = −28 − 16 = −44").keys("up").shows("b₃ = a₂ + w(s3,t2) = −32 + 4 = −28")
	v.size(20, 5).size(80, 24).shows("b₃ = a₂")
	v.keys("enter").shows("step 3.5/31").keys("esc right").shows("step 3.6/31")
}

func TestInspectingByClicks(t *testing.T) {
	v := open(t, example("demo")).keys(": 8 enter").clickOn("+4").shows("s3–t2 weighs (12 − 10)² = 4", "It joins in round 1. It leaves in round 3.")
	v.keys("enter").shows("round 3 of 4", "s3–t2 weighs").keys("enter").shows("round 1 of 4")
	v.clickOn("s6").shows("s6 (24) is matched to t6", "It is freed in round 2").keys("tab").shows("Weights", "s6 (24)")
}

func TestAMaximizedWeightIsTracedToTheUsersOwn(t *testing.T) {
	open(t, example("maximize")).keys("tab").clickOn("−9").shows("s1–t1 weighs −9: the 9 in row 1 and column 1 of the input, negated")
}

func TestEverythingShownCanBeInspected(t *testing.T) {
	t.Parallel()
	for _, name := range sample(examples.Names()) {
		for _, method := range session.Methods(example(name).Instance) {
			v := open(t, by(method, example(name))).size(150, 50)
			for step := 0; step < v.state.Session.Len(trace.ByCell); step += 7 {
				v.state.At = v.state.Session.Position(trace.ByCell, step)
				for _, spot := range v.draw(v.modes).Spots() {
					ref, isRef := spot.Thing.(scene.Ref)
					if !isRef || spot.Minor {
						continue
					}
					found := v.state.Session.Narrator.Inspect(v.state.Frame(), ref)
					if text := found.Sentence.String() + found.Remark.String(); text == "" || strings.Contains(text, i18n.Missing) {
						t.Fatalf("%s by %s at %v: %v gives %q", name, method, v.state.At, spot.Thing, text)
					}
					if found.Jump != nil && v.state.Session.At(*found.Jump).Position != *found.Jump {
						t.Fatalf("%s by %s at %v: %v jumps off the timeline, to %v", name, method, v.state.At, spot.Thing, *found.Jump)
					}
				}
			}
		}
	}
}

func TestBreakpoints(t *testing.T) {
	v := open(t, example("demo")).keys("c").shows("There are no breakpoints")
	v.keys("b").shows("greedy_loss", "where P* lies").answer(`chain == "P2"`).shows(`no chain is called "P2"`)
	v.answer("edges >").shows("it ends too soon").answer(`chain == "p2" && edges >= 3`).shows("stops 1 time", "◆")
	v.keys("c").shows("round 2 of 4", "P2 wins").keys("c").shows("no further stop")
	v.keys("b").answer("size == 3").keys("c").shows("|M| 3", "round 4 of 4").keys("C").shows("round 2 of 4")
	v.keys("b").answer("clear").hides("◆").keys("b").answer("4").keys("home c c").shows("step 12/31")
	v.clickOn("P2: b, a").shows("Removed").keys("b").answer("9").shows("lines 1 to 7")
}

func TestBreakpointsFollowToTheNextInstance(t *testing.T) {
	for _, n := range []int{8, 60} { // the larger is searched in the background
		v := launch(t, session.Launch{Setup: random("points", n, n), Breakpoints: []string{"round == 3"}}).shows("round 3 of")
		v.keys("r c").shows("seed 2", "round 3 of")
	}
}

func recorded(t *testing.T, lines ...string) *viewer {
	const header = `{"format":"monge-trace","version":1,"k":2,"instance":{"sources":[4,6,10,14,21,24],"targets":[4,12,14,16,18,22]}}`
	return openTrace(t, header, lines...)
}

func openTrace(t *testing.T, header string, lines ...string) *viewer {
	r := must(trace.Read(t.Context(), strings.NewReader(header+"\n"+strings.Join(lines, "\n"))))
	return open(t, session.Setup{Instance: r.Run.Instance(), Recording: r})
}

const diagonal = `{"matching":[[1,1],[2,2],[3,3],[4,4],[5,5],[6,6]]`

func TestAWrongTraceOpensAtItsFault(t *testing.T) {
	v := recorded(t, diagonal+"}", `{"matching":[[1,1],[3,3],[4,4],[5,5],[6,6]]}`)
	v.shows("Your step: length −36", "The right path, in P1",
		"Line 3: this matching costs 33, but 17 can be had", "the heaviest edge is dropped")
	v.keys("right").shows("past the wrong line").hides("Your step").keys("home c").shows("Your step")
	recorded(t, diagonal+`,"p1":{"a":[0,-36,-16,-4,-9,-4]}}`).shows("your a", "−36 ✗", "p1.a₂: the trace has -36, but it should be -32")
	recorded(t, diagonal+"}", `{"matching":[[1,1],[3,2],[4,3],[5,5],[6,6]]}`, `{"matching":[[1`).shows("cut off in line 4, at size 5").keys("left").shows("round 1 of 1")
	recorded(t, `{"matching":[[0,0],[9,9],[1]]}`).shows("found [0,0]").hides("indices count from 0").checkFrame()
}

func TestTheFormChangesFamilySizeSeedAndK(t *testing.T) {
	v := open(t, example("demo")).keys("n down 4 enter end").shows("Shafts and bores", "4-assignment costs 5")
	v.keys("n right right down 9 down 11 down 7 down 12 enter").shows("Choose k from 0 to 9").answer("3").shows("abs, seed 7", "k = 3", "9×11")
	v.keys("r").shows("abs, seed 8").keys("R").shows("abs, seed 7")
}

func TestEditingPoints(t *testing.T) {
	t.Chdir(t.TempDir())
	v := open(t, example("demo")).keys("e").shows("Editing s1 = 4", "f(k) 0 0 0 1 5 17 69")
	v.keys("+ + +").shows("Editing s2 = 7", "not saved", "f(k) 0 0 1 5 9 21 62")
	v.keys("u u u").shows("17 69").hides("not saved").keys("U down enter").answer("x").shows("not a number").answer("2.5").shows("t1 = 2.5")

	if v.keys("q").shows("not saved. Press s").keys("esc esc r esc o enter esc").shows("Shafts and bores"); v.quit {
		t.Fatal("it quit with unsaved edits")
	}
	if err := os.WriteFile("instance.json", []byte("precious"), 0o600); err != nil {
		t.Fatal(err)
	}
	v.keys("q s other.json").shows("Save as other.json").keys("esc")
	v.keys("q s enter").shows("instance.json exists").answer("mine.json")
	saved, _, err := codec.Decode(must(os.ReadFile("mine.json")))
	if !v.quit || err != nil || saved.Sources[0] != 5 || saved.Targets[0] != 2.5 || v.reopenArgs()[0] != "mine.json" || string(must(os.ReadFile("instance.json"))) != "precious" {
		t.Errorf("quit %v, saved %+v, %v, reopen %v", v.quit, saved, err, v.reopenArgs())
	}
}

func TestAListOfPairsIsEditedAndSavedAsItsMatrix(t *testing.T) {
	t.Chdir(t.TempDir())
	list := problem(algo.Problem{Weights: [][]float64{{5}, {7}}, Listed: [][]int{{1}, {1}}, TargetCount: 2})
	open(t, by(algo.General, list)).keys("e enter").answer("3").keys("down right + s enter").shows("Saved")
	if saved := strings.Join(strings.Fields(string(must(os.ReadFile("instance.json")))), ""); saved != `{"weights":[[3,5],["inf",8]]}` {
		t.Errorf("it was saved as %s", saved)
	}
}

func TestEditingAMatrixShowsItsMongeRange(t *testing.T) {
	v := open(t, example("matrix")).keys("e down right").shows("w(s2,t2) = 4", "stays Monge from 2 to 5")
	v.keys("+").hides("Not Monge").keys("+").shows("Not Monge", "General method", "allow 2 to 5").keys("u").shows("Algorithm 2")
	v.keys("a").answer("-1").shows("0 or more").answer("3").shows("Tableau").keys("esc r d").shows("seed")
	if v.state.Draft() != nil || v.state.Session.Run().Method() != algo.Shrink {
		t.Error("the edits outlived their instance")
	}
}

func TestTheScreenNeverKeepsTheAnswerToAnOlderDraft(t *testing.T) {
	v := open(t, random("points", 60, 60)).keys("e enter").send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("-900"), Paste: true})
	solves := v.start(tea.KeyMsg{Type: tea.KeyEnter})
	v.keys("esc esc a r").settle(solves)
	if got := v.state.Session.Instance.Source(0).Value.String(); got != "-900" {
		t.Errorf("the first source is %s", got)
	}

	// A change that cannot be run is taken back.
	v = open(t, problem(algo.Problem{Weights: [][]float64{{7}}, K: new(1.0)})).keys("e enter").answer("inf")
	v.shows("cannot be reached").keys("up").shows("w(s1,t1) = 7").hides("not saved")
}

func TestUndoingLeavesKAndTheMethodAlone(t *testing.T) {
	v := open(t, example("demo")).keys("e + esc n down 4 enter a e").shows("k = 4", "s1 = 5")
	v.keys("u").shows("k = 4", "Algorithm 1", "s1 = 4").keys("U").shows("k = 4", "s1 = 5")
}

func TestABreakpointSearchShowsItsProgress(t *testing.T) {
	v := open(t, random("points", 60, 60)).keys("b").send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("round == 3"), Paste: true})
	searches := v.start(tea.KeyMsg{Type: tea.KeyEnter})
	v.keys("c").shows("Searching the rounds…", "░ 0%").settle(searches)
	v.shows("round 3 of").hides("Searching")
}

func TestEditsThatCannotBeRescuedToAFileArePrinted(t *testing.T) {
	draft := open(t, example("demo")).keys("e +").state.Draft()
	for _, name := range []string{"TMPDIR", "TMP"} {
		t.Setenv(name, filepath.Join(t.TempDir(), "gone"))
	}
	var told strings.Builder
	if err := editor.Rescue(draft, &told, i18n.English); err != nil || !strings.Contains(told.String(), `"sources": [5, 6, 10`) {
		t.Errorf("got %v, and\n%s", err, told.String())
	}
}

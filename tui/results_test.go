package tui

import (
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/exp/golden"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/tui/internal/pane"
)

// herd is unsorted, and has a stratum with only one side. Its pairs differ by 1, 2, 4 and 30.
func herd(k *float64) session.Setup {
	return problem(algo.Problem{
		Sources: []float64{50, 10, 20, 30, 7}, Targets: []float64{34, 80, 11, 22}, K: k,
		SourceLabels: []string{"Ed", "Al", "Bo", "Cy", "Di"}, TargetLabels: []string{"Xi", "Yo", "Vi", "Wu"},
		SourceStrata: []string{"south", "north", "north", "south", "west"},
		TargetStrata: []string{"south", "south", "north", "north"},
		SourceName:   "male", TargetName: "female", ValueName: "mass",
	})
}

func TestGoldenResults(t *testing.T) {
	for name, c := range map[string]struct {
		setup         session.Setup
		width, height int
		keys          string
	}{
		"choice":   {random("points", 8, 8), 80, 24, "end"},
		"log":      {random("shifted", 200, 200), 160, 45, "end"},
		"negative": {random("monge", 30, 30), 80, 24, "end"},
		"amounts":  {example("unequal"), 80, 24, "K"},
		"result":   {herd(new(3.0)), 80, 24, "end"},
		"stratum":  {herd(new(3.0)), 80, 24, "s s"},
		"table":    {herd(new(3.0)), 80, 24, "T right"},
	} {
		t.Run(name, func(t *testing.T) {
			golden.RequireEqual(t, open(t, c.setup).size(c.width, c.height).keys(c.keys).text()+"\n")
		})
	}
}

func TestTheCursorIsOnAnOptimumWhichEnterAdopts(t *testing.T) {
	t.Parallel()
	maximum := problem(algo.Problem{Weights: [][]float64{{3, -1}, {math.Inf(1), -4}}, Maximize: true})
	for i, s := range append(setups(), herd(nil), herd(new(1.0)), by(algo.General, maximum)) {
		v := open(t, s).keys("K 0")
		curve := v.state.Session.Narrator.Optimum
		for range 4 {
			f := v.screen().Scene.Curve
			if cost, _ := curve.At(f.Size); !v.screen().Scene.IsChoice || cost.Round(9).Cmp(f.Cost.Round(9)) != 0 {
				t.Fatalf("setup %d: size %v costs %v, not %v\n%s", i, f.Size, f.Cost, cost, v.text())
			}
			v.keys("right").checkFrame()
		}
		size := v.screen().Scene.Curve.Size
		v.keys("T left r").checkFrame()
		v.size(30, 10).keys("esc").checkFrame()
		if got := v.keys("enter").screen().Scene; got.IsChoice || got.Curve.Size.Cmp(size) != 0 {
			t.Fatalf("setup %d: chose %v, got %v", i, size, got.Curve.Size)
		}
	}
}

func TestARunWithoutKEndsOnTheChoice(t *testing.T) {
	v := launch(t, session.Launch{Setup: herd(nil), Step: "end"})
	v.shows("3 pairs differ in mass by 2.33 on average and 4 at worst", "2 male and 1 female are left out")
	v.shows("added 16", "would add 900").keys("right right").shows("4 pairs", "1 male is left out", "No more")
	v.keys("? esc tab shift+tab x <").shows("4 pairs").keys("esc").hides("differ").keys("right").shows("3 pairs")
	v.keys("s").shows("north has 2 of the 3", "1.5 on average").keys("left left").shows("north has 1 of the 1")
	v.keys("s").shows("south has 0 of the 1").keys("s").hides("south has").shows("s1 south", "s3 north")
	launch(t, session.Launch{Setup: herd(nil), Catalog: i18n.Japanese}).keys("s T").checkFrame()
}

func TestTheChoiceWaitsOnlyForASecondLargeRun(t *testing.T) {
	large := random("points", 50, 50)
	for name, c := range map[string]struct {
		setup session.Setup
		waits bool
	}{
		"small, with a k":    {herd(new(3.0)), false},
		"large, without a k": {large, false},
		"large, with a k":    {must(large.WithK(new(49.0))), true},
	} {
		v := open(t, c.setup)
		v.start(typed("K"))
		if v.says("Solving…") != c.waits {
			t.Errorf("%s:\n%s", name, v.text())
		}
	}
}

func TestALargeStratumIsDrawnAlone(t *testing.T) {
	p := random("shifted", 300, 300).Instance.Problem()
	for i := range 300 {
		p.SourceStrata = append(p.SourceStrata, []string{"odd", "even"}[i%2])
	}
	p.TargetStrata = p.SourceStrata
	open(t, problem(p)).keys("end $ s").shows("even has 150 of the 300", "150 of 150").keys("enter s z").checkFrame()
}

func TestDraggingMovesK(t *testing.T) {
	v := open(t, random("normal", 200, 200)).keys("end")
	for _, spot := range v.draw(v.modes).Spots() {
		if size, ok := spot.Thing.(pane.Size); ok && spot.Y == 15 {
			v.send(tea.MouseMsg{X: spot.X, Y: spot.Y, Button: tea.MouseButtonLeft, Action: tea.MouseActionMotion})
			if got := len(v.screen().Scene.Matching); got != int(size) {
				t.Fatalf("dragged to %v, got %d", size, got)
			}
		}
	}
	v.shows("200 pairs")
}

func TestTheTableSortsFiltersAndSaves(t *testing.T) {
	t.Chdir(t.TempDir())
	s := herd(new(3.0))
	s.Args = []string{"herd.csv"}
	if err := os.WriteFile("herd.csv", nil, 0o600); err != nil {
		t.Fatal(err)
	}
	v := open(t, s).keys("end").shows("T table").keys("T").shows("row 1 of 6")
	v.clickOn("difference").shows("weight north Al 10 Vi 11 1 1").keys("r").shows("weight south Cy 30 Xi 34 4 16")
	v.keys("/ SOUTH enter").shows("of 3").hides("Al ").keys("tab tab").shows("of 2", "Ed", "Yo")
	v.keys("s").answer("x.doc").shows("must end in").answer("herd.csv").shows("the input itself")
	for name, unmatched := range map[string]string{"a.csv": "Di", "a.json": `"unmatched_sources": [1, 5]`} {
		v.answer(name).shows("Saved").keys("s").answer(name).hides("Saved").keys("enter").shows("Saved").keys("s")
		if text := string(must(os.ReadFile(name))); !strings.Contains(text, "Al") || !strings.Contains(text, unmatched) {
			t.Errorf("%s lacks a pair or an unmatched source:\n%s", name, text)
		}
	}
	v.keys("esc esc").shows("of 3").keys("esc").hides("row 1")
}

func TestTheTableShowsTheColumnThatItIsSortedBy(t *testing.T) {
	for width := 30; width <= 80; width += 5 {
		v := open(t, herd(new(3.0))).size(width, 24).keys("T")
		for _, title := range []string{"stratum", "male", "mass", "female", "mass", "difference", "weight"} {
			v.keys("right").shows(title + " ▲")
		}
	}
}

func TestTheTableKeepsItsCursorInView(t *testing.T) {
	v := open(t, random("normal", 300, 300)).keys("end $ T right")
	v.keys("G").shows("row 300 of 300", "#300").keys("r").shows("row 1 of", "#300")
	v.keys("G / zzz").shows("Nothing matches").keys("esc").shows("row 1 of 300", "#300")
}

// BenchmarkChoice times a move of the cursor and its frame.
func BenchmarkChoice(b *testing.B) {
	v := open(b, random("normal", 5000, 5000)).size(200, 50).keys("end")
	for i := 0; b.Loop(); i++ {
		v.keys([]string{"left", "right"}[i%2]).View()
	}
}

// BenchmarkTable times keys and their frames on 100,000 rows.
func BenchmarkTable(b *testing.B) {
	v := open(b, must(random("normal", 100_000, 100_000).WithK(new(99_990.0)))).size(160, 45).keys("T")
	for name, keys := range map[string]string{"scroll": "down", "sort": "right", "filter": "/ 1 esc", "open": "esc T"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				v.keys(keys).View()
			}
		})
	}
}

func TestAKCanBeTyped(t *testing.T) {
	v := open(t, random("normal", 200, 200)).keys("G").shows("only a suggestion")
	v.keys("8 0").shows("80 pairs").hides("suggestion").keys("left 7").shows("7 pairs")
	v.keys("T").shows("size 7, of up to 200")
}

func TestARatioCountsPairsAndPeople(t *testing.T) {
	p := random("normal", 100, 300).Instance.Problem()
	p.Supply, p.K = slices.Repeat([]float64{2}, 100), new(200.0)
	v := open(t, session.Setup{Instance: must(algo.New(p))}).shows("200 pairs", "up to 2 for each", "0 of 100")
	v.keys("G").shows("100 of 100", "200 of 300", "k = 200").hides("unit").keys("T").hides("amount")
}

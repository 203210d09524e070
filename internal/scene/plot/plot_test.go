package plot

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/number"
)

func TestTicksAreRound(t *testing.T) {
	for r, want := range map[Range][]string{
		{0.05, 0.39}:  {"0.1", "0.2", "0.3"},
		{0, 4.6e10}:   {"0", "20G", "40G"},
		{-4.6e7, 1e6}: {"−40M", "−20M", "0"},
		{2650, 6300}:  {"3000", "4000", "5000", "6000"},
	} {
		var got []string
		for _, tick := range r.Ticks(4) {
			got = append(got, tick.Text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%v has %q, want %q", r, got, want)
		}
	}
}

func TestOntoStaysBetweenItsEnds(t *testing.T) {
	for _, c := range []struct {
		values  []float64
		x, want float64
	}{
		{[]float64{4, 0, 1}, 1, 17.5}, {[]float64{0, 4}, 9, 10}, {[]float64{0, 4}, -9, 20},
		{[]float64{3}, 3, 15}, {[]float64{-1e308, 1e308}, 0, 15},
	} {
		if got := RangeOf(c.values...).Onto(c.x, 20, 10); got != c.want {
			t.Errorf("%v among %v: got %v, want %v", c.x, c.values, got, c.want)
		}
	}
}

func TestAScaleIsLogarithmicOnlyIfALineWouldFlattenMuch(t *testing.T) {
	if s := NewScale([]float64{-5, 1, 2, 100}); s.IsLog() || s.Heights != (Range{-5, 100}) {
		t.Errorf("got %+v", s)
	}
	s := NewScale([]float64{-100, 1, 1, 1e4})
	for value, want := range map[float64]float64{0: 0, 0.5: 0.5, 1: 1, 100: 3, -100: -3} {
		if got := s.Height(value); got != want {
			t.Errorf("%v is at %v, want %v", value, got, want)
		}
	}
	for _, tick := range s.Ticks(9) {
		value, err := number.Parse(strings.Replace(tick.Text, "−", "-", 1))
		if err != nil || math.Abs(s.Height(value.Float64())-tick.At) > 1e-9 {
			t.Errorf("%s is at %v", tick.Text, tick.At)
		}
	}
}

func TestAWindowKeepsBothEndsOfItsFocus(t *testing.T) {
	for _, c := range []struct {
		room  int
		focus [2]int
		want  []int
	}{
		{3, [2]int{4, 6}, []int{4, 5, 6}}, {4, [2]int{1, 8}, []int{1, 2, 7, 8}}, {5, [2]int{4, 6}, []int{3, 4, 5, 6, 7}},
		{4, [2]int{9, 9}, []int{6, 7, 8, 9}}, {5, [2]int{3, 3}, []int{0, 1, 2, 3, 4}}, {5, [2]int{4, 4}, []int{3, 4, 5, 6, 7}},
	} {
		if got := Window(10, c.room, c.focus); !slices.Equal(got, c.want) {
			t.Errorf("%d around %v: got %v", c.room, c.focus, got)
		}
	}
}

// evenly returns a scene of 1,000 sources at 0, 1, 2, … and as many targets at 1000, 1001, …, with one pair.
func evenly(t *testing.T) *scene.Scene {
	var p algo.Problem
	for i := range 1000 {
		p.Sources, p.Targets = append(p.Sources, float64(i)), append(p.Targets, float64(1000+i))
	}
	in, err := algo.New(p)
	if err != nil {
		t.Fatal(err)
	}
	g := &scene.Graph{Instance: in}
	g.Places = func() *scene.Places { return Spread(g) }
	return &scene.Scene{Graph: g, Matching: algo.Matching{{Source: 999, Target: 0}}}
}

func TestDensitiesCountEachVertexOnceAndWhereItIs(t *testing.T) {
	d := DensityOf(evenly(t), 20)
	for side, bins := range d.Bins {
		for i, got := range bins {
			var want Mass
			if i/10 == side {
				want.All = 100
			}
			if i == 9+side {
				want.Matched = 1
			}
			if got != want {
				t.Errorf("side %d, bin %d: got %v, want %v", side, i, got, want)
			}
		}
	}
}

func TestALensMagnifiesAboutItsAnchorAndPans(t *testing.T) {
	s := LookThrough(evenly(t), scene.Lens{Level: 1, Anchor: scene.SourceRef(600)})
	if got := InSight(s, s.Lens.Anchor); math.Round(got.Low) != 350 || math.Round(got.High) != 850 {
		t.Errorf("%v is in sight", got)
	}
	if left, right := Panned(s, -1).Anchor, Panned(s, 1).Anchor; left.I != 475 || right.I != 725 {
		t.Errorf("it pans to %v and %v", left, right)
	}
	if Zoomed(s, 9).Level != 3 || Zoomed(s, -1) != (scene.Lens{}) || ShowsDigits(s) {
		t.Error("the levels do not run from the whole to the digits at 3")
	}
}

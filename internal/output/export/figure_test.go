package export

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// lettering is a text, and the box that it covers.
type lettering struct {
	rect
	size float64
	text string
}

// recorder is a surface that notes where text and dots go.
type recorder struct {
	texts []lettering
	radii []float64
	lines [][]point
}

func (r *recorder) line(_ pen, points ...point) { r.lines = append(r.lines, points) }

func (*recorder) polygon(string, ...point) {}

func (*recorder) box(rect, string) {}

func (r *recorder) dot(_ point, radius float64, _ styled.Tone, filled bool) {
	if filled {
		r.radii = append(r.radii, radius)
	}
}

func (r *recorder) text(at point, size float64, align alignment, text styled.Text, _ bool) {
	width := 0.88 * size * measure(text.String()) // measure errs on the wide side
	box := rect{at.x - width*float64(align)/2, at.y - 0.4*size, width, 0.8 * size}
	r.texts = append(r.texts, lettering{box, size, text.String()})
}

func record(p picture) *recorder {
	var r recorder
	p.draw(&r)
	return &r
}

// all returns each place where a text is written.
func (r *recorder) all(text string) []lettering {
	return slices.DeleteFunc(slices.Clone(r.texts), func(l lettering) bool { return l.text != text })
}

func TestAShortTableIsLargeAndNearItsNames(t *testing.T) {
	s := example("demo")
	s.Method = algo.Grow
	p := open(t, s)
	gaps := record(Pane("").picture(p.Scene(trace.Position{Round: 1, Phase: trace.Gaps})))
	name, cell := gaps.all("sources")[0], gaps.all("s1…s6")[0]
	if cell.size < 20 || cell.x-name.x > figureWidth/4 {
		t.Errorf("%v stands by %v", cell, name)
	}
}

func TestThePlotOfFHasOneRowOfSizes(t *testing.T) {
	p := open(t, example("demo"))
	sixes := record(Pane("curve").picture(p.Scene(p.End()))).all("6")
	if len(sixes) != 1 {
		t.Errorf("k = 6 is written as %v", sixes)
	}
}

func TestALargeMatrixShowsItsEdges(t *testing.T) {
	p := open(t, random("arbitrary", 80, 2))
	last := p.Scene(p.End())
	marks := record(Pane("graph").picture(last)).radii
	if len(marks) != 2 || slices.Min(marks) < 4 {
		t.Errorf("two edges have marks of radius %v", marks)
	}
	if len(record(Pane("matrix").picture(last)).all("part of 80×80")) != 1 {
		t.Error("a part of the weights passes for the whole")
	}
	proof := record(certificateSlide(p.deck.Certificate).picture(""))
	if len(proof.radii) != 4 || len(proof.all("part of 80×80")) != 3 {
		t.Error("the certificate should show both edges, and call its graph and two tables a part")
	}
}

// gallery returns a passage for each method and each kind of instance that is drawn in a way of its own.
func gallery(t *testing.T) map[string]run {
	all := map[string]run{
		"trial":        open(t, trial()),
		"without a k":  open(t, must(example("demo").WithK(nil))),
		"30 points":    open(t, random("clusters", 30, 29)),
		"1000 points":  open(t, random("points", 1000, 999)),
		"large matrix": open(t, random("arbitrary", 80, 2)),
	}
	for _, name := range []string{"demo", "grow", "forbidden", "transport", "unequal", "rectangle", "maximize"} {
		all[name] = open(t, example(name))
	}
	return all
}

// fault returns the first text of a picture that is cut off, tiny, or on top of another.
func fault(p picture) string {
	texts := record(p).texts
	for i, a := range texts {
		switch {
		case a.x < p.view.x || a.y < p.view.y || a.x+a.w > p.view.x+p.view.w || a.y+a.h > p.view.y+p.view.h:
			return fmt.Sprintf("%q is cut off", a.text)
		case a.size < 10:
			return fmt.Sprintf("%q has size %.1f", a.text, a.size)
		}
		for _, b := range texts[:i] {
			if a.x < b.x+b.w && b.x < a.x+a.w && a.y < b.y+b.h && b.y < a.y+a.h {
				return fmt.Sprintf("%q is on top of %q", a.text, b.text)
			}
		}
	}
	return ""
}

func TestNoTextIsCutOffTinyOrOnTopOfAnother(t *testing.T) {
	for name, p := range gallery(t) {
		pictures := map[string]picture{}
		for s := range slides(p.deck) {
			pictures[s.name] = s.picture(p.deck.Last.Title)
		}
		for step, shown := range p.deck.Steps {
			for _, pane := range Panes {
				pictures[fmt.Sprint(pane, " at step ", step)] = Pane(pane).picture(shown)
			}
		}
		for where, picture := range pictures {
			found := fault(picture)
			if found != "" {
				t.Errorf("%s, %s: %s", name, where, found)
			}
		}
	}
}

func TestAChainHasAQuarterOfTheSlideAndItsColumnsStayPut(t *testing.T) {
	for _, name := range []string{"tour", "demo", "grow", "transport"} {
		columns := map[int]float64{} // by their number
		for step, shown := range open(t, example(name)).deck.Steps {
			if shown.Tables == nil || shown.Tables[shown.Active].Walk == nil || shown.Tables[shown.Active].Walk.Name == "" {
				continue
			}
			slide := Pane("").picture(shown)
			drawn := record(slide)
			isAxis := func(l []point) bool {
				return l[0].x == l[1].x && l[0].y > graphHeight && l[1].y-l[0].y >= slide.view.h/4
			}
			at := slices.IndexFunc(drawn.lines, isAxis)
			if at < 0 {
				t.Fatalf("%s, step %d: the plot is too low", name, step)
			}
			count := shown.Tables[shown.Active].Columns
			if before, isSet := columns[count]; isSet && before != drawn.lines[at][0].x {
				t.Errorf("%s, step %d: the columns have moved", name, step)
			}
			columns[count] = drawn.lines[at][0].x
		}
	}
}

func TestTheLineOfFPassesThroughItsData(t *testing.T) {
	drawn := record(Pane("curve").picture(open(t, example("demo")).deck.Last))
	middle := func(text string, nth int) point { l := drawn.all(text)[nth]; return point{l.x + l.w/2, l.y + l.h/2} }
	line := drawn.lines[slices.IndexFunc(drawn.lines, func(l []point) bool { return len(l) == 7 })]
	top, step := middle("60", 0).y, middle("40", 0).y-middle("60", 0).y
	for k, cost := range []float64{0, 0, 0, 1, 5, 17, 69} {
		if want := (point{middle(fmt.Sprint(k), 0).x, top + (60-cost)/20*step}); math.Hypot(want.x-line[k].x, want.y-line[k].y) > 1 {
			t.Errorf("f(%d) is at %v, want %v", k, line[k], want)
		}
	}
}

func TestTheDeckSwingsOnceARound(t *testing.T) {
	swinging := 0
	for _, slide := range strings.Split(written(HTML, open(t, example("tour"))), "<section") {
		if strings.Contains(slide, "<animate ") {
			swinging++
		}
	}
	if swinging != 2 {
		t.Errorf("%d slides swing", swinging)
	}
}

func TestAMovingEdgeHangsFromTheSourcesTowardsTheTargets(t *testing.T) {
	top, bottom := map[int]point{0: {0, 10}, 1: {40, 10}}, map[int]point{0: {0, 90}, 1: {40, 90}}
	slanted, upright := &algo.Edge{Target: 1}, &algo.Edge{Source: 1, Target: 1}
	for name, c := range map[string]struct {
		from, to *algo.Edge
		want     []point
	}{
		"swinging":  {slanted, upright, []point{{10, 10}, {40, 90}}},
		"growing":   {nil, slanted, []point{{0, 10}, {10, 30}}},
		"shrinking": {slanted, nil, []point{{0, 10}, {30, 70}}},
	} {
		got := flight(scene.Move{From: c.from, To: c.to, Role: scene.Joins, Share: 0.25}, top, bottom)
		if len(got) != 1 || !slices.Equal(got[0], c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

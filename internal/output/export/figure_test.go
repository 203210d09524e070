package export

import (
	"fmt"
	"slices"
	"testing"

	"github.com/monge/monge/algo"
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
}

func (*recorder) line(pen, ...point) {}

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
	path := record(Pane("").picture(p.Scene(trace.Position{Round: 1, Phase: trace.Swap})))
	if path.all("so far")[0].size < 18 {
		t.Errorf("a path of one edge is set as small as %v", path.all("so far"))
	}
	for phase, least := range map[trace.Phase]float64{trace.ScanP1: 18, trace.BestP1: 13.5} {
		row := record(Pane("").picture(p.Scene(trace.Position{Round: 2, Phase: phase}))).all("b")[0]
		if row.size < least {
			t.Errorf("the chain of Algorithm 1 has %v at %v", row, phase)
		}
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

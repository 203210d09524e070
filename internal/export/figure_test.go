package export

import (
	"slices"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/styled"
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
}

func TestThePlotOfFHasOneRowOfSizes(t *testing.T) {
	p := open(t, example("demo"))
	sixes := record(Pane("curve").picture(p.Scene(p.End()))).all("6")
	if len(sixes) != 1 {
		t.Errorf("k = 6 is written as %v", sixes)
	}
}

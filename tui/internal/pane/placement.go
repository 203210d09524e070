package pane

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// placement says where the vertices of one side of the graph stand.
type placement struct {
	ref     func(int) scene.Ref
	matched []bool
	x       []int // by vertex; 0 if it is not shown
	shown   []int // increasing
	partial bool  // some vertices are left out

	pitch, nameWidth int
	namesBeside      bool // the names stand left of the vertices, and not on rows of their own
}

func (side placement) shows(i int) bool { return side.x[i] > 0 }

// placeVertices spreads both sides over the width. If all vertices fit, their
// places depend on nothing else, and so never move during a run.
func placeVertices(s *scene.Scene, width, height int) (sources, targets placement) {
	n, m := s.Size()
	widest := max(3*height/2-2, 2*s.NumberWidth+3) // wider would make edges too shallow to follow
	if s.HasAmounts() {
		widest = 22
	}
	const titleMargin = 1 // which Pitch takes off, and which is already off this width
	nameWidth, pitch := vertexNameWidth(s), min(Pitch(s, width+titleMargin), widest)
	partial := pitch < 2
	if partial {
		pitch = max(nameWidth+2, min(s.NumberWidth+2, 10))
	}
	newSide := func(count int, ref func(int) scene.Ref) placement {
		return placement{
			ref: ref, matched: make([]bool, count), x: make([]int, count),
			partial: partial, pitch: pitch, nameWidth: nameWidth,
		}
	}
	sources, targets = newSide(n, scene.SourceRef), newSide(m, scene.TargetRef)
	for _, l := range s.Links {
		if l.Role.InMatching() {
			sources.matched[l.Source], targets.matched[l.Target] = true, true
		}
	}
	room := max(n, m)
	if partial {
		room = max((width-sideMargin-1)/pitch, 1)
	}
	sources.shown, targets.shown = plot.NearTheAction(s, room)
	used := max(len(sources.shown), len(targets.shown))
	left := sideMargin + (width-sideMargin-used*pitch)/2 + min(max(pitch*2/5, 1), pitch-1)
	for _, side := range []*placement{&sources, &targets} {
		for at, i := range side.shown {
			side.x[i] = max(left, 1) + pitch*(used-len(side.shown))/2 + pitch*at
		}
	}
	return sources, targets
}

// draw writes the side's vertices on one row and their names on another.
func (side placement) draw(a canvas.Area, s *scene.Scene, letter string, row, nameRow int) {
	a.Put(0, row, letter, dim)
	tones := map[int]styled.Tone{}
	for _, end := range s.Ends {
		if end.Ref == side.ref(end.Ref.I) {
			tones[end.Ref.I] = end.Tone
			side.name(a, s, end.Ref.I, nameRow, canvas.Toned(end.Tone))
		}
	}
	for at, i := range side.shown {
		glyph, style := "○", dim
		if side.matched[i] {
			glyph, style = "●", canvas.Toned(styled.Stay)
		}
		if tone, marked := tones[i]; marked {
			style = canvas.Toned(tone)
		}
		a.Show(side.x[i], row, glyph, style, side.ref(i))
		if side.pitch >= side.nameWidth+1 || i == 0 || i%5 == 4 {
			side.name(a, s, i, nameRow, plain)
		}
		if at > 0 && side.shown[at-1] != i-1 || at == 0 && i > 0 {
			a.Put(side.x[i]-2, row, "⋯", dim)
		}
	}
	side.annotate(a, s, row)
	side.markStrata(a, s, row, nameRow)
}

// markStrata parts the strata, whose values would otherwise seem out of order, and names each where it begins.
func (side placement) markStrata(a canvas.Area, s *scene.Scene, row, nameRow int) {
	for at, i := range side.shown {
		stratum, hasOne := s.StratumOf(side.ref(i))
		if !hasOne {
			continue
		}
		if at > 0 {
			if before, _ := s.StratumOf(side.ref(side.shown[at-1])); before == stratum {
				continue
			}
			if a.IsBlank(side.x[i]-1, row, 1) {
				a.Put(side.x[i]-1, row, "│", canvas.Toned(styled.Strong))
			}
		}
		name := styled.Shorten(stratum, side.pitch-side.nameWidth-2)
		isLegible := name == stratum || styled.Width(name) > 3
		if isLegible && nameRow != row {
			putIfClear(a, side.x[i]+2, nameRow, name, canvas.Toned(styled.Strong))
		}
	}
}

func (side placement) name(a canvas.Area, s *scene.Scene, i, row int, style canvas.Style) {
	name := s.Name(side.ref(i))
	x := centred(side.x[i], name)
	if side.namesBeside {
		x = side.x[i] - 1 - len(name)
	}
	hasGapAfter := x+len(name) == a.W || a.IsBlank(x+len(name), row, 1)
	if side.shows(i) && a.IsBlank(x-1, row, len(name)+1) && hasGapAfter {
		a.Show(x, row, name, style, side.ref(i))
	}
}

// annotate writes the user's own name or value beside every vertex, or beside
// none: numbers are never cut.
func (side placement) annotate(a canvas.Area, s *scene.Scene, row int) {
	room := side.pitch - 3
	if side.partial {
		room -= 2
	}
	if side.namesBeside {
		room -= side.nameWidth + 2
	}
	details := make([]string, len(side.shown))
	for at, i := range side.shown {
		ref := side.ref(i)
		details[at] = s.Detail(ref)
		if s.Vertex(ref).Label != "" && room >= 4 {
			details[at] = styled.Shorten(details[at], min(room, a.W-side.x[i]-2))
		}
		if styled.Width(details[at]) > room {
			return
		}
	}
	for at, i := range side.shown {
		a.Show(side.x[i]+2, row, details[at], dim, nil)
	}
}

package pane

import (
	"slices"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// sideMargin holds the letters S and T.
const sideMargin = 2

// zigzagPitch is the least distance between vertices at which a link is still seen behind its label.
const zigzagPitch = 7

// zigzagRows is the least height at which the labels of slanting edges and of their links find rows of their own.
const zigzagRows = 4

// Pitch returns the columns that each vertex gets in a graph of the given width.
// Under 2, they do not all fit.
func Pitch(s *explain.Scene, width int) int {
	n, m := s.Graph.Size()
	return (width - sideMargin - 2) / max(n, m)
}

// Graph draws the bipartite graph, sources above and targets below. If the vertices do
// not all fit, it draws an overview, until the scene's lens is down to the digits.
func Graph(a canvas.Area, s *explain.Scene) {
	if IsOverview(s, a.W) {
		drawOverview(a, s)
		return
	}
	a = a.Titled(s.Caption, append(sideKey(s), legend(s, strokeSample)...)...)
	sources, targets := placeVertices(s, a.W, a.H)
	if sources.partial && a.H >= 7 {
		var strip canvas.Area
		strip, a = a.SplitTop(1 + min(a.H/10, 1))
		drawStrips(strip, s, sources, targets)
	}
	rows := [4]int{0, 1, a.H - 2, a.H - 1} // names, sources, targets, names
	switch {
	case a.H < 7 && !sources.partial && sources.pitch >= sources.nameWidth+8:
		rows = [4]int{0, 0, a.H - 1, a.H - 1} // or else the edges would have no row for their labels
		sources.namesBeside, targets.namesBeside = true, true
	case a.H < 6:
		rows = [4]int{-1, 0, a.H - 1, a.H}
	}
	between := a.Part(0, rows[1]+1, a.W, rows[2]-rows[1]-1)
	isShown := func(l explain.Link) bool { return sources.shows(l.Source) && targets.shows(l.Target) }
	links := explain.InDrawingOrder(s.Links, isShown)
	var segments []segment
	hasChainBelow := len(s.Tables) > 0 && s.Tables[s.Active].Walk != nil
	isCrowded := hasChainBelow && sources.pitch < zigzagPitch
	isLowAndSlanted := hasChainBelow && between.H < zigzagRows && slices.ContainsFunc(links, func(l explain.Link) bool {
		return l.Role.InMatching() && sources.x[l.Source] != targets.x[l.Target]
	})
	for _, l := range links {
		// When a chain below has all the weights, the graph keeps those that matter most.
		quiet := isCrowded && !l.Role.InMatching() || isLowAndSlanted && l.Role == explain.Spare
		segments = append(segments, segment{l, sources.x[l.Source], targets.x[l.Target], quiet})
		pen := penOf(l)
		slants := sources.x[l.Source] != targets.x[l.Target]
		if slants && sources.pitch < 5 && pen.Stroke == canvas.Heavy && l.Role != explain.Picked {
			pen.Stroke = canvas.Thin // or else neighbours would merge
		}
		if !s.InFlight(l) {
			between.Drop(sources.x[l.Source], targets.x[l.Target], pen)
		}
	}
	drawMoves(between, s, sources.x, targets.x, sources.pitch < 5)
	if sources.pitch > s.NumberWidth || sources.pitch >= 6 {
		labelEdges(between, s, segments)
	}
	sources.draw(a, s, "S", rows[1], rows[0])
	targets.draw(a, s, "T", rows[2], rows[3])
}

// draw writes the side's vertices on one row and their names on another.
func (side placement) draw(a canvas.Area, s *explain.Scene, letter string, row, nameRow int) {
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
func (side placement) markStrata(a canvas.Area, s *explain.Scene, row, nameRow int) {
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
		if x := side.x[i] + 2; isLegible && nameRow != row && a.IsBlank(x-1, nameRow, styled.Width(name)+2) {
			a.Put(x, nameRow, name, canvas.Toned(styled.Strong))
		}
	}
}

func (side placement) name(a canvas.Area, s *explain.Scene, i, row int, style canvas.Style) {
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
func (side placement) annotate(a canvas.Area, s *explain.Scene, row int) {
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

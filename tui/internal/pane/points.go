package pane

import (
	"slices"
	"strconv"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// Points draws measurements at their true places on two number lines, with the
// matching between them.
func Points(a canvas.Area, s *scene.Scene) {
	heading, a := a, a.Part(1, 1, a.W, a.H)
	if a.H > 18 {
		a = a.Part(0, (a.H-18)/2, a.W, 18)
	}
	p := s.Problem()
	n, m := s.Size()
	values := make([]float64, 0, n+m)
	for i := range n {
		values = append(values, p.Sources[s.Source(i).Index])
	}
	for j := range m {
		values = append(values, p.Targets[s.Target(j).Index])
	}
	across := plot.RangeOf(values...)
	columns := make([]int, n+m)
	for v, value := range values {
		columns[v] = int(across.Onto(value, sideMargin+4.5, float64(a.W)-4.5))
	}

	notes := append(sideKey(s), legend(s, strokeSample)...)
	if isCrowded(columns[:n], a.W) || isCrowded(columns[n:], a.W) {
		notes = append(notes, s.Say("overview.crowd").Toned(styled.Dim))
	}
	heading.Titled(s.SayPlain("table.points"), notes...)

	between := a.Part(0, 3, a.W, a.H-6)
	type stroke struct {
		from, to int
		role     scene.Role
		inFlight bool
	}
	drawn, matched := map[stroke]bool{}, make([]bool, n+m)
	links := scene.InDrawingOrder(s.Links, func(l scene.Link) bool {
		if l.Role.InMatching() {
			matched[l.Source], matched[n+l.Target] = true, true
		}
		key := stroke{columns[l.Source], columns[n+l.Target], l.Role, l.IsInFlight}
		isNew := !drawn[key]
		drawn[key] = true
		return isNew
	})
	var segments []segment
	for _, l := range links {
		segments = append(segments, segment{Link: l, top: columns[l.Source], bottom: columns[n+l.Target]})
		pen := penOf(l)
		if len(links) > a.W/3 && pen.Stroke < canvas.Thin {
			pen.Stroke = canvas.Thin // or else they would merge into a wall
		}
		if !l.IsInFlight {
			between.Drop(columns[l.Source], columns[n+l.Target], pen)
		}
	}
	drawMoves(between, s, columns[:n], columns[n:], len(links) > a.W/3)
	if max(n, m) <= a.W/8 {
		labelEdges(between, s, segments)
	}
	numberLine(a, s, "S", [3]int{2, 1, 0}, scene.SourceRef, columns[:n], matched[:n])
	numberLine(a, s, "T", [3]int{a.H - 3, a.H - 2, a.H - 1}, scene.TargetRef, columns[n:], matched[n:])
}

// numberLine draws one side, on the given rows for its axis, values and names.
// Where points share a cell, a matched one shows; so does their number, unless
// there are more points than columns.
func numberLine(a canvas.Area, s *scene.Scene, letter string, rows [3]int,
	ref func(int) scene.Ref, columns []int, matched []bool,
) {
	a.Put(0, rows[0], letter, dim)
	a.Repeat(sideMargin, rows[0], a.W-sideMargin-1, "─", faint)
	caption := func(i int, style canvas.Style) {
		if !a.IsBlank(columns[i]-1, rows[1], 3) {
			return
		}
		value, name := s.Measurement(ref(i)), s.Name(ref(i))
		width := max(styled.Width(value), len(name))
		if x := columns[i] - width/2 - 1; a.IsBlank(x, rows[1], width+2) && a.IsBlank(x, rows[2], width+2) {
			a.Show(centred(columns[i], value), rows[1], value, style, nil)
			a.Show(centred(columns[i], name), rows[2], name, dim, ref(i))
		}
	}
	shown, crowds := map[int]int{}, map[int]int{}
	for i, x := range columns {
		crowds[x]++
		if other, taken := shown[x]; !taken || matched[i] && !matched[other] {
			shown[x] = i
		}
	}
	tones := map[int]styled.Tone{}
	for _, end := range s.Ends {
		if i := end.Ref.I; end.Ref == ref(i) {
			shown[columns[i]], tones[i] = i, end.Tone
			caption(i, canvas.Toned(end.Tone))
		}
	}
	for x := range a.W {
		if i, ok := shown[x]; ok {
			glyph, tone := "○", styled.Dim
			if matched[i] {
				glyph, tone = "●", styled.Stay
			}
			if crowds[x] > 1 && len(columns) <= a.W {
				glyph = crowdGlyph(crowds[x])
			}
			if marked, ok := tones[i]; ok {
				tone = marked
			}
			a.Show(x, rows[0], glyph, canvas.Toned(tone), ref(i))
			caption(i, plain)
		}
	}
}

// isCrowded reports whether a number line of the given width has a count on it.
func isCrowded(columns []int, width int) bool {
	return len(columns) <= width && len(slices.Compact(slices.Sorted(slices.Values(columns)))) < len(columns)
}

// crowdGlyph writes a count in one cell.
func crowdGlyph(count int) string {
	if count > 9 {
		return "+"
	}
	return strconv.Itoa(count)
}

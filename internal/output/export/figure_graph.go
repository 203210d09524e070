package export

import (
	"math"
	"slices"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/styled"
)

// A side shows up to mostVertices. Of more, it shows an excerpt with room for long numbers.
const (
	mostVertices    = 40
	excerptVertices = 5
)

func (f figure) graph(r rect) {
	f.legend(point{r.x + r.w, r.y + 10})
	room := mostVertices
	if isLarge(f.Scene) {
		room = excerptVertices
	}
	sources, targets := plot.NearTheAction(f.Scene, room)
	f.notePart(r, sources, targets)
	r = f.titled(r, f.Caption)
	pitch := min(r.w/float64(max(len(sources), len(targets))), 130)
	place := func(shown []int, y float64) map[int]point {
		places := map[int]point{}
		for at, i := range shown {
			places[i] = point{r.x + r.w/2 + pitch*(float64(at)-float64(len(shown)-1)/2), y}
		}
		return places
	}
	top, bottom := place(sources, r.y+24), place(targets, r.y+r.h-26)

	if !f.isPart(sources, targets) {
		f.gaps(top[0], bottom[0], pitch)
	}
	player, canSwing := f.surface.(swinging)
	canSwing = canSwing && f.Change != nil
	if canSwing {
		f.Scene = new(*f.Scene)
		plot.Swing(f.Scene, *f.Change, 0)
	}
	matched := map[scene.Ref]bool{}
	var links []scene.Link
	for _, l := range scene.InDrawingOrder(f.Links, func(scene.Link) bool { return true }) {
		if l.Role.InMatching() {
			matched[scene.SourceRef(l.Source)], matched[scene.TargetRef(l.Target)] = true, true
		}
		from, hasSource := top[l.Source]
		to, hasTarget := bottom[l.Target]
		if hasSource && hasTarget && !l.IsInFlight {
			f.edge(l.Role, from, to)
		}
		if hasSource && hasTarget && (!l.IsInFlight || canSwing) {
			links = append(links, l)
		}
	}
	for _, move := range f.Moves {
		lines := flight(move, top, bottom)
		move.Share = 1
		for i, atRest := range flight(move, top, bottom) {
			if canSwing {
				player.swing(penFor(move.Role), lines[i], atRest)
			} else {
				f.line(penFor(move.Role), lines[i]...)
			}
		}
	}
	f.labelEdges(links, top, bottom, pitch)
	f.side(sources, scene.SourceRef, top, -16, pitch, matched)
	f.side(targets, scene.TargetRef, bottom, 17, pitch, matched)
}

// flight returns the strands of a moving edge. Only a scene that shows all its vertices may have one.
func flight(move scene.Move, top, bottom map[int]point) [][]point {
	from, to, reach := plot.Flight(move, func(ref scene.Ref) float64 {
		if ref.Kind == scene.Source {
			return top[ref.I].x
		}
		return bottom[ref.I].x
	})
	high, low := top[0].y, bottom[0].y
	return strands(move.Role, point{from, high}, point{from + reach*(to-from), high + reach*(low-high)})
}

// gaps shades each, given the places of the first source and the first target.
func (f figure) gaps(source, target point, pitch float64) {
	for _, gap := range f.Gaps {
		top, bottom := plot.Outline(gap, source.x, target.x, pitch)
		high, low := source.y-7, target.y+7
		f.polygon(gapFill, point{top.Low, high}, point{top.High, high}, point{bottom.High, low}, point{bottom.Low, low})
	}
}

// labelEdges writes each number on its edge, at the first place that is clear
// of the other edges and of the numbers before it.
func (f figure) labelEdges(links []scene.Link, top, bottom map[int]point, pitch float64) {
	const size = 13
	var taken []rect
	for _, l := range slices.Backward(links) {
		text, from, to := f.Label(l), top[l.Source], bottom[l.Target]
		width := measure(text) * size
		for _, t := range []float64{0.5, 0.28, 0.72, 0.39, 0.61, 0.17, 0.83} {
			at := point{from.x + t*(to.x-from.x), from.y + t*(to.y-from.y)}
			overlaps := func(r rect) bool { return math.Abs(r.x-at.x) < (r.w+width)/2+4 && math.Abs(r.y-at.y) < size+2 }
			crosses := func(other scene.Link) bool {
				start, run := top[other.Source].x, bottom[other.Target].x-top[other.Source].x
				drift := math.Abs(run) * size / 2 / (to.y - from.y) // over half the number's height
				return other.Ref() != l.Ref() && math.Abs(start+t*run-at.x) < width/2+drift+2
			}
			if text != "" && width < pitch && !slices.ContainsFunc(taken, overlaps) && !slices.ContainsFunc(links, crosses) {
				f.text(at, size, centre, styled.In(l.Role.Tone(), text), true)
				taken = append(taken, rect{at.x, at.y, width, size})
				break
			}
		}
	}
}

func (f figure) side(
	shown []int, ref func(int) scene.Ref, places map[int]point, offset, pitch float64, matched map[scene.Ref]bool,
) {
	for at, i := range shown {
		p, tone := places[i], styled.Stay
		for _, end := range f.Ends {
			if end.Ref == ref(i) {
				tone = end.Tone
			}
		}
		f.dot(p, min(6, pitch/3), tone, matched[ref(i)])
		name := styled.In(tone, f.Name(ref(i)))
		detail := f.Detail(ref(i))
		if f.Vertex(ref(i)).Label != "" {
			detail = styled.Shorten(detail, int(pitch/8)-4)
		}
		if detail != "" && measure(name.String()+detail+"  ")*12 < pitch {
			name = append(name, styled.Span{Text: " (" + detail + ")", Tone: styled.Dim})
		}
		size := fitted(name.String(), 13, pitch-2)
		if size >= 8 || tone != styled.Stay || i%5 == 4 {
			f.text(point{p.x, p.y + offset}, max(size, 8), centre, name, false)
		}
		if at > 0 && shown[at-1] != i-1 {
			f.write(p.x-pitch/2, p.y, 13, centre, styled.Dim, "…")
		}
	}
}

func (f figure) legend(end point) {
	if name := f.SayPlain("row.gap"); f.Gaps != nil && !isLarge(f.Scene) {
		end.x -= 12*measure(name) + 30
		f.box(rect{end.x, end.y - 6, 24, 12}, gapFill)
		f.write(end.x+30, end.y, 12, left, styled.Dim, name)
		end.x -= 12
	}
	for _, entry := range slices.Backward(f.Legend) {
		end.x -= 12 * measure(entry.Name)
		f.write(end.x, end.y, 12, left, styled.Dim, entry.Name)
		for _, role := range slices.Backward(entry.Roles) {
			f.edge(role, point{end.x - 30, end.y}, point{end.x - 6, end.y})
			end.x -= 28
		}
		end.x -= 14
	}
}

// edge draws a line in the stroke of its role.
func (f figure) edge(role scene.Role, from, to point) {
	for _, strand := range strands(role, from, to) {
		f.line(penFor(role), strand...)
	}
}

// strands returns the lines of an edge. One of M that stands out is double.
func strands(role scene.Role, from, to point) (lines [][]point) {
	if role != scene.Picked && role != scene.Fresh {
		return [][]point{{from, to}}
	}
	aside := point{from.y - to.y, to.x - from.x}.times(2 / max(math.Hypot(to.x-from.x, to.y-from.y), 1))
	for _, by := range []point{aside, aside.times(-1)} {
		lines = append(lines, []point{{from.x + by.x, from.y + by.y}, {to.x + by.x, to.y + by.y}})
	}
	return lines
}

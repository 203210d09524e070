package plot

import (
	"math"

	"github.com/monge/monge/internal/scene"
)

const (
	magnification = 4  // of each level
	fewVertices   = 40 // as many on a side are better seen one by one
	digitsPan     = 4  // vertices
)

// DigitsLevel returns the last level of a lens.
func DigitsLevel(s *scene.Scene) int {
	rows, columns := s.Size()
	level := 1
	for count := max(rows, columns) / magnification; count > fewVertices; count /= magnification {
		level++
	}
	return level
}

// LookThrough gives a scene a lens. Down at the digits, its tables go where the lens is anchored.
func LookThrough(s *scene.Scene, lens scene.Lens) *scene.Scene {
	s.Lens = lens
	if !isAnchored(s) || !ShowsDigits(s) {
		return s
	}
	centres := Centres(s)
	for _, t := range s.Tables {
		if t.ColumnAt != nil {
			column := min(t.ColumnAt(centres[0].I, centres[1].I), t.Columns-1)
			t.Focus = [2]int{column, column}
		}
	}
	return s
}

// ShowsDigits reports whether the scene is to be seen vertex by vertex, however large.
// A question always is, since its answer is among the digits.
func ShowsDigits(s *scene.Scene) bool { return s.IsQuestion || s.Lens.Level >= DigitsLevel(s) }

// Magnification returns how many times larger than the whole the lens draws things.
func Magnification(l scene.Lens) float64 { return math.Pow(magnification, float64(l.Level)) }

// Zoomed returns the scene's lens some levels further in, or out if that is negative.
func Zoomed(s *scene.Scene, levels int) scene.Lens {
	level := min(s.Lens.Level+levels, DigitsLevel(s))
	if level <= 0 {
		return scene.Lens{}
	}
	return scene.Lens{Level: level, Anchor: s.Lens.Anchor}
}

// Panned returns the scene's lens moved right for 1 and left for −1.
func Panned(s *scene.Scene, direction int) scene.Lens {
	if s.Lens.Level == 0 {
		return s.Lens
	}
	from := centreOf(s)
	next := from
	next.I = max(0, min(from.I+direction*digitsPan, len(s.Places().At[from.Side()])-1))
	if ShowsDigits(s) {
		return scene.Lens{Level: s.Lens.Level, Anchor: next}
	}
	// The stride doubles until it clears any empty stretch of the axis.
	here := Place(s, from)
	for stride := InSight(s, from).Width() / 4; stride < 4*s.Places().Width; stride *= 2 {
		next = Nearest(s, here+float64(direction)*stride)
		if Place(s, next) != here {
			return scene.Lens{Level: s.Lens.Level, Anchor: next}
		}
	}
	return s.Lens
}

func isAnchored(s *scene.Scene) bool {
	side := s.Lens.Anchor.Side()
	return side >= 0 && s.Lens.Anchor.I < len(s.Places().At[side])
}

// centreOf returns the vertex that the lens is on.
func centreOf(s *scene.Scene) scene.Ref {
	switch {
	case isAnchored(s):
		return s.Lens.Anchor
	case len(s.Focus) > 0:
		return scene.SourceRef(s.Focus[len(s.Focus)/2].Source)
	case len(s.Links) > 0:
		return scene.SourceRef(s.Links[len(s.Links)/2].Source)
	}
	return scene.SourceRef(len(s.Places().At[0]) / 2)
}

// Centres returns the vertex that the lens is on, and the one across from it along the
// nearest edge, as a source and a target.
func Centres(s *scene.Scene) (centres [2]scene.Ref) {
	centre := centreOf(s)
	side, places := centre.Side(), s.Places().At
	across, least := centre.I*len(places[1-side])/len(places[side]), math.MaxInt
	for _, l := range s.Links {
		ends := [2]int{l.Source, l.Target}
		if distance := max(ends[side]-centre.I, centre.I-ends[side]); distance < least {
			across, least = ends[1-side], distance
		}
	}
	centres[side], centres[1-side] = centre, scene.Ref{Kind: scene.Sides[1-side], I: across}
	return centres
}

// InSight returns the range of the axis that the lens shows around a vertex.
func InSight(s *scene.Scene, centre scene.Ref) Range {
	whole := WholeAxis(s)
	if s.Lens.Level == 0 {
		return whole
	}
	place, width := Place(s, centre), whole.Width()/Magnification(s.Lens)
	low := place - width/2
	if whole.Holds(place) {
		low = max(whole.Low, min(low, whole.High-width))
	}
	return Range{Low: low, High: low + width}.Opened()
}

// aroundAnchor chooses up to room neighbouring vertices of each side.
func aroundAnchor(s *scene.Scene, room int) (sources, targets []int) {
	n, m := s.Size()
	around := func(count, centre int) []int {
		from := max(0, min(centre-room/2, count-room))
		return Window(count, room, [2]int{from, min(from+room, count) - 1})
	}
	centres := Centres(s)
	return around(n, centres[0].I), around(m, centres[1].I)
}

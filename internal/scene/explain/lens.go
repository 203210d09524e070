package explain

import (
	"math"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
)

// Lens says how closely an instance that does not fit as a graph is looked at. The zero
// Lens shows the whole. Each level magnifies, and the last shows vertices and digits.
type Lens struct {
	Level int

	// Anchor is the vertex in the middle. Without one, the lens follows the action.
	Anchor scene.Ref
}

const (
	magnification = 4  // of each level
	fewVertices   = 40 // as many on a side are better seen one by one
	digitsPan     = 4  // vertices
)

// DigitsLevel returns the last level of a lens.
func (n *Narrator) DigitsLevel() int {
	rows, columns := n.Graph.Size()
	level := 1
	for count := max(rows, columns) / magnification; count > fewVertices; count /= magnification {
		level++
	}
	return level
}

// LookThrough gives the scene a lens. Down at the digits, the tables go where it is anchored.
func (s *Scene) LookThrough(lens Lens) {
	s.Lens = lens
	if !s.isAnchored() || !s.ShowsDigits() || s.Frame.Work == nil || s.Frame.Cell > 0 {
		return
	}
	centres, before := s.Centres(), s.Frame.Work.Before
	edge, _ := before.Find(centres[0].I, centres[1].I)
	for _, t := range s.Tables {
		column := min(edge, t.Columns-1)
		switch {
		case t.Walk == nil && s.Frame.Work.Search != nil:
			column = centres[1].I
		case t.Walk != nil && len(s.Tables) == 1, s.Frame.Work.Search != nil:
			continue // a path has columns of its own
		}
		t.Focus = [2]int{column, column}
	}
}

// ShowsDigits reports whether the scene is to be seen vertex by vertex, however large.
// A question always is, since its answer is among the digits.
func (s *Scene) ShowsDigits() bool { return s.blind || s.Lens.Level >= s.DigitsLevel() }

// Magnification returns how many times larger than the whole the lens draws things.
func (l Lens) Magnification() float64 { return math.Pow(magnification, float64(l.Level)) }

// Zoomed returns the scene's lens some levels further in, or out if that is negative.
func (s *Scene) Zoomed(levels int) Lens {
	level := min(s.Lens.Level+levels, s.DigitsLevel())
	if level <= 0 {
		return Lens{}
	}
	return Lens{level, s.Lens.Anchor}
}

// Panned returns the scene's lens moved right for 1 and left for −1.
func (s *Scene) Panned(direction int) Lens {
	if s.Lens.Level == 0 {
		return s.Lens
	}
	from := s.centre()
	next := from
	next.I = max(0, min(from.I+direction*digitsPan, len(s.Places().At[from.Side()])-1))
	if s.ShowsDigits() {
		return Lens{s.Lens.Level, next}
	}
	// The stride doubles until it clears any empty stretch of the axis.
	here := s.Place(from)
	for stride := s.InSight(from).Width() / 4; stride < 4*s.Places().Width; stride *= 2 {
		next = s.Nearest(here + float64(direction)*stride)
		if s.Place(next) != here {
			return Lens{s.Lens.Level, next}
		}
	}
	return s.Lens
}

func (s *Scene) isAnchored() bool {
	side := s.Lens.Anchor.Side()
	return side >= 0 && s.Lens.Anchor.I < len(s.Places().At[side])
}

// centre returns the vertex that the lens is on.
func (s *Scene) centre() scene.Ref {
	switch {
	case s.isAnchored():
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
func (s *Scene) Centres() (centres [2]scene.Ref) {
	centre := s.centre()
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
func (s *Scene) InSight(centre scene.Ref) plot.Range {
	whole := s.WholeAxis()
	if s.Lens.Level == 0 {
		return whole
	}
	place, width := s.Place(centre), whole.Width()/s.Lens.Magnification()
	low := place - width/2
	if whole.Holds(place) {
		low = max(whole.Low, min(low, whole.High-width))
	}
	return plot.Range{Low: low, High: low + width}.Opened()
}

// aroundAnchor chooses up to room neighbouring vertices of each side.
func (s *Scene) aroundAnchor(room int) (sources, targets []int) {
	n, m := s.Graph.Size()
	around := func(count, centre int) []int {
		from := max(0, min(centre-room/2, count-room))
		return plot.Window(count, room, [2]int{from, min(from+room, count) - 1})
	}
	centres := s.Centres()
	return around(n, centres[0].I), around(m, centres[1].I)
}

// Package scene is the data that is drawn. Package explain makes it from the frames of a run,
// and the viewer and the exports read it, with the geometry of package plot.
package scene

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/styled"
)

// Scene is one step, ready to draw. It is plain data: package explain makes it, and
// whoever draws it needs to know no algorithm.
type Scene struct {
	*Graph

	Title string
	// About describes the instance and the run, the most important first. If
	// HasWarning is set, the first is something that the user must not miss.
	About      []styled.Text
	HasWarning bool
	// Where names the round, and Status gives the size and the cost of the matching.
	Where  string
	Status styled.Text

	// Sentence says what happens. Remark adds why, and may be left out.
	Sentence, Remark styled.Text
	// Lit lists the operands of the value that was just filled in.
	Lit []Ref

	// Matching is M. A picture outside a run may have only Links.
	Matching algo.Matching
	// Change, if not nil, is how this step has changed M.
	Change *Change

	Caption string
	Links   []Link // see [InDrawingOrder]
	Focus   []Link // where the action is, from one end to the other
	Ends    []Mark // the vertices that matter at this step
	Gaps    []Gap
	Legend  []LegendEntry
	// Label returns what to write beside a link, or "".
	Label func(Link) string

	// Beside, if not nil, is another matching of the same size, to set against M.
	Beside *Scene

	// Tables are the arrays of this step; with room for only one, show the
	// Active one. With none, the Weights take their place.
	Tables  []*Table
	Active  int
	Weights Grid
	Curve   Curve
	Code    Code

	Stage
	Needs

	// Lens matters only where the vertices do not all fit.
	Lens Lens
	// Moves are the edges in flight, to be drawn in place of the links that are.
	Moves []Move
}

// Stage says what kind of step a scene is.
type Stage struct {
	IsUnsolved  bool // it only presents the instance
	IsByCell    bool // it is about one entry of a table
	IsQuestion  bool // something is to be read off its digits
	IsContest   bool // the best paths of its two tables are set against each other
	IsResult    bool
	EndsOnCurve bool // the result to show is f, and not a matching
	IsChoice    bool // the result is one size among all those on f
}

// Needs are the same at every step of a run, so that a layout made from them stands still.
type Needs struct {
	// ArrayRows is the most that the arrays or the weights take, with their title and any walk but without a plot.
	ArrayRows int
	MayCross  bool // edges can cross
	Augments  bool // paths add to the matching
	PathTone  styled.Tone
}

// Gap is a run of free sources and one of free targets, each from the first to one past the last.
// Either may be empty.
type Gap struct{ Sources, Targets [2]int }

// Change is a matching before and after.
type Change struct{ From, To algo.Matching }

// Code is the pseudocode of a run. The zero Code is none.
type Code struct {
	Title string
	Lines []string
	// Running is the number of the current line, from 1, or 0.
	Running int
}

// Curve is the least cost f of each size, and where the scene's matching stands beside it.
type Curve struct {
	Points algo.Curve // nil while they are not known
	// Only the sizes from Least to Most may be shown: the rest are answers still to come.
	Least, Most float64
	Table       *Table
	// Size and Cost are those of the matching. It has a place on the plot if IsMarked
	// is set, and IsOff is set if that is above f.
	Size, Cost      algo.Number
	IsMarked, IsOff bool
}

// Lens says how closely an instance that does not fit as a graph is looked at. The zero
// Lens shows the whole. Each level magnifies, and the last shows vertices and digits.
type Lens struct {
	Level int
	// Anchor is the vertex in the middle. Without one, the lens follows the action.
	Anchor Ref
}

// Move is an edge on its way from one matching to another. With both From and
// To it turns about the vertex that they share. With only From it shrinks into
// its source, and with only To it grows out of it.
type Move struct {
	From, To *algo.Edge
	Role     Role
	Share    float64 // of the way, from 0 to 1
}

// Narration returns the sentence with its remark.
func (s *Scene) Narration() styled.Text { return s.Sentences(s.Sentence, s.Remark) }

// Facts returns About as one line.
func (s *Scene) Facts() string {
	return styled.Concat(styled.In(styled.Plain, " · "), s.About...).String()
}

// Shows reports whether f may be shown at a size.
func (c Curve) Shows(size float64) bool { return c.Least <= size && size <= c.Most }

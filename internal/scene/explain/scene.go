// Package explain turns a frame into a scene: what to say, which line of the
// pseudocode is running, and the role of every edge and number. The viewer and
// the exports draw scenes, and know nothing of the algorithms.
//
// No step of a method is carried out here: every length and cost comes from the
// frame, or from package proof.
//
// Start at [Scene], and then [Narrator.Tell], which hands each phase to a method
// in the file for that phase: opening, band, gaps, search, chain, path or closing.
// The rest of the package is:
//
//   - scenes outside a run: [Narrator.Sketch], [Why], [Scene.TellFault], and the
//     lessons' pictures in proofs.go;
//   - where a value on screen comes from: [Scene.Inspect];
//   - how things are written: names.go and numbers.go;
//   - geometry that the viewer and the exports share: [Window], [Lens], [Density],
//     [Axis], [Range] and [Scene.Swing].
package explain

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// Scene is one step, ready to draw.
type Scene struct {
	*Narrator
	Frame trace.Frame

	// Sentence says what happens. Remark adds why, and may be left out.
	Sentence, Remark styled.Text

	// Status gives the size and the cost of the matching.
	Status styled.Text

	Caption string
	Links   []scene.Link // see [InDrawingOrder]
	Focus   []scene.Link // where the action is, from one end to the other
	Ends    []scene.Mark // the vertices that matter at this step
	Legend  []scene.LegendEntry

	// Tables are the arrays of this step; with room for only one, show the
	// Active one. With none, the weights take their place.
	Tables []*scene.Table
	Active int

	Code []CodeLine
	Line int // the current one, or -1

	// Lens matters only where the vertices do not all fit.
	Lens Lens

	// Lit lists the operands of the value that was just filled in.
	Lit []scene.Ref

	// IsChoice marks an optimum that is shown as one size among all those on f.
	IsChoice bool

	// Moves are the edges in flight, if [Scene.Swing] has set any going.
	Moves []Move

	// The edges that only the matching after the swing has, and only the one before.
	arriving, departing map[scene.Ref]bool

	lastFound int  // where [Scene.find] last ended
	undecided bool // no chain has picked its best path
}

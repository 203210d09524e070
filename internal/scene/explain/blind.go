package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/trace"
)

// Blind returns a narrator that gives nothing away about the steps to come: not
// by the curve, nor by an example's title.
func (n *Narrator) Blind(heading string) *Narrator {
	blind := *n
	blind.Heading, blind.Optimum, blind.Point, blind.blind = heading, nil, nil, true
	return &blind
}

// TellOpen returns a scene in which the frame's round is still undecided. It
// shows the matching, and the b and a of the given chain from the given column
// on, or with no chain the weights.
func (n *Narrator) TellOpen(f trace.Frame, via algo.Route, column int) *scene.Scene {
	f.Phase, f.Cell, f.Filled = trace.ScanP2, 0, 2*len(f.Work.Before)
	f.Matching, f.Amount, f.Cost = f.Work.Before, f.Work.Before.Amount(), f.Work.Cost
	s := n.newScene(f)
	s.undecided, s.Code.Running = true, 0
	if chain := f.Work.Chain(via); chain != nil {
		s.tellChain(chain)
		for _, t := range s.Tables {
			t.Focus = [2]int{column, column}
		}
	}
	s.Focus = nil
	if column < len(f.Matching) {
		s.Focus = s.Links[column : column+1]
	}
	return s.Scene
}

// Ask returns the scene of a frame with the entry that it fills in left blank, and that
// entry's name and value.
func (n *Narrator) Ask(f trace.Frame) (asking *scene.Scene, name string, value algo.Number) {
	s := n.tell(f)
	via := algo.ViaP1
	if s.Frame.Phase == trace.ScanP2 {
		via = algo.ViaP2
	}
	c, t := s.stateOf(s.Frame.Work.Chain(via)), s.Tables[s.Active]
	t.Walk.Known--
	for i, row := range t.Rows {
		t.Rows[i].Cell = func(column int) scene.Cell {
			cell := row.Cell(column)
			if cell.Current {
				cell.Text = " ? "
			}
			return cell
		}
	}
	s.Lit = nil
	return s.Scene, indexed(c.current.Kind, c.current.I), c.value(c.current.Kind, c.current.I)
}

package explain

import (
	"cmp"
	"slices"
	"strings"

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

// Entry is an a or a b: the length of a chain up to one of its vertices.
type Entry struct {
	Array               scene.Kind
	Name, Chain, Vertex string
	Value               algo.Number
}

// Ask returns the scene of a frame with the entry that it fills in left blank, and that entry.
func (n *Narrator) Ask(f trace.Frame) (*scene.Scene, Entry) {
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
	array, l := c.current.Kind, c.current.I
	return s.Scene, Entry{array, indexed(array, l), s.RouteName(via), s.Name(c.vertex(c.filled - 1)), c.value(array, l)}
}

// Paring says what a page of a lesson leaves of a scene.
type Paring struct {
	// OnlyWeights puts the weights in place of the tables.
	OnlyWeights bool
	// Rows, if not nil, are the only arrays to show. With Enter or Exit, the graph also has those edges of P1.
	Rows []scene.Kind
	// IsEarly takes out what a beginner has not met: the pseudocode, and the names of the chains and their arrays.
	IsEarly bool
	// Caption, if not empty, replaces the graph's own.
	Caption string
}

// Pared returns what is left of a scene on a page about a frame.
func (n *Narrator) Pared(whole *scene.Scene, f trace.Frame, p Paring) *scene.Scene {
	s := &teller{Graph: whole.Graph, Narrator: n, Scene: new(*whole), Frame: f}
	s.Links = slices.Clone(s.Links)
	if p.OnlyWeights {
		s.Tables = nil
	}
	if p.Rows != nil && s.Tables != nil {
		s.keepRows(p.Rows)
	}
	if p.IsEarly {
		s.simplify()
	}
	s.Caption = cmp.Or(p.Caption, s.Caption)
	return s.Scene
}

func (s *teller) simplify() {
	s.Code, s.Caption = scene.Code{}, strings.ReplaceAll(s.Caption, "P*", "P")
	if len(s.Tables) > 0 {
		t := s.keepActiveTable()
		t.Title, t.Rows = s.SayPlain("learn.unrolled"), t.Rows[:2]
		t.Rows[0].Name, t.Rows[1].Name = s.SayPlain("row.so_far"), ""
	}
}

func (s *teller) keepRows(kinds []scene.Kind) {
	t := s.keepActiveTable()
	t.Rows = slices.DeleteFunc(t.Rows, func(row scene.Row) bool { return !slices.Contains(kinds, row.Array) })
	t.FocusRow = 0
	for i := range t.Rows {
		t.Rows[i].Yields = 0
	}
	if slices.Contains(kinds, scene.Enter) {
		s.showEnds(s.Frame.Work.P1.Enter)
	}
	if slices.Contains(kinds, scene.Exit) {
		s.showEnds(s.Frame.Work.P1.Exit)
	}
}

func (s *teller) showEnds(edges []algo.Edge) {
	for l := range edges {
		if !edges[l].Weight.IsInf() {
			s.setRole(&edges[l], scene.Joins, true)
		}
	}
	s.Weights = s.weights()
}

// keepActiveTable drops the other tables, and returns the one that is left, which is the scene's own to change.
func (s *teller) keepActiveTable() *scene.Table {
	t := *s.Tables[s.Active]
	t.Rows = slices.Clone(t.Rows)
	s.Tables, s.Active = []*scene.Table{&t}, 0
	return &t
}

// Frank returns a narrator that shows all of f at any step, and not only what the rounds have found.
func (n Narrator) Frank() *Narrator {
	n.showsAllOfF = true
	return &n
}

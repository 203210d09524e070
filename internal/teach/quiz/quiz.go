// Package quiz asks what a round will do, and judges the answers. Any choice
// that ties with the best is right.
package quiz

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
)

// Kind is what a question asks for.
type Kind string

// The kinds, in the order in which a round asks them.
const (
	Cell   Kind = "cell"   // the next a or b
	Chain  Kind = "chain"  // where the shortest path lies
	Ends   Kind = "ends"   // which source and target it frees or matches
	Amount Kind = "amount" // how much it pushes
	Cost   Kind = "cost"   // the cost afterwards

	Length Kind = "length" // that of the shortest path; only a lesson asks it
)

// Question is one question about one round.
type Question struct {
	Kind  Kind
	Round int

	timeline *trace.Timeline
	narrator *explain.Narrator
	cell     trace.Position // the step that fills the entry that a Cell question asks for
}

// New returns a question. The narrator should be blind.
func New(timeline *trace.Timeline, narrator *explain.Narrator, kind Kind, round int) Question {
	// Rounds take turns between the chains, and between a and b.
	cell := trace.Position{Round: round, Phase: trace.ScanP1}
	if round%2 == 0 {
		cell.Phase = trace.ScanP2
	}
	cell.Cell = min(timeline.Cells(round, trace.ScanP1), 4+(round-1)%3)
	return Question{Kind: kind, Round: round, timeline: timeline, narrator: narrator, cell: cell}
}

// WholeRound returns the questions that do a round of Algorithm 2 from blank tables:
// every a and b but the two b₁, and then the path and the cost.
func WholeRound(timeline *trace.Timeline, narrator *explain.Narrator, round int) (all []Question) {
	for _, phase := range []trace.Phase{trace.ScanP1, trace.ScanP2} {
		for cell := 2; cell <= timeline.Cells(round, phase); cell++ {
			q := New(timeline, narrator, Cell, round)
			q.cell = trace.Position{Round: round, Phase: phase, Cell: cell}
			all = append(all, q)
		}
	}
	for _, kind := range []Kind{Chain, Ends, Cost} {
		all = append(all, New(timeline, narrator, kind, round))
	}
	return all
}

// Route returns where the round finds its path.
func (q Question) Route() algo.Route { return q.frame(trace.Choose).Work.Path.Via }

// KindsFor lists the questions that make sense in a round.
func KindsFor(run *algo.Run, round int) (kinds []Kind) {
	if size := run.Extent(round); run.Method() != algo.General && size > 0 {
		kinds = append(kinds, Cell)
		if size > 1 || run.Method() == algo.Grow {
			kinds = append(kinds, Chain)
		}
	}
	if run.Instance().HasAmounts() {
		return append(kinds, Ends, Amount, Cost)
	}
	return append(kinds, Ends, Cost)
}

func (q Question) frame(phase trace.Phase) trace.Frame {
	return q.timeline.At(trace.Position{Round: q.Round, Phase: phase})
}

// followsThePath reports whether the question is asked with the path in sight.
// With amounts it must be, since tied paths can push different amounts.
func (q Question) followsThePath() bool {
	return (q.Kind == Amount || q.Kind == Cost) && q.narrator.HasAmounts()
}

// Sights lists what the learner can look at: chains, and "" for the weights.
func (q Question) Sights() []algo.Route {
	if q.Kind == Cell || q.followsThePath() || q.frame(trace.Choose).Work.P1 == nil {
		return []algo.Route{""}
	}
	if q.timeline.Run().Method() == algo.Grow {
		return []algo.Route{"", algo.ViaP1, algo.ViaP2}
	}
	return []algo.Route{algo.ViaP1, algo.ViaP2, ""}
}

// Scene returns the screen that asks the question, with one of its sights shown
// from the given column on.
func (q Question) Scene(sight algo.Route, column int) (s *scene.Scene) {
	key, args := "quiz.ask."+string(q.Kind), i18n.Args{}
	switch {
	case q.Kind == Cell:
		var asked explain.Entry
		s, asked = q.narrator.Ask(q.timeline.At(q.cell))
		args = i18n.Args{"cell": asked.Name, "chain": asked.Chain, "vertex": asked.Vertex}
	case q.followsThePath():
		s = q.narrator.Tell(q.frame(trace.Choose))
	default:
		s = q.narrator.TellOpen(q.frame(trace.Choose), sight, column)
	}
	if s.Augments && (q.Kind == Chain || q.Kind == Ends) {
		key += "_growing"
	}
	s.Sentence, s.Remark = s.Say(key, args), nil
	return s
}

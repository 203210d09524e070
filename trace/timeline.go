package trace

import (
	"slices"
	"sort"

	"github.com/monge/monge/algo"
)

// Grain says how far one step goes: over a round, a [Phase], or one cell of a table.
type Grain int

// The grains, coarsest first. No other value may be used.
const (
	ByRound Grain = iota
	ByPhase
	ByCell
)

// Phase is a part of a round, or of the opening or closing of a run.
type Phase string

// The phases, in the order in which they can occur.
const (
	Intro     Phase = "intro"     // the problem, before any matching
	Band      Phase = "band"      // the dynamic programme fills
	Traceback Phase = "traceback" // its matching is read off
	Corner    Phase = "corner"    // the north-west corner rule
	Start     Phase = "start"     // the first matching
	Gaps      Phase = "gaps"      // the best edge in each gap
	Search    Phase = "search"    // Dijkstra's algorithm
	ScanP1    Phase = "scan1"     // b and a along P1
	BestP1    Phase = "best1"     // their running extremes, and the best path in P1
	ScanP2    Phase = "scan2"
	BestP2    Phase = "best2"
	Choose    Phase = "choose" // P* is known and M is unchanged
	Swap      Phase = "swap"   // M Δ P* under way
	Apply     Phase = "apply"  // M Δ P* done
	Done      Phase = "done"
)

// Position is a place in a run. Round 0 is the opening, and the round after the
// last is the closing. A phase passes through cells 1, 2, …, and then stands
// complete at cell 0.
type Position struct {
	Round int
	Phase Phase
	Cell  int
}

// Timeline numbers the steps of a run at each grain, from 0.
type Timeline struct {
	run *algo.Run

	// starts[grain][r] is the number of round r's first step; one more entry
	// closes the list.
	starts [3][]int
	cache  cache
}

// New returns the timeline of run, in O(rounds).
func New(run *algo.Run) *Timeline {
	t := &Timeline{run: run}
	for grain := range t.starts {
		t.starts[grain] = make([]int, run.Rounds()+3)
	}
	for round := range run.Rounds() + 2 {
		for grain, starts := range t.starts {
			starts[round+1] = starts[round]
			for _, phase := range t.Phases(round) {
				starts[round+1] += t.steps(Grain(grain), round, phase)
			}
		}
	}
	return t
}

// Run returns the run.
func (t *Timeline) Run() *algo.Run { return t.run }

// Phases lists the phases of a round. The caller must not change the list.
func (t *Timeline) Phases(round int) []Phase {
	method := t.run.Method()
	switch {
	case round > t.run.Rounds():
		return []Phase{Done}
	case round <= 0 && t.run.Band() != nil:
		return []Phase{Intro, Band, Traceback, Start}
	case round <= 0 && method == algo.Shrink && startsInTheCorner(t.run.Instance()):
		return []Phase{Intro, Corner, Start}
	case round <= 0:
		return []Phase{Intro, Start}
	case method == algo.General:
		return searchPhases
	case method == algo.Shrink:
		return chainPhases[1:]
	case round == 1: // an empty matching has no chains
		return []Phase{Gaps, Choose, Swap, Apply}
	}
	return chainPhases
}

// startsInTheCorner reports whether Algorithm 2 is sure to begin with the north-west
// corner rule, which does not apply if a caliper or strata close some pairs.
func startsInTheCorner(in *algo.Instance) bool {
	p := in.Problem()
	return in.HasAmounts() && p.Caliper == nil && p.SourceStrata == nil
}

var (
	chainPhases  = []Phase{Gaps, ScanP1, BestP1, ScanP2, BestP2, Choose, Swap, Apply}
	searchPhases = []Phase{Search, Choose, Swap, Apply}
)

// Cells returns how many cells a phase fills.
func (t *Timeline) Cells(round int, phase Phase) int {
	extent := t.run.Extent(round)
	if (phase == Band || phase == Traceback) && t.run.Band() == nil {
		return 0
	}
	switch phase {
	case Band:
		return len(t.run.Band().Cells) * t.run.Band().Width
	case Traceback:
		return len(t.run.Band().Cells)
	case Corner:
		return len(t.matching(0))
	case Gaps:
		return extent + 1
	case Search:
		return extent
	case ScanP1, ScanP2:
		return 2 * extent
	case BestP1, BestP2:
		return 3 * extent
	}
	return 0
}

// steps returns how many steps a phase has. By round, the one step of a round is
// the one that shows both its matchings.
func (t *Timeline) steps(grain Grain, round int, phase Phase) int {
	switch {
	case grain == ByCell:
		return t.Cells(round, phase) + 1
	case grain == ByPhase, phase == Intro, phase == Start, phase == Swap, phase == Done:
		return 1
	}
	return 0
}

// Len returns the number of steps.
func (t *Timeline) Len(grain Grain) int { return t.starts[grain][len(t.starts[grain])-1] }

// Position returns where a step is, in O(log rounds). The step is clamped to
// the timeline.
func (t *Timeline) Position(grain Grain, step int) Position {
	step = max(0, min(step, t.Len(grain)-1))
	round := sort.SearchInts(t.starts[grain], step+1) - 1
	step -= t.starts[grain][round]
	for _, phase := range t.Phases(round) {
		count := t.steps(grain, round, phase)
		if step < count {
			return Position{round, phase, (step + 1) % count}
		}
		step -= count
	}
	panic("trace: starts and steps disagree")
}

// Step returns the first step that is not before p.
func (t *Timeline) Step(grain Grain, p Position) int {
	p = t.clamp(p)
	step := t.starts[grain][p.Round]
	for _, phase := range t.Phases(p.Round) {
		if phase == p.Phase {
			break
		}
		step += t.steps(grain, p.Round, phase)
	}
	if grain == ByCell {
		count := t.steps(grain, p.Round, p.Phase)
		step += (p.Cell - 1 + count) % count
	}
	return step
}

// Next returns the first step after p, or the last step.
func (t *Timeline) Next(grain Grain, p Position) Position {
	step := t.Step(grain, p)
	if t.Position(grain, step) == t.clamp(p) {
		step++
	}
	return t.Position(grain, step)
}

// Previous returns the last step before p, or the first step.
func (t *Timeline) Previous(grain Grain, p Position) Position {
	return t.Position(grain, t.Step(grain, p)-1)
}

// clamp returns p if it is on the timeline, and otherwise a position near it.
func (t *Timeline) clamp(p Position) Position {
	p.Round = max(0, min(p.Round, t.run.Rounds()+1))
	if phases := t.Phases(p.Round); !slices.Contains(phases, p.Phase) {
		p.Phase = phases[0]
	}
	if p.Cell < 0 || p.Cell > t.Cells(p.Round, p.Phase) {
		p.Cell = 0
	}
	return p
}

// Package quiz asks what a round will do, and judges the answers. Any choice
// that ties with the best is right.
package quiz

import (
	"errors"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/words"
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
)

// Question is one question about one round.
type Question struct {
	Kind  Kind
	Round int

	timeline *trace.Timeline
	narrator *explain.Narrator
}

// New returns a question. The narrator should be blind.
func New(timeline *trace.Timeline, narrator *explain.Narrator, kind Kind, round int) Question {
	return Question{kind, round, timeline, narrator}
}

// KindsFor lists the questions that make sense in a round.
func KindsFor(run *algo.Run, round int) (kinds []Kind) {
	if size := run.Extent(round); run.Method() != algo.General && size > 0 {
		if kinds = append(kinds, Cell); size > 1 || run.Method() == algo.Grow {
			kinds = append(kinds, Chain)
		}
	}
	if run.Instance().HasAmounts() {
		return append(kinds, Ends, Amount, Cost)
	}
	return append(kinds, Ends, Cost)
}

func (q Question) frame(phase trace.Phase, cell int) trace.Frame {
	return q.timeline.At(trace.Position{Round: q.Round, Phase: phase, Cell: cell})
}

// cellScene returns the step that fills the asked cell. Rounds take turns
// between the chains, and between a and b.
func (q Question) cellScene() *explain.Scene {
	cells := q.timeline.Cells(q.Round, trace.ScanP1)
	return q.narrator.Tell(q.frame([]trace.Phase{trace.ScanP2, trace.ScanP1}[q.Round%2], min(cells, 4+(q.Round-1)%3)))
}

// followsThePath reports whether the question is asked with the path in sight.
// With amounts it must be, since tied paths can push different amounts.
func (q Question) followsThePath() bool {
	return (q.Kind == Amount || q.Kind == Cost) && q.narrator.Graph.HasAmounts()
}

// Sights lists what the learner can look at: chains, and "" for the weights.
func (q Question) Sights() []algo.Route {
	if q.Kind == Cell || q.followsThePath() || q.frame(trace.Choose, 0).Work.P1 == nil {
		return []algo.Route{""}
	}
	if q.timeline.Run().Method() == algo.Grow {
		return []algo.Route{"", algo.ViaP1, algo.ViaP2}
	}
	return []algo.Route{algo.ViaP1, algo.ViaP2, ""}
}

// Scene returns the screen that asks the question, with one of its sights shown
// from the given column on.
func (q Question) Scene(sight algo.Route, column int) (s *explain.Scene) {
	key, args := "quiz.ask."+string(q.Kind), words.Args{}
	switch {
	case q.Kind == Cell:
		s = q.cellScene()
		args["cell"], _ = s.Ask()
	case q.followsThePath():
		s = q.narrator.Tell(q.frame(trace.Choose, 0))
	default:
		s = q.narrator.TellOpen(q.frame(trace.Choose, 0), sight, column)
	}
	if s.Augments() && (q.Kind == Chain || q.Kind == Ends) {
		key += "_growing"
	}
	s.Sentence, s.Remark = s.Say(key, args), nil
	return s
}

// Verdict is the judgement of an answer.
type Verdict struct {
	Right bool
	Text  words.Text
}

// Judge judges an answer. The error is for one that cannot be understood, and
// says how to write it.
func (q Question) Judge(answer string) (Verdict, error) {
	answer = strings.ToLower(strings.TrimSpace(strings.Replace(answer, "−", "-", 1)))
	work, tell := q.frame(trace.Choose, 0).Work, q.narrator
	switch q.Kind {
	case Chain:
		return q.judgeChain(answer, work)
	case Ends:
		return q.judgeEnds(answer, work)
	case Cell:
		s := q.cellScene()
		why := s.Sentence
		_, want := s.Ask()
		return q.judgeNumber(answer, want, why)
	case Amount:
		return q.judgeNumber(answer, work.Path.Amount, tell.Tell(q.frame(trace.Swap, 0)).Narration())
	}
	return q.judgeNumber(answer, work.NextCost, tell.Tell(q.frame(trace.Apply, 0)).Sentence)
}

func (q Question) judgeNumber(answer string, want algo.Number, why words.Text) (Verdict, error) {
	tell := q.narrator
	got, err := algo.ParseNumber(answer)
	if err != nil || got.IsInf() {
		return Verdict{}, errors.New(tell.Plain("quiz.need.number"))
	}
	// Where the screen shortens numbers, the learner cannot know more than a few digits.
	isShortened := strings.Contains(tell.Number(want), "≈") || tell.Graph.Rounded()
	if got.Cmp(want) == 0 || isShortened && got.Round(3).Cmp(want.Round(3)) == 0 {
		return Verdict{true, tell.Sentences(tell.Say("quiz.right"), why)}, nil
	}
	return Verdict{false, tell.Sentences(tell.Say("quiz.not", words.Args{"answer": tell.Number(got)}), why)}, nil
}

func (q Question) judgeChain(answer string, work *algo.Round) (Verdict, error) {
	via := map[string]algo.Route{"1": algo.ViaP1, "2": algo.ViaP2, "3": algo.ViaGap}[strings.TrimPrefix(answer, "p")]
	var length algo.Number
	switch {
	case work.Chain(via) != nil:
		length = work.Chain(via).Length
	case via == algo.ViaGap && work.Gaps != nil:
		length = work.Gaps[work.BestGap()].Best.Weight
	default:
		return Verdict{}, errors.New(q.narrator.Plain("quiz.need.chain"))
	}
	best := work.Path.Via
	if best == algo.ViaOther {
		best = algo.ViaP1
	}
	return q.compare(q.narrator.RouteName(via), length, q.narrator.RouteName(best), work), nil
}

func (q Question) judgeEnds(answer string, work *algo.Round) (Verdict, error) {
	tell := q.narrator
	source, target, ok := q.parseEnds(answer)
	if !ok {
		return Verdict{}, errors.New(tell.Plain("quiz.need.ends"))
	}
	name := func(source, target int) string {
		return tell.Plain("quiz.pair", words.Args{"source": tell.Name(explain.SourceRef(source)), "target": tell.Name(explain.TargetRef(target))})
	}
	best := "P*"
	if work.Path.Source >= 0 {
		best = name(work.Path.Source, work.Path.Target)
	}
	return q.compare(name(source, target), q.timeline.Run().Between(q.Round, source, target), best, work), nil
}

// parseEnds reads "s2 t4", "t4,s2", "s2t4" or "2 4".
func (q Question) parseEnds(answer string) (source, target int, ok bool) {
	fields := strings.Fields(strings.NewReplacer("s", " s", "t", " t", ",", " ", "-", " ").Replace(answer))
	if len(fields) != 2 {
		return 0, 0, false
	}
	if fields[0][0] == 't' {
		fields[0], fields[1] = fields[1], fields[0]
	}
	index := func(field, letter string, count int) (int, bool) {
		if field == letter+"*" {
			return count - 1, true
		}
		number, err := strconv.Atoi(strings.TrimPrefix(field, letter))
		return number - 1, err == nil && 1 <= number && number <= count
	}
	n, m := q.narrator.Graph.Size()
	source, hasSource := index(fields[0], "s", n)
	target, hasTarget := index(fields[1], "t", m)
	return source, target, hasSource && hasTarget
}

// compare holds a choice's own length beside the best. A right choice is told
// no length, which would answer the next question.
func (q Question) compare(choice string, length algo.Number, best string, work *algo.Round) Verdict {
	tell := q.narrator
	args := words.Args{"choice": choice, "length": tell.Number(length), "best": best, "best_length": tell.Number(work.Path.Length)}
	switch {
	case length.IsInf():
		return Verdict{false, tell.Say("quiz.no_path", args)}
	case length.Cmp(work.Path.Length) > 0:
		return Verdict{false, tell.Say("quiz.longer", args)}
	case choice != best:
		return Verdict{true, tell.Sentences(tell.Say("quiz.right"), tell.Say("quiz.tied", args))}
	}
	return Verdict{true, tell.Say("quiz.right")}
}

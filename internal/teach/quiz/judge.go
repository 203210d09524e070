package quiz

import (
	"errors"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// Verdict is the judgement of an answer.
type Verdict struct {
	Right bool

	// Text gives the right answer and the reason. Hint, for a wrong answer, helps
	// towards another try and gives neither.
	Text, Hint styled.Text

	// Yours and Best, if not nil, draw a wrong choice of path beside the right one.
	Yours, Best *scene.Scene
}

// Judge judges an answer. The error is for one that cannot be understood, and
// says how to write it.
func (q Question) Judge(answer string) (Verdict, error) {
	answer = strings.ToLower(strings.TrimSpace(strings.Replace(answer, "−", "-", 1)))
	work := q.frame(trace.Choose).Work
	switch q.Kind {
	case Chain:
		return q.judgeChain(answer, work)
	case Ends:
		return q.judgeEnds(answer, work)
	case Cell:
		_, want := q.narrator.Ask(q.timeline.At(q.cell))
		return q.judgeNumber(answer, want.Value, string(want.Array))
	case Amount:
		return q.judgeNumber(answer, work.Path.Amount, "amount")
	case Length:
		return q.judgeNumber(answer, work.Path.Length, "length")
	}
	hint := "cost"
	if q.narrator.HasAmounts() {
		hint = "cost_of_amount"
	} else if got, err := number.Parse(answer); err == nil && got.Cmp(work.Path.Length) == 0 {
		hint = "cost_is_length"
	}
	verdict, err := q.judgeNumber(answer, work.NextCost, hint)
	if err == nil && !verdict.Right && !q.followsThePath() {
		verdict.Best = q.sketchBest(work)
	}
	return verdict, err
}

// Reveal gives the right answer and its reason, in the words of the step that shows it.
func (q Question) Reveal() Verdict {
	tell := func(phase trace.Phase) *scene.Scene { return q.narrator.Tell(q.frame(phase)) }
	switch {
	case q.Kind == Cell:
		return Verdict{Text: q.narrator.Tell(q.timeline.At(q.cell)).Sentence}
	case q.Kind == Chain:
		return Verdict{Text: tell(trace.Choose).Sentence}
	case q.Kind == Cost:
		return Verdict{Text: tell(trace.Apply).Sentence}
	case q.Kind == Length && q.Route() == algo.ViaP2:
		return Verdict{Text: tell(trace.BestP2).Narration()}
	case q.Kind == Length:
		return Verdict{Text: tell(trace.BestP1).Narration()}
	}
	return Verdict{Text: tell(trace.Swap).Narration()}
}

func (q Question) judgeNumber(answer string, want algo.Number, hint string) (Verdict, error) {
	got, err := number.Parse(answer)
	if err != nil || got.IsInf() {
		return Verdict{}, errors.New(q.narrator.SayPlain("quiz.need.number"))
	}
	why := q.Reveal().Text
	// Where the screen shortens numbers, the learner cannot know more than a few digits.
	isShortened := strings.Contains(q.narrator.Number(want), "≈") || q.narrator.Rounded()
	if got.Cmp(want) == 0 || isShortened && got.Round(3).Cmp(want.Round(3)) == 0 {
		return Verdict{Right: true, Text: q.narrator.Sentences(q.narrator.Say("quiz.right"), why)}, nil
	}
	wrong := q.narrator.Say("quiz.not", i18n.Args{"answer": q.narrator.Number(got)})
	return Verdict{
		Text: q.narrator.Sentences(wrong, why),
		Hint: q.narrator.Sentences(wrong, q.narrator.Say("quiz.hint."+hint)),
	}, nil
}

// sketchBest draws the round's path. Its ends and its length are left to be read off.
func (q Question) sketchBest(work *algo.Round) *scene.Scene {
	s := q.narrator.SketchChange(work.Before, proof.Change{Remove: work.Path.Remove, Add: work.Path.Add})
	s.Caption = q.narrator.SayPlain("quiz.best")
	return s
}

// sketchBoth adds the pictures to a wrong choice. path is nil if it cannot be drawn.
func (q Question) sketchBoth(v Verdict, work *algo.Round, path *proof.Change, length algo.Number) Verdict {
	if v.Right {
		return v
	}
	v.Best = q.sketchBest(work)
	if path != nil && !q.narrator.HasAmounts() {
		v.Yours = q.narrator.SketchChange(work.Before, *path)
		v.Yours.Caption = q.narrator.SayPlain("quiz.yours", i18n.Args{"length": q.narrator.Number(length)})
	}
	return v
}

var routesByNumber = map[string]algo.Route{"1": algo.ViaP1, "2": algo.ViaP2, "3": algo.ViaGap}

func (q Question) judgeChain(answer string, work *algo.Round) (Verdict, error) {
	via := routesByNumber[strings.TrimPrefix(answer, "p")]
	var length algo.Number
	switch {
	case work.Chain(via) != nil:
		length = work.Chain(via).Length
	case via == algo.ViaGap && work.Gaps != nil:
		length = work.Gaps[work.BestGap()].Best.Weight
	default:
		return Verdict{}, errors.New(q.narrator.SayPlain("quiz.need.chain"))
	}
	best := work.Path.Via
	if best == algo.ViaOther {
		best = algo.ViaP1
	}
	var path *proof.Change
	if change, ok := proof.BestIn(work, via); ok {
		path = &change
	}
	verdict := q.compare(q.narrator.RouteName(via), length, q.narrator.RouteName(best), work)
	return q.sketchBoth(verdict, work, path, length), nil
}

func (q Question) judgeEnds(answer string, work *algo.Round) (Verdict, error) {
	source, target, ok := q.parseEnds(answer)
	if !ok {
		return Verdict{}, errors.New(q.narrator.SayPlain("quiz.need.ends"))
	}
	name := func(source, target int) string {
		return q.narrator.SayPlain("quiz.pair", i18n.Args{
			"source": q.narrator.Name(scene.SourceRef(source)),
			"target": q.narrator.Name(scene.TargetRef(target)),
		})
	}
	best := "P*"
	if work.Path.Source >= 0 {
		best = name(work.Path.Source, work.Path.Target)
	}
	run := q.timeline.Run()
	length := run.Between(q.Round, source, target)
	var path *proof.Change
	if !length.IsInf() {
		path = proof.PathBetween(run, work, source, target)
	}
	return q.sketchBoth(q.compare(name(source, target), length, best, work), work, path, length), nil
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
	n, m := q.narrator.Size()
	source, hasSource := index(fields[0], "s", n)
	target, hasTarget := index(fields[1], "t", m)
	return source, target, hasSource && hasTarget
}

// compare holds a choice's own length beside the best. A right choice is told
// no length, which would answer the next question.
func (q Question) compare(choice string, length algo.Number, best string, work *algo.Round) Verdict {
	args := i18n.Args{
		"choice":      choice,
		"length":      q.narrator.Number(length),
		"best":        best,
		"best_length": q.narrator.Number(work.Path.Length),
	}
	switch {
	case length.IsInf():
		return Verdict{Text: q.narrator.Say("quiz.no_path", args), Hint: q.narrator.Say("quiz.hint.no_path", args)}
	case length.Cmp(work.Path.Length) > 0:
		return Verdict{Text: q.narrator.Say("quiz.longer", args), Hint: q.narrator.Say("quiz.hint."+string(q.Kind), args)}
	case choice != best:
		return Verdict{Right: true, Text: q.narrator.Sentences(q.narrator.Say("quiz.right"), q.narrator.Say("quiz.tied", args))}
	}
	return Verdict{Right: true, Text: q.narrator.Say("quiz.right")}
}

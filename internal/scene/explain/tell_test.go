package explain

import (
	"errors"
	"fmt"
	"iter"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/trace"
)

func problems() map[string]algo.Problem {
	large := must(gen.New("points", 300, 700, 1))
	large.K = new(300.0)
	all := map[string]algo.Problem{
		"a band too large to keep": large,
		"a power and an offset":    {Sources: []float64{0.5, 2, 7}, Targets: []float64{1, 3.25, 4}, Power: 1.5, Offset: -0.75},
	}
	closed := algo.Problem{Sources: []float64{4, 6, 10, 14, 21, 24}, Targets: []float64{4, 7, 12, 14, 16, 22, 40}}
	closed.Caliper = new(4.0)
	all["a caliper"] = closed
	closed.SourceStrata, closed.TargetStrata = strings.Split("abaabc", ""), strings.Split("aabadbb", "")
	all["strata"] = closed
	closed.Supply = slices.Repeat([]float64{2}, 6)
	all["strata and a ratio"] = closed
	closed.Caliper = new(0.0)
	closed.Offset = 0.5
	all["no pair within reach"] = closed
	for _, name := range examples.Names() {
		p, _, err := examples.Load(name)
		all[name] = must(p, err)
	}
	for i, family := range gen.Families() {
		all[family+" 6×6"] = must(gen.New(family, 6, 6, uint64(i)))
		all[family+" rectangle"] = must(gen.New(family, 4+i%2*3, 7-i%2*3, uint64(i)))
	}
	return all
}

// everyScene yields each step by cell of each method on each problem that it
// takes, with a description of where that is.
func everyScene(t *testing.T) iter.Seq2[string, *teller] {
	return func(yield func(string, *teller) bool) {
		all := problems()
		for _, name := range slices.Sorted(maps.Keys(all)) {
			in := must(algo.New(all[name]))
			curve := must(proof.LeastCosts(t.Context(), in))
			for _, method := range methodsFor(in) {
				run := must(algo.NewRun(t.Context(), in, algo.Options{Method: method, Force: true}))
				timeline := trace.New(run)
				narrator := NewNarrator(i18n.English, run.Graph())
				narrator.Optimum = curve
				for step := range timeline.Len(trace.ByCell) {
					at := timeline.Position(trace.ByCell, step)
					if !yield(fmt.Sprintf("%s by %s at %v", name, method, at), narrator.tell(timeline.At(at))) {
						return
					}
				}
			}
		}
	}
}

func methodsFor(in *algo.Instance) []algo.Method {
	n, _ := in.Size()
	switch v := in.Violation(); {
	case n > 100: // only its opening is of interest
		return []algo.Method{algo.Shrink}
	case v != nil && v.Forbidden:
		return []algo.Method{algo.General}
	case in.HasAmounts():
		return []algo.Method{algo.Shrink, algo.General}
	}
	return []algo.Method{algo.Shrink, algo.Grow, algo.General}
}

func TestEveryNumberToldIsOneOfItsFrames(t *testing.T) {
	phases := map[trace.Phase]bool{}
	failures := 0
	for where, s := range everyScene(t) {
		phases[s.Frame.Phase] = true
		text := s.Narration().String()
		if err := factsOf(s.Frame, s.Optimum).check(text); err != nil {
			t.Errorf("%s: %v in %q", where, err, text)
			failures++
		}
		if failures == 20 {
			t.FailNow()
		}
	}
	if len(phases) != 15 {
		t.Errorf("only these phases were met: %v", phases)
	}
}

// A planted number slips through only if the same step rightly has that number
// elsewhere, and no equation gives it away.
func TestAPlantedNumberIsCaught(t *testing.T) {
	planted, caught := map[trace.Phase]int{}, map[trace.Phase]int{}
	for _, s := range everyScene(t) {
		phase := s.Frame.Phase
		facts := factsOf(s.Frame, s.Optimum)
		text := constants.Replace(s.Narration().String())
		places := digits.FindAllStringIndex(text, -1)
		if len(places) == 0 {
			continue
		}
		at := places[planted[phase]%len(places)]
		wrong := numeral(text[at[0]:at[1]]).Add(algo.NumberOf(1))
		planted[phase]++
		if facts.check(text[:at[0]]+wrong.String()+text[at[1]:]) != nil {
			caught[phase]++
		}
	}
	for phase, count := range planted {
		t.Logf("%s: caught %d of %d", phase, caught[phase], count)
		if 10*caught[phase] < 9*count {
			t.Errorf("%s: fewer than nine in ten were caught", phase)
		}
	}
}

// constants takes out the digits that are the same whatever the instance.
var constants = strings.NewReplacer(
	"P1", "P", "P2", "P", "Lemma 1", "Lemma", "Lemma 2", "Lemma", "Corollary 5", "Corollary",
	"such as k=2, or start with -k 2", "", "such as q=2, or start with -q 2", "",
)

const decimal = `≈?−?\d+(?:,\d{3})*(?:\.\d+)?(?:e-?\d+)?`

var (
	digits   = regexp.MustCompile(`\d+`)
	mention  = regexp.MustCompile(`\b[st]\d+|[ab][₀-₉]+|` + decimal)
	equation = regexp.MustCompile(`(?:^| )((?:\(?` + decimal + `\)? [+−×] )+\(?` + decimal + `\)?) = (` + decimal + `)`)
)

// numeral reads one as the narrator writes it.
func numeral(text string) algo.Number {
	return must(number.Parse(strings.Replace(strings.Trim(text, "≈()"), "−", "-", 1)))
}

// check returns the first thing in text that is not a fact, or does not add up.
func (f *facts) check(text string) error {
	if text == "" || strings.Contains(text, i18n.Missing) {
		return errors.New("a message is missing")
	}
	opening := f.opening
	for _, word := range mention.FindAllString(constants.Replace(text), -1) {
		if len(opening) > 0 && !isName(word) {
			if !tells(word, opening[0]) {
				return fmt.Errorf("%s should be %v", word, opening[0])
			}
			opening = opening[1:]
		}
		if !f.has(word) {
			return fmt.Errorf("%s is none of %v and %v", word, f.numbers, f.names)
		}
	}
	for _, sides := range equation.FindAllStringSubmatch(text, -1) {
		if !strings.Contains(sides[0], "≈") && evaluate(sides[1]).Cmp(numeral(sides[2])) != 0 {
			return fmt.Errorf("%s is not %s", sides[1], sides[2])
		}
	}
	return nil
}

func (f *facts) has(word string) bool {
	if isName(word) {
		return slices.Contains(f.names, word)
	}
	return slices.ContainsFunc(f.numbers, func(x algo.Number) bool { return tells(word, x) })
}

func isName(word string) bool { return strings.ContainsAny(word[:1], "stab") }

// tells reports whether word is x, or is marked as rounded and is x rounded.
func tells(word string, x algo.Number) bool {
	told := numeral(word)
	if strings.HasPrefix(word, "≈") {
		return x.Round(6).Cmp(told) == 0 || x.Round(12).Cmp(told) == 0
	}
	return x.Cmp(told) == 0
}

// evaluate works out a sum such as 3 − (−2) × 4.
func evaluate(sum string) algo.Number {
	words := strings.Fields(sum)
	var total algo.Number
	term := numeral(words[0])
	for i := 1; i < len(words); i += 2 {
		switch operand := numeral(words[i+1]); words[i] {
		case "×":
			term = term.Mul(operand)
		case "+":
			total, term = total.Add(term), operand
		default:
			total, term = total.Add(term), operand.Neg()
		}
	}
	return total.Add(term)
}

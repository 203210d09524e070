package quiz

import (
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// judge answers a question on the first round. Only a wrong answer may get a hint, and it must.
func judge(t *testing.T, p algo.Problem, kind Kind, answer string) string {
	t.Helper()
	s := must(session.Setup{Instance: must(algo.New(p))}.Open(t.Context(), i18n.English, nil))
	verdict, err := New(s.Timeline, s.Narrator.Blind(""), kind, 1).Judge(answer)
	switch {
	case err != nil:
		return "unreadable"
	case verdict.Right != (verdict.Hint == nil):
		t.Errorf("%s %q: right is %v, with the hint %q", kind, answer, verdict.Right, verdict.Hint)
	case verdict.Right:
		return "right"
	}
	return "wrong"
}

// The round frees s1 and t3, and takes the cost from 34 to 5.
func TestAnswersAreRightWrongOrUnreadable(t *testing.T) {
	p := algo.Problem{Sources: []float64{2, 7, 11}, Targets: []float64{5, 10, 15}}
	for _, c := range []struct {
		kind         Kind
		answer, want string
	}{
		{Cost, " 5.0 ", "right"},
		{Cost, "-29", "wrong"},
		{Cost, "inf", "unreadable"},
		{Length, "−29", "right"},
		{Length, "29", "wrong"},
		{Chain, "P1", "right"},
		{Chain, "2", "wrong"},
		{Chain, "3", "unreadable"},
		{Ends, "1 3", "right"},
		{Ends, "T3,s1", "right"},
		{Ends, "s3t1", "wrong"},
		{Ends, "s0 t3", "unreadable"},
		{Ends, "s1 t4", "unreadable"},
		{Ends, "s1", "unreadable"},
	} {
		if got := judge(t, p, c.kind, c.answer); got != c.want {
			t.Errorf("%s %q is %s, want %s", c.kind, c.answer, got, c.want)
		}
	}
}

func TestEitherOfTwoTiedPathsIsRight(t *testing.T) {
	p := algo.Problem{Sources: []float64{0, 10}, Targets: []float64{1, 11}}
	for answer, want := range map[string]string{"s1 t1": "right", "s2 t2": "right", "s1 t2": "wrong"} {
		if got := judge(t, p, Ends, answer); got != want {
			t.Errorf("%q is %s, want %s", answer, got, want)
		}
	}
}

// The round leaves one pair, at a distance of 111. Its square is 12321, and its power 1.5 is 1169.457….
func TestThreeDigitsAreEnoughOnlyOnRoundedData(t *testing.T) {
	for _, c := range []struct {
		power        float64
		answer, want string
	}{
		{2, "12321", "right"},
		{2, "12300", "wrong"},
		{2, "12321.1", "wrong"},
		{1.5, "1170", "right"},
		{1.5, "1160", "wrong"},
		{1.5, "1200", "wrong"},
	} {
		p := algo.Problem{Sources: []float64{0, 1000}, Targets: []float64{111, 2000}, Power: c.power}
		if got := judge(t, p, Cost, c.answer); got != c.want {
			t.Errorf("power %v: %s is %s, want %s", c.power, c.answer, got, c.want)
		}
	}
}

func TestAQuestionIsWordedForItsMethod(t *testing.T) {
	in := must(algo.New(algo.Problem{Sources: []float64{2, 7, 11}, Targets: []float64{5, 10, 15}}))
	for method, wording := range map[algo.Method]map[Kind]string{
		algo.Shrink:  {Chain: "decreasing path", Ends: "are freed", Cost: "the cost be"},
		algo.Grow:    {Chain: "augmenting path", Ends: "are matched next", Cost: "the cost be"},
		algo.General: {Ends: "are matched next", Cost: "the cost be"},
	} {
		s := must(session.Setup{Instance: in, Method: method}.Open(t.Context(), i18n.English, nil))
		for kind, want := range wording {
			q := New(s.Timeline, s.Narrator.Blind(""), kind, 2)
			if got := q.Scene(q.Sights()[0], 0).Sentence.String(); !strings.Contains(got, want) {
				t.Errorf("%s by %s: got %q, want %q in it", kind, method, got, want)
			}
		}
	}
}

package session_test

import (
	"strings"
	"testing"
	"time"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func demo() session.Setup { return must(session.FromExample("demo", i18n.English)) }

func open(t *testing.T, source session.Source) *session.Session {
	return must(must(source.Make()).Open(t.Context(), i18n.English, nil))
}

// moved returns the draft with its first source, which the demo has on a target at 4, at x.
func moved(d *session.Draft, x float64) *session.Draft {
	p := d.Problem()
	p.Sources = append([]float64{x}, p.Sources[1:]...)
	return must(d.Change(p))
}

func TestADraftRunsAsItStandsInItsHistory(t *testing.T) {
	first := session.NewDraft(demo())
	edited := moved(first, 4.5)
	saved := edited.SavedAs("a.json")
	for name, c := range map[string]struct {
		draft      *session.Draft
		cost, args string // no arguments name an unsaved draft
	}{
		"opened":            {first, "0", "--example demo"},
		"edited":            {edited, "0.25", ""},
		"undone":            {edited.Undo(), "0", "--example demo"},
		"redone":            {edited.Undo().Redo(), "0.25", ""},
		"saved":             {saved, "0.25", "a.json"},
		"back to the saved": {moved(saved, 5).Undo(), "0.25", "a.json"},
		"saved over":        {moved(saved, 5).SavedAs("a.json").Undo(), "0.25", ""},
	} {
		s := open(t, c.draft)
		cost, args := s.Result().Cost().String(), strings.Join(s.Args, " ")
		if cost != c.cost || args != c.args || c.draft.IsUnsaved() != (c.args == "") {
			t.Errorf("%s: costs %s, is named %q, and unsaved is %v", name, cost, args, c.draft.IsUnsaved())
		}
	}
}

func TestHistoryEndsAtTheOpeningAndTheLastEdit(t *testing.T) {
	first := session.NewDraft(demo())
	if first.Undo() != nil || moved(moved(first, 5).Undo(), 3).Redo() != nil {
		t.Error("there is a step beyond the history")
	}
	if _, err := first.Change(algo.Problem{}); err == nil {
		t.Error("an empty problem became an edit")
	}
}

func TestUndoingKeepsKAndTheMethod(t *testing.T) {
	edited := must(moved(session.NewDraft(demo()), 5).Make())
	s := open(t, must(edited.WithK(new(3.0))).WithMethod(algo.Grow).Draft.Undo())
	if got := strings.Join(s.ArgsAt(trace.Position{}), " "); got != "--example demo -k 3 --algo grow --step 1" {
		t.Errorf("got %q", got)
	}
}

func TestANudgeIsOneInTheLastPlaceOfTheValues(t *testing.T) {
	for value, want := range map[float64]float64{300: 1, 2.5: 0.1, -0.25: 0.01, 1.0 / 3: 0.0001, 1.5e30: 1} {
		for _, p := range []algo.Problem{
			{Sources: []float64{1}, Targets: []float64{value}},
			{Weights: [][]float64{{1, value}}},
		} {
			if got := session.NewDraft(session.Setup{Instance: must(algo.New(p))}).Unit; got != want {
				t.Errorf("%v: got %v, want %v", value, got, want)
			}
		}
	}
}

func TestEveryStepIsFoundByItsName(t *testing.T) {
	s := open(t, demo())
	for step := range s.Len(trace.ByCell) {
		at := s.Position(trace.ByCell, step)
		if got, err := s.FindStep(s.StepName(at)); err != nil || got != at {
			t.Errorf("%v is named %s, which finds %v, %v", at, s.StepName(at), got, err)
		}
	}
}

// The demo shrinks from 6 pairs to 2.
func TestOnlyPlacesInTheRunAreFound(t *testing.T) {
	s := open(t, demo())
	const nowhere = -1
	for text, round := range map[string]int{
		"r4":    4,
		"r5":    nowhere,
		"k = 5": 1,
		"k=6":   0,
		"k=7":   nowhere,
		"k=1":   nowhere,
		"0":     nowhere,
		"1.1":   nowhere,
	} {
		if at, found := s.FindPlace(text); found != (round != nowhere) || found && at.Round != round {
			t.Errorf("%q: got %v, %v", text, at, found)
		}
	}
}

func TestLongWorkIsToldEarlyWithWhatIsQuicker(t *testing.T) {
	s, err := session.FromRandom(session.Random{Family: "transport", N: 3, M: 3})
	if err != nil {
		t.Fatal(err)
	}
	const want = "at this rate it will take about 3m20s more; monge solve for one size"
	if got := s.SlowNotice(session.WholeCurve, 0.01, 2*time.Second).String(); !strings.HasPrefix(got, want) {
		t.Errorf("got %q", got)
	}
	if got := s.SlowNotice(session.WholeCurve, 0.5, 2*time.Second); !got.IsZero() {
		t.Errorf("quick work got %q", got)
	}
}

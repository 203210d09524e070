package worksheet

import (
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
)

func TestARoundStaysOnOnePageWithRoomToWrite(t *testing.T) {
	p := open(t, example("forbidden"))
	rounds := p.Run().Rounds()
	var out strings.Builder
	err := Key(t.Context(), &out, "html", []session.Passage{p, p}, []string{"monge", "monge"})
	key := must(out.String(), err)
	sections := 2 * (rounds + 1) // two sheets, each with its certificate
	if strings.Count(key, "<section>") != sections || strings.Count(key, "</section>") != sections {
		t.Errorf("the key does not have %d whole sections", sections)
	}
	sheet := blank("tex", p)
	if strings.Count(sheet, `\filbreak`) != rounds || strings.Contains(sheet, "&  &") {
		t.Errorf("a round may be split, or a blank has no width:\n%s", sheet)
	}
}

func TestTheWorksheetKeepsItsAnswersInTheKey(t *testing.T) {
	p := open(t, example("demo"))
	sheet, key, _ := strings.Cut(withKey(t, p), "# Answer key")
	const row = "| a | 0 | −32 | −44 | −48 | −32 | 0 |"
	if !strings.Contains(key, row) || strings.Contains(sheet, "−32") ||
		strings.Contains(sheet, "s3–t2") || strings.Count(sheet, "| a | &emsp;") != 8 {
		t.Errorf("the sheet is\n%s\nand the key\n%s", sheet, key)
	}
	p.FirstRound, p.LastRound = 2, 2
	later := withKey(t, p)
	const start = "s3–t2, s4–t3, s5–t5, s6–t6}, which costs 17"
	if !strings.Contains(later, start) || strings.Contains(later, "Round 3") {
		t.Error(later)
	}
}

func TestATransportWorksheetGivesTheSuppliesAndAsksForTheAmount(t *testing.T) {
	sheet, _, _ := strings.Cut(withKey(t, open(t, example("transport"))), "# Answer key")
	wanted := []string{"| supply |", "| 121 | 289 | 5 |", `pushed along it is \_`, "the fewest edges", "then the two cancel", "at least q units", `new M is \_`}
	for _, want := range wanted {
		if !strings.Contains(sheet, want) {
			t.Errorf("the sheet lacks %q", want)
		}
	}
}

func TestARunWithoutAKClosesOnItsLargestOptimum(t *testing.T) {
	key := withKey(t, open(t, must(example("unequal").WithK(nil))))
	if !strings.Contains(key, "So any 9 units") {
		t.Error("the key does not close on all 9 units")
	}
}

func TestAWorksheetExplainsAStandInAndACut(t *testing.T) {
	for want, s := range map[string]session.Setup{
		"Only a path that frees the stand-in counts": example("unequal"),
		"cuts its chain": {Instance: must(algo.New(algo.Problem{Sources: []float64{1, 5}, Targets: []float64{2, 6}, Caliper: new(1.0)}))},
	} {
		if !strings.Contains(blank("md", open(t, s)), want) {
			t.Errorf("the sheet lacks %q", want)
		}
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func example(name string) session.Setup { return must(session.FromExample(name, i18n.English)) }

func open(t *testing.T, s session.Setup) session.Passage {
	opened := must(s.Open(t.Context(), i18n.English, nil))
	return session.Passage{Session: opened, FirstRound: 1, LastRound: opened.Run().Rounds()}
}

func withKey(t *testing.T, p session.Passage) string {
	var out strings.Builder
	err := WithKey(t.Context(), &out, p)
	return must(out.String(), err)
}

func blank(format string, p session.Passage) string {
	var out strings.Builder
	err := Blank(&out, format, p)
	return must(out.String(), err)
}

func TestEveryExampleHasASheetByEveryMethod(t *testing.T) {
	for _, name := range examples.Names() {
		for _, method := range session.Methods(example(name).Instance) {
			p := open(t, example(name).WithMethod(method))
			text := withKey(t, p)
			if strings.Contains(text, i18n.Missing) || strings.Contains(text, "Certificate") == p.Run().Forced() {
				t.Errorf("%s by %s lacks a message, or its certificate is amiss:\n%s", name, method, text)
			}
		}
	}
}

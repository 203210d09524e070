package export

import (
	"io"
	"strings"
	"testing"

	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/session"
)

func homework(format string) func(io.Writer, Passage) error {
	return func(w io.Writer, p Passage) error { return Homework(w, format, p) }
}

func homeworkKey(format string) func(io.Writer, Passage) error {
	return func(w io.Writer, p Passage) error {
		return HomeworkKey(w, format, []Passage{p, p}, []string{"monge", "monge"})
	}
}

func TestARoundStaysOnOnePageWithRoomToWrite(t *testing.T) {
	p := open(t, example("forbidden"))
	rounds := p.Run().Rounds()
	key := written(homeworkKey("html"), p)
	sections := 2 * (rounds + 1) // two sheets, each with its certificate
	if strings.Count(key, "<section>") != sections || strings.Count(key, "</section>") != sections {
		t.Errorf("the key does not have %d whole sections", sections)
	}
	sheet := written(homework("tex"), p)
	if strings.Count(sheet, `\filbreak`) != rounds || strings.Contains(sheet, "&  &") {
		t.Errorf("a round may be split, or a blank has no width:\n%s", sheet)
	}
}

func TestTheWorksheetKeepsItsAnswersInTheKey(t *testing.T) {
	opened := must(must(session.FromExample("demo", i18n.English)).Open(t.Context(), i18n.English, nil))
	sheet, key, _ := strings.Cut(written(Markdown, whole(opened)), "# Answer key")
	const row = "| a | 0 | −32 | −44 | −48 | −32 | 0 |"
	if !strings.Contains(key, row) || strings.Contains(sheet, "−32") || strings.Contains(sheet, "s3–t2") || strings.Count(sheet, "| a | "+blank) != 8 {
		t.Errorf("the sheet is\n%s\nand the key\n%s", sheet, key)
	}
	if later := written(Markdown, Passage{opened, 2, 2}); !strings.Contains(later, "s3–t2, s4–t3, s5–t5, s6–t6}, which costs 17") || strings.Contains(later, "Round 3") {
		t.Error(later)
	}
}

func TestATransportWorksheetGivesTheSuppliesAndAsksForTheAmount(t *testing.T) {
	opened := must(must(session.FromExample("transport", i18n.English)).Open(t.Context(), i18n.English, nil))
	sheet, _, _ := strings.Cut(written(Markdown, whole(opened)), "# Answer key")
	for _, want := range []string{"| supply |", "| 121 | 289 | 5 |", `pushed along it is \_`, "the fewest edges", "past q"} {
		if !strings.Contains(sheet, want) {
			t.Errorf("the sheet lacks %q", want)
		}
	}
}

func TestARunWithoutAKClosesOnItsLargestOptimum(t *testing.T) {
	setup := must(must(session.FromExample("unequal", i18n.English)).WithK(nil))
	key := written(Markdown, whole(must(setup.Open(t.Context(), i18n.English, nil))))
	if !strings.Contains(key, "So any 9 units") {
		t.Error("the key does not close on all 9 units")
	}
}

func TestAWorksheetExplainsItsStandIn(t *testing.T) {
	sheet := written(homework("md"), open(t, example("unequal")))
	if !strings.Contains(sheet, "Only a path that frees the stand-in counts") {
		t.Error(sheet)
	}
}

package export

import (
	"strings"
	"testing"

	"github.com/monge/monge/internal/session"
)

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
	opened := open(t, example("demo")).Session
	sheet, key, _ := strings.Cut(written(Markdown, whole(opened)), "# Answer key")
	const row = "| a | 0 | −32 | −44 | −48 | −32 | 0 |"
	if !strings.Contains(key, row) || strings.Contains(sheet, "−32") ||
		strings.Contains(sheet, "s3–t2") || strings.Count(sheet, "| a | "+blank) != 8 {
		t.Errorf("the sheet is\n%s\nand the key\n%s", sheet, key)
	}
	later := written(Markdown, Passage{opened, 2, 2})
	const start = "s3–t2, s4–t3, s5–t5, s6–t6}, which costs 17"
	if !strings.Contains(later, start) || strings.Contains(later, "Round 3") {
		t.Error(later)
	}
}

func TestATransportWorksheetGivesTheSuppliesAndAsksForTheAmount(t *testing.T) {
	sheet, _, _ := strings.Cut(written(Markdown, open(t, example("transport"))), "# Answer key")
	wanted := []string{"| supply |", "| 121 | 289 | 5 |", `pushed along it is \_`, "the fewest edges", "then the two cancel", "at least q units", `new M is \_`}
	for _, want := range wanted {
		if !strings.Contains(sheet, want) {
			t.Errorf("the sheet lacks %q", want)
		}
	}
}

func TestARunWithoutAKClosesOnItsLargestOptimum(t *testing.T) {
	key := written(Markdown, open(t, must(example("unequal").WithK(nil))))
	if !strings.Contains(key, "So any 9 units") {
		t.Error("the key does not close on all 9 units")
	}
}

func TestAWorksheetExplainsAStandInAndACut(t *testing.T) {
	for want, s := range map[string]session.Setup{
		"Only a path that frees the stand-in counts": example("unequal"),
		"cuts its chain": trial(),
	} {
		if !strings.Contains(written(homework("md"), open(t, s)), want) {
			t.Errorf("the sheet lacks %q", want)
		}
	}
}

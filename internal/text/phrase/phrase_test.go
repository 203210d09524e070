package phrase

import (
	"errors"
	"fmt"
	"io"
	"testing"
)

var german = Translations{
	"skipped %s":          "%s übersprungen",
	"%d rows":             "%d Zeile(n)",
	" and ":               " und ",
	"line %d: %.3q %w":    "%.3[2]q in Zeile %[1]d %[3]w",
	"is not a number":     "ist keine Zahl",
	"cannot read it (%w)": "nicht lesbar (%w)",
}

func TestText(t *testing.T) {
	for _, c := range []struct {
		text            Text
		english, german string
	}{
		{Text{}, "", ""},
		{New("skipped %s", Count(1, "row")), "skipped 1 row", "1 Zeile(n) übersprungen"},
		{Join(" and ", Count(2, "row"), Text{}, Verbatim("5%")), "2 rows and 5%", "2 Zeile(n) und 5%"},
		{New("skipped %s", "is not a number"), "skipped is not a number", "is not a number übersprungen"},
		{New("%d%% is unknown", 7), "7% is unknown", "7% is unknown"},
	} {
		if english, translated := c.text.String(), german.Text(c.text); english != c.english || translated != c.german {
			t.Errorf("got %q and %q, want %q and %q", english, translated, c.english, c.german)
		}
	}
	if !Join(", ", Text{}).IsZero() {
		t.Error("nothing joined is not empty")
	}
}

func TestErrors(t *testing.T) {
	notANumber := Errorf("is not a number")
	placed := Errorf("line %d: %.3q %w", 4, "twelve", notANumber)
	if !errors.Is(placed, notANumber) || placed.Error() != `line 4: "twe" is not a number` {
		t.Errorf("got %v", placed)
	}
	for err, want := range map[error]string{
		placed:                                `"twe" in Zeile 4 ist keine Zahl`,
		fmt.Errorf("%w", notANumber):          "ist keine Zahl",
		fmt.Errorf("x %w", notANumber):        "x is not a number", // no word may be lost
		errors.Join(notANumber, io.EOF):       "ist keine Zahl\nEOF",
		Errorf("cannot read it (%w)", io.EOF): "nicht lesbar (EOF)",
	} {
		if got := german.Error(err); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

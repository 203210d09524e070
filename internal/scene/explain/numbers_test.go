package explain

import (
	"slices"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/i18n"
)

func TestNumbersAreGroupedOrMarked(t *testing.T) {
	in, err := algo.New(algo.Problem{Sources: []float64{1}, Targets: []float64{2}})
	if err != nil {
		t.Fatal(err)
	}
	n := NewNarrator(i18n.English, in)
	for x, want := range map[float64]string{
		2024: "2024", -1010925: "−1,010,925", 12345.67891: "12,345.67891", 123456789012345: "≈1.23457e14",
	} {
		if got := n.Number(algo.NumberOf(x)); got != want {
			t.Errorf("%v is written %s, want %s", x, got, want)
		}
	}
	if got, err := ParseNumber("-1,010,925"); err != nil || got.Float64() != -1010925 {
		t.Errorf("a grouped number is read as %v, %v", got, err)
	}
	if got, err := ParseNumber("1,5"); err == nil {
		t.Errorf("a decimal comma is read as %v", got)
	}
	n.inspecting = true
	if got := n.Number(algo.NumberOf(123456789012345)); got != "123,456,789,012,345" {
		t.Errorf("inspecting gives %s", got)
	}
}

func TestTicksAreRound(t *testing.T) {
	for r, want := range map[Range][]string{
		{0.05, 0.39}:  {"0.1", "0.2", "0.3"},
		{0, 4.6e10}:   {"0", "20G", "40G"},
		{-4.6e7, 1e6}: {"−40M", "−20M", "0"},
		{2650, 6300}:  {"3000", "4000", "5000", "6000"},
	} {
		var got []string
		for _, tick := range r.Ticks(4) {
			got = append(got, tick.Text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%v has %q, want %q", r, got, want)
		}
	}
}

package plot

import (
	"slices"
	"testing"
)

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

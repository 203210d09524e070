package input

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// A --missing that matches no cell changes nothing, but that no row is read as plain.
func TestPlainRowsAreReadAsAnyOthers(t *testing.T) {
	odd := []string{"", " 7 ", "inf", "-0", "1e3", "0.1234567890123456789", "9007199254740993", "$4", `"5"`, "x", "1,5"}
	for seed := range uint64(500) {
		r := rand.New(rand.NewPCG(seed, 0))
		delimiter, width := []string{",", ";", "\t"}[r.IntN(3)], 1+r.IntN(8)
		var text strings.Builder
		for i := range 1 + r.IntN(6) {
			var cells []string
			if seed%2 == 0 {
				cells = append(cells, " row"+string(rune('a'+i)))
			}
			for range width {
				number := []string{"1", "25", "-3.5", "0.75"}[r.IntN(4)]
				if r.IntN(12) == 0 {
					number = odd[r.IntN(len(odd))]
				}
				cells = append(cells, number)
			}
			text.WriteString(strings.Join(cells, delimiter) + "\n")
		}
		got, want := outcome(Options{}, text.String()), outcome(Options{Missing: []string{"absent"}}, text.String())
		if got != want {
			t.Fatalf("%q\ngot  %s\nwant %s", text.String(), got, want)
		}
	}
}

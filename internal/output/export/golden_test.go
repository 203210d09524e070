package export

import (
	"strings"
	"testing"

	"github.com/charmbracelet/x/exp/golden"

	"github.com/monge/monge/internal/session"
)

// After a change, look at each file in testdata before you commit it: they are SVG.
func TestGoldenFigures(t *testing.T) {
	atStep := func(s session.Setup, pane Pane, step string) picture {
		r := open(t, s)
		if step == "end" {
			return pane.picture(r.deck.Last)
		}
		return pane.picture(r.Scene(must(r.FindStep(step))))
	}
	four := must(example("demo").WithK(new(4.0)))
	for name, p := range map[string]picture{
		"drop":        atStep(four, "", "4"),
		"swap":        atStep(four, "", "8"),
		"result":      atStep(four, "", "end"),
		"curve":       atStep(four, "curve", "end"),
		"tableau":     atStep(example("transport"), "", "3"),
		"gaps":        atStep(example("grow"), "", "15"),
		"search":      atStep(example("forbidden"), "", "11"),
		"densities":   atStep(random("normal", 300, 250), "graph", "106"),
		"certificate": certificateSlide(open(t, four).deck.Certificate).picture("Why"),
	} {
		t.Run(name, func(t *testing.T) { golden.RequireEqual(t, p.svg()) })
	}
}

func TestAHugeTitleOrLabelIsCutShort(t *testing.T) {
	if deck := written(HTML, labelled(t, strings.Repeat("x ", 500_000))); len(deck) > 500_000 {
		t.Errorf("the deck has %d bytes", len(deck))
	}
}

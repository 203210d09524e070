package export

import (
	"fmt"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
)

// takes reports whether a method can run on an instance, if forced.
func takes(method algo.Method, in *algo.Instance) bool {
	v := in.Violation()
	if v != nil && v.Forbidden {
		return method == algo.General
	}
	return method != algo.Grow || !in.HasAmounts()
}

func TestEveryMethodExportsInEveryFormatAndLanguage(t *testing.T) {
	for _, catalog := range []*i18n.Catalog{i18n.English, i18n.Japanese} {
		for i, name := range examples.Names() {
			if testing.Short() && i%5 > 0 {
				continue
			}
			for _, method := range []algo.Method{algo.Shrink, algo.Grow, algo.General} {
				t.Run(fmt.Sprint(name, " by ", method, " in ", catalog.Language), func(t *testing.T) {
					s := must(session.FromExample(name, catalog))
					s.Method, s.Force = method, true
					opened, err := s.Open(t.Context(), catalog, nil)
					if takes(method, s.Instance) != (err == nil) {
						t.Fatal("opening it gives", err)
					}
					if err == nil {
						checkFigures(t, whole(t, opened))
						checkDocuments(t, whole(t, opened))
					}
				})
			}
		}
	}
}

func checkFigures(t *testing.T, p run) {
	for step, shown := range p.deck.Steps {
		if !strings.Contains(textOf(t, Pane("").picture(shown).svg()), narration(shown).String()) {
			t.Errorf("step %d lacks its narration", step)
		}
	}
}

func checkDocuments(t *testing.T, p run) {
	deck, frames := written(HTML, p), written(TeX, p)
	slides := p.Steps()
	if !p.Run().Forced() {
		slides++ // for the certificate
	}
	if !p.Scene(p.End()).EndsOnCurve {
		slides++ // for f
	}
	if strings.Count(deck, "<section") != slides || strings.Count(frames, `\end{frame}`) != slides {
		t.Errorf("there are not %d slides", slides)
	}
	if strings.Contains(deck+frames, i18n.Missing) {
		t.Error("a message is missing")
	}
	if strings.Contains(deck+frames, "NaN") || strings.Contains(deck, "src=") {
		t.Error("there is a NaN, or something to fetch")
	}
	if p.Narrator.Catalog == i18n.English && strings.Contains(frames, "lualatex") {
		t.Error("it needs more than pdflatex")
	}
}

func TestTheCertificateClosesAPassageThatReachesTheEnd(t *testing.T) {
	opened := open(t, must(example("demo").WithK(new(4.0)))).Session
	for _, write := range []writer{HTML, TeX} {
		text := written(write, whole(t, opened))
		if !strings.Contains(text, "So any 4 pairs come to 16 or more") {
			t.Errorf("there is no certificate at the end of\n%s", text[len(text)-900:])
		}
	}
	for _, write := range []writer{HTML, TeX} {
		if strings.Contains(written(write, rounds(t, opened, 1)), "Certificate") {
			t.Error("the first round alone has a certificate")
		}
	}
}

func TestASlideNamesNoKeyOfTheViewer(t *testing.T) {
	deck := written(HTML, open(t, must(example("demo").WithK(nil))))
	if strings.Contains(deck, "press ") || !strings.Contains(deck, "an optimum of every size") {
		t.Error("the last step should tell of f, and not of a key to press")
	}
}
